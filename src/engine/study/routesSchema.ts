// The shape of a study of reaction routes. Like a synthesis, it is lenient about values.
import * as z from 'zod';
import { OBJECTIVE_NAMES, RULE_NAMES } from '../routes/words';
import { envelope, quantities, quantity } from './schema';

const optional = quantity.optional();
const [text, flag] = [z.string().optional(), z.boolean().optional()];
const conditions = { conversion: optional, temperature: optional, pressure: optional };

const reaction = z.looseObject({
  name: text,
  equation: z.string(),
  ...conditions,
  excess: optional,
  side: z
    .array(z.looseObject({ equation: z.string(), share: optional }))
    .max(8)
    .optional(),
  LC50: optional,
  lumped: flag,
  proposed: flag,
});

const compound = z.looseObject({
  name: z.string(),
  like: text,
  price: optional,
  low: optional,
  high: optional,
  LC50: optional,
  available: z.enum(['yes', 'no']).optional(),
});

export const routesSchema = z.looseObject({
  ...envelope,
  kind: z.literal('routes'),
  direction: z.enum(['backward', 'forward']).optional(),
  target: z.string(),
  flow: optional,
  search: z
    .looseObject({ steps: optional, library: flag, templates: flag, limit: optional, designs: optional, ...conditions })
    .optional(),
  reactions: z.array(reaction).max(500).optional(),
  compounds: z.array(compound).max(1000).optional(),
  rules: z
    .looseObject({
      ...{ enthalpy: optional, LC50: optional, drivingForce: optional, margin: optional },
      advisory: z.array(z.enum(RULE_NAMES)).optional(),
    })
    .optional(),
  keep: z.array(z.string()).optional(),
  objective: z.enum(OBJECTIVE_NAMES).optional(),
  purity: optional,
  recovery: optional,
  refluxFactor: optional,
  splits: z.enum(['non-sharp', 'sharp']).optional(),
  grid: optional,
  volatility: z.enum(['ideal', 'real']).optional(),
  capital: flag,
  sampling: z.looseObject({ spread: optional, samples: optional, seed: optional }).optional(),
  assumptions: quantities.optional(),
  timeLimit: optional,
});

export type RoutesStudy = z.infer<typeof routesSchema>;
export type OwnReaction = z.infer<typeof reaction>;
