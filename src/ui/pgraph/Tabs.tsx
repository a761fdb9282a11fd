import { Tabs as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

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
        <Radix.List className="row wrap" aria-label="Views">
          {tabs.map((name) => (
            <Radix.Trigger key={name} className="tab" value={valueOf(name)}>
              {name}
            </Radix.Trigger>
          ))}
        </Radix.List>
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
