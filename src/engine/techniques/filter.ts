import { waterCooled } from '../assessment/assumptions';
import type { Ledger } from '../assessment/ledger';
import { has, setOf, type ComponentSet } from '../numerics/bitset';
import { minBy } from '../numerics/vectors';
import type { Fluid } from '../thermo/fluid';
import { show } from '../units/format';
import { Refusal, twoWay, type Cut, type Split, type Task } from './technique';

export const insolubleIn = ({ members, thermo }: Fluid): ComponentSet =>
  thermo.solids && setOf(members.filter((i) => thermo.compounds[i].solid === 'insoluble'));

/** All the fluid, and all the insoluble solids. */
export function filterCuts(feed: Fluid): Cut[] {
  const solids = insolubleIn(feed);
  const [fluid, cake] = [false, true].map((isSolid) => feed.members.filter((i) => has(solids, i) === isSolid));
  if (fluid.length === 0) return [];
  return [{ outlets: [feed.set & ~solids, solids], keys: [minBy(fluid, (i) => -feed.flows[i]), cake[0]] }];
}

/** Takes all the insoluble solids out at the temperature of cooling water. The washed cake keeps a little liquid. */
export function designFilter({ feed, outlets, surroundings }: Task, ledger: Ledger): Split | Refusal {
  const { assumptions, linePressure, thermo } = surroundings;
  if (outlets[1] !== insolubleIn(feed))
    return new Refusal(() => 'it takes out all the insoluble solids, and nothing else.');
  const [fluid, cake] = outlets.map((set) => surroundings.fluid(set));
  const liquids = fluid.set & ~thermo.lightGases;
  const liquid = liquids ? surroundings.fluid(liquids) : null;
  const wet = liquid
    ? Math.min((assumptions.cakeWetness * cake.total * cake.molarMass) / (liquid.total * liquid.molarMass), 0.5)
    : 0;
  const T = waterCooled(assumptions);
  const intake = feed.at(T, linePressure);
  const volume = ((liquid?.liquidVolumeFlow(T) ?? 0) + cake.liquidVolumeFlow(T)) * assumptions.liquidHoldup * 60;
  ledger.vessel(
    'Filter',
    volume,
    intake.P,
    () => `Priced as a vessel that holds the slurry for ${assumptions.liquidHoldup} minutes.`,
  );
  ledger.facts(() => [
    { label: 'Solids', value: cake.total, dimension: 'flow', why: 'All the insoluble solids are held back.' },
    {
      label: 'Liquid lost',
      value: wet,
      dimension: 'percent',
      why: `The washed cake keeps ${assumptions.cakeWetness} kg of the liquid for each kg of solids, at ${show(T, 'temperature')}.`,
      assumed: true,
    },
  ]);
  return {
    intake,
    outlets: [
      { fluid, state: fluid.at(T, linePressure), handover: fluid.hasGas ? 'gas' : 'cool' },
      { fluid: cake, state: cake.asPhase('liquid', T, linePressure), handover: 'cool' },
    ],
    shares: twoWay(feed.members.map((i) => (has(cake.set, i) ? 0 : has(liquids, i) ? 1 - wet : 1))),
  };
}
