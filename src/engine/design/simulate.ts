import { waterCooled } from '../assessment/assumptions';
import { Ledger } from '../assessment/ledger';
import { InputError } from '../errors';
import { groupName } from '../flowsheet/flowsheet';
import { has, membersOf } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import { allShares } from '../synthesis/balance';
import type { Basis } from '../synthesis/basis';
import { ATMOSPHERE } from '../units/constants';
import { show } from '../units/format';
import { column, type Refiner } from './column';
import { propagate, solveFlows, type Circulations, type Flows, type Shares } from './flows';
import { fluidOf, materialLike, materialOf, type Material } from './material';
import type { Link, Network, Node } from './network';
import type { Duty, Operation } from './operation';
import { heater, junction, reactor } from './plainUnits';
import { separator } from './separator';

/** One walk along the flow. */
export interface Pass {
  materials: Map<Link, Material>;
  units: Map<Node, Operation & { ledgers: Ledger[] }>;
  /** What the recycles were taken to carry when their targets were worked out. */
  assumed: Map<Link, Material>;
}

export interface Simulation extends Pass {
  flows: Flows;
  shares: Shares;
  circulations: Circulations;
  warnings: string[];
}

/** How far a unit's design may send flows from where the balance has them, as a share of its feed of each component. */
const SETTLED = 1e-6;
/** A design has steps, such as its choice of pressure, and may rock between two. This much is reported, and more is refused. */
const TOLERABLE = 5e-3;
const MOST_PASSES = 40;
const PLAIN_PASSES = 8;

const isJunction = ({ unit, candidate }: Node): boolean => !candidate && unit.code !== 'rx' && unit.code !== 'hx';

/** The shares to start from: sharp ones, unless the unit's outlets are not. */
function firstShares(basis: Basis, { candidate, ranked, division = [1] }: Node): number[][] {
  if (candidate && ranked) return allShares(basis, candidate, ranked);
  if (!candidate) return division.map((share) => basis.problem.components.map(() => share));
  const shares = candidate.outlets.map((set) => membersOf(candidate.set).map((i) => Number(has(set, i))));
  return allShares(basis, candidate, { shares });
}

/** The enthalpy of every stream, if each unit but the junctions delivers what it did on this pass. */
function settledEnthalpies(network: Network, { materials, units }: Pass): number[] {
  const share = ({ from, port }: Link): number => (from && isJunction(from) ? (from.division?.[port] ?? 1) : 0);
  return propagate(
    network,
    share,
  )((link) =>
    link.from && isJunction(link.from)
      ? share(link) * sum(units.get(link.from)?.ledgers.map(({ workIn }) => workIn) ?? [])
      : (materials.get(link)?.enthalpy ?? 0),
  );
}

/** Balances a flowsheet: the flows for given splits and the splits for given flows, in turn, until they agree. */
export function simulate(basis: Basis, network: Network, refine?: Refiner, start?: Simulation): Simulation {
  const { problem, thermo } = basis;
  const shares: Shares = new Map(start?.shares ?? network.nodes.map((node) => [node, firstShares(basis, node)]));
  const circulations: Circulations = new Map(
    start?.circulations ??
      network.nodes.flatMap((node) => (node.ranked?.loop ? [[node, node.ranked.loop.flow] as const] : [])),
  );
  let flows = solveFlows(problem, network, shares, circulations);
  const flowsOf = (link: Link): number[] => flows.of.get(link) as number[];
  const feeds = new Map(
    network.links.flatMap((link) => {
      if (!link.fed) return [];
      const fluid = fluidOf(thermo, link.set, link.fed.flows);
      return [[link, materialOf(fluid, link.fed.flows, fluid.at(link.fed.T, link.fed.P))] as const];
    }),
  );

  function walk(last: Pass | undefined, explain: boolean, sameFlows: boolean): Pass {
    const pass: Pass = { materials: new Map(feeds), units: new Map(), assumed: new Map() };
    for (const link of network.links.filter(({ makeUp }) => makeUp)) {
      const fluid = fluidOf(thermo, link.set, flowsOf(link));
      pass.materials.set(
        link,
        materialOf(fluid, flowsOf(link), fluid.asPhase('liquid', waterCooled(basis.assumptions), ATMOSPHERE)),
      );
    }
    const enthalpies = last && sameFlows ? settledEnthalpies(network, last) : null;
    const recycled = (link: Link, beside: Material): Material => {
      const { state, handover } = last?.materials.get(link) ?? beside;
      const fluid = fluidOf(thermo, link.set, flowsOf(link));
      const material = enthalpies
        ? { flows: flowsOf(link), fluid, state, handover, enthalpy: enthalpies[network.links.indexOf(link)] }
        : materialLike(fluid, flowsOf(link), state, handover);
      pass.assumed.set(link, material);
      return material;
    };
    for (const node of network.nodes) {
      const beside = pass.materials.get(node.inlets.find(({ role }) => role !== 'recycle') as Link) as Material;
      const ledgers: Ledger[] = [];
      const duty: Duty = {
        basis,
        node,
        inlets: node.inlets.map((link) => pass.materials.get(link) ?? recycled(link, beside)),
        leaving: node.outlets.map(flowsOf),
        shares: shares.get(node) as number[][],
        ledger: () => ledgers[ledgers.push(new Ledger(basis.assumptions, explain)) - 1],
      };
      const { code } = node.unit;
      const model = code === 'rx' ? reactor : code === 'hx' ? heater : node.candidate ? separator : junction;
      const operation = code === 'dl' || code === 'ed' ? column(duty, refine) : model(duty);
      pass.units.set(node, { ...operation, ledgers });
      node.outlets.forEach((link, port) => pass.materials.set(link, operation.outlets[port]));
    }
    return pass;
  }

  /** The unit whose design differs most from the shares that gave its flows. */
  function worstGap({ units }: Pass): [number, Node?] {
    let worst: [number, Node?] = [0];
    for (const [node, { shares: designed = [], circulation }] of units) {
      const gap = Math.max(
        circulation === undefined ? 0 : Math.abs(circulation / (circulations.get(node) ?? 0) - 1),
        ...designed.flatMap((row, port) => row.map((share, i) => Math.abs(share - (shares.get(node)?.[port][i] ?? 0)))),
      );
      if (!(gap <= worst[0])) worst = [gap, node];
    }
    return worst;
  }
  const isSteady = ({ assumed, materials }: Pass): boolean =>
    [...assumed].every(([link, { enthalpy, state }]) => {
      const now = materials.get(link) as Material;
      // The scale is a kelvin's worth of heat, since an enthalpy on a formation basis can be near zero.
      const scale = Math.abs(enthalpy) + 1e5 * sum(now.flows);
      return Math.abs(now.enthalpy - enthalpy) <= 1e-10 * scale && Math.abs(now.state.T - state.T) < 1e-3;
    });

  let pass = walk(start, false, start !== undefined);
  for (let round = 1; round < MOST_PASSES && worstGap(pass)[0] > SETTLED; round++) {
    const weight = round < PLAIN_PASSES ? 1 : 0.5;
    for (const [node, { shares: designed, circulation }] of pass.units) {
      if (circulation !== undefined) circulations.set(node, circulation);
      const old = shares.get(node) as number[][];
      if (designed)
        shares.set(
          node,
          designed.map((row, port) => row.map((share, i) => weight * share + (1 - weight) * old[port][i])),
        );
    }
    flows = solveFlows(problem, network, shares, circulations);
    pass = walk(pass, false, false);
  }
  for (let round = 0; round === 0 || !isSteady(pass); round++) {
    if (round === MOST_PASSES)
      throw new InputError(
        'The energy balance did not converge: the temperature of a recycle keeps changing. Put a heater or cooler in its loop.',
      );
    pass = walk(pass, true, true);
  }

  const [gap, restless] = worstGap(pass);
  const unsettled =
    restless &&
    `The design of ${groupName(restless.unit)} does not settle: its split moves by ${show(gap, 'percent')} of a component’s feed from pass to pass.`;
  if (!(gap <= TOLERABLE)) throw new InputError(`The balance did not converge. ${unsettled}`);
  return { ...pass, flows, shares, circulations, warnings: unsettled && gap > 100 * SETTLED ? [unsettled] : [] };
}
