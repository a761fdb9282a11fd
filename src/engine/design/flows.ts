import { LuDecomposition, Matrix } from 'ml-matrix';
import { InputError } from '../errors';
import { groupName } from '../flowsheet/flowsheet';
import { has, only } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import { buildingUp, solveReactorLoop } from '../simulation/reactorLoop';
import { namesOf, type Problem } from '../synthesis/problem';
import { listed } from '../units/format';
import type { Link, Network, Node } from './network';

/** For each outlet of a node, the share of every component that leaves there. */
export type Shares = Map<Node, number[][]>;

/** The kmol/s of solvent that each unit with one is fed. */
export type Circulations = Map<Node, number>;

export interface Flows {
  /** kmol/s of every component. */
  of: Map<Link, number[]>;
  extents: number[];
}

/** Every recycle loses this share, so that a closed loop gives a flow that can be recognised, not a singular matrix. */
const LEAK = 1e-13;
/** A component whose flow is this many times its supply has no way out. */
const BUILD_UP = 1e7;

/**
 * Solves for anything that adds up where streams meet, when each link carries `share` of what enters its source
 * and `given` besides. All loops are solved at once, so there is no tear stream to choose.
 */
export function propagate(
  { nodes, links }: Network,
  share: (link: Link) => number,
): (given: (link: Link) => number) => number[] {
  const places = new Map(nodes.map((node, at) => [node, at]));
  const [sources, targets] = [
    links.map(({ from }) => places.get(from as Node)),
    links.map(({ to }) => places.get(to as Node)),
  ];
  const shares = links.map((link) => (link.from ? share(link) : 0));
  const matrix = Matrix.eye(Math.max(nodes.length, 1));
  links.forEach(({ role }, at) => {
    const [row, column] = [targets[at], sources[at]];
    if (row !== undefined && column !== undefined)
      matrix.set(row, column, matrix.get(row, column) - shares[at] * (role === 'recycle' ? 1 - LEAK : 1));
  });
  const factors = new LuDecomposition(matrix);
  return (given) => {
    const own = links.map(given);
    const entering = new Array<number>(matrix.rows).fill(0);
    targets.forEach((row, at) => row !== undefined && (entering[row] += own[at]));
    const totals = factors.solve(Matrix.columnVector(entering)).to1DArray();
    return sources.map((column, at) => own[at] + (column === undefined ? 0 : shares[at] * totals[column]));
  };
}

/** A solvent's flow in every link, when each unit that uses it gets the make-up that brings it to its circulation. */
function solventFlows(
  network: Network,
  solvent: number,
  share: (link: Link) => number,
  circulations: Circulations,
): number[] {
  const { links } = network;
  const sources = links.filter(({ makeUp, set }) => makeUp && has(set, solvent));
  if (sources.length === 0) return links.map(() => 0);
  const solve = propagate(network, share);
  return sources.reduce(
    (flows, source) => {
      const response = solve((link) => Number(link === source));
      const entering = (values: number[]): number => sum(values.filter((_, at) => links[at].to === source.to));
      const fresh = Math.max((circulations.get(source.to as Node) ?? 0) - entering(flows), 0) / entering(response);
      return flows.map((flow, at) => flow + fresh * response[at]);
    },
    links.map(() => 0),
  );
}

function refuseBuildUp(problem: Problem, components: number[], loop: Link | undefined): never {
  const names = listed(components.flatMap((i) => namesOf(problem, only(i))));
  const where = loop?.to ? `the recycle to ${groupName(loop.to.unit)}` : 'the recycle';
  throw new InputError(`No steady state: ${names} would build up in ${where} without end. Give that loop a purge.`);
}

/** The steady state for fixed shares. The balance is linear but for the reactor, which is solved with its returns. */
export function solveFlows(
  problem: Problem,
  network: Network,
  shares: Shares,
  circulations: Circulations = new Map(),
): Flows {
  const { links } = network;
  const reactor = network.nodes.find(({ unit }) => unit.code === 'rx');
  const responses = problem.components.map((_, i) => {
    const shareOf = (link: Link): number =>
      shares.get(link.from as Node)?.[link.from?.outlets.indexOf(link) ?? 0][i] ?? 1;
    // A solvent takes no part in the reactions, and passes the reactor like any other unit.
    if (has(problem.solvents ?? 0, i)) return { fed: solventFlows(network, i, shareOf, circulations), made: [] };
    const solve = propagate(network, (link) => (link.from === reactor ? 0 : shareOf(link)));
    return {
      fed: solve(({ fed }) => fed?.flows[i] ?? 0),
      made: reactor ? solve(({ from }) => Number(from === reactor)) : [],
    };
  });
  const atReactor = (flows: number[]): number => sum(flows.filter((_, at) => links[at].to === reactor));
  const largestRecycle = (flows: number[]): Link | undefined =>
    links.filter(({ role }) => role === 'recycle').sort((a, b) => flows[links.indexOf(b)] - flows[links.indexOf(a)])[0];

  let [effluent, extents]: number[][] = [[], []];
  if (reactor && problem.reactor) {
    const { reactions } = problem.reactor;
    const [fresh, returned] = [
      responses.map(({ fed }, i) => (has(problem.solvents ?? 0, i) ? 0 : atReactor(fed))),
      responses.map(({ made }) => atReactor(made)),
    ];
    const gathering = buildingUp(reactions, fresh, solveReactorLoop(reactions, fresh, returned));
    if (gathering.length > 0) refuseBuildUp(problem, gathering, largestRecycle(responses[gathering[0]].made));
    ({ effluent, extents } = solveReactorLoop(reactions, fresh, returned, 10 * LEAK));
  }
  const byComponent = responses.map(({ fed, made }, i) =>
    fed.map((flow, at) => Math.max(flow + (effluent[i] ?? 0) * (made[at] ?? 0), 0)),
  );
  const supply = (i: number): number =>
    sum(links.map(({ fed }) => fed?.flows[i] ?? 0)) +
    (effluent[i] ?? 0) +
    (has(problem.solvents ?? 0, i) ? sum([...circulations.values()]) : 0);
  const trapped = byComponent.flatMap((flows, i) => (Math.max(...flows) > BUILD_UP * supply(i) ? [i] : []));
  if (trapped.length > 0) refuseBuildUp(problem, trapped, largestRecycle(byComponent[trapped[0]]));
  return { of: new Map(links.map((link, at) => [link, byComponent.map((flows) => flows[at])])), extents };
}
