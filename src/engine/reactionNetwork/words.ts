// How the page and the command line both put a result into words.
import { show, significant } from '../units/format';
import type { Sweep } from './sweep';

/** Null stands for no structure at all. */
export const showActive = (active: string[] | null): string =>
  active === null ? 'no feasible structure' : active.join(', ') || 'no reaction';

export const showProof = (gap: number | null): string =>
  gap === 0 ? 'proven' : gap === null ? 'not proven, gap unknown' : `gap ${show(gap, 'percent')}`;

export const describeChange = ({ unit }: Sweep, { at, from, to }: Sweep['changes'][number]): string =>
  `At ${significant(at / unit.factor)} ${unit.symbol} the best choice changes from ${showActive(from)} to ${showActive(to)}.`;
