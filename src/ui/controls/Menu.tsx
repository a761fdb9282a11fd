import { DropdownMenu } from 'radix-ui';
import type { ReactElement } from 'react';

export interface MenuItem {
  label: string;
  about?: string;
  disabled?: boolean;
  run(): void;
}

/** More entries than this would not fit a small screen one below the other. */
const MOST_IN_A_COLUMN = 13;

export function Menu({ label, name, items }: { label: string; name?: string; items: MenuItem[] }): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="quiet" aria-label={name}>
        {label}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={items.length > MOST_IN_A_COLUMN ? 'popup two-columns' : 'popup'}
          align="end"
          sideOffset={4}
          collisionPadding={8}
        >
          {items.map((item) => (
            <DropdownMenu.Item key={item.label} className="option" disabled={item.disabled} onSelect={item.run}>
              {item.label}
              {item.about && <small>{item.about}</small>}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
