// Reads streams and utilities from a table, as a spreadsheet copies or saves it.
import { InputError } from '../errors';
import { KILOWATT } from '../heat/problem';
import { toDigits } from '../units/format';
import { findUnit, parseQuantity, type Quantity, type QuantityKind } from '../units/quantity';
import { followRows, rowsOf } from './heatRows';
import type { HeatStudy, StreamRow, UtilityRow } from './heatSchema';
import { FORMAT } from './migrations';

type Field = 'name' | 'type' | 'supply' | 'target' | 'heatCapacityFlow' | 'duty' | 'price';
type Column = { field: Field; unit: string } | null;

/** Tried in this order, on a heading in small letters with only its letters and digits left. */
const HEADINGS: [Field, RegExp][] = [
  ['heatCapacityFlow', /^(f|m|w)?cp(flow\w*|rate)?$|^heatcapacity|^capacity(flow|rate)/],
  ['price', /price|cost/],
  ['duty', /duty|load|^heat(flow)?$|enthalpy|^(q|dh|δh)$/],
  ['supply', /supply|inlet|source|start|initial|^(t|temp|temperature)?(in|from)$|^t(s|1)$/],
  ['target', /target|outlet|final|^end|^(t|temp|temperature)?(out|to)$|^t(t|2)$/],
  ['type', /type|kind|^hot(or)?cold$/],
  ['name', /name|stream|utility|^(id|tag|no|label|description)$/],
];

const KINDS: Partial<Record<Field, QuantityKind>> = {
  supply: 'temperature',
  target: 'temperature',
  heatCapacityFlow: 'heatCapacityFlow',
  duty: 'heatFlow',
  price: 'number',
};

const NO_STREAM =
  'No stream was found. Each line needs a supply and a target temperature, and a heat capacity flow or a duty.';

const isNumeric = (cell: string): boolean =>
  /^[$€£]?\s*[+−-]?[.,]?\d[\d.,'’\s]*(e[+-]?\d+)?\s*(°?[CFK]|[kM]?W(\/\S+)?|[$€£])?$/i.test(cell);
const isEmpty = (cell: string): boolean => /^([-–—]|n\/?a|null)?$/i.test(cell);

/** A quoted cell that was wrapped becomes one line, full-width characters become plain ones, and comments are blanked. */
function linesOf(text: string): string[] {
  return text
    .replace(/^\uFEFF|\0/g, '')
    .replace(/[\uFF01-\uFF5E℃]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?<=^|[\t;,])"(?:[^"]|"")*"(?=[\t;,]|$)/gm, (cell) => cell.replace(/\s+/g, ' '))
    .split(/\r\n|\r|\n/)
    .map((line) => (/^\s*(#\s|sep=)/.test(line) ? '' : line));
}

function cellsOf(line: string, separator: string): string[] {
  if (separator === ' ') return line.trim().split(/\s+(?![([])/);
  const cells = line.matchAll(
    new RegExp(`(?:^|[${separator}])(?: *"((?:[^"]|"")*)" *(?=[${separator}]|$)|([^${separator}]*))`, 'g'),
  );
  const all = [...cells].map(([, quoted, plain]) => (quoted?.replaceAll('""', '"') ?? plain).trim());
  // An empty first cell is matched with no width, which would swallow the second.
  return line.startsWith(separator) ? ['', ...cellsOf(line.slice(1), separator)] : all;
}

function columnOf(heading: string): Column {
  const [, title, unit = ''] =
    /^(.*?)(?:\s*[([]\s*(.*?)\s*[)\]]|(?:\s*[,/]\s*|[\s_]+)(°\s?[CF]|[CFK]|deg[CF]|[kM]?W(?:\/\S+)?|[GM]J\/h))?$/is.exec(
      heading,
    ) ?? ['', heading];
  const plain = title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const field = HEADINGS.find(([, pattern]) => pattern.test(plain))?.[0];
  return field ? { field, unit } : null;
}

/** Without a heading: a name and a type if there is text, and then supply, target and the third figure. */
function usualColumns(cells: string[], third: Field, line: number): Column[] {
  const figures: Field[] = ['supply', 'target', third];
  if (cells.filter(isNumeric).length > 3)
    throw new InputError(`Line ${line} has more than three numbers. Add a heading that says what each column is.`);
  return cells.map((cell) => {
    const field = isNumeric(cell)
      ? figures.shift()
      : /^(hot|cold|furnace)$/i.test(cell)
        ? 'type'
        : cell && figures.length === 3
          ? 'name'
          : undefined;
    return field ? { field, unit: '' } : null;
  });
}

/** The decimal mark that the numbers give away, if they do. "1,234" and "1.234" give nothing away. */
function decimalMark(numbers: string[]): string | null {
  const telling = (mark: string): boolean =>
    numbers.some((each) =>
      new RegExp(
        `[${mark}](\\d{1,2}|\\d{4,})(?![\\d.,])|^\\D*(0?|\\d{4,})[${mark}]\\d|\\d[.,]\\d{3}[${mark}](?!\\d{3})`,
      ).test(each),
    );
  return telling(',') === telling('.') ? null : telling(',') ? ',' : '.';
}

function withPoint(cell: string, mark: string | null): string {
  const text = cell.replace(/^[$€£]\s*|\s*[$€£]$|(?<=\d)[\s'’](?=\d{3})/g, '');
  const grouped = (by: string): boolean => new RegExp(`^\\D*[1-9]\\d{0,2}([${by}]\\d{3})+(?![\\d${by}])`).test(text);
  if (mark === ',') return (grouped('.') ? text.replaceAll('.', '') : text).replace(',', '.');
  if (!grouped(',')) return text.replace(',', '.');
  if (mark === '.') return text.replaceAll(',', '');
  throw new InputError(
    `The comma in "${cell}" may mark decimals or thousands. Use a decimal point, and no thousands separator.`,
  );
}

function figureOf(cell: string, kind: QuantityKind, unit: string, mark: string | null): Quantity {
  const text = withPoint(cell, mark).replace('−', '-');
  const isBare = Number.isFinite(Number(text));
  const whole = isBare && kind !== 'number' ? `${text} ${unit}`.trim() : text;
  const { value } = parseQuantity(whole, kind);
  // The page's columns are in kW and kW/K.
  if (kind === 'heatFlow' || kind === 'heatCapacityFlow') return toDigits(value / KILOWATT, 12);
  if (!isBare) return whole;
  return unit === '' || kind === 'number' ? Number(text) : `${Number(text)} ${findUnit(unit, kind)?.symbol}`;
}

function rowOf(cells: string[], columns: Column[], mark: string | null, isUtility: boolean): StreamRow | UtilityRow {
  const row: Record<string, Quantity> = {};
  if (cells.slice(columns.length).some((cell) => cell !== ''))
    throw new InputError('It has more cells than the heading. Is a decimal comma taken for a separator?');
  columns.forEach((column, at) => {
    const cell = cells[at] ?? '';
    if (!column || isEmpty(cell)) return;
    const kind = KINDS[column.field];
    row[column.field] = kind ? figureOf(cell, kind, column.unit, mark) : cell;
  });
  if (row.supply === undefined) throw new InputError('It has no supply temperature.');
  const written = String(row.type ?? '');
  const type = /^h(ot\b|$)/i.test(written)
    ? 'hot'
    : /^c(old\b|$)/i.test(written)
      ? 'cold'
      : /^furnace$/i.test(written)
        ? 'furnace'
        : undefined;
  if (written && !type) throw new InputError(`The type "${written}" is neither hot nor cold.`);
  if (!isUtility && row.price === undefined && type !== 'furnace' && !/utility/i.test(written)) {
    // Some tables sign the duty, which the temperatures or the type already do.
    const duty = typeof row.duty === 'number' ? Math.abs(row.duty) : undefined;
    return { ...row, ...(type && { type }), ...(duty !== undefined && { duty }) };
  }
  const [supply, target] = [row.supply, row.target ?? row.supply].map((T) => parseQuantity(T, 'temperature').value);
  if (!type && supply === target) throw new InputError('Say in a column "type" whether this utility is hot or cold.');
  const { name, price } = row;
  return {
    name: name as string | undefined,
    type: type ?? (supply > target ? 'hot' : 'cold'),
    supply: row.supply,
    target: row.target,
    price: price ?? '',
  };
}

export interface HeatTable {
  streams: StreamRow[];
  utilities: UtilityRow[];
}

/** A row with a price is a utility. `list` says what the rows are where the table has no heading. */
export function readHeatTable(text: string, list: keyof HeatTable = 'streams'): HeatTable {
  const lines = linesOf(text);
  const filled = (separator: string): number =>
    lines.filter((line) => cellsOf(line, separator).filter(isNumeric).length > 1).length;
  const separators = ['\t', ';', '|', ',', ' '];
  const counts = separators.map(filled);
  const separator = separators.find((_, at) => counts[at] > 0 && 2 * counts[at] >= Math.max(...counts));
  if (!separator) throw new InputError(NO_STREAM);
  const rows = lines.map((line) => cellsOf(line, separator));
  const mark = decimalMark(rows.flat().filter(isNumeric)) ?? (separator === ',' ? '.' : null);
  const table: HeatTable = { streams: [], utilities: [] };
  let heading: Column[] | null = null;
  let hasData = false;
  rows.forEach((cells, at) => {
    const texts = cells.filter((cell) => !isEmpty(cell));
    if (!cells.some(isNumeric)) {
      const columns = cells.map(columnOf);
      const fields = columns.flatMap((column) => (column && column.field !== 'name' ? column.field : []));
      const twice = fields.find((field, place) => fields.indexOf(field) < place);
      if (fields.includes('supply') && fields.length > 1) {
        if (twice)
          throw new InputError(
            `Line ${at + 1}: two columns could be the ${twice.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)}. Remove one.`,
          );
        heading = columns;
      } else if (heading && !hasData && texts.length > 1) {
        // A row of units under the heading.
        heading = heading.map(
          (column, place) => column && { ...column, unit: cells[place]?.replace(/[()[\]]|^-+$/g, '') || column.unit },
        );
      } else if (texts.length > 2 && !heading && rows[at + 1]?.some(isNumeric))
        throw new InputError(
          `Line ${at + 1}: the heading is not understood. Call the columns name, supply, target, and CP or duty.`,
        );
      hasData &&= heading !== columns;
      return;
    }
    if (/^(total|sum)\b/i.test(texts[0]) || (!heading && !hasData && cells.filter(isNumeric).length < 2)) return;
    const columns = heading ?? usualColumns(cells, list === 'streams' ? 'heatCapacityFlow' : 'price', at + 1);
    const hasHeat = columns.some((column) => column?.field === 'duty' || column?.field === 'heatCapacityFlow');
    try {
      const row = rowOf(
        cells,
        columns,
        mark,
        !hasHeat && (list === 'utilities' || columns.some((column) => column?.field === 'price')),
      );
      if ('price' in row) table.utilities.push(row as UtilityRow);
      else table.streams.push(row as StreamRow);
      hasData = true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`Line ${at + 1}: ${error.message}`);
    }
  });
  if (table.streams.length + table.utilities.length === 0) throw new InputError(NO_STREAM);
  return table;
}

/** Puts the table's rows in a study, in place of its own or after them. A study with no other temperatures takes the table's scale. */
export function withHeatTable(study: HeatStudy, table: HeatTable, replace: boolean): HeatStudy {
  const kept = <T extends StreamRow | UtilityRow>(own: T[], added: T[]): T[] =>
    replace && added.length > 0 ? [] : own.filter(({ supply }) => supply !== undefined);
  const [streams, utilities] = [kept(study.streams, table.streams), kept(study.utilities ?? [], table.utilities)];
  const scale = /(°C|K)$/.exec(
    String([...table.streams, ...table.utilities].at(0)?.supply),
  )?.[1] as HeatStudy['temperatureUnit'];
  const temperatureUnit =
    streams.length + utilities.length === 0 ? (scale ?? study.temperatureUnit) : study.temperatureUnit;
  const bare = (T: Quantity | undefined): Quantity | undefined =>
    typeof T === 'string' && T.endsWith(` ${temperatureUnit ?? 'K'}`) ? parseFloat(T) : T;
  const onScale = <T extends StreamRow | UtilityRow>(row: T): T => ({
    ...row,
    supply: bare(row.supply),
    target: bare(row.target),
  });
  const pasted = {
    ...study,
    temperatureUnit,
    streams: [...streams, ...table.streams.map(onScale)],
    utilities: [...utilities, ...table.utilities.map(onScale)],
  };
  followRows(pasted, rowsOf(study));
  return pasted;
}

export const heatStudyFrom = (text: string): HeatStudy =>
  withHeatTable({ format: FORMAT, kind: 'heat', streams: [] }, readHeatTable(text), true);
