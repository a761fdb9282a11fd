// Compares a column alone with its hybrids (Tula 3.1.8.2; Xu 2023, 3.2).
import { sum } from '../numerics/vectors';
import type { Report } from '../optimization/progress';
import { priceOf } from '../techniques/materials';
import { capitalised, show } from '../units/format';
import { factsOf, floodVerdict, verdictOf, warningsOf } from './explain';
import { floodingOf, floods, frontOf } from './front';
import type { Medium } from './media';
import { Side, type HybridProblem } from './pair';
import { highestPrice, paybackOf } from './payback';
import type { ColumnFigures, HybridOption, HybridPoint, HybridResult, HybridStream } from './results';
import { columnAlone, costsOf, productFlows, type Scheme } from './scheme';
import { sweep, type Hybrid } from './sweep';

function figuresOf(side: Side, scheme: Scheme): ColumnFigures {
  const { stages, feedStage, solution } = scheme.column;
  const { heating, cooling, power, capital, utilityCost, carbon, annualCost } = costsOf(side, scheme);
  const column = { stages, feedStage, reflux: solution.reflux, reboilerDuty: solution.reboilerDuty };
  const flooding = floodingOf(side, scheme);
  return {
    ...column,
    flooding,
    floods: floods(side, flooding),
    heating,
    cooling,
    power,
    capital,
    utilityCost,
    carbon,
    annualCost,
  };
}

function pointOf(side: Side, scheme: Hybrid, alone: ColumnFigures | null): HybridPoint {
  const { medium, treatment, flow, switching, arrangement } = scheme.unit;
  const { assumptions, payback } = side.problem;
  const figures = figuresOf(side, scheme);
  const material = { amount: treatment.amount * flow, price: priceOf(medium, medium.kind, assumptions) };
  return {
    ...figures,
    switching,
    arrangement,
    amount: material.amount,
    saving: alone && 1 - figures.reboilerDuty / alone.reboilerDuty,
    payback: alone && paybackOf(alone, figures),
    highestPrice: alone && highestPrice(alone, figures, material, payback, assumptions),
  };
}

/** The column's streams are read from its solution, and the unit's from its own balance. */
function streamsOf(
  side: Side,
  { column: { solution }, unit: { treatment, flow, arrangement } }: Hybrid,
): HybridStream[] {
  const [toUnit, rest] = (
    side.rises ? [solution.distillate, solution.bottoms] : [solution.bottoms, solution.distillate]
  ).map(({ flows }) => ({ flow: sum(flows), fraction: flows[side.compound] / sum(flows) }));
  const streams: HybridStream[] = [
    { name: 'Feed', flow: sum(side.problem.flows), fraction: side.feed },
    { name: 'To the unit', ...toUnit },
    { name: 'Taken', flow: treatment.cut * flow, fraction: treatment.taken },
    { name: 'Product', flow: (1 - treatment.cut) * flow, fraction: side.rich },
  ];
  if (arrangement !== 'blend') return [...streams, { name: 'Other product', ...rest }];
  return [
    ...streams,
    { name: 'Column product', ...rest },
    { name: 'Other product', flow: productFlows(side)[1], fraction: side.lean },
  ];
}

function baseCase(problem: HybridProblem): Scheme | string {
  const side = new Side(problem, 0);
  const [first, second] = problem.model.pures.map(({ compound }) => compound.name);
  if (side.azeotrope !== undefined)
    return `A column alone cannot part ${first} from ${second}: they form an azeotrope at ${show(side.azeotrope, 'percent').replace('%', 'mol %')} ${first}.`;
  const scheme = columnAlone(side);
  return typeof scheme === 'string' ? `The column alone cannot make these products: ${scheme}.` : scheme;
}

/** Gives the reasons instead if no material makes a hybrid. */
export function designHybrids(
  problem: HybridProblem,
  media: Medium[],
  report?: Report,
): Pick<HybridResult, 'alone' | 'obstacle' | 'options' | 'warnings'> | string {
  const base = baseCase(problem);
  const [plain, obstacle] = typeof base === 'string' ? [[], base] : [[base], null];
  const alone = typeof base === 'string' ? null : figuresOf(new Side(problem, 0), base);
  const refusals: string[] = [];
  const options = media.flatMap((medium, at): HybridOption[] => {
    report?.({ task: `Material ${at + 1} of ${media.length}`, done: at / media.length });
    const side = new Side(problem, 1 - medium.takes);
    const found = sweep(side, medium);
    if (typeof found === 'string') {
      refusals.push(`There is no hybrid with ${/^your /.test(medium.name) ? '' : 'the '}${medium.name}: ${found}.`);
      return [];
    }
    const { schemes, chosen } = found;
    const points = schemes.map((scheme) => pointOf(side, scheme, alone));
    const design = points[schemes.indexOf(chosen)];
    const { kind, phase, takes, assumed = false, speculative = false } = medium;
    return [
      {
        name: capitalised(medium.name),
        kind,
        phase,
        takes,
        assumed,
        speculative,
        price: priceOf(medium, kind, problem.assumptions),
        end: side.rises ? 'top' : 'bottom',
        pays: design.floods ? false : alone && design.annualCost < alone.annualCost,
        verdict: design.floods ? floodVerdict(side, design) : verdictOf(chosen, design, alone, obstacle),
        design,
        points,
        streams: streamsOf(side, chosen),
        equipment: costsOf(side, chosen, 1, true).equipment,
        facts: factsOf(side, chosen, design, alone),
        front: frontOf(side, [...plain, ...schemes]),
        warnings: warningsOf(side, chosen, design, alone),
      },
    ];
  });
  const decanter = problem.curve.twoLiquids
    ? ['These compounds form two liquids, which a decanter may part for less than any hybrid.']
    : [];
  const lead =
    obstacle ??
    `No hybrid was found that pays. The column alone does the job for ${show(alone?.annualCost ?? null, 'annualMoney')}.`;
  if (options.length === 0) return [lead, ...decanter, ...refusals].join(' ');
  return {
    alone,
    obstacle,
    options: options.sort(
      ({ design: a }, { design: b }) => Number(a.floods) - Number(b.floods) || a.annualCost - b.annualCost,
    ),
    warnings: [...refusals, ...decanter],
  };
}
