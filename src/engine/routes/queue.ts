// Which of the routes found are given columns, and in what order.
import type { RoutesProblem } from './problem';
import { carbonsOf } from './reaction';
import type { ScreenedRoute } from './results';
import type { Route } from './search';
import { supplyOf } from './supply';

/** The places of the routes that deserve columns, most deserving first. If the rules leave none, the nearest stand in. */
export function queueOf(routes: Route[], all: ScreenedRoute[], problem: RoutesProblem): number[] {
  const entries = all.map(({ id, origin, status, rejectedBy, verdicts }, at) => {
    const { scarce, circular } = supplyOf(routes[at], problem);
    const largest = Math.max(0, ...scarce.map(carbonsOf));
    // To buy something as scarce as the product, and no smaller, only moves the problem.
    const isFutile = circular.length > 0 || (largest > 0 && largest >= carbonsOf(routes[at][routes[at].length - 1].to));
    const order = [
      Number(!problem.keep.includes(id)),
      Number(origin === 'proposed'),
      routes[at].length,
      Number(origin !== 'own'),
      largest,
      Object.values(verdicts).filter(({ answer }) => answer === 'fail').length,
    ];
    const faults = rejectedBy.length + (isFutile ? Object.keys(verdicts).length : 0);
    return { at, order, faults: status === 'waiting' ? 0 : faults };
  });
  const fewest = Math.min(...entries.map(({ faults }) => faults));
  return entries
    .filter(({ faults }) => faults === fewest)
    .sort((a, b) => a.order.map((value, place) => value - b.order[place]).find((gap) => gap !== 0) ?? 0)
    .map(({ at }) => at);
}
