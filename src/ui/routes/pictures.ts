// A route in the forms that the canvas and the three charts take.
import type { Totals } from '../../engine/assessment/totals';
import { streamId } from '../../engine/flowsheet/flowsheet';
import type { DesignedRoute, NetworkReport, StepReport } from '../../engine/routes/results';
import { readTerms, withArrow, writeTerms, type Sides } from '../../engine/routes/terms';
import type { Alternative, Figures } from '../../engine/synthesis/results';
import { GJ_PER_HOUR, HOUR } from '../../engine/units/constants';
import { percent, show, significant } from '../../engine/units/format';
import { arrange, placesFor, type NamedFace } from '../canvas/arrange';
import { isTag, type Diagram } from '../canvas/diagram';
import { facesOf } from '../canvas/faces';

export const energyOf = ({ heating, power }: Totals): number => (heating + power) / GJ_PER_HOUR;

/** An equation of the step, with a formula in place of each SMILES. */
export function labelledEquation(equation: string, { compounds }: StepReport): string {
  const labelOf = (what: string): string => compounds.find(({ name }) => name === what)?.label ?? what;
  const sides = readTerms(equation).map((side) => side.map(({ what, count }) => ({ what: labelOf(what), count })));
  return withArrow(writeTerms(sides as Sides));
}

export function stepDiagram(step: StepReport, { flowsheet, flows, purities, columns }: NetworkReport): Diagram {
  const names = Object.fromEntries(step.compounds.map(({ letter, label }) => [letter, label]));
  const { faces, links } = facesOf(flowsheet, { names });
  const captioned = faces.map((plain, at): NamedFace => {
    // A tag is sized for small letters, and a formula is mostly capitals.
    const face = !isTag(plain)
      ? plain
      : { ...plain, title: plain.title + '\u00a0'.repeat((plain.title.match(/[CHON]/g)?.length ?? 0) / 2.5) };
    const { id, code } = flowsheet.units[at];
    const column = columns.find((each) => each.id === id);
    if (column) {
      const { distributed, P } = column;
      return {
        ...face,
        subtitle: distributed ? `${percent(distributed.share)} % of ${distributed.letter} up` : show(P, 'pressure'),
      };
    }
    if (code === 'rx')
      return {
        ...face,
        title: step.origin === 'proposed' ? 'proposed' : 'reactor',
        subtitle: `X = ${percent(step.conversion)} %`,
      };
    if (code === 'm') return face;
    const stream = flowsheet.streams.find(({ from, to }) => from === id || to === id);
    if (id in purities) return { ...face, subtitle: `${percent(purities[id])} mol %`, tone: 'product' };
    return { ...face, subtitle: show(stream ? flows[streamId(stream)] : null, 'flow') };
  });
  const noted = links.map((link) => ({
    ...link,
    notes: [significant(flows[link.id] * HOUR)],
    description: `${link.description}, ${show(flows[link.id], 'flow')}`,
  }));
  return arrange(captioned, noted, placesFor(captioned, noted));
}

/** For each kmol of product: the energy in MJ, and in place of the annual cost the $. */
function figuresOf(totals: Totals, cost: number, output: number): Figures {
  const energy = { shortcut: (1e3 * energyOf(totals)) / (output * HOUR) } as Figures['energy'];
  return { ...totals, annualCost: cost / (output * HOUR), energy };
}

export function charted(route: DesignedRoute, rank: number, wanted: number): Alternative {
  const { id, networks, totals, cost, output } = route;
  const { purity, recovery } = networks[networks.length - 1];
  const units = networks
    .flatMap(({ columns }) => columns)
    .map((column) => [
      column.id,
      {
        figures: figuresOf(column, column.cost, output),
        speculative: route.proposed,
        facts: [],
        equipment: [],
        caveats: [],
      },
    ]);
  const specification = { purity: wanted, byMass: false };
  return {
    ...{ sfiles: id, rank, tied: false, score: route.objective, speculative: route.proposed },
    flowsheet: { units: networks.flatMap(({ flowsheet }) => flowsheet.units), streams: [] },
    figures: figuresOf(totals, cost, output),
    units: Object.fromEntries(units) as Alternative['units'],
    products: [
      {
        letters: 'A',
        flow: output,
        purity,
        massPurity: purity,
        recovery,
        specification,
        meetsSpecification: purity >= wanted,
      },
    ],
    ...{ groups: [], flows: {}, purges: {}, productOutlets: [], warnings: [] },
  };
}
