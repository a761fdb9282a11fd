// The balance and the cost of a reactor with one sequence of designed columns.
import { Ledger, merged } from '../assessment/ledger';
import { annualCost, type Totals } from '../assessment/totals';
import { sum } from '../numerics/vectors';
import { condition } from '../simulation/conditioning';
import { columnSplit } from '../techniques/distillation';
import { columnOutlets } from '../techniques/distillation/column';
import { bookMakeUp, pureSolvent } from '../techniques/solvents/loop';
import { HOUR } from '../units/constants';
import { solventFlowOf, type DesignedColumn } from './columns';
import { bookLetDown, bookReactor, type Effluent, type Outflow } from './effluent';
import type { Candidate, TrainProblem } from './problem';
import type { ColumnPlan } from './sequences';

export interface Train {
  effluent: Effluent;
  outflow: Outflow;
  /** The liquids, in falling order of volatility. */
  order: number[];
  candidate?: Candidate;
  plans: ColumnPlan[];
  columns: DesignedColumn[];
}

export interface ColumnFlows {
  /** kmol/s of every component at the top and at the bottom, without the solvent that goes round. */
  outlets: number[][];
  /** The solvent that goes round: what leaves with the bottoms, and what has been lost since it came in. */
  circulating: number;
  lost: number;
}

export interface RatedTrain {
  flows: ColumnFlows[];
  ledgers: { reactor: Ledger; drum: Ledger; columns: Ledger[] };
  totals: Totals;
  annualCost: number;
  productFlow: number;
  purity: number;
  /** $/kmol. */
  unitCost: number;
}

/**
 * Follows the strays that each design allows through the later columns, by their volatility. What the recovered
 * solvent brings back is part of those strays, so on balance a recovery column sends all of its feed overhead.
 */
function balance({ effluent, order, candidate, plans, columns }: Train): ColumnFlows[] {
  const solvent = candidate?.solvent;
  const found: ColumnFlows[] = [];
  for (const [at, { role, top, source, loops }] of plans.entries()) {
    const { task, design } = columns[at];
    const fed = source
      ? found[source.column].outlets[source.port]
      : effluent.flows.map((flow, i) => (order.includes(i) ? flow : 0));
    const shareOf = (i: number): number =>
      design.shares[task.feed.members.indexOf(i)] ?? Number(i !== solvent && order.indexOf(i) < order.indexOf(top[0]));
    const overhead = fed.map((flow, i) => (role === 'recovery' ? flow : flow * shareOf(i)));
    const bottoms = fed.map((flow, i) => flow - overhead[i]);
    const before = source && loops.length > 0 ? found[source.column] : { circulating: 0, lost: 0 };
    let slipped = 0;
    if (solvent !== undefined) {
      if (role === 'recovery') slipped = before.circulating * shareOf(solvent);
      else if (design.solvent) slipped = design.solvent.flow * design.solvent.shares[0];
      overhead[solvent] += slipped;
    }
    found.push({
      outlets: [overhead, bottoms],
      circulating: before.circulating + solventFlowOf(columns[at]) - slipped,
      lost: before.lost + slipped,
    });
  }
  return found;
}

export function rateTrain(problem: TrainProblem, train: Train, explain = false): RatedTrain {
  const { thermo, product } = problem;
  const { effluent, outflow, candidate, plans, columns } = train;
  const price = candidate?.price;
  const assumptions = {
    ...problem.assumptions,
    ...(price !== undefined && { solventPrice: price, processWaterPrice: price }),
  };
  const [reactor, drum] = [new Ledger(assumptions, explain), new Ledger(assumptions, explain)];
  bookReactor(reactor, problem, effluent);
  const cooled = bookLetDown(outflow.gases.length > 0 ? drum : reactor, problem, effluent, outflow);
  const flows = balance(train);

  const ledgers = plans.map(({ role, source, loops }, at) => {
    const [ledger, { task, design }] = [new Ledger(assumptions, explain), columns[at]];
    const intake = design.ends.feed;
    const { fluid, state } = source
      ? columnOutlets(columns[source.column].design)[source.port]
      : { fluid: task.feed, state: task.feed.asPhase('liquid', cooled, Math.min(problem.pressure, intake.P)) };
    condition(ledger, 'Feed', fluid, state, intake);
    columnSplit(task, design, ledger);
    if (role !== 'recovery' || !candidate) return ledger;
    for (const user of loops) {
      const loop = columns[user].design.solvent;
      const label = loops.length > 1 ? `Column ${user + 1} solvent` : 'Solvent';
      if (loop) condition(ledger, label, pureSolvent(thermo, loop.solvent, loop.flow), design.ends.bottoms, loop.inlet);
    }
    bookMakeUp(ledger, thermo, candidate.solvent, flows[at].lost);
    return ledger;
  });

  const last = plans.findLastIndex(({ top, bottom }) => [...top, ...bottom].includes(product));
  const made = flows[last].outlets[plans[last].top.includes(product) ? 0 : 1];
  const { totals } = merged([reactor, drum, ...ledgers]);
  const cost = annualCost(totals, assumptions);
  return {
    flows,
    ledgers: { reactor, drum, columns: ledgers },
    totals,
    annualCost: cost,
    productFlow: made[product],
    purity: made[product] / sum(made),
    unitCost: cost / (made[product] * HOUR * assumptions.hours),
  };
}
