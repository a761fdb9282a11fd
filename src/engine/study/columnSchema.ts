// The shape of a study of one column, solved stage by stage. Like a synthesis, it is lenient about values.
import * as z from 'zod';
import { envelope, quantity, studySchema } from './schema';

const { components, feeds, thermo, assumptions } = studySchema.shape;

const spec = z.looseObject({
  kind: z.enum(['reflux', 'boilup', 'distillate', 'recovery', 'purity']),
  component: z.string().optional(),
  product: z.enum(['distillate', 'bottoms']).optional(),
  value: quantity.optional(),
});

/** The range over which the optimiser may move a variable, unless it is `fixed`. */
const bounds = z
  .looseObject({ min: quantity.optional(), max: quantity.optional(), fixed: z.boolean().optional() })
  .optional();

export const columnSchema = z.looseObject({
  ...envelope,
  kind: z.literal('column'),
  components,
  feeds: z.array(
    feeds.element.extend({
      stage: quantity.optional(),
      vapourFraction: quantity.optional(),
      solvent: z.boolean().optional(),
      optimise: z.looseObject({ stage: bounds, flow: bounds }).optional(),
    }),
  ),
  pressure: quantity.optional(),
  stages: quantity.optional(),
  condenser: z.enum(['total', 'partial']).optional(),
  specifications: z.array(spec).length(2, 'a column takes two specifications'),
  optimise: z
    .looseObject({ stages: bounds, reflux: bounds, trials: quantity.optional(), seed: quantity.optional() })
    .optional(),
  thermo,
  assumptions,
});

export type ColumnStudy = z.infer<typeof columnSchema>;
export type SpecEntry = z.infer<typeof spec>;
export type Bounds = z.infer<typeof bounds>;
