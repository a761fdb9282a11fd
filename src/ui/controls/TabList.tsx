import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';

interface Props {
  label: string;
  names: readonly string[];
  /** A tab's value is its place from 0, for names that change. Otherwise it is the name. */
  byPlace?: boolean;
  className?: string;
}

export function TabList({ label, names, byPlace = false, className = 'row' }: Props): ReactElement {
  return (
    <Tabs.List className={className} aria-label={label}>
      {names.map((name, at) => (
        <Tabs.Trigger key={name} className="tab" value={byPlace ? String(at) : name}>
          {name}
        </Tabs.Trigger>
      ))}
    </Tabs.List>
  );
}
