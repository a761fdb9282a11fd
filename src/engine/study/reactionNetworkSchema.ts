// The shape of a reaction-network study. Like that of a synthesis, it is lenient about values.
import * as z from 'zod';
import { envelope, quantity } from './schema';

export const NETWORK_DEFAULTS = {
  /** κ, $·K/kmol: the mean over our benzene/toluene and methanol/ethanol columns. A test holds it to that model. */
  separationCoefficient: 14,
  alternatives: 10,
  sweepPoints: 11,
};

const compound = z.looseObject({
  name: z.string().optional(),
  Tb: quantity.optional(),
  Mw: quantity.optional(),
  price: quantity.optional(),
  groups: z.string().optional(),
  inert: z.boolean().optional(),
  least: quantity.optional(),
  most: quantity.optional(),
});

const feed = z.looseObject({
  component: z.string().optional(),
  supply: quantity.optional(),
  least: quantity.optional(),
  price: quantity.optional(),
});

const reaction = z.looseObject({ name: z.string().optional(), equation: z.string(), selectivity: quantity.optional() });

const reactor = z.looseObject({ conversion: quantity.optional(), reactions: z.array(reaction).max(20) });

const sample = z.looseObject({
  name: z.string().optional(),
  price: quantity.optional(),
  groups: z.string().optional(),
});

export const reactionNetworkSchema = z.looseObject({
  ...envelope,
  kind: z.literal('reaction-network'),
  components: z.record(z.string(), compound),
  feeds: z.array(feed).max(100),
  reactors: z.array(reactor).max(500),
  separationCoefficient: quantity.optional(),
  hours: quantity.optional(),
  reactorCost: quantity.optional(),
  mostReactors: quantity.optional(),
  estimate: z
    .looseObject({ use: z.enum(['fitted', 'published']).optional(), market: z.array(sample).max(500).optional() })
    .optional(),
  sweep: z
    .looseObject({
      of: z.enum(['conversion', 'price', 'separation']),
      reaction: z.string().optional(),
      component: z.string().optional(),
      from: quantity.optional(),
      to: quantity.optional(),
      points: quantity.optional(),
    })
    .optional(),
  alternatives: quantity.optional(),
  timeLimit: quantity.optional(),
});

export type ReactionNetworkStudy = z.infer<typeof reactionNetworkSchema>;
export type NetworkCompound = z.infer<typeof compound>;

/** The name of each reaction, by reactor. One that has none is called R and its place among all. */
export function namesOfReactions({ reactors }: Pick<ReactionNetworkStudy, 'reactors'>): string[][] {
  let count = 0;
  return reactors.map(({ reactions }) => reactions.map(({ name }) => (count++, name?.trim() || `R${count}`)));
}
