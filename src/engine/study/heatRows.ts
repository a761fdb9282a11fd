// Edits of a heat study's rows. A forbidden match names its two sides, so it has to follow them.
import { rowName, type HeatStudy } from './heatSchema';

type List = 'streams' | 'utilities';

/** Each row, with the name that it has now. */
export const rowsOf = (study: HeatStudy): Map<object, string> =>
  new Map(
    (['streams', 'utilities'] as const).flatMap((list) =>
      (study[list] ?? []).map((row, at): [object, string] => [row, rowName(row, at, list)]),
    ),
  );

/** Brings the bans up to date with the rows, which were `before`. A ban goes when the last row of one of its sides does. */
export function followRows(study: HeatStudy, before: Map<object, string>): void {
  const now = rowsOf(study);
  const follow = (given: string): string | undefined => {
    const name = given.trim();
    const own = [...before].filter(([, old]) => old === name);
    if (own.length === 0) return given;
    const names = own.flatMap(([row]) => now.get(row) ?? []);
    const isReplaced = [...now].some(([row, added]) => added === name && !before.has(row));
    return names.includes(name) || isReplaced ? name : names.at(0);
  };
  study.forbidden &&= study.forbidden.flatMap((ban) => {
    const [hot, cold] = [follow(ban.hot), follow(ban.cold)];
    return hot === undefined || cold === undefined ? [] : { ...ban, hot, cold };
  });
}

export function renameRow(study: HeatStudy, list: List, at: number, name: string): void {
  const [before, row] = [rowsOf(study), study[list]?.[at]];
  if (row) row.name = name;
  followRows(study, before);
}

export function removeRow(study: HeatStudy, list: List, at: number): void {
  const before = rowsOf(study);
  study[list]?.splice(at, 1);
  followRows(study, before);
}
