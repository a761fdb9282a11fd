// The shape of a study that builds solvents from groups. Like a synthesis, it is lenient about values.
import * as z from 'zod';
import { MEASURE_NAMES, RANK_MEASURES, type Measure } from '../solventDesign/targets';
import { envelope, quantity, studySchema } from './schema';

const optional = quantity.optional();
const bounds = z.looseObject({ min: optional, max: optional }).optional();
const measures = Object.fromEntries(MEASURE_NAMES.map((name) => [name, bounds])) as Record<Measure, typeof bounds>;

export const solventDesignSchema = z.looseObject({
  ...envelope,
  kind: z.literal('solvent-design'),
  components: studySchema.shape.components,
  solute: z.string().optional(),
  carrier: z.string().optional(),
  temperature: optional,
  groups: z.array(z.string()).max(100),
  size: z.looseObject({ least: optional, most: optional, functional: optional, structures: optional }).optional(),
  targets: z
    .looseObject({
      ...measures,
      secondLiquid: z.enum(['required', 'forbidden']).optional(),
      noAzeotrope: z.boolean().optional(),
    })
    .optional(),
  rankBy: z.enum(RANK_MEASURES).optional(),
});

export type SolventDesignStudy = z.infer<typeof solventDesignSchema>;
