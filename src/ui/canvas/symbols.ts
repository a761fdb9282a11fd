/**
 * A symbol in a square of 64, as SVG paths. Streams enter at (0, 32). They leave at (64, 32), or with two
 * outlets at (64, 6) and (64, 58).
 */
export interface UnitSymbol {
  /** Filled outlines. */
  body: string;
  /** Pipes and the marks on the body. */
  lines: string;
  /** Dashed: trays, membranes, interfaces. */
  dashes?: string;
}

export const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;

/** An upright vessel with dished ends. */
export const vessel = (x: number, top: number, width: number, bottom: number): string =>
  `M${x} ${top + 6}a${width / 2} 6 0 0 1 ${width} 0V${bottom - 6}a${width / 2} 6 0 0 1 ${-width} 0Z`;

const pipes = (left: number, middle: number, top: number, bottom: number): string =>
  `M0 32H${left}M${middle} ${top}V6H64M${middle} ${bottom}V58H64`;

const COLUMN: UnitSymbol = {
  body: vessel(14, 10, 18, 54) + circle(47, 6, 5) + circle(47, 58, 5),
  lines: 'M0 32H14M23 10V6H42M52 6H64M47 11V18H32M23 54V58H42M52 58H64M47 53V46H32M44 9l6-6M44 61l6-6',
  dashes: 'M14 22H32M14 27H32M14 32H32M14 37H32M14 42H32',
};

const membrane = (mark: string): UnitSymbol => ({
  body: 'M10 18H54V46H10Z',
  lines: `M0 32H10M24 18V6H64M44 46V58H64${mark}`,
  dashes: 'M10 30L54 22',
});

const beds = (mark: string): UnitSymbol => ({
  body: vessel(12, 12, 17, 52) + vessel(35, 12, 17, 52),
  lines: `M0 32H12M20.5 12V6H64M43.5 12V6M20.5 52V58H64M43.5 52V58M12 21H29M12 43H29M35 21H52M35 43H52${mark}`,
});

const inBothBeds = (mark: (x: number) => string): string => mark(12) + mark(35);

const inLine = (body: string, left: number, right: number, marks = ''): UnitSymbol => ({
  body,
  lines: `M0 32H${left}M${right} 32H64${marks}`,
});

const EXCHANGER = circle(32, 32, 15);
const FILTER: UnitSymbol = { ...inLine('M16 16H48V48H16Z', 16, 48), dashes: 'M32 16V48' };
const CYCLONE: UnitSymbol = {
  body: 'M20 14H44V34L32 52L20 34Z',
  lines: `${pipes(20, 32, 14, 52)}M20 34H44M28 14v10h8V14`,
};
const PACKED: UnitSymbol = { body: vessel(20, 10, 20, 54), lines: `${pipes(20, 30, 10, 54)}M20 21H40L20 43H40Z` };
const TRAYED: UnitSymbol = {
  body: vessel(20, 10, 20, 54),
  lines: pipes(20, 30, 10, 54),
  dashes: 'M20 22H40M20 27H40M20 32H40M20 37H40M20 42H40',
};

/** A column that is also fed near its top, where a solvent enters. */
const SOLVENT_COLUMN: UnitSymbol = {
  body: vessel(20, 10, 18, 54) + circle(51, 6, 5) + circle(51, 58, 5),
  lines: 'M0 32H20M29 10V6H46M56 6H64M51 11V15H38M29 54V58H46M56 58H64M51 53V48H38M48 9l6-6M48 61l6-6',
  dashes: 'M20 22H38M20 27H38M20 32H38M20 37H38M20 42H38',
};

/** A slim column, with the unit that finishes its top product beside it. */
const hybrid = (body: string, lines: string, dashes = ''): UnitSymbol => ({
  body: vessel(8, 10, 16, 54) + body,
  lines: `M0 32H8M16 10V6H30V24H36M48 16V6H64M48 36V58M16 54V58H64${lines}`,
  dashes: `M8 22H24M8 27H24M8 32H24M8 37H24M8 42H24${dashes}`,
});

const withMembrane = (mark: string): UnitSymbol => hybrid('M36 16H60V36H36Z', mark, 'M36 31L60 26');

/** The symbols that only SFILES 2.0 has. */
const PLANT_SYMBOLS: Record<string, UnitSymbol> = {
  splitter: inLine('M18 32L44 18V46Z', 18, 44),
  exchanger: inLine(EXCHANGER, 17, 47, 'M17 32h6l5-8 8 16 5-8h6'),
  reboiler: inLine(EXCHANGER, 17, 47, 'M17 47L47 17m-7 0h7v7'),
  condenser: inLine(EXCHANGER, 17, 47, 'M17 17L47 47m-7 0h7v-7'),
  pump: inLine(circle(32, 32, 13), 19, 45, 'M27 21L45 32L27 43M24 42l-4 7h24l-4-7'),
  compressor: inLine('M17 16L47 25V39L17 48Z', 17, 47),
  expander: inLine('M17 25L47 16V48L17 39Z', 17, 47),
  blower: inLine(circle(32, 32, 14), 18, 46, 'M24 20.5L45 27M24 43.5L45 37'),
  valve: inLine('M18 23V41L46 23V41Z', 18, 46),
  pipe: inLine('M14 28H50V36H14Z', 14, 50),
  orifice: inLine('', 64, 64, 'M29 20V44M35 20V44'),
  tank: inLine('M14 22L32 12L50 22V52H14Z', 14, 50, 'M14 22H50'),
  instrument: inLine(circle(32, 32, 13), 19, 45, 'M19 32H45'),
  filter: FILTER,
  centrifuge: inLine('M16 16H48V48H16Z', 16, 48, 'M23 22V40H41V22M32 40V54'),
  cyclone: CYCLONE,
  trayed: TRAYED,
  other: inLine('M16 18H48V46H16Z', 16, 48),
};

export const SYMBOLS: Record<string, UnitSymbol> = {
  ...PLANT_SYMBOLS,
  dl: COLUMN,
  fl: {
    body: vessel(18, 12, 24, 52),
    lines: `${pipes(18, 30, 12, 52)}M18 20H42M18 24H42M22 20l4 4 4-4 4 4 4-4`,
    dashes: 'M18 41H42',
  },
  cz: { body: 'M14 16H48V38L31 52L14 38Z', lines: `${pipes(14, 31, 16, 52)}M31 22V40M23 26.5l16 9M39 26.5l-16 9` },
  dc: { body: 'M16 20H48a8 12 0 0 1 0 24H16a8 12 0 0 1 0-24Z', lines: pipes(8, 40, 20, 44), dashes: 'M9 34H55' },
  lm: membrane('M30 38q3-3 6 0t6 0t6 0'),
  gm: membrane(circle(32, 39, 1.5) + circle(39, 36, 1.5) + circle(46, 39, 1.5)),
  pv: membrane('M30 39q3-3 6 0t6 0t6 0M16 27v-6m-2 2l2-2 2 2'),
  ms: beds(inBothBeds((x) => `M${x} 28.3h17M${x} 35.7h17M${x + 5.7} 21v22M${x + 11.3} 21v22`)),
  ga: beds(inBothBeds((x) => `M${x} 21l17 22M${x + 17} 21l-17 22`)),
  la: beds(inBothBeds((x) => `M${x + 2.5} 29q3-3 6 0t6 0M${x + 2.5} 36q3-3 6 0t6 0`)),
  slurryFilter: { body: 'M14 16H48V40L31 52L14 40Z', lines: pipes(14, 31, 16, 52), dashes: 'M14 24H48M14 27H48' },
  ab: PACKED,
  ed: SOLVENT_COLUMN,
  az: {
    body: `${vessel(20, 14, 12, 54) + vessel(46, 30, 12, 54)}M41 11H53a4 5.5 0 0 1 0 11H41a4 5.5 0 0 1 0-11Z`,
    lines: 'M0 32H20M26 14V8H43V11M40 22V26H32M52 22V30M26 54V61H61V6H64M52 54V58H64',
    dashes: 'M20 30H32M20 36H32M20 42H32M46 39H58M46 45H58M38 17H56',
  },
  ps: {
    body: vessel(10, 12, 15, 50) + vessel(39, 16, 15, 50),
    lines: 'M0 32H10M17.5 12V7H32V32H39M46.5 16V3H5V26H10M17.5 50V58H64M46.5 50V54H59V6H64',
    dashes: 'M10 24H25M10 31H25M10 38H25M39 26H54M39 33H54M39 40H54',
  },
  dwc: {
    body: vessel(12, 10, 26, 54) + circle(50, 6, 5) + circle(50, 58, 5),
    lines:
      'M0 32H12M25 21V43M38 32H64M25 10V6H45M55 6H64M50 11V17H38M25 54V58H45M55 58H64M50 53V47H38M47 9l6-6M47 61l6-6',
    dashes: 'M12 19H38M12 26H38M12 38H38M12 45H38',
  },
  dllm: withMembrane('M40 22q2-2 4 0t4 0t4 0t4 0'),
  dlgm: withMembrane(circle(42, 22, 1.2) + circle(48, 21, 1.2) + circle(54, 21, 1.2)),
  dlpv: withMembrane('M40 22q2-2 4 0t4 0M54 24v-5m-2 2l2-2 2 2'),
  dlad: hybrid('M36 16H60V36H36Z', 'M36 16l12 20M48 16l-12 20M48 16l12 20M60 16l-12 20M48 16V36'),
  dlcz: hybrid('M36 16H60V28L48 36L36 28Z', 'M48 19V30M43 21.7l10 5.6M53 21.7l-10 5.6'),
  czm: {
    body: 'M6 22H28V42H6ZM36 16H60V30L48 40L36 30Z',
    lines: 'M0 32H6M28 26H36M48 16V6H64M17 42V58H64M48 20V32M43 23l10 6M53 23l-10 6',
    dashes: 'M6 37L28 31',
  },
  feed: { body: 'M4 20H40L50 32L40 44H4Z', lines: 'M50 32H64' },
  outlet: { body: 'M14 20H50L60 32L50 44H14Z', lines: 'M0 32H14' },
  ll: {
    ...TRAYED,
    dashes: 'M20 20H40M20 44H40',
    lines: TRAYED.lines + circle(27, 29, 1.5) + circle(33, 34, 1.5) + circle(26, 38, 1.5),
  },
  rx: {
    body: vessel(16, 10, 32, 56),
    lines: 'M0 32H16M48 32H64M32 4V42M28 4h8M32 42l-9-3v6l18-6v6Z',
    dashes: 'M16 24H48',
  },
  tube: { ...inLine('M6 21H58V43H6Z', 6, 58, 'M13 21V43M51 21V43'), dashes: 'M13 28H51M13 36H51' },
  hx: PLANT_SYMBOLS.exchanger,
  sp: { body: 'M16 32L40 18V46Z', lines: 'M0 32H16M40 24H50V6H64M40 40H50V58H64' },
  // Its outlets leave a header, however many there are.
  divider: { body: 'M22 32L46 20V44Z', lines: 'M0 32H22M46 32H64M64 6V58' },
  m: { body: 'M20 18L46 32L20 46Z', lines: 'M0 32H20M46 32H64' },
};

const PLAIN: UnitSymbol = { body: 'M14 16H50V48H14Z', lines: pipes(14, 32, 16, 48) };

export const symbolOf = (code: string): UnitSymbol => (Object.hasOwn(SYMBOLS, code) ? SYMBOLS[code] : PLAIN);
