// What a step of a route can be turned into.
import type { NetworkReport, StepReport } from '../../engine/routes/results';
import { readTerms, writeTerms, type Sides } from '../../engine/routes/terms';
import type { OwnReaction, RoutesStudy } from '../../engine/study/routesSchema';
import { FORMAT, type Study } from '../../engine/study/schema';
import { HOUR } from '../../engine/units/constants';
import { listed, toDigits } from '../../engine/units/format';

/** Of a recycle that carries a reactant in excess. */
const EXCESS_PURGE = 0.02;

const tidy = (value: number): number => toDigits(value, 10);

/** The reactions of a synthesis run one after another, so each takes its share from what those before it have left. */
function reactionsOf({ paths, conversion, compounds }: StepReport): NonNullable<Study['reactor']>['reactions'] {
  const letterOf = (name: string): string => compounds.find((each) => each.name === name)?.letter ?? name;
  const key = letterOf(readTerms(paths[0].equation)[0][0].what);
  let left = 1;
  return paths.map(({ equation, share }) => {
    const sides = readTerms(equation).map((side) => side.map(({ what, count }) => ({ what: letterOf(what), count })));
    const taken = Math.min(tidy((conversion * share) / left), 1);
    left -= conversion * share;
    return { equation: writeTerms(sides as Sides), key, conversion: `${tidy(100 * taken)} %` };
  });
}

/** A synthesis study of one step: with its reactor and recycles, or of the effluent of one pass alone. Distillation
 * stays allowed for the `unsure` pairs, as it was in the route. */
export function synthesisOf(
  step: StepReport,
  routes: RoutesStudy,
  purity: number,
  withReactor: boolean,
  { unsure, azeotropes }: Pick<NetworkReport, 'unsure' | 'azeotropes'> = { unsure: [], azeotropes: [] },
): Study {
  // The recycle holds an excess, so its feed makes up only what reacts and what is purged.
  const { excess = 1, conversion } = step;
  const surplus = withReactor && excess > 1 ? readTerms(step.paths[0].equation)[0][1].what : null;
  const fresh = (1 + EXCESS_PURGE * (excess / conversion - 1)) / excess;
  const compounds = step.compounds
    .filter(({ effluent }) => withReactor || effluent > 0)
    .map((each) => (each.name === surplus ? { ...each, fed: each.fed * fresh } : each));
  const flowsOf = (among: typeof compounds, flow: 'fed' | 'effluent'): Record<string, number> =>
    Object.fromEntries(among.map((each) => [each.letter, tidy(each[flow] * HOUR)]));
  const pressure = `${tidy(step.P / 1e5)} bar`;
  const feeds = withReactor
    ? compounds
        .filter(({ fed }) => fed > 0)
        .map((each) => ({ flows: flowsOf([each], 'fed'), temperature: '25 °C', pressure }))
    : [{ flows: flowsOf(compounds, 'effluent'), temperature: tidy(step.T), pressure }];
  // Neighbours in boiling point need not be parted if both are vented, or both return to the reactor. But what breaks
  // an azeotrope works on the pair alone, so then the reactants must be free to part.
  const leaving = compounds.filter(({ effluent }) => effluent > 0);
  const together = leaving.slice(1).flatMap((heavier, at) => {
    const both = [leaving[at], heavier];
    const isAlike =
      both.every(({ lightGas, sold }) => lightGas && !sold) ||
      both.every(({ fed }) => withReactor && azeotropes.length === 0 && fed > 0);
    return isAlike ? [both.map(({ letter }) => letter).join('')] : [];
  });
  return {
    format: FORMAT,
    kind: 'synthesis',
    title: `${step.name}${step.origin === 'proposed' ? ' (proposed)' : ''}: ${step.compounds.find(({ name }) => name === step.product)?.label}`,
    components: Object.fromEntries(compounds.map(({ letter, spec }) => [letter, spec])),
    feeds,
    ...(withReactor && { reactor: { temperature: tidy(step.T), pressure, reactions: reactionsOf(step) } }),
    products: compounds.flatMap(({ letter, sold }) =>
      sold ? [{ components: letter, purity: `${tidy(100 * purity)} mol %` }] : [],
    ),
    ...(surplus && { purge: EXCESS_PURGE }),
    ...(together.length > 0 && { together }),
    ...(unsure.length > 0 && {
      note: `No model can rule out an azeotrope of ${listed(unsure.map((pair) => pair.join(' with ')))}. Distillation is allowed all the same; Analyse can undo that.`,
      verdicts: Object.fromEntries(unsure.map((pair) => [`dl${pair.join('/')}`, true])),
    }),
    ...(routes.assumptions && { assumptions: routes.assumptions }),
    ...(routes.refluxFactor !== undefined && { refluxFactor: routes.refluxFactor }),
  };
}

/** A known or proposed reaction as one of the user's own, to edit. A proposed one keeps the search's conditions. */
export function ownCopy({ name, paths, origin }: StepReport, { search }: RoutesStudy): OwnReaction {
  const { conversion, temperature, pressure } = search ?? {};
  return {
    name,
    equation: paths[0].equation,
    ...(origin === 'proposed' && { proposed: true, conversion, temperature, pressure }),
  };
}
