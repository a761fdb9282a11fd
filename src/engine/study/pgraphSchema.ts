// The shapes of a P-graph study and of a separation network. They are lenient about values.
import * as z from 'zod';
import { coordinate, envelope, quantity } from './schema';

const number = quantity.optional();
const place = { x: coordinate.optional(), y: coordinate.optional() };
const label = z.string().optional();

const common = {
  ...envelope,
  /** Labels for the numbers, such as t, y and EUR. */
  measures: z.looseObject({ amount: label, time: label, money: label }).optional(),
  top: number,
  timeLimit: number,
};

const material = z.looseObject({
  name: z.string(),
  type: z.enum(['raw', 'intermediate', 'product']).optional(),
  price: number,
  min: number,
  max: number,
  ...place,
});

const arc = z.looseObject({
  material: z.string(),
  rate: number,
  bends: z.array(z.object({ x: coordinate, y: coordinate })).optional(),
});

const unit = z.looseObject({
  name: z.string(),
  inputs: z.array(arc),
  outputs: z.array(arc),
  min: number,
  max: number,
  fixedCost: number,
  proportionalCost: number,
  fixedInvestment: number,
  proportionalInvestment: number,
  payoutPeriod: number,
  ...place,
});

export const pgraphSchema = z.looseObject({
  ...common,
  kind: z.literal('p-graph'),
  materials: z.array(material).max(20_000),
  units: z.array(unit).max(20_000),
  exclusions: z.array(z.looseObject({ name: label, units: z.array(z.string()) })).optional(),
  defaults: z.looseObject({ maxFlow: number, maxSize: number, payoutPeriod: number }).optional(),
  /** What was assumed or left out when the study was read from another program's file. */
  notes: z.array(z.string()).optional(),
});

const stream = z.looseObject({ name: label, flows: z.array(quantity) });

export const MOST_NETWORK_COMPONENTS = 26;

export const separationNetworkSchema = z.looseObject({
  ...common,
  kind: z.literal('separation-network'),
  components: z.array(z.string()).max(MOST_NETWORK_COMPONENTS),
  feeds: z.array(stream).max(100),
  products: z.array(stream).max(100),
  separators: z
    .array(
      z.looseObject({
        name: label,
        family: label,
        top: z.array(z.string()),
        bottom: z.array(z.string()),
        cost: number,
      }),
    )
    .max(1000),
  surplus: z.boolean().optional(),
});

/** What holds unless the study says otherwise. Of a P-graph with more units than `large`, only the best structure is sought. */
export const NETWORK_DEFAULTS = { top: 5, large: 200, payoutPeriod: 10 };

export const defaultTop = (study: NetworkStudy): number =>
  study.kind === 'p-graph' && study.units.length > NETWORK_DEFAULTS.large ? 1 : NETWORK_DEFAULTS.top;

export type PGraphStudy = z.infer<typeof pgraphSchema>;
export type MaterialEntry = z.infer<typeof material>;
export type UnitEntry = z.infer<typeof unit>;
export type ArcEntry = z.infer<typeof arc>;
export type SeparationNetworkStudy = z.infer<typeof separationNetworkSchema>;

export type NetworkStudy = PGraphStudy | SeparationNetworkStudy;

/** The units of a flow and of a cost, such as t/y and EUR/y. Empty where the study names none. */
export function measuresOf({ measures }: Pick<PGraphStudy, 'measures'>): { flow: string; cost: string } {
  const per = (name = ''): string => (name.trim() && measures?.time?.trim() ? `${name}/${measures.time}` : name.trim());
  return { flow: per(measures?.amount), cost: per(measures?.money) };
}
