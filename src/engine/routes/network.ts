// The choice of one step's columns, as a binary program over the table.
import { annualCost, type Totals } from '../assessment/totals';
import { InputError } from '../errors';
import { has, membersOf, only } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import { sum } from '../numerics/vectors';
import { withProgram, type Highs } from '../optimization/highs';
import { Program, type Term } from '../optimization/program';
import { HOUR } from '../units/constants';
import { listed, show } from '../units/format';
import { letterOf, type Column, type ColumnTable, type Mixture } from './columns';
import type { ColumnSettings } from './problem';

/** $/s. */
export const costOf = (totals: Totals, { assumptions, capital }: ColumnSettings): number =>
  (capital ? annualCost(totals, assumptions) : totals.utilityCost) / assumptions.hours / HOUR;

export const lossOf = ({ strays }: Column, component: number): number =>
  sum(strays.map((stray) => (stray.component === component ? stray.flow : 0)));

/** The kmol/s of other components that a column sends to the outlet of this one. */
export const impurityOf = ({ blocks }: ColumnTable, { strays }: Column, component: number): number =>
  sum(strays.map(({ block, flow }) => (has(blocks[block], component) ? flow : 0)));

export const columnName = ({ outlets }: Column): string =>
  `dl${outlets.map(({ set }) => membersOf(set).map(letterOf).join('')).join('/')}`;

/**
 * Adds a binary for each column. The effluent feeds one column, and every other mixture as many as make it.
 * Each product's strays must leave it within the purity and the recovery. Returns the binaries.
 */
export function addNetwork(
  program: Program,
  table: ColumnTable,
  weights: readonly number[],
  { purity, recovery }: ColumnSettings,
): number[] {
  const { columns, root, effluent } = table;
  if (columns.length === 0) return [];
  const scale = Math.max(...weights.map(Math.abs)) || 1;
  const chosen = columns.map((column, at) => program.binary(columnName(column), (1e3 * weights[at]) / scale));
  const balances = new Map<Mixture, Term[]>();
  columns.forEach(({ feed, outlets }, at) => {
    cached(balances, feed, () => []).push([chosen[at], 1]);
    for (const outlet of outlets)
      if (outlet.first < outlet.last) cached(balances, outlet, () => []).push([chosen[at], -1]);
  });
  for (const [mixture, terms] of balances) {
    const fed = Number(mixture === root);
    program.row(terms, { lower: fed, upper: fed, name: `mixture ${membersOf(mixture.set).map(letterOf).join('')}` });
  }
  for (const i of membersOf(effluent.products)) {
    const [flow, { name }] = [effluent.flows[i], effluent.compounds[i]];
    const limit = (requirement: string, used: (column: Column) => number): void => {
      const terms = columns.map((column, at): Term => [chosen[at], used(column) / flow]);
      program.row(
        terms.filter(([, value]) => value > 1e-9),
        { upper: 1, requirement },
      );
    };
    limit(`${show(recovery, 'percent')} recovery of ${name}`, (column) => lossOf(column, i) / (1 - recovery));
    limit(
      `${show(purity, 'percent')} purity of ${name}`,
      (column) => (impurityOf(table, column, i) * purity) / (1 - purity) + lossOf(column, i),
    );
  }
  return chosen;
}

/** Whether the effluent is one product that is pure enough as it is. */
export const needsNoColumn = ({ effluent: { flows, products }, blocks }: ColumnTable, purity: number): boolean =>
  blocks.length === 1 || flows.some((flow, i) => products === only(i) && flow >= purity * sum(flows));

/** The columns of least total weight. Throws an `InputError` that says why if there are none. */
export function bestNetwork(
  highs: Highs,
  table: ColumnTable,
  weights: readonly number[],
  settings: ColumnSettings,
  seconds: number,
): { columns: Column[]; proven: boolean } {
  if (needsNoColumn(table, settings.purity)) return { columns: [], proven: true };
  if (table.root.columns.length === 0)
    throw new InputError(
      `Distillation alone cannot part its effluent: ${table.refusals.at(0) ?? 'no column can be designed.'}`,
    );
  const program = new Program();
  const chosen = addNetwork(program, table, weights, settings);
  return withProgram(highs, program, (loaded) => {
    // Nearly every relaxation is already whole, and this heuristic would take most of the time.
    loaded.model.options.set('mip_heuristic_run_feasibility_jump', false);
    // So would presolve, for a program this small.
    loaded.model.options.set('presolve', 'off');
    const { status, solution } = loaded.solve({ seconds });
    if (status === 'infeasible')
      throw new InputError(`No network of columns reaches ${listed(loaded.conflict(seconds))}.`);
    if (!solution) throw new InputError('The time ran out before a network was found.');
    return {
      columns: table.columns.filter((_, at) => solution.values[chosen[at]] > 0.5),
      proven: status === 'optimal',
    };
  });
}
