// The shape of a study that ranks known solvents for a pair. Like a synthesis, it is lenient about values.
import * as z from 'zod';
import { USE_NAMES } from '../solventSelection/terms';
import type { Quantity } from '../units/quantity';
import { envelope, FORMAT, quantities, quantity, studySchema, type ComponentSpec, type Study } from './schema';

export const solventSchema = z.looseObject({
  ...envelope,
  kind: z.literal('solvent'),
  /** A and B are the pair, and any others are candidates. */
  components: studySchema.shape.components,
  flows: quantities,
  purity: quantity.optional(),
  use: z.enum(USE_NAMES).optional(),
  candidates: z.enum(['databank', 'listed']).optional(),
  reactive: z.boolean().optional(),
  learned: z.boolean().optional(),
  refluxFactor: studySchema.shape.refluxFactor,
  thermo: studySchema.shape.thermo,
  assumptions: studySchema.shape.assumptions,
});

export type SolventStudy = z.infer<typeof solventSchema>;

export const PAIR = ['A', 'B'] as const;
export const USUAL_PURITY = 0.995;

const lettered = <T>(values: readonly T[]): Record<string, T> =>
  Object.fromEntries(values.slice(0, PAIR.length).map((value, at) => [PAIR[at], value]));

/** A study of the solvents for two compounds. A bare number is a flow in kmol/h. */
export function solventStudyOf(
  pair: readonly ComponentSpec[],
  flows: readonly Quantity[],
  settings: Partial<Pick<SolventStudy, 'title' | 'purity' | 'use' | 'assumptions'>> = {},
): SolventStudy {
  const title = 'New solvent selection';
  return { format: FORMAT, kind: 'solvent', title, components: lettered(pair), flows: lettered(flows), ...settings };
}

/** A synthesis of the pair, with one candidate as its solvent S. `letter` is set for one that the study lists. */
export function synthesisWith(study: SolventStudy, { name, letter }: { name: string; letter?: string }): Study {
  const { components, flows, purity = USUAL_PURITY, refluxFactor, thermo, assumptions } = structuredClone(study);
  const renamed = (each: string): string => (each === letter ? 'S' : each);
  const nrtl = thermo?.nrtl
    ?.filter(({ first, second }) => [first, second].every((each) => [...PAIR, letter].includes(each)))
    .map((pair) => ({ ...pair, first: renamed(pair.first), second: renamed(pair.second) }));
  return {
    format: FORMAT,
    kind: 'synthesis',
    title: `Separation with ${name}`,
    components: { A: components.A, B: components.B, S: letter ? components[letter] : name },
    feeds: [{ flows, temperature: '25 °C', pressure: '1 atm' }],
    products: PAIR.map((each) => ({ components: each, purity })),
    ...(refluxFactor !== undefined && { refluxFactor }),
    ...(thermo && { thermo: { ...thermo, ...(nrtl && { nrtl }) } }),
    ...(assumptions && { assumptions }),
  };
}
