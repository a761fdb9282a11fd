// The reactor at one inlet temperature, and the way of its outlet to the first column.
import { waterCooled } from '../assessment/assumptions';
import type { Ledger } from '../assessment/ledger';
import { InputError } from '../errors';
import { Balance } from '../kinetics/balance';
import { NEARLY } from '../kinetics/bestPoint';
import { freezingOf } from '../kinetics/freezing';
import type { Stream } from '../kinetics/network';
import type { ProfilePoint } from '../kinetics/plugFlow';
import { sizedTube, type TubeEnd } from '../kinetics/sizedTube';
import { has } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import { Refusal } from '../techniques/technique';
import { lowered, show } from '../units/format';
import type { TrainProblem } from './problem';

export interface Effluent {
  inlet: Stream;
  outlet: ProfilePoint;
  end: TubeEnd;
  /** kmol/s of every component. */
  flows: number[];
}

/** A reactor that makes less than this share of its feed into product makes none. */
const NO_PRODUCT = 1e-6;

const ENDS: Record<TubeEnd, string> = {
  temperature: 'The tube ends where it reaches the hottest temperature allowed.',
  time: 'The tube ends at the longest residence time allowed.',
  peak: 'The tube ends where the product peaks.',
  level: `The product levels off, so the tube ends at ${show(NEARLY, 'percent')} of its rise.`,
};

export function effluentAt(problem: TrainProblem, temperature: number): Effluent | Refusal {
  const { network, heat, product, isAdiabatic, limits, flow, components } = problem;
  const inlet = { amounts: network.feed.amounts, temperature };
  const balance = new Balance(network, inlet, isAdiabatic ? { heat, conductance: 0, coolant: 0 } : undefined);
  try {
    const { outlet, end } = sizedTube(balance, product, limits);
    if (!(outlet.amounts[product] - inlet.amounts[product] > NO_PRODUCT * network.scale))
      return new Refusal(() => `the reactor makes no ${components[product].name}.`);
    const frozen = network.phase === 'liquid' && freezingOf(problem.thermo.compounds, outlet, temperature);
    if (frozen) return new Refusal(() => frozen);
    return { inlet, outlet, end, flows: outlet.amounts.map((amount) => amount * flow) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return new Refusal(() => lowered(error.message));
  }
}

/** The components that go to the columns, the light gases that are let off before them, and the traces left out. */
export interface Outflow {
  liquids: number[];
  gases: number[];
  traces: number[];
}

/** A liquid is a trace if it always takes less than this share of the impurity that the product may hold. */
const TRACE = 0.25;

export function outflowOf({ thermo, components, product, purity }: TrainProblem, effluents: Effluent[]): Outflow {
  const most = (i: number): number => Math.max(...effluents.map(({ flows }) => flows[i] / flows[product]));
  const present = components.map((_, i) => i).filter((i) => most(i) > NO_PRODUCT);
  const condensing = present.filter((i) => !has(thermo.lightGases, i));
  const liquids = condensing.filter((i) => most(i) >= TRACE * (1 - purity));
  return {
    liquids,
    gases: present.filter((i) => !condensing.includes(i)),
    traces: condensing.filter((i) => !liquids.includes(i)),
  };
}

/** Books the feed's heater and the tube. */
export function bookReactor(ledger: Ledger, problem: TrainProblem, { inlet, outlet, end }: Effluent): void {
  const { heat, network, flow, pressure, isAdiabatic } = problem;
  const exchange = (part: string, from: Stream, to: Stream): void => {
    const duty = flow * (heat.enthalpy(to) - heat.enthalpy(from));
    ledger.exchange(`${part} ${duty > 0 ? 'heater' : 'cooler'}`, { duty, from: from.temperature, to: to.temperature });
  };
  exchange('Feed', network.feed, inlet);
  ledger.vessel('Tube', outlet.time * flow, pressure, () => ENDS[end]);
  if (!isAdiabatic) exchange('Reactor', inlet, outlet);
  ledger.facts(() => [
    { label: 'Inlet', value: inlet.temperature, dimension: 'temperature', why: 'The cheapest of those searched.' },
    {
      label: 'Outlet',
      value: outlet.temperature,
      dimension: 'temperature',
      why: isAdiabatic ? 'From the heats of reaction, with no heat exchange.' : 'The tube is isothermal.',
    },
    { label: 'Residence time', value: outlet.time, dimension: 'time', why: ENDS[end] },
    { label: 'Volume', value: outlet.time * flow, dimension: 'volume', why: 'Residence time times the feed’s flow.' },
  ]);
}

/**
 * Books the cooler that condenses a gas or keeps the liquid out of the vented gases, and their drum.
 * Returns the temperature at which the liquid goes on.
 */
export function bookLetDown(
  ledger: Ledger,
  { heat, network, flow, pressure, thermo }: TrainProblem,
  { outlet, flows }: Effluent,
  { liquids, gases }: Outflow,
): number {
  const isGas = network.phase === 'gas';
  if (!isGas && gases.length === 0) return outlet.temperature;
  const T = Math.min(outlet.temperature, waterCooled(ledger.assumptions));
  const latent = isGas ? sum(liquids.map((i) => flows[i] * thermo.pures[i].heatOfVaporisation(T))) : 0;
  const duty = flow * (heat.enthalpy({ ...outlet, temperature: T }) - heat.enthalpy(outlet)) - latent;
  ledger.exchange('Outlet cooler', { duty, from: outlet.temperature, to: T });
  if (gases.length > 0) {
    const { liquidHoldup } = ledger.assumptions;
    const volume = 2 * 60 * liquidHoldup * sum(liquids.map((i) => flows[i] * thermo.pures[i].liquidVolume(T)));
    ledger.vessel('Drum', volume, pressure, () => `Half full with ${liquidHoldup} minutes of liquid.`);
    ledger.facts(() => [
      {
        label: 'Temperature',
        value: T,
        dimension: 'temperature',
        why: 'As cold as cooling water makes it. All the light gases are taken to leave here, and nothing with them.',
        assumed: true,
      },
    ]);
  }
  return T;
}
