// The shape of a study of a column with a membrane or adsorbent. Like a synthesis, it is lenient about values.
import * as z from 'zod';
import { envelope, quantities, quantity, studySchema } from './schema';

const { components, feeds, materials, refluxFactor, thermo, assumptions } = studySchema.shape;
const optional = quantity.optional();

export const hybridSchema = z.looseObject({
  ...envelope,
  kind: z.literal('hybrid'),
  components,
  feeds: z.array(feeds.element.extend({ vapourFraction: optional })).length(1, 'a hybrid takes one feed'),
  pressure: optional,
  purities: quantities.optional(),
  refluxFactor,
  existing: z.looseObject({ stages: optional, feedStage: optional, diameter: optional, flooding: optional }).optional(),
  materials,
  switching: optional,
  permeatePressure: optional,
  payback: optional,
  prices: quantities.optional(),
  thermo,
  assumptions,
});

export type HybridStudy = z.infer<typeof hybridSchema>;
