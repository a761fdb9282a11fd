import { streamId } from '../flowsheet/flowsheet';
import { compareLetters } from '../flowsheet/letters';
import { has, membersOf } from '../numerics/bitset';
import { sum, type Vector } from '../numerics/vectors';
import { solveReactorLoop } from '../simulation/reactorLoop';
import { insolubleIn } from '../techniques/filter';
import { techniqueOf } from '../techniques/registry';
import type { SolventLoop, Split } from '../techniques/technique';
import { stationsOf, type Assembly, type Station } from './assemble';
import type { Basis } from './basis';
import type { Candidate } from './candidates';
import { byLetter } from './problem';
import { productReport } from './products';
import type { Block } from './recycle';
import type { Alternative } from './results';

/** A trace of solvent that returns to the reactor is followed round so many times. */
const SOLVENT_ROUNDS = 40;

/**
 * For each outlet of a group, the share of every component that leaves there. A stray from upstream,
 * for which the group was not designed, goes where its material is known to send it, and otherwise with
 * its neighbour in boiling point. Nothing is known of what an imaginary material does with a stray.
 * None stays with a recovered solvent, where it would gather without end.
 */
export function allShares(
  basis: Basis,
  group: Candidate,
  { shares, loop }: Pick<Split, 'shares' | 'loop'>,
): number[][] {
  const technique = techniqueOf(group.code);
  const members = membersOf(group.set);
  const strayPort = (stray: number): number => {
    if (insolubleIn(basis.fluid(group.set))) return 0;
    if (technique?.straysLeaveBy !== undefined) return technique.straysLeaveBy;
    const known = group.material
      ? [group.material.takes, group.material.leaves].findIndex((set) => has(set, stray))
      : -1;
    if (known >= 0) return known;
    const { set } = basis.destination(stray, group.set);
    return group.outlets.findIndex((outlet) => outlet & set);
  };
  const { solvents = 0, components } = basis.problem;
  const pastSolvent = (port: number): number => (group.outlets[port] & ~solvents ? port : Number(port === 0));
  const ports = components.map((_, i) => (has(group.set, i) ? -1 : pastSolvent(strayPort(i))));
  return shares.map((row, port) =>
    ports.map((strayTo, i) =>
      i === loop?.solvent ? loop.shares[port] : strayTo < 0 ? row[members.indexOf(i)] : Number(strayTo === port),
    ),
  );
}

/** The flows of one flowsheet, with every group's real split and the recycles converged, and what its products come to. */
export function balance(
  basis: Basis,
  assembly: Assembly,
  sharesAt: (station: Station) => number[][],
  loopAt: (station: Station) => SolventLoop | undefined = () => undefined,
): Pick<Alternative, 'flows' | 'products'> {
  const { problem, structure } = basis;
  const reaching = new Map<Station, Vector>();
  const fresh = new Map<Station, number>();
  // A solvent is followed in kmol/s, and everything else as a share of what the first separation is fed.
  const isSolvent = (i: number): boolean => has(problem.solvents ?? 0, i);
  /** The share of a component that comes back with the solvent from what follows a station. */
  const comingBack = (station: Station, i: number): number =>
    sum(
      station.next.map((next, port) =>
        next.makeUp ? 0 : sharesAt(station)[port][i] * (next.block?.solvent ? 1 : comingBack(next, i)),
      ),
    );
  const descend = (station: Station, arriving: Vector): void => {
    reaching.set(station, arriving);
    const loop = loopAt(station);
    const share = loop
      ? arriving.map((part, i) => (i === loop.solvent ? loop.flow : part / (1 - comingBack(station, i))))
      : arriving;
    if (loop)
      fresh.set(station, Math.max(loop.flow * (1 - comingBack(station, loop.solvent)) - arriving[loop.solvent], 0));
    station.next.forEach((next, port) =>
      descend(
        next,
        sharesAt(station)[port].map((part, i) => part * share[i]),
      ),
    );
  };
  const stations = stationsOf(assembly.train);
  const recycles = stations.filter(({ block }) => block?.returned);
  const returning = (i: number): number =>
    sum(recycles.map((station) => (station.block?.returned ?? 0) * (reaching.get(station)?.[i] ?? 0)));
  const rounds = recycles.length > 0 && stations.some(({ makeUp }) => makeUp) ? SOLVENT_ROUNDS : 1;
  for (let round = 0; round < rounds; round++)
    descend(
      assembly.train,
      structure.fresh.map((_, i) => (isSolvent(i) ? returning(i) : 1)),
    );
  const returned = structure.fresh.map((_, i) => (isSolvent(i) ? 0 : returning(i)));
  const effluent = problem.reactor
    ? solveReactorLoop(problem.reactor.reactions, structure.fresh, returned).effluent
    : structure.fresh;
  const leaving = effluent.map((flow, i) => flow * (1 - returned[i]));

  const flows = Object.fromEntries(
    assembly.feeds.map((stream, at) => [streamId(stream), byLetter(problem, problem.feeds[at].flows)]),
  );
  const delivered = new Map<Block, Vector>();
  for (const station of stations) {
    const { inlet, recycle, block, makeUp } = station;
    const here = (reaching.get(station) ?? []).map((share, i) => (isSolvent(i) ? share : share * effluent[i]));
    flows[streamId(inlet)] = byLetter(problem, here);
    if (recycle) flows[streamId(recycle)] = byLetter(problem, here, block?.solvent ? 1 : block?.returned);
    if (makeUp)
      flows[streamId(makeUp)] = byLetter(
        problem,
        here.map((_, i) => (i === loopAt(station)?.solvent ? (fresh.get(station) ?? 0) : 0)),
      );
    // A product that was divided on its way leaves by several outlets.
    if (block?.product)
      delivered.set(
        block,
        here.map((flow, i) => flow + (delivered.get(block)?.[i] ?? 0)),
      );
  }
  const products = [...delivered].flatMap(([{ set, product }, here]) =>
    product ? [productReport(basis, set, product, here, leaving)] : [],
  );
  return { flows, products: products.sort((a, b) => compareLetters(a.letters, b.letters)) };
}
