import { sum } from '../numerics/vectors';
import { ATMOSPHERE, GJ_PER_HOUR, HOUR } from '../units/constants';
import type { Design, DesignComponent, DesignStream } from './results';

export const TABLE_BASES = {
  mole: 'kmol/h',
  mass: 'kg/h',
  moleFraction: 'mole fraction',
  massFraction: 'mass fraction',
} as const;
export type TableBasis = keyof typeof TABLE_BASES;

export interface TableRow {
  label: string;
  unit: string;
  /** Set in the row of a component. */
  letter?: string;
  /** One for each stream. */
  values: (number | string)[];
}

const ENDS = { feed: 'feed', inner: '', recycle: '', product: 'product', purge: 'purge', waste: 'out' };

/** The rows of the stream table, in the units that are shown. */
export function streamTable(
  { streams, units }: Design,
  components: readonly DesignComponent[],
  basis: TableBasis,
): TableRow[] {
  const row = (label: string, unit: string, read: (stream: DesignStream) => number | string): TableRow => ({
    label,
    unit,
    values: streams.map(read),
  });
  const groupOf = (id: string | null): string | undefined => units.find((unit) => unit.id === id)?.group;
  const amounts = ({ flows }: DesignStream, byMass: boolean): number[] =>
    components.map(({ letter, compound }) => (flows[letter] ?? 0) * HOUR * (byMass ? (compound?.Mw ?? NaN) : 1));
  const parts = (stream: DesignStream): number[] => {
    const values = amounts(stream, basis.startsWith('mass'));
    return basis.endsWith('Fraction') ? values.map((value) => value / (sum(values) || 1)) : values;
  };
  return [
    row('From', '', ({ from }) => groupOf(from) ?? 'feed'),
    row('To', '', ({ to, role }) => groupOf(to) ?? ENDS[role]),
    row('Temperature', 'K', ({ T }) => T),
    row('Pressure', 'atm', ({ P }) => P / ATMOSPHERE),
    row('Vapour fraction', '', ({ vapourFraction }) => vapourFraction),
    row('Molar flow', 'kmol/h', (stream) => sum(amounts(stream, false))),
    row('Mass flow', 'kg/h', (stream) => sum(amounts(stream, true))),
    row('Enthalpy', 'GJ/h', ({ enthalpy }) => enthalpy / GJ_PER_HOUR),
    ...components.map(({ letter, name }, i) => ({
      ...row(name, TABLE_BASES[basis], (stream) => parts(stream)[i]),
      letter,
    })),
  ];
}
