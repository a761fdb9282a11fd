// The shape of a study of a reactor with its extractive columns. Like the others, it is lenient about values.
import * as z from 'zod';
import { reactorSchema } from './reactorSchema';
import { envelope, quantities, quantity, studySchema } from './schema';

const { components, phase, feed, reactions, key } = reactorSchema.shape;
const { thermo, assumptions, refluxFactor } = studySchema.shape;

const range = z.looseObject({ from: quantity.optional(), to: quantity.optional(), count: quantity.optional() });

export const TRAIN_DEFAULTS = {
  purity: 0.99,
  plainVolatility: 1.2,
  /** s. */
  residenceTime: 86_400,
  temperatureCount: 6,
  solventRatio: { from: 1, to: 8, count: 8 },
};

export const reactorTrainSchema = z.looseObject({
  ...envelope,
  kind: z.literal('reactor-train'),
  components,
  phase,
  feed,
  reactions,
  key,
  tube: z
    .looseObject({
      heat: z.enum(['adiabatic', 'isothermal']).optional(),
      hottest: quantity.optional(),
      longest: quantity.optional(),
    })
    .optional(),
  product: z.string().optional(),
  purity: quantity.optional(),
  solventPrices: quantities.optional(),
  inletTemperature: range.optional(),
  solventRatio: range.optional(),
  plainVolatility: quantity.optional(),
  ignoreSecondLiquid: z.boolean().optional(),
  refluxFactor,
  thermo,
  assumptions,
});

export type ReactorTrainStudy = z.infer<typeof reactorTrainSchema>;
export type RangeSpec = z.infer<typeof range>;
