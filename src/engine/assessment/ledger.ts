import { clamp, logMean } from '../numerics/vectors';
import { HOUR, STANDARD_TEMPERATURE } from '../units/constants';
import { lowered, show, significant, type Dimension } from '../units/format';
import { waterCooled, type Assumptions } from './assumptions';
import {
  compressorCost,
  EXCHANGER_FACTORS,
  exchangerCost,
  furnaceCost,
  materialCost,
  pumpCost,
  shellCost,
  trayCost,
} from './equipmentCost';
import { addTotals, noTotals, scaledTotals, type Totals } from './totals';

/** A result with its reason: the equation, its inputs and what was assumed. */
export interface Fact {
  label: string;
  /** In SI, or ready text. */
  value: number | string;
  dimension?: Dimension;
  why: string;
  /** Set where the value rests on an assumption and not on data. */
  assumed?: boolean;
}

export interface Equipment extends Totals {
  label: string;
  why: string;
}

export interface Explanation {
  facts: Fact[];
  equipment: Equipment[];
  caveats: string[];
}

export interface Exchange {
  /** W; positive heats the stream. */
  duty: number;
  from: number;
  to: number;
  kind?: 'kettle' | 'scraped';
  /** Where the temperature is not linear in the duty. It takes many flashes, so only heat recovery asks for it. */
  curve?(): CurveNode[];
}

/** A stream's temperature after a share of an exchange's duty. */
export interface CurveNode {
  T: number;
  share: number;
}

/** An exchange, with what its utility and equipment added to the ledger. */
export interface BookedExchange extends Exchange {
  label: string;
  totals: Totals;
}

/** Duties below this are rounding noise, W. */
const NEGLIGIBLE = 1e-3;
/** A stream less than this below ambient gets no exchanger of its own to warm it, K. */
const SLIGHTLY_COLD = 20;
const VESSEL_SLENDERNESS = 3;
/** Height above and below the trays, m (Yin and Liu, equation A4). */
const COLUMN_ENDS = 4.27;

/**
 * Adds up the equipment of one unit: each call picks the utility, sizes the item and prices it.
 * Thousands of groups are rated for each one that is shown, so texts are made only on request.
 */
export class Ledger {
  totals = noTotals();
  /** The net heat and the shaft work that enter the process streams, W. */
  heatIn = 0;
  workIn = 0;
  readonly explanation: Explanation | null;
  /** Kept along with the explanation. */
  readonly exchanges: BookedExchange[] | null;

  constructor(
    readonly assumptions: Assumptions,
    explain = false,
  ) {
    this.explanation = explain ? { facts: [], equipment: [], caveats: [] } : null;
    this.exchanges = explain ? [] : null;
  }

  facts(make: () => Fact[]): void {
    this.explanation?.facts.push(...make());
  }

  caveats(make: () => (string | false)[]): void {
    this.explanation?.caveats.push(...make().filter((text) => text !== false));
  }

  /** The temperature between these two at which one utility has to take over from another, or null. */
  utilityChange(duty: number, from: number, to: number): number | null {
    const border = duty > 0 ? STANDARD_TEMPERATURE : waterCooled(this.assumptions);
    return Math.min(from, to) < border - (duty > 0 ? SLIGHTLY_COLD : 1e-6) && Math.max(from, to) > border
      ? border
      : null;
  }

  /** A heater or cooler. The duty is spread evenly over the temperature range, and each part takes its utility. */
  exchange(label: string, exchange: Exchange): void {
    const { duty, from, to } = exchange;
    this.heatIn += duty;
    if (Math.abs(duty) < NEGLIGIBLE) return;
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    const border = duty > 0 ? STANDARD_TEMPERATURE : waterCooled(this.assumptions);
    const coldShare =
      low >= border - (duty > 0 ? SLIGHTLY_COLD : 1e-6) ? 0 : high <= border ? 1 : (border - low) / (high - low);
    const [cold, warm] = [Math.abs(duty) * coldShare, Math.abs(duty) * (1 - coldShare)];
    const before = this.totals;
    const middle = coldShare === 0 ? low : clamp(border, low, high);
    if (duty > 0) {
      if (cold > 0) this.warmByWater(label, cold, exchange);
      if (warm > 0) this.heat(label, warm, middle, high, exchange);
    } else {
      if (warm > 0) this.coolByWater(label, warm, high, middle, exchange);
      if (cold > 0) this.refrigerate(label, cold, middle, low, exchange);
    }
    this.exchanges?.push({ ...exchange, label, totals: addTotals(this.totals, scaledTotals(before, -1)) });
  }

  /** An exchanger of a heat recovery network, whose utilities are billed apart. Returns its area and cost. */
  exchanger(duty: number, meanDifference: number, kind?: Exchange['kind']): { area: number; capital: number } {
    const [area, capital] = this.surface(duty, meanDifference, { kind });
    this.add('Exchanger', { capital }, () => `${show(duty, 'duty')} over ${show(area, 'area')}.`);
    return { area, capital };
  }

  /** A furnace of such a network. Returns its cost. */
  furnace(duty: number): number {
    const capital = furnaceCost(this.assumptions, duty);
    this.add('Furnace', { capital }, () => `${show(duty, 'duty')}.`);
    return capital;
  }

  /** `idealWork` in W. Returns the shaft work. */
  compressor(label: string, idealWork: number, why: () => string): number {
    const power = idealWork / this.assumptions.machineEfficiency;
    const cost = `Cost ∝ power^0.9435 (Xu).`;
    this.machine(label, power, compressorCost(this.assumptions, power), () => `${why()} ${cost}`);
    return power;
  }

  /** `idealWork` is volume flow times pressure rise, in W. Returns the shaft work. */
  pump(label: string, idealWork: number, why: () => string): number {
    const power = idealWork / this.assumptions.machineEfficiency;
    this.machine(label, power, pumpCost(this.assumptions, idealWork), () => `${why()} Cost by Xu’s pump fit.`);
    return power;
  }

  /** `count` drums of `volume` m³ each. */
  vessel(label: string, volume: number, P: number, why: () => string, count = 1): void {
    const diameter = Math.cbrt((4 * volume) / (Math.PI * VESSEL_SLENDERNESS));
    const height = VESSEL_SLENDERNESS * diameter;
    this.add(label, { capital: count * shellCost(this.assumptions, diameter, height, P) }, () => {
      const size = `${show(volume, 'volume')}, ${show(diameter, 'length')} by ${show(height, 'length')}`;
      return `${why()} That takes ${size}, at ${show(P, 'pressure')}. Cost ∝ D^1.066 · H^0.802 (Yin and Liu).`;
    });
  }

  /** A tray column. `factor` raises its cost for special internals. Returns its height. */
  column(stages: number, diameter: number, P: number, { label = 'Shell and trays', factor = 1 } = {}): number {
    const a = this.assumptions;
    const trays = Math.ceil(Math.max(stages - 1, 1) / a.trayEfficiency);
    const height = trays * a.traySpacing + COLUMN_ENDS;
    const capital = factor * (shellCost(a, diameter, height, P) + trayCost(a, diameter, height));
    this.add(label, { capital }, () => {
      const size = `${trays} sieve trays, ${show(diameter, 'length')} by ${show(height, 'length')}`;
      return `${size}, at ${show(P, 'pressure')}. Shell ∝ D^1.066 · H^0.802 and trays ∝ D^1.55 · H (Yin and Liu).`;
    });
    return height;
  }

  material(label: string, purchase: number, why: () => string): void {
    const { assumptions: a } = this;
    const capital = materialCost(a, purchase);
    this.add(label, { capital }, () => `${why()} Installed at ${a.installation} times the price (Xu).`);
  }

  /** Something that is used up at `flow` kg/s. It counts with the utilities. */
  consumable(label: string, flow: number, price: number): void {
    if (!(flow > 0)) return;
    const utilityCost = flow * HOUR * this.assumptions.hours * price;
    this.add(
      label,
      { utilityCost },
      () => `${significant(flow * HOUR)} kg/h at an assumed ${significant(price)} $/kg.`,
    );
  }

  /** Books what `use` books, as one part of a larger unit: `part` goes before the label of each item and fact. */
  part<T>(part: string, use: (ledger: Ledger) => T): T {
    const inner = new Ledger(this.assumptions, this.explanation !== null);
    const result = use(inner);
    const named = <I extends { label: string }>(item: I): I => ({ ...item, label: `${part}: ${lowered(item.label)}` });
    this.totals = addTotals(this.totals, inner.totals);
    this.heatIn += inner.heatIn;
    this.workIn += inner.workIn;
    this.exchanges?.push(...(inner.exchanges ?? []).map(named));
    if (inner.explanation) {
      this.explanation?.facts.push(...inner.explanation.facts.map(named));
      this.explanation?.equipment.push(...inner.explanation.equipment.map(named));
      this.explanation?.caveats.push(...inner.explanation.caveats);
    }
    return result;
  }

  private heat(label: string, duty: number, from: number, to: number, exchange: Exchange): void {
    const a = this.assumptions;
    const carbon = (duty / 1e9 / a.firingEfficiency) * a.fuelCarbon;
    const steam = [
      { name: 'low', T: a.lowSteamTemperature, price: a.lowSteamPrice },
      { name: 'medium', T: a.mediumSteamTemperature, price: a.mediumSteamPrice },
      { name: 'high', T: a.highSteamTemperature, price: a.highSteamPrice },
    ].find(({ T }) => T - a.approach >= to - 1e-6);
    const price = steam?.price ?? a.fuelPrice / a.firingEfficiency;
    const [area, cost] = steam
      ? this.surface(duty, logMean(steam.T - from, steam.T - to), exchange)
      : [0, furnaceCost(a, duty)];
    this.add(label, { heating: duty, capital: cost, utilityCost: this.bill(duty, price), carbon }, () => {
      const means = steam
        ? `${steam.name}-pressure steam at ${show(steam.T, 'temperature')}, over ${show(area, 'area')}`
        : 'a furnace, since steam is not hot enough';
      return `${describe(duty, from, to)} by ${means}, at ${significant(price)} $/GJ.`;
    });
  }

  private warmByWater(label: string, duty: number, exchange: Exchange): void {
    const a = this.assumptions;
    const [area, capital] = this.surface(duty, Math.max(a.waterTemperature - exchange.to, a.approach), exchange);
    this.add(`${label}, by ambient heat`, { capital }, () => {
      return `${show(duty, 'duty')} below ambient temperature comes free from cooling water, over ${show(area, 'area')}.`;
    });
  }

  private coolByWater(label: string, duty: number, from: number, to: number, exchange: Exchange): void {
    const a = this.assumptions;
    const [area, capital] = this.surface(duty, logMean(from - a.waterTemperature, to - a.waterTemperature), exchange);
    this.add(label, { cooling: duty, capital, utilityCost: this.bill(duty, a.waterPrice) }, () => {
      return `${describe(duty, from, to)} by cooling water, over ${show(area, 'area')}, at ${a.waterPrice} $/GJ.`;
    });
  }

  /** A refrigeration cycle lifts the heat to cooling water, and is paid for as shaft work. */
  private refrigerate(label: string, duty: number, from: number, to: number, exchange: Exchange): void {
    const a = this.assumptions;
    const evaporator = Math.max(to - a.approach, to / 2);
    const power = (duty * (waterCooled(a) / evaporator - 1)) / a.refrigerationEfficiency;
    const [area, surface] = this.surface(duty, logMean(from - evaporator, to - evaporator), exchange);
    const rejected = { ...noTotals(), cooling: duty, utilityCost: this.bill(duty + power, a.waterPrice) };
    this.add(
      `${label}, refrigerated`,
      addTotals(rejected, this.electric(power, surface + compressorCost(a, power))),
      () => {
        const lift = `(${show(waterCooled(a), 'temperature')} / ${show(evaporator, 'temperature')} − 1)`;
        return `${describe(duty, from, to)} over ${show(area, 'area')}. Work = duty × ${lift} / ${a.refrigerationEfficiency}.`;
      },
    );
  }

  /** The area and cost of an exchanger. */
  private surface(duty: number, meanDifference: number, { kind }: Pick<Exchange, 'kind'>): [number, number] {
    const a = this.assumptions;
    const area = duty / ((kind === 'scraped' ? a.scrapedHeatTransfer : a.heatTransfer) * meanDifference);
    return [area, exchangerCost(a, area, EXCHANGER_FACTORS[kind === 'kettle' ? kind : 'floatingHead'])];
  }

  private machine(label: string, power: number, capital: number, why: () => string): void {
    this.workIn += power;
    if (power < NEGLIGIBLE) return;
    this.add(label, this.electric(power, capital), () => `${why()} Efficiency ${this.assumptions.machineEfficiency}.`);
  }

  private electric(power: number, capital: number): Totals {
    const a = this.assumptions;
    const carbon = (power / 1e9 / a.generationEfficiency) * a.fuelCarbon;
    return { heating: 0, cooling: 0, power, capital, utilityCost: this.bill(power, a.electricityPrice), carbon };
  }

  /** USD/yr for a duty in W at a price per GJ. */
  private bill(duty: number, price: number): number {
    return (duty / 1e9) * HOUR * this.assumptions.hours * price;
  }

  private add(label: string, item: Partial<Totals>, why: () => string): void {
    const { heating = 0, cooling = 0, power = 0, capital = 0, utilityCost = 0, carbon = 0 } = item;
    const totals = { heating, cooling, power, capital, utilityCost, carbon };
    this.totals = addTotals(this.totals, totals);
    this.explanation?.equipment.push({ label, why: why(), ...totals });
  }
}

/** Several ledgers as one. */
export function merged(ledgers: Ledger[]): Explanation & { totals: Totals } {
  const all = <K extends keyof Explanation>(key: K): Explanation[K] =>
    ledgers.flatMap<Explanation[K][number]>(({ explanation }) => explanation?.[key] ?? []) as Explanation[K];
  const totals = ledgers.reduce((total, ledger) => addTotals(total, ledger.totals), noTotals());
  return { facts: all('facts'), equipment: all('equipment'), caveats: all('caveats'), totals };
}

function describe(duty: number, from: number, to: number): string {
  const [start, end] = [show(from, 'temperature'), show(to, 'temperature')];
  return `${show(duty, 'duty')} ${start === end ? `at ${end}` : `from ${start} to ${end}`}`;
}
