import { create } from 'zustand';
import { messageOf } from '../../engine/errors';
import type { Port } from '../../engine/flowsheet/graph';
import type { Alternative } from '../../engine/synthesis/results';

export const STEPS = ['Define', 'Analyse', 'Groups', 'Alternatives', 'Design', 'Assess', 'Improve'] as const;
export type Step = (typeof STEPS)[number];

export const PAGE_SIZE = 20;

export interface Notice {
  text: string;
  tone: 'info' | 'error';
  /** Stays until it is dismissed. */
  lasting?: boolean;
  action?: { label: string; run(): void };
}

interface View {
  step: Step;
  /** How many flowsheets are listed. */
  top: number;
  /** The SFILES of a generated flowsheet, or the `drawingKey` of a drawing; the best one if it is null or gone. */
  selected: string | null;
  /** The flowsheet that the selected one is compared with, by the same kind of key. */
  pinned: string | null;
  /** The ids of the selected units and streams. */
  parts: string[];
  /** The selected open stream of a drawing. */
  port: Port | null;
  /** Counts the requests to fit the canvas to its content. */
  fits: number;
  notice: Notice | null;
}

export const FRESH_VIEW = { top: PAGE_SIZE, selected: null, pinned: null, parts: [], port: null, notice: null };

/** What the user is looking at. List, canvas, SFILES line and charts share this one selection. */
export const useView = create<View>(() => ({ step: 'Alternatives', fits: 0, ...FRESH_VIEW }));

export const drawingKey = (id: string): string => `drawing:${id}`;

export const keyOf = ({ drawing, sfiles }: Alternative): string => (drawing ? drawingKey(drawing.id) : sfiles);

export const goTo = (step: Step): void => useView.setState({ step });

export const select = (selected: string | null): void => useView.setState({ selected, parts: [], port: null });

export const pick = (parts: string[], port: Port | null = null): void => useView.setState({ parts, port });

export const refit = (): void => useView.setState(({ fits }) => ({ fits: fits + 1 }));

export const notify = (notice: Notice | null): void => useView.setState({ notice });

export const complain = (error: unknown): void => notify({ text: messageOf(error), tone: 'error' });
