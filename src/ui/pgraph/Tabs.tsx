import { Tabs as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { TabList } from '../controls/TabList';

interface Props<T extends string> {
  tabs: readonly T[];
  tab: T;
  onChange(tab: NoInfer<T>): void;
  /** Stands at the end of the row of tabs. */
  aside?: ReactNode;
  children: ReactNode;
}

export function Tabs<T extends string>({ tabs, tab, onChange, aside, children }: Props<T>): ReactElement {
  const valueOf = (name: T): string => String(tabs.indexOf(name));
  return (
    <Radix.Root className="pg-sheet" value={valueOf(tab)} onValueChange={(value) => onChange(tabs[Number(value)])}>
      <div className="row wrap pg-tabs">
        <TabList label="Views" names={tabs} byPlace className="row wrap" />
        {aside}
      </div>
      <Radix.Content className="pg-view" value={valueOf(tab)}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}

/** A view of text and tables, which scrolls. */
export function Reading({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="scroll pad grow" role="group" aria-label="Figures" tabIndex={0}>
      <div className="stack pg-reading">{children}</div>
    </div>
  );
}
