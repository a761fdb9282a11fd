import type { Box, Point } from '../../engine/flowsheet/layout';

/** How a unit is drawn: as a symbol with captions below, or as a tag at an end of the process. */
export interface Face {
  /** A key of the symbols, or `feed` or `outlet` for a tag. */
  symbol: string;
  title: string;
  subtitle: string;
  /** Said in full, for tooltips and screen readers. */
  description: string;
  letters: string[];
  outletCount: number;
  tone?: 'product' | 'speculative' | 'fault' | 'doubt' | 'blank' | 'different';
  /** The ports from which no stream leaves yet, with their components. */
  open?: { port: number; letters: string[] }[];
  /** What is wrong with it, in words. */
  fault?: string;
  /** An outlet of a drawing has a port from which a recycle can be drawn. */
  canReturn?: boolean;
  /** Set where part of a recycle is purged. */
  purged?: boolean;
  /** Larger captions, for a flowsheet that is shown small. */
  large?: boolean;
  /** Numbers that refer to a list beside the canvas. */
  badges?: number[];
}

export interface DiagramUnit extends Face, Box {
  id: string;
}

export interface DiagramStream {
  id: string;
  from: string;
  port: number;
  to: string;
  letters: string[];
  description: string;
  recycle: boolean;
  /** Shown in place of letters. */
  label?: string;
  /** Lines of text below the stream. */
  notes?: string[];
  /** Set where it enters above or below the unit's middle. */
  inlet?: 'top' | 'bottom';
  /** For such a stream, the middle of the unit's left edge, where others end. */
  edge?: Point;
  tone?: 'signal' | 'fault' | 'different';
  fault?: string;
  points: Point[];
}

/** A flowsheet with everything that is needed to draw it. */
export interface Diagram {
  units: DiagramUnit[];
  streams: DiagramStream[];
  bounds: Box;
}

export const SYMBOL_SIZE = 64;
/** How far an open stream sticks out. */
export const STUB = 40;
const TAG = { height: 38, leastWidth: 84 };
const CAPTIONS = 28;
/** The mean width of a character of a caption. */
const CHARACTER = 6.7;
/** As in shapes.css. */
const LARGE = 1.25;

export const isTag = ({ symbol }: Pick<Face, 'symbol'>): boolean => symbol === 'feed' || symbol === 'outlet';

export function sizeOf(face: Face): { width: number; height: number; axis: number } {
  const text =
    (face.large ? LARGE : 1) *
    Math.max(face.title.length * CHARACTER * (isTag(face) ? 1 : 1.15), face.subtitle.length * 0.86 * CHARACTER);
  const even = (width: number): number => 2 * Math.ceil(width / 2);
  if (isTag(face))
    return { width: even(Math.max(TAG.leastWidth, text + 24)), height: TAG.height, axis: TAG.height / 2 };
  return { width: even(Math.max(SYMBOL_SIZE, text + 4)), height: SYMBOL_SIZE + CAPTIONS, axis: SYMBOL_SIZE / 2 };
}

/** How far below a unit's top edge an outlet lies. */
export function outletHeight(face: Face, port: number): number {
  if (face.outletCount < 2 || isTag(face)) return sizeOf(face).axis;
  return 6 + (port * (SYMBOL_SIZE - 12)) / (face.outletCount - 1);
}

export const portPoint = (unit: Face & Box, port: number): Point => ({
  x: unit.x + unit.width,
  y: unit.y + outletHeight(unit, port),
});

/** The type of the data that a drag from the palette carries. */
export const PALETTE_TYPE = 'application/x-flowloom-unit';
