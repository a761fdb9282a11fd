// The shape of a reactor study. Like that of a synthesis, it is lenient about values.
import * as z from 'zod';
import { envelope, quantities, quantity, studySchema } from './schema';

export const REACTOR_TYPES = { pfr: 'Plug flow', cstr: 'Stirred tank' } as const;
export const HEAT_MODES = { isothermal: 'Isothermal', adiabatic: 'Adiabatic', cooled: 'Cooled or heated' } as const;

const keysOf = <T extends object>(labels: T): (keyof T & string)[] => Object.keys(labels) as (keyof T & string)[];

const rateLaw = z.looseObject({
  k: quantity.optional(),
  activationEnergy: quantity.optional(),
  referenceTemperature: quantity.optional(),
  orders: quantities.optional(),
});

const reaction = rateLaw.extend({
  equation: z.string(),
  reverse: rateLaw.optional(),
  heatOfReaction: quantity.optional(),
});

const reactor = z.looseObject({
  type: z.enum(keysOf(REACTOR_TYPES)),
  residenceTime: quantity.optional(),
  volume: quantity.optional(),
  heat: z.enum(keysOf(HEAT_MODES)).optional(),
  temperature: quantity.optional(),
  ua: quantity.optional(),
  coolant: quantity.optional(),
  state: quantity.optional(),
});

export const reactorSchema = z.looseObject({
  ...envelope,
  kind: z.literal('reactor'),
  components: studySchema.shape.components,
  phase: z.enum(['liquid', 'gas']).optional(),
  feed: z.looseObject({
    flow: quantity.optional(),
    temperature: quantity.optional(),
    concentrations: quantities.optional(),
    pressure: quantity.optional(),
    fractions: quantities.optional(),
    heatCapacity: quantity.optional(),
  }),
  reactions: z.array(reaction).max(100),
  reactors: z.array(reactor).max(100),
  key: z.string().optional(),
  region: z
    .looseObject({ x: z.string().optional(), y: z.string().optional(), temperature: quantity.optional() })
    .optional(),
});

export type ReactorStudy = z.infer<typeof reactorSchema>;
/** The feed and the reactions, which other kinds of study have too. */
export type Kinetics = Pick<ReactorStudy, 'phase' | 'feed' | 'reactions'>;
export type RateLawSpec = z.infer<typeof rateLaw>;
export type ReactionSpec = z.infer<typeof reaction>;
export type ReactorSpec = z.infer<typeof reactor>;
