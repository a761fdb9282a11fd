import type { ComponentProps, ReactElement } from 'react';

const PATHS = {
  close: 'M4 4l8 8m0-8l-8 8',
  copy: 'M6 6h7v7H6zM3 10V3h7',
  tick: 'M3 8.5l3.5 3.5L13 4.5',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  fit: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
  undo: 'M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  tidy: 'M1.5 6.5h4v3h-4zM10.5 2.5h4v3h-4zM10.5 10.5h4v3h-4zM5.5 8H8m2.5-4H8v8h2.5',
  bin: 'M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.5 9h6l.5-9',
  keys: 'M1.5 4.5h13v7h-13zM5 9.5h6M4 7h.01M6.7 7h.01M9.3 7h.01M12 7h.01',
  ring: 'M8 1.8l5.4 3.1v6.2L8 14.2l-5.4-3.1V4.9zM8 4.6l3 1.7M5 6.3v3.4M8 11.4l3-1.7',
  back: 'M10 3L5 8l5 5',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactElement {
  return (
    <svg
      width={16}
      height={16}
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.5}
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden
    >
      <path d={PATHS[name]} />
    </svg>
  );
}

export function IconButton({
  icon,
  label,
  ...rest
}: { icon: IconName; label: string } & ComponentProps<'button'>): ReactElement {
  return (
    <button className="icon" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
