// A solved column with its size and cost, as plain data in SI.
import { NARROW, WIDE } from '../techniques/distillation/sizing';
import { Ledger, type Equipment, type Fact } from '../assessment/ledger';
import { annualCost, type Totals } from '../assessment/totals';
import { bookSolved } from '../columns/booking';
import { sum } from '../numerics/vectors';
import type { ColumnSolution } from '../stages/mesh';
import type { StageProfile } from '../stages/problem';
import { show, significant } from '../units/format';
import type { ResolvedColumn } from './resolveColumn';

export interface ColumnStream {
  /** In the order of the result's components. */
  flows: number[];
  T: number;
  vapourFraction: number;
}

export interface ColumnResult {
  components: { letter: string; name: string; molarMass: number }[];
  model: string;
  pressure: number;
  feeds: (ColumnStream & { stage: number })[];
  distillate: ColumnStream;
  bottoms: ColumnStream;
  reflux: number;
  boilup: number;
  condenserDuty: number;
  reboilerDuty: number;
  diameter: number;
  height: number;
  totals: Totals & { annualCost: number };
  equipment: Equipment[];
  facts: { operation: Fact[]; cost: Fact[] };
  profile: StageProfile[];
  iterations: number;
  warnings: string[];
}

function operationFacts({ problem }: ResolvedColumn, solution: ColumnSolution): Fact[] {
  const { distillate, bottoms, profile, reflux, boilup, iterations } = solution;
  const [D, B] = [sum(distillate.flows), sum(bottoms.flows)];
  const origin = (name: string): string =>
    problem.specs.some(({ kind }) => kind === name) ? 'As specified.' : 'It follows from the specifications.';
  return [
    {
      label: 'Reflux ratio',
      value: reflux,
      why: `${show(reflux * D, 'flow')} of reflux over ${show(D, 'flow')} of distillate. ${origin('reflux')}`,
    },
    {
      label: 'Boil-up ratio',
      value: boilup,
      why: `${show(boilup * B, 'flow')} of vapour from the reboiler over ${show(B, 'flow')} of bottoms. ${origin('boilup')}`,
    },
    {
      label: 'Condenser duty',
      value: solution.condenserDuty,
      dimension: 'duty',
      why: `The energy balance of the ${problem.condenser} condenser, with the reflux at its boiling point of ${show(distillate.T, 'temperature')}.`,
    },
    {
      label: 'Reboiler duty',
      value: solution.reboilerDuty,
      dimension: 'duty',
      why: `The energy balance of stage ${profile.length}, the reboiler, at ${show(bottoms.T, 'temperature')}. No heat is lost.`,
    },
    {
      label: 'Model',
      value: problem.model.name,
      why: `The balances and equilibria of all ${profile.length} stages were solved together at ${show(problem.pressure, 'pressure')}, in ${iterations} Newton steps.`,
    },
  ];
}

export function columnResult(resolved: ResolvedColumn, solution: ColumnSolution): ColumnResult {
  const { problem, fed, arrivals, assumptions } = resolved;
  const { model, pressure, condenser } = problem;
  const { distillate, bottoms, profile, reflux, boilup, condenserDuty, reboilerDuty, iterations } = solution;
  const molarMasses = model.pures.map(({ compound }) => compound.Mw);
  const ledger = new Ledger(assumptions, true);
  const { diameter, widestStage, height } = bookSolved(ledger, problem, solution);
  const totals = { ...ledger.totals, annualCost: annualCost(ledger.totals, assumptions) };
  const equipment = ledger.explanation?.equipment ?? [];
  const parts = (name: keyof Totals, dimension: Fact['dimension']): string =>
    equipment
      .filter((item) => item[name] > 0)
      .map((item) => `${item.label}, ${show(item[name], dimension)}: ${item.why}`)
      .join(' ');
  const cost: Fact[] = [
    {
      label: 'Diameter',
      value: diameter,
      dimension: 'length',
      why: `At stage ${widestStage}, which has the largest vapour load, for a velocity × √density of ${assumptions.vapourLoad} Pa½.`,
      assumed: true,
    },
    {
      label: 'Height',
      value: height,
      dimension: 'length',
      why: `Trays of efficiency ${assumptions.trayEfficiency}, ${assumptions.traySpacing} m apart, and room at both ends.`,
      assumed: true,
    },
    { label: 'Capital', value: totals.capital, dimension: 'money', why: parts('capital', 'money') },
    {
      label: 'Utilities',
      value: totals.utilityCost,
      dimension: 'annualMoney',
      why: parts('utilityCost', 'annualMoney'),
    },
    {
      label: 'Annual cost',
      value: totals.annualCost,
      dimension: 'annualMoney',
      why: `The utilities, plus ${show((totals.annualCost - totals.utilityCost) / totals.capital, 'percent')} of the capital for write-off, interest and maintenance. Feeds and products are not priced.`,
    },
  ];

  const caveats = [
    diameter < NARROW &&
      `At ${significant(diameter)} m the column is too narrow for trays. It would be packed, and its cost is only a guess.`,
    diameter > WIDE &&
      `The column is ${show(diameter, 'length')} wide. It would be built as several side by side, which cost more.`,
    bottoms.T > assumptions.hottestBottoms &&
      `The bottoms boil at ${show(bottoms.T, 'temperature')}, where they may decompose.`,
  ];
  return {
    components: fed.map(({ letter, name }, i) => ({ letter, name, molarMass: molarMasses[i] })),
    model: model.name,
    pressure,
    feeds: problem.feeds.map(({ stage, flows }, at) => ({
      stage,
      flows: [...flows],
      T: arrivals[at].T,
      vapourFraction: arrivals[at].vapourFraction,
    })),
    distillate: { flows: distillate.flows, T: distillate.T, vapourFraction: Number(condenser === 'partial') },
    bottoms: { flows: bottoms.flows, T: bottoms.T, vapourFraction: 0 },
    reflux,
    boilup,
    condenserDuty,
    reboilerDuty,
    diameter,
    height,
    totals,
    equipment,
    facts: { operation: operationFacts(resolved, solution), cost },
    profile,
    iterations,
    warnings: [...solution.warnings, ...caveats.filter((text) => text !== false), ...resolved.warnings],
  };
}
