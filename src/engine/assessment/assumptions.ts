/** One editable figure of the design and cost models, in the unit shown. */
export interface Assumption {
  label: string;
  value: number;
  unit: string;
  /** Where the default comes from. Without one it is a typical value, and an assumption of ours. */
  source?: string;
  /** The range that is accepted; by default any positive number. */
  min?: number;
  max?: number;
}

const YIN = 'Yin and Liu 2021, appendix A';
const XU = 'Xu 2023, appendix 1';
const EFFICIENCY = { unit: '', min: 0.01, max: 1 };

export const ASSUMPTION_SECTIONS = {
  Utilities: {
    waterTemperature: { label: 'Cooling water', value: 305, unit: 'K', source: YIN, min: 274, max: 350 },
    waterPrice: { label: 'Cooling water price', value: 0.143, unit: '$/GJ', source: YIN, min: 0 },
    lowSteamTemperature: { label: 'Low-pressure steam', value: 433, unit: 'K', source: YIN, min: 374, max: 640 },
    lowSteamPrice: { label: 'Low-pressure steam price', value: 7.72, unit: '$/GJ', source: YIN, min: 0 },
    mediumSteamTemperature: { label: 'Medium-pressure steam', value: 457, unit: 'K', source: YIN, min: 374, max: 640 },
    mediumSteamPrice: { label: 'Medium-pressure steam price', value: 8.22, unit: '$/GJ', source: YIN, min: 0 },
    highSteamTemperature: { label: 'High-pressure steam', value: 537, unit: 'K', source: YIN, min: 374, max: 640 },
    highSteamPrice: { label: 'High-pressure steam price', value: 9.88, unit: '$/GJ', source: YIN, min: 0 },
    fuelPrice: { label: 'Fuel price', value: 6, unit: '$/GJ', source: XU, min: 0 },
    electricityPrice: { label: 'Electricity price', value: 16.8, unit: '$/GJ', source: XU, min: 0 },
    fuelCarbon: { label: 'Emission of fuel', value: 50.15, unit: 'kg CO₂/GJ', source: 'Natural gas', min: 0 },
    firingEfficiency: { label: 'Boiler and furnace efficiency', value: 0.8, ...EFFICIENCY },
    generationEfficiency: { label: 'Fuel to electricity', value: 0.4, ...EFFICIENCY },
    approach: { label: 'Least temperature approach', value: 8, unit: 'K', min: 1, max: 40 },
  },
  Economics: {
    hours: { label: 'Operating time', value: 8500, unit: 'h/yr', source: YIN, max: 8784 },
    interest: { label: 'Interest rate', value: 0.1, unit: '1/yr', source: XU, min: 0, max: 1 },
    years: { label: 'Write-off period', value: 5, unit: 'yr', source: XU, min: 0.1, max: 100 },
    maintenance: { label: 'Maintenance, of capital', value: 0.02, unit: '1/yr', source: YIN, min: 0, max: 1 },
    costIndex: { label: 'Plant cost index now', value: 607.5, unit: '', source: `${YIN}: 2019` },
    yinIndex: { label: 'Index of vessel and exchanger costs', value: 113.7, unit: '', source: `${YIN}: 1968` },
    xuIndex: { label: 'Index of machine and material costs', value: 607.5, unit: '' },
    installation: { label: 'Installation factor of machines and materials', value: 4.74, unit: '', source: XU },
  },
  Equipment: {
    heatTransfer: { label: 'Heat transfer coefficient', value: 1500, unit: 'W/(m²·K)', source: YIN },
    scrapedHeatTransfer: { label: 'Heat transfer coefficient of a crystalliser', value: 150, unit: 'W/(m²·K)' },
    trayEfficiency: { label: 'Tray efficiency', value: 0.7, ...EFFICIENCY },
    traySpacing: { label: 'Tray spacing', value: 0.6, unit: 'm', source: XU, min: 0.2, max: 2 },
    vapourLoad: { label: 'Column F-factor', value: 1.5, unit: 'Pa½' },
    highestPressure: { label: 'Highest column pressure', value: 30, unit: 'atm', min: 1, max: 100 },
    lowestPressure: { label: 'Lowest column pressure', value: 0.02, unit: 'atm', min: 0.001, max: 1 },
    mostStages: { label: 'Most stages of a column', value: 500, unit: '', min: 2 },
    hottestBottoms: { label: 'Hottest column bottoms', value: 620, unit: 'K', min: 300, max: 1500 },
    machineEfficiency: { label: 'Compressor and pump efficiency', value: 0.75, ...EFFICIENCY },
    refrigerationEfficiency: { label: 'Refrigeration, share of Carnot', value: 0.6, ...EFFICIENCY },
    liquidHoldup: { label: 'Liquid time in a drum or decanter', value: 10, unit: 'min' },
    crystalliserHoldup: { label: 'Time in a crystalliser', value: 120, unit: 'min' },
    liquidReactorTime: { label: 'Liquid time in a reactor', value: 30, unit: 'min' },
    gasReactorTime: { label: 'Gas time in a reactor', value: 20, unit: 's' },
  },
  Separations: {
    leastPurity: { label: 'Purity of a product that has none given', value: 0.95, unit: '', min: 0.01, max: 0.999999 },
    leastRecovery: { label: 'Least recovery of a flash or decanter', value: 0.85, unit: '', min: 0.5, max: 1 },
    leastCrystalRecovery: { label: 'Least recovery of a crystalliser', value: 0.5, unit: '', min: 0.01, max: 1 },
    crystalliserTemperature: { label: 'Coldest crystalliser', value: 283.15, unit: 'K', min: 100, max: 600 },
    permeateTemperature: { label: 'Permeate condenser', value: 283.15, unit: 'K', min: 200, max: 400 },
    membranePressure: { label: 'Pressure across a liquid membrane', value: 40, unit: 'atm' },
    membraneEfficiency: { label: 'Liquid membrane, share of least work', value: 0.2, ...EFFICIENCY },
    gasFeedPressure: { label: 'Least feed pressure of a gas membrane or bed', value: 10, unit: 'atm', min: 1 },
    cycleTime: { label: 'Time on stream of a regenerated bed', value: 240, unit: 'min' },
    swingTime: { label: 'Time on stream of a pressure-swing bed', value: 10, unit: 'min' },
    desorptionFactor: { label: 'Heat of desorption over heat of vaporisation', value: 1.5, unit: '' },
    bedHeat: { label: 'Heat to warm a bed for regeneration', value: 100, unit: 'kJ/kg', min: 0 },
    bedDensity: { label: 'Bulk density of a bed', value: 700, unit: 'kg/m³' },
  },
  'Solvents and hybrids': {
    solventPrice: { label: 'Solvent price', value: 1.5, unit: '$/kg', min: 0 },
    processWaterPrice: { label: 'Price of water as a solvent', value: 0.001, unit: '$/kg', min: 0 },
    solventLoss: { label: 'Solvent that a unit may lose, of its flow', value: 1e-4, unit: '', min: 1e-7, max: 0.1 },
    solventFactor: {
      label: 'Solvent of an extractor or absorber, over the least',
      value: 1.4,
      unit: '',
      min: 1.05,
      max: 20,
    },
    contactEfficiency: { label: 'Stage efficiency of an extractor or absorber', value: 0.3, ...EFFICIENCY },
    extractorLoad: { label: 'Liquid load of an extractor', value: 20, unit: 'm³/(m²·h)' },
    azeotropeApproach: { label: 'Approach to an azeotrope, from the feed', value: 0.9, unit: '', min: 0.3, max: 0.99 },
    switching: { label: 'Switching purity of a hybrid; 0 for the cheapest', value: 0, unit: '', min: 0, max: 0.999 },
    swingPressure: { label: 'High pressure of a pressure swing', value: 10, unit: 'atm', min: 2, max: 30 },
    wallFactor: { label: 'Cost of a dividing-wall column over a plain one', value: 1.2, unit: '', min: 1, max: 5 },
    cakeWetness: { label: 'Liquid left in a washed filter cake', value: 0.02, unit: 'kg/kg solids', min: 0, max: 5 },
  },
  'Materials with no data': {
    selectivity: { label: 'Selectivity', value: 50, unit: '', min: 1.1 },
    flux: { label: 'Flux of a liquid or pervaporation membrane', value: 0.025, unit: 'kmol/(m²·h)' },
    permeance: { label: 'Permeance of a gas membrane', value: 0.01, unit: 'kmol/(m²·h·bar)' },
    loading: { label: 'Working capacity of an adsorbent', value: 2.3, unit: 'mol/kg', source: 'Xu 2023, 4.4.5.6' },
    membranePrice: { label: 'Membrane price', value: 200, unit: '$/m²', source: XU, min: 0 },
    adsorbentPrice: { label: 'Adsorbent price', value: 10, unit: '$/kg', source: XU, min: 0 },
  },
} satisfies Record<string, Record<string, Assumption>>;

type Sections = typeof ASSUMPTION_SECTIONS;
export type AssumptionName = { [S in keyof Sections]: keyof Sections[S] }[keyof Sections];
export type Assumptions = Record<AssumptionName, number>;

export const ASSUMPTIONS = Object.assign({}, ...Object.values(ASSUMPTION_SECTIONS)) as Record<
  AssumptionName,
  Assumption
>;

export const DEFAULT_ASSUMPTIONS = Object.fromEntries(
  Object.entries(ASSUMPTIONS).map(([name, { value }]) => [name, value]),
) as Assumptions;

/** The coldest that cooling water can make a stream, K. */
export const waterCooled = (assumptions: Assumptions): number => assumptions.waterTemperature + assumptions.approach;

/** The hottest that steam can make a stream, K. */
export const steamHeated = (assumptions: Assumptions): number =>
  assumptions.highSteamTemperature - assumptions.approach;

/** The share of capital that is charged each year: the annuity plus maintenance. */
export function capitalCharge({ interest, years, maintenance }: Assumptions): number {
  return (interest === 0 ? 1 / years : interest / (1 - (1 + interest) ** -years)) + maintenance;
}
