import { Ledger } from '../assessment/ledger';
import { InputError } from '../errors';
import { has, only } from '../numerics/bitset';
import { condition, pressurise } from '../simulation/conditioning';
import { insolubleIn } from '../techniques/filter';
import { techniqueOf } from '../techniques/registry';
import { bookMakeUp } from '../techniques/solvents/loop';
import { standardOutlet } from '../techniques/states';
import { Refusal, sharedBy, type Handover, type Split, type Surroundings, type Task } from '../techniques/technique';
import type { Fluid, State } from '../thermo/fluid';
import { listed, lowered, show } from '../units/format';
import type { Basis } from './basis';
import type { Candidate } from './candidates';
import { lettersOf, namesOf, verdictKey, type Problem } from './problem';
import type { Block } from './recycle';

/** A designed separation, apart from bringing its feed to the right state. */
export interface Rating {
  split: Split;
  /** The unit itself, with handing its outlets on. */
  own: Ledger;
  /** Bringing its recycled outlets back to the reactor's conditions. */
  returns: Ledger;
  /** How each outlet reaches the next separation; null for one that leaves the train. */
  handovers: (Handover | null)[];
  /** The basis of each outlet. */
  next: Basis[];
  /** The mole fractions of impurity that it adds to the products, summed. */
  impurity: number;
  /** The shares of the products that it loses, summed. */
  loss: number;
}

/** What the stray flows of a split do to the products, with lost solvent booked. Refuses a split that alone spoils a purity. */
function strays(
  basis: Basis,
  candidate: Candidate,
  { shares, loop }: Split,
  next: Basis[],
  ledger: Ledger,
): Pick<Rating, 'impurity' | 'loss'> | Refusal {
  const feed = basis.fluid(candidate.set);
  const used = new Map<Block, number>();
  const lost = new Map<Block, number>();
  let [impurity, loss] = [0, 0];
  for (const [port, outlet] of candidate.outlets.entries()) {
    for (const [at, component] of (loop ? [...feed.members, loop.solvent] : feed.members).entries()) {
      const flow =
        component === loop?.solvent ? loop.flow * loop.shares[port] : feed.flows[component] * shares[port][at];
      if (flow === 0 || has(outlet, component)) continue;
      const [home, host] = [basis.destination(component, only(component)), basis.host(component, outlet)];
      if (home.solvent) bookMakeUp(ledger, basis.thermo, component, flow);
      if (home.product) {
        const share = (flow * (host.solvent ? 0 : 1 - host.returned)) / basis.fluid(home.set).total;
        loss += share;
        lost.set(home, (lost.get(home) ?? 0) + share);
      }
      if (!host.product) continue;
      impurity += flow / (flow + basis.fluid(host.set).total);
      // Each part of a divided product must be pure enough on its own.
      used.set(host, (used.get(host) ?? 0) + flow / next[port].tolerance(component, host));
    }
  }
  // A product that is partly lost here has that much less room for impurities.
  const kept = (block: Block): number => 1 - (lost.get(block) ?? 0);
  const spoiled = candidate.insisted
    ? undefined
    : [...used.keys()].find((block) => (used.get(block) ?? 0) > kept(block));
  if (!spoiled) return { impurity, loss };
  return new Refusal(() => {
    const purity = show(spoiled.product?.purity ?? basis.assumptions.leastPurity, 'percent');
    return `it leaves too much impurity for ${listed(namesOf(basis.problem, spoiled.set))} to reach ${purity}.`;
  });
}

/** Books what takes `flow` kmol/s of a stream to the reactor's temperature and pressure. */
export function feedToReactor(
  ledger: Ledger,
  label: string,
  basis: Basis,
  fluid: Fluid,
  state: State,
  flow = fluid.total,
): void {
  const { reactor } = basis.problem;
  if (reactor) condition(ledger, label, fluid, state, fluid.at(reactor.T, reactor.P), flow);
}

export function taskOf(problem: Problem, candidate: Candidate, surroundings: Surroundings): Task {
  const { verdicts, pressures } = problem;
  const { code, set, outlets, keys, solvent, solventRatio, material, insisted } = candidate;
  const overruled = (i: number, j: number): boolean =>
    verdicts.size > 0 && verdicts.get(verdictKey(code, only(i) | only(j))) === true;
  return {
    feed: surroundings.fluid(set),
    surroundings,
    outlets,
    keys,
    solvent,
    solventRatio,
    material,
    insisted,
    overruled,
    pressure: pressures?.size
      ? pressures.get(code + outlets.map((side) => lettersOf(problem, side).join('')).join('/'))
      : undefined,
  };
}

function rate(basis: Basis, candidate: Candidate, explain: boolean): Rating | Refusal {
  const { code, outlets } = candidate;
  const technique = techniqueOf(code);
  if (!technique || outlets.length !== (technique.outletCount ?? 2))
    return new Refusal(() => 'Flowloom has no model for it.');
  if (code !== 'dc' && insolubleIn(basis.fluid(candidate.set)))
    return new Refusal(() => 'the insoluble solids must be filtered out first.');
  if (sharedBy(candidate) && !technique.partialCuts && code !== 'll')
    return new Refusal(() => 'only a column or an extractor divides a component between its outlets.');
  const [own, returns] = [new Ledger(basis.assumptions, explain), new Ledger(basis.assumptions, explain)];
  const split = technique.design(taskOf(basis.problem, candidate, basis), own);
  if (split instanceof Refusal) return split;
  const isChanged = split.loop !== undefined || sharedBy(candidate) !== 0;
  const next = split.outlets.map(({ fluid }, port) =>
    basis.after(outlets[port], isChanged ? fluid.flows : undefined, split.loop),
  );
  const effects = strays(basis, candidate, split, next, own);
  if (effects instanceof Refusal) return effects;

  const handovers = split.outlets.map(({ fluid, state, handover }, port) => {
    const block = next[port].endOf(outlets[port]);
    if (block) {
      if (block.solvent && basis.loop) condition(own, 'Solvent', fluid, state, basis.loop.inlet);
      if (block.returned > 0) feedToReactor(returns, 'Recycle', basis, fluid, state, fluid.total * block.returned);
      return null;
    }
    const standard = standardOutlet(fluid, handover, basis);
    if (standard.handover !== 'boiling') condition(own, port === 0 ? 'Top' : 'Bottom', fluid, state, standard.state);
    return standard.handover;
  });
  if (
    !Number.isFinite(own.totals.capital + own.totals.utilityCost + returns.totals.capital + returns.totals.utilityCost)
  ) {
    return new Refusal(() => 'its design gives no finite size.');
  }
  return { split, own, returns, handovers, next, ...effects };
}

/** Designs and costs one separation for the flows of the basis. */
export function rateGroup(basis: Basis, candidate: Candidate, explain = false): Rating | Refusal {
  try {
    return rate(basis, candidate, explain);
  } catch (error) {
    // A state that the property models cannot find rules out this group, not the whole study.
    if (error instanceof InputError) return new Refusal(() => lowered(error.message));
    throw error;
  }
}

/** Books what takes a separation's feed from the state in which it arrives to the one that it needs. */
export function receive(
  ledger: Ledger,
  basis: Basis,
  fluid: Fluid,
  handover: Handover | null,
  split: Pick<Split, 'intake' | 'accepts'>,
): void {
  const arrival = handover === null ? basis.start : standardOutlet(fluid, handover, basis).state;
  if (split.accepts?.(arrival, handover)) pressurise(ledger, 'Feed', fluid, arrival, split.intake.P);
  else condition(ledger, 'Feed', fluid, arrival, split.intake);
}
