import type { Ledger } from '../assessment/ledger';
import { InputError } from '../errors';
import { groupName } from '../flowsheet/flowsheet';
import { has, type ComponentSet } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import { sum } from '../numerics/vectors';
import { condition, pressurise } from '../simulation/conditioning';
import { allShares } from '../synthesis/balance';
import type { Candidate } from '../synthesis/candidates';
import { taskOf } from '../synthesis/rating';
import { techniqueOf } from '../techniques/registry';
import { bookMakeUp } from '../techniques/solvents/loop';
import { Refusal, type SolventLoop, type Split, type Surroundings, type Task } from '../techniques/technique';
import type { Fluid } from '../thermo/fluid';
import { show } from '../units/format';
import { fluidOf, materialLike, totalEnthalpy, type Material } from './material';
import type { Duty, Operation } from './operation';
import { gathered, solventInlets } from './plainUnits';

/** Strays beyond this share of a feed are worth a warning. */
const MANY_STRAYS = 0.02;

/** A stray above this share of a feed, this many K below its melting point, is taken to freeze out. */
const FREEZING = { share: 1e-3, below: 60 };
/** A gas may carry off this much more than it did in the ranking, which keeps its condenser on the same utility. */
const CARRY_OVER_MARGIN = 1.5;

/** The task of a separation with the feed that it really gets. */
export function taskFor({ basis: origin, node, shares }: Duty, feed: Material): Task {
  const candidate = node.candidate as Candidate;
  const basis = node.candidate?.summary?.basis ?? origin;
  const returnedShare = (outlet: ComponentSet): number => {
    const next = node.outlets.find(({ set }) => set === outlet)?.to;
    return next?.unit.code === 'o' ? (next.division?.[0] ?? 0) : 0;
  };
  // A crystalliser works out for itself what circulates with its liquor, and is given its feed without that.
  const circulating = candidate.code === 'cz' ? returnedShare(candidate.outlets[1]) : 0;
  const flows = feed.flows.map((flow, i) =>
    has(candidate.outlets[0], i) ? flow * (1 - circulating * shares[1][i]) : flow,
  );
  const mostCarried = CARRY_OVER_MARGIN * (node.carryOver ?? Infinity) * flows[candidate.keys[1]] || Infinity;
  const fluids = new Map<ComponentSet, Fluid>(circulating > 0 ? [] : [[node.set, feed.fluid]]);
  const surroundings: Surroundings = {
    thermo: basis.thermo,
    assumptions: basis.assumptions,
    refluxFactor: basis.refluxFactor,
    linePressure: basis.linePressure,
    root: node.set,
    start: feed.state,
    fluid: (set) => cached(fluids, set, () => fluidOf(basis.thermo, set, flows)),
    allowance: (component, outlet, reordering) =>
      Math.min(
        basis.allowance(component, outlet, reordering),
        component === candidate.keys[1] ? mostCarried : Infinity,
      ),
    returnedShare,
  };
  // The solvent keeps the ratio to the feed that it had in the ranking, so that the design cannot rock between two.
  const { loop } = node.ranked ?? {};
  const solventRatio = loop && loop.flow / basis.fluid(candidate.set).total;
  return taskOf(basis.problem, { ...candidate, solventRatio }, surroundings);
}

/** Books the fresh solvent, and what brings the recovered solvent to the state in which the unit wants it. */
export function receiveSolvent(duty: Duty, ledger: Ledger, loop?: SolventLoop): void {
  if (!loop) return;
  for (const material of solventInlets(duty)) {
    const { fluid, state, flows } = material;
    const isFresh = duty.node.inlets[duty.inlets.indexOf(material)].makeUp;
    if (isFresh) bookMakeUp(ledger, duty.basis.thermo, loop.solvent, flows[loop.solvent]);
    // A trickle of fresh solvent is warmed by the rest, and needs no exchanger.
    if (!isFresh || (fluid.total > 0.05 * loop.flow && loop.impurity > 0))
      condition(ledger, 'Solvent', fluid, state, loop.inlet);
  }
}

export function refuse({ node }: Duty, refusal: Refusal): never {
  throw new InputError(`${groupName(node.unit)} does not work on the feed that it gets here: ${refusal.reason()}`);
}

/** The flows that leave, in the states that the design gives them. */
export const outletsOf = ({ basis, node, leaving }: Duty, { outlets }: Pick<Split, 'outlets'>): Material[] =>
  outlets.map(({ state, handover }, port) =>
    materialLike(fluidOf(basis.thermo, node.outlets[port].set, leaving[port]), leaving[port], state, handover),
  );

export function warnOfStrays(ledger: Ledger, { node, basis }: Duty, feed: Material, coldest: number): void {
  const share = 1 - feed.fluid.total / sum(feed.flows);
  ledger.caveats(() => [
    share > MANY_STRAYS &&
      `${show(share, 'percent')} of the feed of ${groupName(node.unit)} is strays from upstream, for which it is not sized.`,
    ...basis.thermo.compounds.map(({ name, Tm }, i) => {
      const freezes =
        !has(node.set, i) && feed.flows[i] > FREEZING.share * feed.fluid.total && coldest < (Tm ?? 0) - FREEZING.below;
      return (
        freezes &&
        `Stray ${name} would freeze in ${groupName(node.unit)}, which gets as cold as ${show(coldest, 'temperature')}.`
      );
    }),
  ]);
}

/** Any separation but a column. Its feed exchanger takes the duty that closes its energy balance. */
export function separator(duty: Duty): Operation {
  const candidate = duty.node.candidate as Candidate;
  const [before, own] = [duty.ledger(), duty.ledger()];
  const feed = gathered(duty, before);
  const split =
    techniqueOf(candidate.code)?.design(taskFor(duty, feed), own) ?? new Refusal(() => 'there is no model for it.');
  if (split instanceof Refusal) refuse(duty, split);
  receiveSolvent(duty, own, split.loop);
  warnOfStrays(own, duty, feed, split.intake.T);
  const outlets = outletsOf(duty, split);
  const { fluid, state } = feed;
  const missing = (): number =>
    totalEnthalpy(outlets) - totalEnthalpy(duty.inlets) - own.heatIn - own.workIn - before.workIn;
  if (split.accepts?.(state, feed.handover)) {
    const { T } = pressurise(before, 'Feed', fluid, state, split.intake.P);
    const heat = missing();
    const to = split.intake.T;
    before.exchange(heat > 0 ? 'Feed heater' : 'Feed cooler', { duty: heat, from: heat * (to - T) > 0 ? T : to, to });
  } else {
    // Where the feed is cooled on its way, the first cooler takes the difference, and no heater has to undo its work.
    const [rise, { intake }] = [missing() / fluid.total, split];
    if (intake.T < state.T) condition(before, 'Feed', fluid, { ...state, H: intake.H - rise }, intake);
    else condition(before, 'Feed', fluid, state, { ...intake, H: state.H + rise });
  }
  return {
    intake: split.intake,
    outlets,
    shares: allShares(duty.basis, candidate, split),
    circulation: split.loop?.flow,
  };
}
