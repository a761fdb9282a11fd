// What a retrofit has to buy. Equipment that stands and is still large enough is not bought again.
import type { Design, DesignUnit } from '../design/results';
import { sum } from '../numerics/vectors';
import type { Purchase } from './results';

/** Standing equipment is taken to serve a duty for which a new item would cost, or measure, this much more. */
const MARGIN = 1.1;

const SHELL = 'shell and trays';
const OF_COLUMN = /^(shell and trays|condenser|reboiler)/;

/** The column of a hybrid has the items of a plain one. */
const plain = (label: string): string => label.toLowerCase().replace(/^column: /, '');

const hasColumn = ({ code }: DesignUnit): boolean => code.startsWith('dl');

const costOf = ({ equipment }: DesignUnit, label: string): number =>
  sum(equipment.filter((item) => plain(item.label) === plain(label)).map(({ capital }) => capital));

/** A cheaper shell may still be too narrow or too short. */
function holds(old: DesignUnit, unit: DesignUnit): boolean {
  const size = ({ facts }: DesignUnit, name: string): number =>
    Number(facts.find(({ label }) => plain(label) === name)?.value ?? 0);
  return ['stages', 'diameter'].every((name) => size(unit, name) <= MARGIN * size(old, name));
}

/**
 * The items of the `changed` units, and those of the other units that they outgrow. A changed unit may take over the
 * feed's exchangers and pumps, and a column, from the unit whose id it has.
 */
export function purchasesFor(before: Design, after: Design, changed: readonly string[]): Purchase[] {
  return after.units.flatMap((unit) => {
    const old = before.units.find(({ id }) => id === unit.id);
    const isChanged = changed.includes(unit.id);
    const isKept = (label: string): boolean => {
      if (!old || costOf(unit, label) > MARGIN * costOf(old, label)) return false;
      if (plain(label) === SHELL && !holds(old, unit)) return false;
      if (!isChanged || plain(label).startsWith('feed')) return true;
      return hasColumn(old) && hasColumn(unit) && OF_COLUMN.test(plain(label));
    };
    return [...new Set(unit.equipment.map(({ label }) => label))]
      .map((label) => ({ group: unit.group, label, capital: costOf(unit, label), kept: isKept(label) }))
      .filter(({ capital, kept }) => capital > 0 && (isChanged || !kept));
  });
}
