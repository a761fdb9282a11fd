import { membersOf, type ComponentSet } from '../numerics/bitset';
import { minBy, sum } from '../numerics/vectors';
import type { Fluid } from '../thermo/fluid';
import { show } from '../units/format';
import { refuseGas } from './conditions';
import { azeotropeCondition } from './distillation/azeotropes';
import { designColumn, type ColumnDesign } from './distillation/column';
import { columnCaveats } from './distillation/explain';
import { columnPressure } from './distillation/pressure';
import { columnDiameter } from './distillation/sizing';
import { partOf } from './surroundings';
import { nameOf, Refusal, type Cut, type Technique } from './technique';

/** Xu 2023, 4.3.5: a wall pays only below this purity. It is the side product that suffers most. */
const PUREST = 0.995;

/** The keys between a lighter and a heavier part of a stream. */
export function keysBetween({ thermo }: Fluid, light: ComponentSet, heavy: ComponentSet): [number, number] {
  const boiling = (i: number): number => thermo.compounds[i].Tb;
  return [minBy(membersOf(light), (i) => -boiling(i)), minBy(membersOf(heavy), boiling)];
}

/**
 * Three products from one shell. Its least vapour is that of the harder of the two sharp splits of the feed, since
 * the other one rides on the same vapour (Halvorsen and Skogestad 2003).
 */
export const dividingWall: Technique = {
  code: 'dwc',
  name: 'dividing-wall column',
  ratios: { Tb: 1.01, Psat: 1.05 },
  order: (compound) => compound.Tb,
  byVolatility: true,
  composite: true,
  outletCount: 3,
  blockCount: 3,
  condition: azeotropeCondition,
  conditionOnAllPairs: true,

  cuts(feed, planning): Cut[] {
    const blocks = planning.blocksOf(feed.set);
    if (blocks.length < 3 || feed.hasGas) return [];
    const lightest = (set: ComponentSet): number => feed.thermo.compounds[keysBetween(feed, set, set)[1]].Tb;
    const ordered = blocks.toSorted((a, b) => lightest(a) - lightest(b));
    let above = 0;
    const tops = ordered.slice(0, -1).map((block) => (above |= block));
    return tops.flatMap((top, at) => {
      const keys = keysBetween(feed, top, ordered[at + 1]);
      return tops.slice(at + 1).map((upper) => ({ outlets: [top, upper & ~top, feed.set & ~upper], keys }));
    });
  },

  // The generator keeps to Xu's three products. A drawing or a retrofit may send a mixture on to other units.
  whyUneconomical({ outlets }, planning) {
    const purest = (set: ComponentSet): number =>
      Math.max(...planning.blocksOf(set).map((block) => planning.purityOf(block) ?? 0));
    const [top, side, bottom] = outlets.map(purest);
    if (side < PUREST && Math.max(top, bottom) <= PUREST) return null;
    return `A wall pays only below a purity of ${show(PUREST, 'percent')} (Xu 2023, 4.3.5), and ${show(Math.max(top, side, bottom), 'percent')} is asked for.`;
  },

  design(task, ledger) {
    const { feed, surroundings } = task;
    const { assumptions, refluxFactor } = surroundings;
    const gas = refuseGas(task);
    if (gas) return gas;
    const [a, b, c] = task.outlets;
    const [top, side, bottom] = task.outlets.map((set) => surroundings.fluid(set));
    const pressure = columnPressure(task, top, bottom);
    const parts = [
      partOf(task, { outlets: [a, b | c], keys: keysBetween(feed, a, b) }),
      partOf(task, { outlets: [a | b, c], keys: keysBetween(feed, b, c) }),
    ].map((part) => ({ ...part, surroundings: { ...part.surroundings, root: 0 } }));
    const designs = parts.map((part) => designColumn(part, { pressure }));
    const refusal = designs.find((design) => design instanceof Refusal);
    if (refusal) return refusal;
    const [upper, lower] = designs as ColumnDesign[];

    const states = [upper.ends.distillate, side.bubble(pressure.P), lower.ends.bottoms];
    const products = [top, side, bottom];
    const taken = sum(products.map(({ total }, at) => total * states[at].H)) - feed.total * upper.ends.feed.H;
    // The upper split shares its condenser with the whole column, and the lower one its reboiler. So each is
    // measured at that end, and the energy balance carries the lower one's need up to the condenser.
    const margin = ({ reflux, leastReflux, top: { total }, ends }: ColumnDesign): number =>
      (reflux - leastReflux) * total * ends.refluxHeat;
    const needs = [upper.condenserDuty, lower.reboilerDuty - taken];
    const leastNeeds = [needs[0] - margin(upper), needs[1] - margin(lower)];
    const harder = leastNeeds[0] > leastNeeds[1] ? upper : lower;
    const condenserDuty = Math.max(...needs);
    const refluxAt = (duty: number): number =>
      upper.reflux + (duty - upper.condenserDuty) / (top.total * upper.ends.refluxHeat);
    const [leastReflux, reflux] = [refluxAt(Math.max(...leastNeeds)), refluxAt(condenserDuty)];
    const reboilerDuty = Math.max(condenserDuty + taken, 0);
    const stages = upper.stages + lower.stages;
    const ends = { ...upper.ends, bottoms: lower.ends.bottoms };
    const diameter = columnDiameter(task, { top, bottom, ends, reboilerDuty }, (reflux + 1) * top.total);
    const height = ledger.column(stages, diameter, pressure.P, {
      label: 'Shell, wall and trays',
      factor: assumptions.wallFactor,
    });
    ledger.exchange('Condenser', { duty: -condenserDuty, from: ends.topTemperature, to: ends.distillate.T });
    ledger.exchange('Reboiler', { duty: reboilerDuty, from: ends.bottoms.T, to: ends.bottoms.T, kind: 'kettle' });
    ledger.facts(() => {
      const [first, second] = parts.map(({ keys }) => keys.map((key) => nameOf(task, key)).join(' from '));
      return [
        { label: 'Pressure', value: pressure.P, dimension: 'pressure', why: pressure.why },
        {
          label: 'Stages',
          value: stages,
          why: `${upper.stages} to part ${first} and ${lower.stages} to part ${second}, each by Fenske and Gilliland. The prefractionator stands beside them.`,
        },
        { label: 'Side draw stage', value: upper.stages, why: 'From the top, between the two splits.' },
        {
          label: 'Minimum reflux',
          value: leastReflux,
          why: `By Underwood, for the vapour that parts ${harder === upper ? first : second} in the whole feed. The easier split needs no more.`,
        },
        {
          label: 'Reflux ratio',
          value: reflux,
          why: `Gives each of the two splits at least ${refluxFactor} times its own minimum reflux, for which its stages are counted.`,
        },
        {
          label: 'Condenser',
          value: condenserDuty,
          dimension: 'duty',
          why: `(R + 1) × distillate × heat of condensation, at ${show(ends.distillate.T, 'temperature')}.`,
        },
        {
          label: 'Reboiler',
          value: reboilerDuty,
          dimension: 'duty',
          why: `Condenser duty plus the enthalpy of the products, less that of the feed, at ${show(ends.bottoms.T, 'temperature')}.`,
        },
        {
          label: 'Diameter',
          value: diameter,
          dimension: 'length',
          why: `For a velocity × √density of ${assumptions.vapourLoad} Pa½.`,
          assumed: true,
        },
        {
          label: 'Height',
          value: height,
          dimension: 'length',
          why: `The wall makes shell and trays ${assumptions.wallFactor} times as dear.`,
          assumed: true,
        },
      ];
    });
    ledger.caveats(() => [upper, lower].flatMap((design, at) => columnCaveats(parts[at], { ...design, diameter })));
    return {
      intake: upper.ends.feed,
      accepts: (_, handover) => handover === 'boiling',
      outlets: products.map((fluid, at) => ({ fluid, state: states[at], handover: 'boiling' })),
      shares: [
        upper.shares,
        upper.shares.map((share, at) => Math.max(lower.shares[at] - share, 0)),
        upper.shares.map((share, at) => 1 - Math.max(lower.shares[at], share)),
      ],
      column: { pressure: pressure.P },
    };
  },
};
