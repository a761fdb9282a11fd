// The best networks of one route. Every objective is a ratio, which Dinkelbach's iteration makes linear.
import { InputError } from '../errors';
import { sum } from '../numerics/vectors';
import type { Highs } from '../optimization/highs';
import type { Column, ColumnTable } from './columns';
import { bestNetwork, costOf, lossOf, needsNoColumn } from './network';
import type { ColumnSettings } from './problem';
import { netOf, type Step, type Stoichiometry } from './reaction';
import type { Species } from './species';
import type { Objective } from './words';

/** A step, for the flow that it would get if the steps before it lost nothing. */
export interface Stage {
  step: Step;
  fed: Stoichiometry;
  /** Of the effluent, in the order of the table. */
  species: Species[];
  table: ColumnTable;
}

/** What a route does each second: $ for its separations, kg of CO₂, kmol of product, and kmol sold or bought. */
export interface Account {
  cost: number;
  carbon: number;
  output: number;
  trade: Stoichiometry;
}

export type PriceOf = (species: Species) => number;

export interface Choice {
  networks: Column[][];
  /** The share of each stage's design flow that reaches it. */
  scales: number[];
  account: Account;
  /** Of each column in the last iteration. */
  weights: number[][];
  proven: boolean;
}

const MOST_ITERATIONS = 20;

/** A route's objective is least where `top ÷ bottom` is. Both are linear in the account. */
export function ratioOf(objective: Objective, account: Account, priceOf: PriceOf): { top: number; bottom: number } {
  const { cost, carbon, output, trade } = account;
  const top =
    cost - sum([...trade].map(([species, flow]) => (objective === 'utilities' ? 0 : flow * priceOf(species))));
  return { top, bottom: objective === 'profit-per-carbon' ? carbon : output };
}

/**
 * A stage on its own, where `output` is what it hands on. A reactant that is recovered is credited at its price, as
 * if it were recycled; an intermediate that has not reacted is lost. Under a cost, nothing else is credited.
 */
function accountOf(stages: Stage[], at: number, columns: Column[], settings: ColumnSettings, sells: boolean): Account {
  const { step, fed, species, table } = stages[at];
  const isParted = !needsNoColumn(table, settings.purity);
  const recovered = species.map((each, i) =>
    isParted || each === step.to ? table.effluent.flows[i] - sum(columns.map((column) => lossOf(column, i))) : 0,
  );
  const isBought = (each: Species): boolean => fed.has(each) && (at === 0 || each !== step.from);
  const isSold = (each: Species): boolean => sells && !fed.has(each) && (each !== step.to || at === stages.length - 1);
  return {
    cost: sum(columns.map(({ totals }) => costOf(totals, settings))),
    carbon: sum(columns.map(({ totals }) => totals.carbon)),
    output: recovered[species.indexOf(step.to)],
    trade: netOf([
      ...[...fed].flatMap(([each, flow]) => (isBought(each) ? [[each, -flow] as const] : [])),
      ...species.flatMap((each, i) => (isBought(each) || isSold(each) ? [[each, recovered[i]] as const] : [])),
    ]),
  };
}

/** All that needs a price, also where one step gives off what another buys. */
export const tradedIn = (stages: Stage[], settings: ColumnSettings, sells: boolean): Species[] =>
  stages.flatMap((_, at) => [...accountOf(stages, at, [], settings, sells).trade.keys()]);

const designFlow = ({ step, species, table }: Stage): number => table.effluent.flows[species.indexOf(step.to)];

/** The whole route. Each stage is scaled down by what those before it lose. */
export function settle(
  stages: Stage[],
  networks: Column[][],
  settings: ColumnSettings,
  sells: boolean,
): Pick<Choice, 'account' | 'scales'> {
  const accounts = stages.map((_, at) => accountOf(stages, at, networks[at], settings, sells));
  const scales = [1];
  accounts.forEach(({ output }, at) => scales.push((scales[at] * output) / designFlow(stages[at])));
  const total = (name: 'cost' | 'carbon'): number => sum(accounts.map((account, at) => account[name] * scales[at]));
  const trade = accounts.flatMap((account, at) =>
    [...account.trade].map(([each, flow]) => [each, flow * scales[at]] as const),
  );
  const output = scales[stages.length] * designFlow(stages[stages.length - 1]);
  return { scales, account: { cost: total('cost'), carbon: total('carbon'), output, trade: netOf(trade) } };
}

/**
 * Dinkelbach (1967): minimise top − λ · bottom, set λ to the ratio reached, and repeat until it stays. For a given λ
 * the steps are solved from the last to the first, each knowing what its product is worth to the rest, which is exact.
 */
export function optimiseRoute(
  highs: Highs,
  stages: Stage[],
  { objective, priceOf }: { objective: Objective; priceOf: PriceOf },
  settings: ColumnSettings,
  secondsLeft: () => number,
): Choice {
  const sells = objective === 'profit-per-carbon';
  const solveAt = (lambda: number): Choice => {
    const [networks, weights] = [[] as Column[][], [] as number[][]];
    let [onward, proven] = [0, true];
    for (let at = stages.length - 1; at >= 0; at--) {
      const worth = (columns: Column[]): number => {
        const account = accountOf(stages, at, columns, settings, sells);
        const { top, bottom } = ratioOf(
          objective,
          at === stages.length - 1 ? account : { ...account, output: 0 },
          priceOf,
        );
        return top - lambda * bottom + (onward * account.output) / designFlow(stages[at]);
      };
      const [{ table }, bare] = [stages[at], worth([])];
      weights[at] = table.columns.map((column) => worth([column]) - bare);
      try {
        const best = bestNetwork(highs, table, weights[at], settings, Math.max(secondsLeft(), 1));
        [networks[at], onward, proven] = [best.columns, worth(best.columns), proven && best.proven];
      } catch (error) {
        throw error instanceof InputError && stages.length > 1
          ? new InputError(`Step ${at + 1}: ${error.message}`)
          : error;
      }
    }
    return { networks, weights, proven, ...settle(stages, networks, settings, sells) };
  };
  const ratio = ({ account }: Choice): number => {
    const { top, bottom } = ratioOf(objective, account, priceOf);
    return top / bottom;
  };

  let best = solveAt(0);
  // A loss for each kg of CO₂ would be least where the most is emitted, so a route that cannot pay keeps its least loss.
  if (!Number.isFinite(ratio(best)) || (sells && ratio(best) >= 0)) return best;
  for (let round = 0; round < MOST_ITERATIONS; round++) {
    const next = solveAt(ratio(best));
    if (!(ratio(next) < ratio(best) - 1e-10 * Math.abs(ratio(best))))
      return { ...best, weights: next.weights, proven: best.proven && next.proven };
    best = next;
  }
  return { ...best, proven: false };
}
