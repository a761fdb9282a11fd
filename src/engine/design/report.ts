import { merged } from '../assessment/ledger';
import { addTotals, annualCost, noTotals } from '../assessment/totals';
import { groupName } from '../flowsheet/flowsheet';
import { compareLetters } from '../flowsheet/letters';
import { has, membersOf } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import { writeSfiles } from '../sfiles/write';
import type { Basis } from '../synthesis/basis';
import { byLetter, lettersOf, type Problem } from '../synthesis/problem';
import { productReport, productWarnings } from '../synthesis/products';
import { listed, show } from '../units/format';
import { totalFlows, type Material } from './material';
import type { Link, Network } from './network';
import type { Design, DesignStream, DesignUnit, ReactionReport } from './results';
import type { Simulation } from './simulate';

function reactionReports({ reactor, components }: Problem, extents: number[]): ReactionReport[] {
  return (reactor?.reactions ?? []).map(({ stoichiometry, key, conversion }, at) => ({
    stoichiometry: Object.fromEntries(stoichiometry.flatMap((nu, i) => (nu === 0 ? [] : [[components[i].letter, nu]]))),
    key: components[key].letter,
    conversion,
    extent: extents[at],
  }));
}

/** The imbalances of every unit, and of the whole, from the figures that are reported. */
function closure(streams: DesignStream[], units: DesignUnit[]): Design['closure'] {
  const gap = (terms: number[]): number => Math.abs(sum(terms)) / (sum(terms.map(Math.abs)) || 1);
  const letters = [...new Set(streams.flatMap(({ flows }) => Object.keys(flows)))];
  const gaps = [...units.map((unit) => [unit]), units].map((inside) => {
    const within = (id: string | null): number => Number(inside.some((unit) => unit.id === id));
    const crossing = (value: (stream: DesignStream) => number): number[] =>
      streams.map((stream) => (within(stream.to) - within(stream.from)) * value(stream));
    const reactions = inside.flatMap((unit) => unit.reactions ?? []);
    const mass = letters.map((letter) =>
      gap([
        ...crossing(({ flows }) => flows[letter] ?? 0),
        ...reactions.map(({ stoichiometry, extent }) => (stoichiometry[letter] ?? 0) * extent),
      ]),
    );
    return [
      Math.max(...mass),
      gap([...crossing(({ enthalpy }) => enthalpy), ...inside.flatMap(({ heat, work }) => [heat, work])]),
    ];
  });
  return { mass: Math.max(...gaps.map(([mass]) => mass)), energy: Math.max(...gaps.map(([, energy]) => energy)) };
}

/** A liquid with more stray gas than this, by mole, would let some of it go. */
const MUCH_GAS = 0.01;

function gassyLiquid({ flows, fluid, state }: Material, name: string): string[] {
  const gases = membersOf(fluid.thermo.lightGases & ~fluid.set).filter((i) => flows[i] > 0);
  const share = sum(gases.map((i) => flows[i])) / sum(flows);
  if (state.vapourFraction > 0 || !(share > MUCH_GAS)) return [];
  const names = listed(gases.map((i) => fluid.thermo.compounds[i].name));
  return [
    `${name} is shown as a liquid, but ${show(share, 'percent')} of it is stray ${names}, which may need a vent.`,
  ];
}

/** A simulation as plain data. */
export function report(basis: Basis, { flowsheet, nodes, links }: Network, simulation: Simulation): Design {
  const { problem, structure, assumptions } = basis;
  const materialOn = (link: Link): Material => simulation.materials.get(link) as Material;
  const streams = links.map((link, at): DesignStream => {
    const { flows, state, enthalpy } = materialOn(link);
    return {
      id: link.id,
      name: `S${at + 1}`,
      role: link.role,
      ...(link.makeUp && { makeUp: true }),
      from: link.from?.unit.id ?? null,
      port: link.from?.outlets.indexOf(link) ?? 0,
      to: link.to?.unit.id ?? null,
      flows: byLetter(problem, flows),
      T: state.T,
      P: state.P,
      vapourFraction: state.vapourFraction,
      enthalpy,
    };
  });
  const units = [...simulation.units].map(([node, { intake, ledgers, column }]): DesignUnit => {
    const { id, code } = node.unit;
    const booked = merged(ledgers);
    return {
      id,
      code,
      group: groupName(
        node.candidate ? { ...node.unit, outlets: node.outlets.map(({ port }) => node.unit.outlets[port]) } : node.unit,
      ),
      intake: { T: intake.T, P: intake.P, vapourFraction: intake.vapourFraction },
      shares: (simulation.shares.get(node) ?? []).map((row) => byLetter(problem, row)),
      heat: sum(ledgers.map(({ heatIn }) => heatIn)),
      work: sum(ledgers.map(({ workIn }) => workIn)),
      ...booked,
      annualCost: annualCost(booked.totals, assumptions),
      ...(column && { column }),
      ...(code === 'rx' && { reactions: reactionReports(problem, simulation.flows.extents) }),
    };
  });

  const leaving = links.filter(({ to }) => !to);
  const products = structure.blocks
    .flatMap(({ set, product }) => {
      const own = leaving.filter((link) => link.product?.set === set).map(materialOn);
      return product && own.length > 0
        ? [productReport(basis, set, product, totalFlows(own), totalFlows(leaving.map(materialOn)))]
        : [];
    })
    .sort((a, b) => compareLetters(a.letters, b.letters));
  const mixedUp = structure.blocks.filter(
    ({ set, product }) => product && !leaving.some((link) => link.product?.set === set),
  );
  const speculative = nodes.filter(({ candidate }) => candidate?.speculative).map(({ unit }) => groupName(unit));
  const totals = units.reduce((total, unit) => addTotals(total, unit.totals), noTotals());
  const warnings = [
    ...mixedUp.map(
      ({ set }) => `Product ${lettersOf(problem, set).join('')} has no outlet of its own in this flowsheet.`,
    ),
    ...productWarnings(products),
    ...simulation.warnings,
    ...links.flatMap((link, at) => gassyLiquid(materialOn(link), streams[at].name)),
    ...speculative.map(
      (name) => `${name} is speculative: no material is known for it, and its performance is assumed.`,
    ),
    ...units.flatMap(({ caveats }) => caveats),
  ];
  return {
    components: problem.components
      .filter(({ letter }, i) => !has(problem.solvents ?? 0, i) || streams.some(({ flows }) => flows[letter]))
      .map(({ letter, name, compound }) => ({ letter, name, compound: compound && { Mw: compound.Mw } })),
    sfiles: writeSfiles(flowsheet),
    flowsheet,
    streams,
    units,
    products,
    totals,
    annualCost: annualCost(totals, assumptions),
    failures: units.flatMap(({ id, group, column }) =>
      column?.unconverged === undefined
        ? []
        : { unit: id, message: `The rigorous model of ${group} did not converge. ${column.unconverged}` },
    ),
    closure: closure(streams, units),
    warnings: [...new Set(warnings)],
  };
}
