// The vocabulary of P-Graph Studio's `.pgsx`.

/** In the order of their codes. */
export const STUDIO_TYPES = ['raw', 'intermediate', 'product'] as const;

/** Studio's coordinates for each of our pixels. */
export const STUDIO_SCALE = 12;

/** This value means "use the default". */
export const USE_DEFAULT = -1;

type Parameter<Field> = readonly [field: Field, name: string, defaultElement: string, prefix: string];

export const MATERIAL_PARAMETERS = [
  ['price', 'price', 'Price', 'Price'],
  ['min', 'reqflow', 'FlowRateLowerBound', 'Required flow'],
  ['max', 'maxflow', 'FlowRateUpperBound', 'Maximum flow'],
] as const satisfies Parameter<string>[];

export const UNIT_PARAMETERS = [
  ['min', 'caplower', 'CapacityLowerBound', 'Capacity, lower bound'],
  ['max', 'capupper', 'CapacityUpperBound', 'Capacity, upper bound'],
  ['fixedInvestment', 'investcostfix', 'InvestmentFixCost', 'Investment cost, fix'],
  ['proportionalInvestment', 'investcostprop', 'InvestmentPropCost', 'Investment cost, proportional'],
  ['fixedCost', 'opercostfix', 'OperatingFixCost', 'Operating cost, fix'],
  ['proportionalCost', 'opercostprop', 'OperatingPropCost', 'Operating cost, proportional'],
  ['payoutPeriod', 'payoutperiod', 'PayoutPeriod', 'Payout Period'],
] as const satisfies Parameter<string>[];

export type Parameters = typeof MATERIAL_PARAMETERS | typeof UNIT_PARAMETERS;
