// The membrane or the beds, which bring a stream up to the purity of the compound that they leave.
import { waterCooled } from '../assessment/assumptions';
import type { Ledger } from '../assessment/ledger';
import { condition, pressurise } from '../simulation/conditioning';
import { addBeds } from '../techniques/cascade';
import { priceOf } from '../techniques/materials';
import { vapourOver } from '../thermo/binary';
import type { State } from '../thermo/fluid';
import { show, significant, toDigits } from '../units/format';
import type { Local, Medium, Membrane, Pair } from './media';
import type { Side } from './pair';

/** What the unit does to each kmol/s of its inlet. Compositions are those of the compound that is left. */
export interface Treatment {
  inlet: number;
  /** The share of the inlet that is taken, and its composition. */
  cut: number;
  taken: number;
  /** m² of membrane, or kg in both beds. */
  amount: number;
  /** Of the inlet, as the unit wants it. */
  state: State;
  /** Of what is taken, once it is a liquid again. */
  condensed: State;
  permeatePressure?: number;
  /** mol/kg. */
  loading?: number;
}

const SLICES = 80;
/** The permeate is kept at this share of the partial pressure that the product leaves, so that flux never stops. */
const VACUUM_SHARE = 0.5;
/** A bed is regenerated this much hotter than it adsorbs, K. */
const TEMPERATURE_SWING = 100;

/**
 * Cross-flow along a membrane, from one mole fraction u of the fast compound down to another:
 * d ln n = du / (y − u) and dA = −dn / J, by midpoints in ln[u / (1 − u)]. Null where it stops being selective.
 */
export function crossFlow(
  fluxesAt: (fraction: number) => Pair,
  from: number,
  to: number,
): { cut: number; area: number } | null {
  const [start, end] = [from, to].map((u) => Math.log(u / (1 - u)));
  const width = (start - end) / SLICES;
  let [flow, area] = [1, 0];
  for (let slice = 0.5; slice < SLICES; slice++) {
    const u = 1 / (1 + Math.exp(slice * width - start));
    const [fast, slow] = fluxesAt(u);
    const enrichment = fast / (fast + slow) - u;
    if (!(enrichment > 0 && fast > 0)) return null;
    const passed = -flow * Math.expm1((-width * u * (1 - u)) / enrichment);
    area += passed / (fast + slow);
    flow -= passed;
  }
  return { cut: 1 - flow, area };
}

function intakeOf(side: Side, { kind, phase, temperature }: Medium, x: number): State {
  const { pressure, assumptions } = side.problem;
  const fluid = side.fluid(x);
  if (phase === 'vapour') {
    const dew = Math.max(fluid.dew(pressure).T, side.fluid(side.rich).dew(pressure).T);
    return fluid.asPhase(phase, Math.max(dew, temperature ?? 0), pressure);
  }
  const wanted = temperature ?? (kind === 'adsorbent' ? waterCooled(assumptions) : Infinity);
  return fluid.asPhase(phase, Math.min(fluid.bubble(pressure).T, wanted), pressure);
}

function localOf(side: Side, { phase }: Medium, T: number, fraction: number): Omit<Local, 'permeatePressure'> {
  const { pressure } = side.problem;
  const x = 1 - fraction;
  const y = phase === 'vapour' ? x : side.vapourOver(x);
  const total = phase === 'vapour' ? pressure : side.fluid(x).bubblePressure(T);
  return { T, fraction, pressures: [(1 - y) * total, y * total] };
}

function permeate(side: Side, medium: Membrane, inlet: number, state: State): Treatment | null {
  const { rich, problem } = side;
  const { assumptions: a, pressure } = problem;
  const at = (fraction: number): Omit<Local, 'permeatePressure'> => localOf(side, medium, state.T, fraction);
  const permeatePressure = problem.permeatePressure ?? VACUUM_SHARE * at(1 - rich).pressures[0];
  const flow = crossFlow((fraction) => medium.fluxes({ ...at(fraction), permeatePressure }), 1 - inlet, 1 - rich);
  if (!flow) return null;
  const taken = Math.max((inlet - (1 - flow.cut) * rich) / flow.cut, 1e-12);
  const fluid = side.fluid(taken);
  // A permeate that chilled water can condense needs no compressor. Any other is compressed until cooling water can.
  const isChilled = fluid.bubblePressure(a.permeateTemperature) <= permeatePressure;
  const condensing = isChilled ? permeatePressure : Math.min(fluid.bubblePressure(waterCooled(a)), pressure);
  const condensed = fluid.bubble(Math.max(condensing, permeatePressure));
  return { inlet, cut: flow.cut, taken, amount: flow.area, state, condensed, permeatePressure };
}

/** Null if the unit cannot reach the purity. */
export function treat(side: Side, medium: Medium, inlet: number): Treatment | null {
  const state = intakeOf(side, medium, inlet);
  if (medium.kind === 'membrane') return permeate(side, medium, inlet, state);
  const { assumptions: a, pressure } = side.problem;
  // Behind its front, a bed is in equilibrium with its inlet.
  const taken = 1 - vapourOver(1 - inlet, medium.selectivity);
  const cut = (side.rich - inlet) / (side.rich - taken);
  const capacity = medium.capacity(state.T, localOf(side, medium, state.T, 1 - inlet).pressures[0]);
  if (!(capacity > 0)) return null;
  const loading = toDigits(capacity, 4);
  const amount = (2 * cut * (1 - taken) * 60 * a.cycleTime) / (loading / 1e3);
  const fluid = side.fluid(taken);
  const condensed = fluid.asPhase('liquid', Math.min(fluid.bubble(pressure).T, state.T), pressure);
  return { inlet, cut, taken, amount, state, condensed, loading };
}

/** Books a unit that treats `flow` kmol/s, which arrive in the state `from`. Both its outlets leave as liquids. */
export function bookUnit(
  ledger: Ledger,
  side: Side,
  medium: Medium,
  treatment: Treatment,
  flow: number,
  from: State,
): void {
  const { assumptions: a, pressure } = side.problem;
  const { inlet, cut, state, condensed, permeatePressure, loading } = treatment;
  const [fed, taken, left] = [
    side.fluid(inlet, flow),
    side.fluid(treatment.taken, cut * flow),
    side.fluid(side.rich, (1 - cut) * flow),
  ];
  condition(ledger, 'Inlet', fed, from, state);
  const product = left.asPhase(medium.phase, state.T, pressure);
  if (medium.phase === 'vapour') condition(ledger, 'Product', left, product, left.bubble(pressure));
  const surplus = fed.total * state.H - left.total * product.H;

  if (permeatePressure !== undefined) {
    const [area, price] = [treatment.amount * flow, priceOf(medium, 'membrane', a)];
    ledger.material('Membrane', area * price, () => `${show(area, 'area')} at ${significant(price)} $/m².`);
    const vapour = taken.asPhase('vapour', state.T, permeatePressure);
    ledger.exchange('Reheaters', { duty: taken.total * vapour.H - surplus, from: state.T, to: state.T });
    const hot = pressurise(ledger, 'Permeate', taken, vapour, condensed.P);
    ledger.exchange('Permeate condenser', {
      duty: taken.total * (condensed.H - hot.H),
      from: condensed.T,
      to: condensed.T,
    });
    return;
  }
  const throughput = taken.total * (1 - treatment.taken);
  const beds = {
    material: { ...medium, loading },
    taken,
    left,
    passes: 1,
    throughput,
    meanFraction: 1 - inlet,
    shares: [],
  };
  const turnover = addBeds(ledger, beds, a.cycleTime, pressure);
  const desorption = a.desorptionFactor * taken.mean((pure) => pure.heatOfVaporisation(pure.compound.Tb));
  const duty = taken.total * desorption + turnover * a.bedHeat * 1e3;
  const hot = state.T + TEMPERATURE_SWING;
  ledger.exchange('Regeneration heater', { duty, from: state.T, to: hot });
  ledger.exchange('Regeneration cooler', {
    duty: taken.total * condensed.H - surplus - duty,
    from: hot,
    to: condensed.T,
  });
}
