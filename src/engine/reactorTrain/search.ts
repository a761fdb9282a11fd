// Every inlet temperature, solvent, solvent ratio and sequence, for the least cost of a kmol of product.
import { InputError } from '../errors';
import { setOf } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import type { Report } from '../optimization/progress';
import { Refusal } from '../techniques/technique';
import { capitalised, listed, show } from '../units/format';
import { ColumnDesigner } from './columns';
import { describeTrain } from './describe';
import { effluentAt, outflowOf, type Effluent, type Outflow } from './effluent';
import { planSequences, type Planned } from './planning';
import type { Candidate, TrainProblem } from './problem';
import type { ReactorPoint, TrainOption, TrainResult } from './results';
import { rateTrain, type Train } from './train';

const MOST_LIQUIDS = 5;

type Outcome = { train: Train; ratio: number | null; unitCost: number } | Refusal;

function reactorPoint(
  problem: TrainProblem,
  at: number,
  effluent: Effluent | Refusal,
  liquids: number[],
): ReactorPoint {
  const { temperatures, components, flow, key, product } = problem;
  const inletTemperature = temperatures[at];
  if (effluent instanceof Refusal) return { inletTemperature, refusal: capitalised(effluent.reason()), outlet: null };
  const { inlet, outlet, end } = effluent;
  const total = sum(liquids.map((i) => outlet.amounts[i]));
  return {
    inletTemperature,
    refusal: null,
    outlet: {
      temperature: outlet.temperature,
      residenceTime: outlet.time,
      volume: outlet.time * flow,
      end,
      fractions: Object.fromEntries(liquids.map((i) => [components[i].letter, outlet.amounts[i] / total])),
      conversion: 1 - outlet.amounts[key] / inlet.amounts[key],
      yield: (outlet.amounts[product] - inlet.amounts[product]) / inlet.amounts[key],
    },
  };
}

function optionsOf(
  problem: TrainProblem,
  effluents: (Effluent | Refusal)[],
  outflow: Outflow,
  { about, order, sequences }: Planned,
  candidate?: Candidate,
): TrainOption[] {
  const grid = effluents.map((effluent) =>
    (candidate ? problem.ratios : [null]).map((ratio): Outcome[] => {
      if (effluent instanceof Refusal) return sequences.map(() => effluent);
      const designer = new ColumnDesigner(problem, effluent.flows, order, candidate?.solvent, ratio ?? undefined);
      return sequences.map(({ plans, refusal }) => {
        const columns = refusal ?? designer.designAll(plans);
        if (columns instanceof Refusal) return columns;
        const train = { effluent, outflow, order, candidate, plans, columns };
        const { unitCost } = rateTrain(problem, train);
        return Number.isFinite(unitCost) ? { train, ratio, unitCost } : new Refusal(() => 'it has no finite size.');
      });
    }),
  );
  return sequences.map(({ sequence, splits, plans }, at) => {
    const outcomes = grid.map((row) => row.map((each) => each[at]));
    const [best] = outcomes
      .flat()
      .flatMap((each) => (each instanceof Refusal ? [] : [each]))
      .sort((a, b) => a.unitCost - b.unitCost);
    const reasons = outcomes.flat().flatMap((each) => (each instanceof Refusal ? [capitalised(each.reason())] : []));
    const count = (reason: string): number => reasons.filter((each) => each === reason).length;
    return {
      solvent: about.solvent,
      sequence,
      splits,
      columnCount: plans.length,
      sharesRecovery: plans.some(({ loops }) => loops.length > 1),
      unitCosts: outcomes.map((row) => row.map((each) => (each instanceof Refusal ? null : each.unitCost))),
      refusals: [...new Set(reasons)].sort((a, b) => count(b) - count(a)),
      best: best ? describeTrain(problem, best.train, best.ratio) : null,
    };
  });
}

function warningsOf(problem: TrainProblem, { liquids, traces }: Outflow, best: TrainOption['best']): string[] {
  const { thermo, components, candidates, temperatures, ratios } = problem;
  const names = (members: number[]): string => listed(members.map((i) => components[i].name));
  const learned = candidates
    .map(({ solvent }) => solvent)
    .filter((i) => thermo.needsCompleteTable(setOf([...liquids, i])));
  const isAtEdge = (value: number | null | undefined, range: number[]): boolean =>
    range.length > 1 && (value === range[0] || value === range.at(-1));
  const feelsHeat = problem.network.directions.some(({ law }) => law.activationEnergy !== 0);
  const edges = [
    ...(feelsHeat && isAtEdge(best?.inletTemperature, temperatures) ? ['inlet temperature'] : []),
    ...(isAtEdge(best?.solventRatio, ratios) ? ['solvent ratio'] : []),
  ];
  return [
    !best && 'No sequence works with any of the solvents, or without one.',
    problem.secondLiquid &&
      'The trays are taken to hold one liquid, unchecked. Where they hold two, the cost is too low.',
    edges.length > 0 && `The optimum is at the end of the range of ${listed(edges)}. A wider range may cost less.`,
    !feelsHeat &&
      temperatures.length > 1 &&
      'No reaction has an activation energy, so the inlet temperature changes no rate, and its optimum means little.',
    traces.length > 0 && `The columns leave out ${names(traces)}: too little leaves the reactor to spoil the product.`,
    learned.length > 0 &&
      `The published Dortmund table lacks parameters for ${names(learned)} here, so the machine-learned Modified UNIFAC 2.0 table is used.`,
    ...problem.warnings,
    ...thermo.warnings,
  ].filter((each) => each !== false);
}

export function searchTrains(problem: TrainProblem, report?: Report): TrainResult {
  const { components, temperatures, candidates, product, key } = problem;
  report?.({ task: 'Sizing the reactor' });
  const effluents = temperatures.map((T) => effluentAt(problem, T));
  const working = effluents.flatMap((each) => (each instanceof Refusal ? [] : [each]));
  if (effluents[0] instanceof Refusal && working.length === 0)
    throw new InputError(
      `No inlet temperature works. At ${show(temperatures[0], 'temperature')}, ${effluents[0].reason()}`,
    );
  const outflow = outflowOf(problem, working);
  const { liquids } = outflow;
  const names = listed(liquids.map((i) => components[i].name));
  if (liquids.length < 2)
    throw new InputError(
      `The reactor’s liquid is ${names} of the purity asked, so no column is needed. Use a reactor study instead.`,
    );
  if (liquids.length > MOST_LIQUIDS)
    throw new InputError(
      `The search takes up to ${MOST_LIQUIDS} liquids, and ${liquids.length} leave the reactor: ${names}. Use a flowsheet synthesis for more.`,
    );

  const typical = working[Math.floor(working.length / 2)].flows;
  const tried = [...candidates, undefined].map((candidate, at) => {
    report?.({ task: 'Designing the sequences', done: at / (candidates.length + 1) });
    const planned = planSequences(problem, typical, liquids, candidate?.solvent);
    return { about: planned.about, options: optionsOf(problem, effluents, outflow, planned, candidate) };
  });
  const costOf = ({ best }: TrainOption): number => best?.unitCost ?? Number.MAX_VALUE;
  const options = tried.flatMap((each) => each.options).sort((a, b) => costOf(a) - costOf(b));
  return {
    title: problem.title,
    names: Object.fromEntries(components.map(({ letter, name }) => [letter, name])),
    product: components[product].letter,
    key: components[key].letter,
    liquids: liquids.map((i) => components[i].letter),
    heatsOfReaction: problem.heatsOfReaction,
    reactor: effluents.map((effluent, at) => reactorPoint(problem, at, effluent, liquids)),
    ratios: problem.ratios,
    solvents: tried.map(({ about }) => about),
    options,
    warnings: [...new Set(warningsOf(problem, outflow, options[0].best))],
  };
}
