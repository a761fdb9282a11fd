import type { Ledger } from '../../assessment/ledger';
import { Refusal, sharedBy, twoWay, type Split, type Task, type Technique } from '../technique';
import { azeotropeCondition } from './azeotropes';
import { columnOutlets, designColumn, type ColumnDesign } from './column';
import { columnCaveats, columnFacts } from './explain';
import { designPartial, partialCuts } from './partial';
import { bookColumn } from './sizing';

/** A sharp column, or one that stops short of an azeotrope. */
export const designPlainColumn = (task: Task): ColumnDesign | Refusal =>
  sharedBy(task) ? designPartial(task) : designColumn(task);

/** Books a designed column with its reasons. */
export function columnSplit(task: Task, design: ColumnDesign, ledger: Ledger): Split {
  const height = bookColumn(ledger, design);
  ledger.facts(() => columnFacts(task, design, height));
  ledger.caveats(() => columnCaveats(task, design));
  return {
    intake: design.ends.feed,
    // As is usual in sequencing, a boiling liquid from another column is taken to boil here too.
    accepts: (_, handover) => handover === 'boiling',
    outlets: columnOutlets(design),
    shares: twoWay(design.shares),
    column: { pressure: design.pressure.P },
    loop: design.solvent,
  };
}

export const distillation: Technique = {
  code: 'dl',
  name: 'distillation',
  ratios: { Tb: 1.01, Psat: 1.05 },
  order: (compound) => compound.Tb,
  byVolatility: true,
  condition: azeotropeCondition,
  conditionOnAllPairs: true,
  partialCuts,

  design(task, ledger) {
    const design = designPlainColumn(task);
    return design instanceof Refusal ? design : columnSplit(task, design, ledger);
  },
};
