// The shape of a synthesis study. It is lenient about values, so that half-typed input can be stored and
// shared; the resolvers decide what they mean and mark what is wrong.
import * as z from 'zod';
import { malformation } from '../flowsheet/graph';
import { TRACE_PATTERN } from '../flowsheet/letters';
import { SFILES_LIMITS } from '../sfiles/error';
import { CRITERIA, ENERGY_MODELS, RANK_CHOICES } from '../synthesis/criteria';
import { HAZARD_NAMES, type HazardName } from '../thermo/compound';
import { MODEL_CHOICES } from '../thermo/modelChoice';
import { FORMAT } from './migrations';

export { FORMAT };

export const quantity = z.union([z.number(), z.string()], 'expected a number, or text such as "40 atm"');
export const quantities = z.record(z.string(), quantity);

/** A compound with the user's own properties, on top of a databank record if `base` names one, or of a structure. */
const ownCompound = z.looseObject({
  base: z.string().optional(),
  smiles: z.string().optional(),
  name: z.string().optional(),
  formula: z.string().optional(),
  solid: z.enum(['insoluble', 'dissolved']).optional(),
  dortmund: z.union([z.string(), z.record(z.string(), z.number())]).optional(),
});

const feed = z.looseObject({
  flows: quantities.optional(),
  total: quantity.optional(),
  fractions: quantities.optional(),
  basis: z.enum(['mole', 'mass']).optional(),
  temperature: quantity.optional(),
  pressure: quantity.optional(),
});

const reaction = z.looseObject({ equation: z.string(), key: z.string().optional(), conversion: quantity.optional() });

const material = z.looseObject({
  technique: z.string(),
  name: z.string().optional(),
  takes: z.string(),
  leaves: z.string(),
  selectivity: quantity,
  capacity: quantity.optional(),
  price: quantity.optional(),
});

const prices = z.looseObject({ feed: quantity.optional(), product: quantity.optional(), waste: quantity.optional() });

const hazardValues = Object.fromEntries(HAZARD_NAMES.map((name) => [name, quantity.optional()]));
const hazards = z.looseObject({
  ...(hazardValues as Record<HazardName, z.ZodOptional<typeof quantity>>),
  nonflammable: z.boolean().optional(),
});

const letters = z.array(z.string().regex(TRACE_PATTERN, 'expected a component’s letter')).max(200);
export const coordinate = z.number().min(-1e7).max(1e7);
const word = z.string().min(1).max(200);

const drawing = z
  .object({
    id: word,
    name: z.string(),
    dialect: z.enum(['process-group', 'sfiles2']).optional(),
    units: z
      .array(
        z.object({
          id: word,
          code: word,
          inlet: letters,
          outlets: z.array(letters).max(3),
          mark: word.optional(),
          temperature: quantity.optional(),
          pressure: quantity.optional(),
          share: quantity.optional(),
          x: coordinate,
          y: coordinate,
        }),
      )
      .max(SFILES_LIMITS.units),
    streams: z
      .array(
        z.object({
          from: word,
          port: z.int().min(0),
          to: word,
          tags: z.array(word).optional(),
          signal: z.boolean().optional(),
        }),
      )
      .max(SFILES_LIMITS.streams),
  })
  .superRefine((flowsheet, context) => {
    const message = malformation(flowsheet);
    if (message) context.addIssue({ code: 'custom', message, input: flowsheet });
  });

/** The fields of every kind of study. */
export const envelope = { format: z.literal(FORMAT), title: z.string().optional(), note: z.string().optional() };

export const studySchema = z.looseObject({
  ...envelope,
  kind: z.literal('synthesis'),
  components: z.record(
    z.string(),
    z.union([z.string(), z.null(), ownCompound], 'expected a name, an object of properties or null'),
  ),
  feeds: z.array(feed),
  reactor: z
    .looseObject({ temperature: quantity.optional(), pressure: quantity.optional(), reactions: z.array(reaction) })
    .optional(),
  products: z.array(z.looseObject({ components: z.string(), purity: quantity.optional() })),
  drawings: z
    .array(drawing)
    .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, 'two drawings have one id')
    .optional(),
  retrofit: z.looseObject({ base: z.string().optional() }).optional(),
  together: z.array(z.string()).optional(),
  waste: z.string().optional(),
  purge: quantity.optional(),
  refluxFactor: quantity.optional(),
  pressures: quantities.optional(),
  heat: z
    .looseObject({
      minApproach: quantity.optional(),
      temperatureUnit: z.enum(['K', '°C']).optional(),
      timeLimit: quantity.optional(),
      objective: z.enum(['profit', 'netProfit']).optional(),
      variables: z
        .record(
          z.string(),
          z.looseObject({ vary: z.boolean().optional(), min: quantity.optional(), max: quantity.optional() }),
        )
        .optional(),
    })
    .optional(),
  techniques: z.array(z.string()).optional(),
  groups: z.array(z.string()).optional(),
  speculative: z.boolean().optional(),
  thermo: z
    .looseObject({
      model: z.enum(MODEL_CHOICES).optional(),
      nrtl: z
        .array(z.looseObject({ first: z.string(), second: z.string(), b12: quantity, b21: quantity, alpha: quantity }))
        .optional(),
    })
    .optional(),
  thresholds: z.record(z.string(), quantities).optional(),
  verdicts: z.record(z.string(), z.boolean()).optional(),
  materials: z.array(material).optional(),
  assumptions: quantities.optional(),
  assessment: z
    .looseObject({ prices: z.record(z.string(), prices).optional(), hazards: z.record(z.string(), hazards).optional() })
    .optional(),
  ranking: z
    .looseObject({
      by: z.enum(RANK_CHOICES).optional(),
      energyModel: z.enum(ENERGY_MODELS).optional(),
      weights: z.partialRecord(z.enum(CRITERIA), quantity).optional(),
    })
    .optional(),
  limits: z
    .looseObject({
      units: quantities.optional(),
      capital: quantity.optional(),
      annualCost: quantity.optional(),
      energy: quantity.optional(),
      carbon: quantity.optional(),
    })
    .optional(),
});

export type Study = z.infer<typeof studySchema>;

/** The drawing that a study names as the plant to be improved. */
export const baseCaseOf = ({ drawings, retrofit }: Study): NonNullable<Study['drawings']>[number] | undefined =>
  drawings?.find(({ id }) => id === retrofit?.base);

export type FeedSpec = z.infer<typeof feed>;
export type OwnCompound = z.infer<typeof ownCompound>;
export type ComponentSpec = Study['components'][string];
