import * as z from 'zod';
import { envelope, quantities, quantity } from './schema';

/** Rows of one name that follow each other are the segments of one stream. */
const stream = z.looseObject({
  name: z.string().optional(),
  type: z.enum(['hot', 'cold']).optional(),
  supply: quantity.optional(),
  target: quantity.optional(),
  heatCapacityFlow: quantity.optional(),
  duty: quantity.optional(),
});

const utility = z.looseObject({
  name: z.string().optional(),
  type: z.enum(['hot', 'cold', 'furnace']),
  supply: quantity.optional(),
  target: quantity.optional(),
  price: quantity.optional(),
  approach: quantity.optional(),
});

export const heatSchema = z.looseObject({
  ...envelope,
  kind: z.literal('heat'),
  minApproach: quantity.optional(),
  temperatureUnit: z.enum(['K', '°C']).optional(),
  streams: z.array(stream),
  utilities: z.array(utility).optional(),
  forbidden: z.array(z.looseObject({ hot: z.string(), cold: z.string() })).optional(),
  timeLimit: quantity.optional(),
  assumptions: quantities.optional(),
});

export type HeatStudy = z.infer<typeof heatSchema>;
export type StreamRow = z.infer<typeof stream>;
export type UtilityRow = z.infer<typeof utility>;

/** K, where a heat study gives none. */
export const USUAL_APPROACH = 10;

/** A row's name, or what stands for it. */
export const rowName = ({ name }: { name?: string }, at: number, list: 'streams' | 'utilities'): string =>
  name?.trim() || `${list === 'streams' ? 'Stream' : 'Utility'} ${at + 1}`;
