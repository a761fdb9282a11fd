// The binaries of the model, and the bounds on flow that tie them to it.
import { sum } from '../numerics/vectors';
import { withProgram, type Highs } from '../optimization/highs';
import type { Term } from '../optimization/program';
import type { NetworkModel, Part } from './model';
import { secondsAYear } from './network';
import { NEGLIGIBLE } from './plan';

const PRIMAL_SIMPLEX = 4;

/** Where no supply limits a reactor, as in a closed loop, it converts at most this many times the study's largest flow. */
export const LOOP_FACTOR = 100;

/** Whether the best flows without binaries break none of the rules that the binaries stand for, and so are the optimum. */
export const needsNoSwitches = ({ network, converted, outflows }: NetworkModel, values: Float64Array): boolean =>
  network.reactorCost === 0 &&
  converted.filter((each) => values[each] > NEGLIGIBLE).length <= network.mostReactors &&
  outflows.every((parts) => parts.length === 1 || parts.every(({ variable }) => values[variable] <= NEGLIGIBLE));

/**
 * The most that each reactor can convert, each by a linear program; infinite where nothing limits it. What must
 * be sold or processed is left out, so that the bounds still hold while a conflict is looked for. Null if time ran out.
 */
export function capacities(highs: Highs, { program, converted }: NetworkModel, left: () => number): number[] | null {
  return withProgram(highs, program, (loaded) => {
    // Only the objective changes, so each solution is a feasible start for the next.
    loaded.model.options.set('simplex_strategy', PRIMAL_SIMPLEX);
    const count = program.variables.length;
    loaded.model.changeColsCost({ kind: 'range', from: 0, to: count - 1 }, new Float64Array(count));
    program.rows.forEach(({ requirement, upper }, at) => {
      if (requirement) loaded.model.changeRowBounds(at, -Infinity, upper);
    });
    const found: number[] = [];
    for (const variable of converted) {
      const only = { kind: 'set', indices: [variable] } as const;
      loaded.model.changeColsCost(only, [-1]);
      const { status, solution } = loaded.solve({ seconds: left() });
      if (left() === 0) return null;
      found.push(status === 'optimal' && solution ? Math.max(0, -solution.objective) : Infinity);
      loaded.model.changeColsCost(only, [0]);
    }
    return found;
  });
}

/** Adds the binaries, given the most that each reactor converts, and returns those that say which reactors are built. */
export function addSwitches(model: NetworkModel, most: number[]): number[] {
  const { program, network, scale, superstructure } = model;
  const { effluents, throughputs } = superstructure;
  const gate = (variable: number, binary: number, bound: number): void => {
    const terms: Term[] = [
      [variable, 1],
      [binary, -bound],
    ];
    program.row(terms, { upper: 0, name: `gate of ${program.variables[variable].name}` });
  };
  const atMostOne = (binaries: number[], parent: number, name: string): void =>
    void program.row([...binaries.map((binary): Term => [binary, 1]), [parent, -1]], { upper: 0, name });
  const mostMade = network.species.map((_, each) =>
    sum(throughputs.map(({ outlet }, at) => most[at] * (outlet.get(each) ?? 0))),
  );
  const choice = (name: string, reactor: number, parts: Part[]): number => {
    const binary = program.binary(name);
    for (const { variable, passenger } of parts)
      gate(variable, binary, passenger === null ? most[reactor] : mostMade[passenger]);
    return binary;
  };

  const fixedCost = network.reactorCost / secondsAYear(network) / scale.cost;
  const built = model.converted.map((variable, reactor) => {
    const binary = program.binary(`built ${model.nameOf(reactor)}`, fixedCost);
    gate(variable, binary, most[reactor]);
    const own = model.outflows.filter((_, at) => effluents[at].reactor === reactor);
    if (own.length > 1) {
      const name = `effluent of ${model.nameOf(reactor)}`;
      const choices = own.map((parts) => choice(name, reactor, parts));
      atMostOne(choices, binary, name);
    }
    return binary;
  });
  // A stream with a passenger has no fixed composition. Dividing it would be bilinear, so it goes one way.
  for (const { effluent, routes } of model.mixtures) {
    if (routes[0].parts.length < 2) continue;
    const { reactor } = effluents[effluent];
    const choices = routes.map(({ parts }) =>
      choice(`use ${program.variables[parts[0].variable].name}`, reactor, parts),
    );
    atMostOne(choices, built[reactor], `one way from ${model.nameOf(reactor)}`);
  }
  const { mostReactors } = network;
  if (mostReactors < built.length) {
    program.row(
      built.map((binary): Term => [binary, 1]),
      { upper: mostReactors, requirement: `at most ${mostReactors} reactor${mostReactors === 1 ? '' : 's'}` },
    );
  }
  return built;
}
