// A step and its chosen columns, as plain data with a flowsheet.
import type { Totals } from '../assessment/totals';
import { streamId, type Stream, type Unit } from '../flowsheet/flowsheet';
import { has, membersOf, type ComponentSet } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import { LIGHT_GAS_LIMIT } from '../thermo/system';
import { HOUR } from '../units/constants';
import { listed, significant } from '../units/format';
import { letterOf, MOST_DISTRIBUTED, type Column, type Mixture } from './columns';
import { columnName, costOf, impurityOf, lossOf } from './network';
import type { Stage } from './optimise';
import { pairsAmong, type Pairs } from './pairs';
import type { ColumnSettings, RoutesProblem } from './problem';
import { equationOf, isReagent, mainOf, passOf, type Reaction, type Step } from './reaction';
import type { ColumnReport, NetworkReport, StepReport } from './results';
import { isEstimated, type Species } from './species';
import { sentence } from './words';

const lettersOf = (set: ComponentSet): string[] => membersOf(set).map(letterOf);

const scaled = <T extends Totals>(item: T, scale: number): T => ({
  ...item,
  ...Object.fromEntries(
    (['heating', 'cooling', 'power', 'capital', 'utilityCost', 'carbon'] as const).map((name) => [
      name,
      item[name] * scale,
    ]),
  ),
});

/** What leaves a reactor comes first, lightest first, and then what is used up. The order gives the letters. */
export function speciesOf(step: Step): Species[] {
  const { fed, effluent } = passOf(step, 1);
  const boiling = (species: Species): number => species.compound().Tb ?? Number.MAX_VALUE;
  return [...new Set([...[...effluent.keys()].sort((a, b) => boiling(a) - boiling(b)), ...fed.keys()])];
}

/** The step's own product is held to the purity, and so is a by-product that has a price. */
export const isSold = (species: Species, step: Step, { listings }: RoutesProblem): boolean =>
  species === step.to || (!passOf(step, 1).fed.has(species) && (listings.get(species)?.price?.value ?? 0) > 0);

export function reportStep(step: Step, flow: number, problem: RoutesProblem): StepReport {
  const { paths, ...conditions } = step.reaction;
  const { fed, effluent } = passOf(step, flow);
  return {
    ...conditions,
    paths: paths.map(({ stoichiometry, share }) => ({ equation: equationOf(stoichiometry), share })),
    product: step.to.name,
    compounds: speciesOf(step).map((species, i) => ({
      ...{ letter: letterOf(i), name: species.name, spec: species.spec, sold: isSold(species, step, problem) },
      ...{ label: species.label, smiles: isReagent(species) ? undefined : species.smiles },
      ...{
        fed: fed.get(species) ?? 0,
        effluent: effluent.get(species) ?? 0,
        lightGas: (species.compound().Tc ?? Infinity) < LIGHT_GAS_LIMIT,
      },
    })),
  };
}

function reportColumn(column: Column, id: string, scale: number, settings: ColumnSettings): ColumnReport {
  const { design, ledger } = column.explain();
  const { distributed, totals } = column;
  return {
    ...scaled(totals, scale),
    id,
    name: columnName(column),
    distributed: distributed && { letter: letterOf(distributed.component), share: distributed.share },
    P: design.pressure.P,
    stages: design.stages,
    reflux: design.reflux,
    reboilerTemperature: design.ends.bottoms.T,
    cost: costOf(totals, settings) * scale * HOUR,
    equipment: ledger.explanation?.equipment ?? [],
    caveats: ledger.explanation?.caveats ?? [],
  };
}

function lumpWarning(reaction: Reaction): string {
  const masses = [...mainOf(reaction)].map(([species, count]) => count * (species.compound().Mw ?? NaN));
  const gain = sum(masses.filter((mass) => mass > 0)) / -sum(masses.filter((mass) => mass < 0));
  return `The atoms of “${reaction.name}” are not balanced: it makes ${significant(gain)} kg from each kg that reacts.`;
}

/** `prefix` starts the id of each unit. */
export function reportNetwork(
  { step, fed, species, table }: Stage,
  chosen: Column[],
  { prefix, scale }: { prefix: string; scale: number },
  settings: ColumnSettings,
  pairs: Pairs,
): NetworkReport {
  const { effluent, root } = table;
  const [units, streams, columns] = [[] as Unit[], [] as Stream[], [] as ColumnReport[]];
  const [flows, purities]: Record<string, number>[] = [{}, {}];
  const add = (code: string, inlet: string[], outlets: string[][]): string =>
    units[units.push({ id: `${prefix}u${units.length + 1}`, code, inlet, outlets }) - 1].id;
  const join = (from: string, port: number, to: string, flow: number): void => {
    flows[streamId(streams[streams.push({ from, port, to }) - 1])] = flow * scale;
  };
  const all = speciesOf(step);
  const feeds = [...fed].map(([each, flow]) => ({ letter: letterOf(all.indexOf(each)), flow }));
  const reactor = add('rx', feeds.map(({ letter }) => letter).sort(), [lettersOf(root.set)]);
  for (const { letter, flow } of feeds) join(add('i', [], [[letter]]), 0, reactor, flow);

  // A stray from an earlier column follows the end of the mixture that it is nearest to in boiling point.
  const ends = new Map<ComponentSet, { from: string; port: number; flow: number }[]>();
  const follow = (mixture: Mixture, from: string, port: number, carried: number[]): void => {
    const column = chosen.find(({ feed }) => feed === mixture);
    if (!column)
      return void ends.set(mixture.set, [...(ends.get(mixture.set) ?? []), { from, port, flow: sum(carried) }]);
    const id = add(
      'dl',
      lettersOf(mixture.set),
      column.outlets.map(({ set }) => lettersOf(set)),
    );
    join(from, port, id, sum(carried));
    columns.push(reportColumn(column, id, scale, settings));
    const [top, bottom] = column.outlets;
    const overhead = carried.map((flow, i) => {
      if (!has(mixture.set, i)) return i < membersOf(mixture.set)[0] ? flow : 0;
      if (!has(top.set, i)) return lossOf(column, i);
      return has(bottom.set, i) ? flow * (column.distributed?.share ?? 1) : flow - lossOf(column, i);
    });
    follow(top, id, 0, overhead);
    follow(
      bottom,
      id,
      1,
      carried.map((flow, i) => flow - overhead[i]),
    );
  };
  follow(root, reactor, 0, effluent.flows);

  const recovered = (i: number): number => effluent.flows[i] - sum(chosen.map((column) => lossOf(column, i)));
  const impurity = (i: number): number =>
    chosen.length > 0
      ? sum(chosen.map((column) => impurityOf(table, column, i)))
      : sum(effluent.flows) - effluent.flows[i];
  const purityOf = (i: number): number => recovered(i) / (recovered(i) + impurity(i));
  for (const [set, arriving] of ends) {
    const [letters, product] = [lettersOf(set), membersOf(set & effluent.products).at(0)];
    const outlet = add('o', letters, []);
    const meeting = arriving.length > 1 ? add('m', letters, [letters]) : outlet;
    for (const { from, port, flow } of arriving) join(from, port, meeting, flow);
    if (meeting !== outlet) join(meeting, 0, outlet, sum(arriving.map(({ flow }) => flow)));
    if (product !== undefined) purities[outlet] = purityOf(product);
  }

  const judged = chosen.length > 0 ? pairsAmong(species).map((both) => ({ both, ...pairs.of(...both) })) : [];
  const estimated = species.filter(isEstimated).map(({ label }) => label);
  const own = species.indexOf(step.to);
  return {
    ...{ flowsheet: { units, streams }, flows, purities, columns, candidates: table.columns.length },
    purity: purityOf(own),
    recovery: recovered(own) / effluent.flows[own],
    azeotropes: judged.flatMap(({ azeotrope, doubtful }) => (azeotrope && !doubtful ? azeotrope : [])),
    unsure: judged.flatMap(({ both, unsure }) => (unsure ? [both.map((each) => letterOf(species.indexOf(each)))] : [])),
    notes: [
      ...(step.reaction.lumped ? [lumpWarning(step.reaction)] : []),
      ...judged.flatMap(({ both, unsure }) =>
        unsure ? `No model can rule out an azeotrope of ${listed(both.map(({ label }) => label))}.` : [],
      ),
      ...judged.flatMap(({ azeotrope, doubtful }) => (azeotrope && doubtful ? sentence(azeotrope) : [])),
      ...(estimated.length > 0 ? [`The properties of ${listed(estimated)} are estimated from the structure.`] : []),
      ...(table.sharpOnly
        ? [`With more than ${MOST_DISTRIBUTED} parts in the effluent, only sharp splits were tried.`]
        : []),
    ],
  };
}
