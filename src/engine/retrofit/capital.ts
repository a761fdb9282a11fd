// What a retrofit has to buy. Equipment that stands and is still large enough is not bought again.
import type { Design, DesignUnit } from '../design/results';
import { sum } from '../numerics/vectors';
import type { Purchase } from './results';

/** Standing equipment is taken to serve a duty for which a new item would cost, or measure, this much more. */
const MARGIN = 1.1;

const SHELL = 'shell and trays';
const EXCHANGER = /heater|cooler|condenser|reboiler/;
const OF_COLUMN = /^(shell and trays|condenser|reboiler)/;

/** The column of a hybrid has the items of a plain one. */
const plain = (label: string): string => label.toLowerCase().replace(/^column: /, '');

/** An extractive column can serve as a plain one, but a plain one has no solvent feed. */
const canServe = (old: DesignUnit, { code }: DesignUnit): boolean =>
  code.startsWith('dl') ? old.code.startsWith('dl') || old.code === 'ed' : code === 'ed' && old.code === 'ed';

const costOf = ({ equipment }: DesignUnit, label: string): number =>
  sum(equipment.filter((item) => plain(item.label) === plain(label)).map(({ capital }) => capital));

/** A cheaper shell may still be too short, too narrow or too weak. */
function holds(old: DesignUnit, unit: DesignUnit): boolean {
  const size = ({ facts }: DesignUnit, name: string): number =>
    Number(facts.find(({ label }) => plain(label) === name)?.value ?? 0);
  return ['stages', 'diameter', 'pressure'].every((name) => size(unit, name) <= MARGIN * size(old, name));
}

/**
 * The items of the `changed` units, and those of the other units that they outgrow. A changed unit may take over the
 * feed's exchangers and pumps, and a column, from the unit whose id it has. An exchanger that is too small is enlarged
 * for the difference in cost; anything else is bought anew.
 */
export function purchasesFor(before: Design, after: Design, changed: readonly string[]): Purchase[] {
  return after.units.flatMap((unit) => {
    const old = before.units.find(({ id }) => id === unit.id);
    const isChanged = changed.includes(unit.id);
    const isThere = (label: string): boolean =>
      old !== undefined &&
      costOf(old, label) > 0 &&
      (!isChanged || label.startsWith('feed') || (canServe(old, unit) && OF_COLUMN.test(label)));
    const purchase = (label: string): Purchase => {
      const [item, name] = [{ group: unit.group, label, capital: costOf(unit, label), kept: false }, plain(label)];
      if (!old || !isThere(name)) return item;
      const standing = costOf(old, name);
      if (item.capital <= MARGIN * standing) return { ...item, kept: name !== SHELL || holds(old, unit) };
      return EXCHANGER.test(name) ? { ...item, label: `${label}, enlarged`, capital: item.capital - standing } : item;
    };
    return [...new Set(unit.equipment.map(({ label }) => label))]
      .map(purchase)
      .filter(({ capital, kept }) => capital > 0 && (isChanged || !kept));
  });
}
