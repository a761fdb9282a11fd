// The units that separate nothing.
import type { Ledger } from '../assessment/ledger';
import { InputError } from '../errors';
import { only } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import { condition } from '../simulation/conditioning';
import { bookReactor, withoutFormationHeat } from '../synthesis/reactor';
import { listed } from '../units/format';
import { fluidOf, materialOf, mixed, totalEnthalpy, type Material } from './material';
import type { Duty, Operation } from './operation';

/** A unit's inlets, but for its solvent, as one stream, at the lowest pressure of those that are no recycles. */
export function gathered(duty: Duty, ledger: Ledger): Material {
  const { node, inlets } = duty;
  const isFeed = (at: number): boolean => !solventInlets(duty).includes(inlets[at]);
  const pressures = inlets
    .filter((_, at) => isFeed(at) && node.inlets[at].role !== 'recycle')
    .map(({ state }) => state.P);
  return mixed(
    ledger,
    node.set,
    inlets.filter((_, at) => isFeed(at)),
    Math.min(...pressures),
  );
}

/** The fresh and the recovered solvent of a unit that uses one. */
export function solventInlets({ node, inlets }: Duty): Material[] {
  const solvent = node.candidate?.solvent;
  return solvent === undefined ? [] : inlets.filter((_, at) => node.inlets[at].set === only(solvent));
}

/** A mixer, a splitter or a recycled outlet. */
export function junction(duty: Duty): Operation {
  const { basis, node, leaving } = duty;
  const ledger = duty.ledger();
  const feed = gathered(duty, ledger);
  const division = node.division ?? [1];
  ledger.facts(() =>
    division.length < 2
      ? []
      : [
          node.unit.code === 'o'
            ? {
                label: 'Purge',
                value: division[1],
                dimension: 'percent',
                why: 'Something would otherwise build up in this recycle.',
              }
            : { label: 'Share to the top', value: division[0], dimension: 'percent', why: 'As given.' },
        ],
  );
  const outlets = division.map((share, port) => ({
    ...feed,
    flows: leaving[port],
    fluid: fluidOf(basis.thermo, node.set, leaving[port]),
    enthalpy: share * feed.enthalpy,
  }));
  return { intake: feed.state, outlets };
}

export function heater(duty: Duty): Operation {
  const ledger = duty.ledger();
  const feed = gathered(duty, ledger);
  const { T, P = feed.state.P } = duty.node.target ?? feed.state;
  const outlet = materialOf(feed.fluid, duty.leaving[0], feed.fluid.at(T, P));
  const H = feed.state.H + (outlet.enthalpy - feed.enthalpy) / feed.fluid.total;
  condition(ledger, 'Stream', feed.fluid, feed.state, { ...outlet.state, H });
  ledger.facts(() => [
    {
      label: 'Inlet temperature',
      value: feed.state.T,
      dimension: 'temperature',
      why: 'Of all that enters, mixed without heat.',
    },
    { label: 'Outlet temperature', value: T, dimension: 'temperature', why: 'As given.' },
    {
      label: ledger.heatIn < 0 ? 'Heat removed' : 'Heat added',
      value: Math.abs(ledger.heatIn),
      dimension: 'duty',
      why: 'The enthalpy of the outlet less that of the inlets and any shaft work.',
    },
  ]);
  return { intake: feed.state, outlets: [outlet] };
}

/** Each inlet is brought to the reactor's conditions on its own, and the reactor then holds its temperature. */
export function reactor(duty: Duty): Operation {
  const { basis, node, inlets, leaving } = duty;
  const unknown = withoutFormationHeat(basis.problem);
  if (!basis.problem.reactor) throw new InputError('The study has no reactions, so it needs no reactor.');
  if (unknown.length > 0)
    throw new InputError(
      `The reactor’s energy balance needs the heat of formation of ${listed(unknown)}. Enter it under Properties.`,
    );
  const { T, P } = basis.problem.reactor;
  const ledger = duty.ledger();
  inlets.forEach(({ fluid, state }, at) => {
    const { role } = node.inlets[at];
    const letters = fluid.members.map((i) => basis.problem.components[i].letter).join('');
    condition(ledger, `${role === 'recycle' ? 'Recycle' : 'Feed'} ${letters}`, fluid, state, fluid.at(T, P));
  });
  const fluid = fluidOf(basis.thermo, node.set, leaving[0]);
  const effluent = materialOf(fluid, leaving[0], fluid.at(T, P));
  const heat = effluent.enthalpy - totalEnthalpy(inlets) - ledger.heatIn - ledger.workIn;
  bookReactor(ledger, fluid, effluent.state, heat);
  ledger.facts(() => [
    { label: 'Temperature', value: T, dimension: 'temperature', why: 'As given. The reactor is isothermal.' },
    { label: 'Pressure', value: P, dimension: 'pressure', why: 'As given.' },
    {
      label: 'Effluent',
      value: sum(leaving[0]),
      dimension: 'flow',
      why: 'The steady state of the recycles, with every unit’s real split.',
    },
    {
      label: heat > 0 ? 'Heat taken up' : 'Heat given off',
      value: Math.abs(heat),
      dimension: 'duty',
      why: 'The enthalpy of the effluent less that of the feeds and recycles at the reactor’s conditions, with heats of formation.',
    },
  ]);
  return { intake: effluent.state, outlets: [effluent] };
}
