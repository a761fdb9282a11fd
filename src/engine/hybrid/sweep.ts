// The search over the switching composition for one material.
import { findPeak } from '../numerics/roots';
import { minBy } from '../numerics/vectors';
import { show } from '../units/format';
import { floodingOf } from './front';
import type { Medium } from './media';
import type { Side } from './pair';
import { costsOf, schemesAt, type Scheme } from './scheme';

export type Hybrid = Required<Scheme>;

export interface Sweep {
  /** In order of switching composition. */
  schemes: Hybrid[];
  chosen: Hybrid;
}

const INTERVALS = 9;
/** The best switching composition is placed to this share of an interval. */
const RESOLUTION = 0.1;
/** The column stops this share of the way short of an azeotrope. */
const AZEOTROPE_MARGIN = 0.025;
/** A design that floods loses to any that does not. */
const FLOODED = 1e15;

/** The switching compositions that can be asked for, and a scale from 0 to `INTERVALS` over those worth a look. */
export function rangeOf(side: Side): { floor: number; ceiling: number; scale(place: number): number } {
  const { feed, rich, lean, azeotrope, rises } = side;
  const limit = azeotrope ?? 1;
  const reach =
    azeotrope === undefined
      ? rich - Math.min(2 * (1 - rich), 0.1 * (rich - feed))
      : azeotrope - AZEOTROPE_MARGIN * (azeotrope - lean);
  // A distillate that is leaner than the vapour over the feed needs no reflux, so nothing more is saved there.
  const free = rises ? side.vapourOver(feed) : feed;
  const unitFirst = azeotrope !== undefined && Math.max(feed, free) >= reach;
  const [floor, high] = unitFirst ? [lean, Math.min(reach, feed)] : [feed, reach];
  const low = Math.max(floor + 0.4 * (high - floor), !unitFirst && free < high ? free + 0.15 * (high - free) : 0);
  // The points crowd towards the limit, where the duty climbs.
  const scale = (place: number): number =>
    Math.min(limit - (limit - low) * ((limit - high) / (limit - low)) ** (place / INTERVALS), high);
  return { floor, ceiling: azeotrope ?? rich, scale };
}

/** Gives the reason if no switching composition works. */
export function sweep(side: Side, medium: Medium): Sweep | string {
  const { switching: wanted, existing } = side.problem;
  const merit = (scheme: Scheme): number => {
    const flooding = floodingOf(side, scheme) ?? 0;
    return existing && flooding > existing.floodLimit ? FLOODED * flooding : costsOf(side, scheme).annualCost;
  };
  let reason = '';
  const at = (switching: number): Hybrid | null => {
    const found = schemesAt(side, medium, switching);
    if (typeof found !== 'string') return minBy(found, merit) as Hybrid;
    reason = found;
    return null;
  };
  const { floor, ceiling, scale } = rangeOf(side);
  const grid = Array.from({ length: INTERVALS + 1 }, (_, place) => at(scale(place)));
  const solved = grid.filter((scheme) => scheme !== null);
  let chosen: Hybrid | null;
  if (wanted !== undefined) {
    if (wanted >= ceiling || wanted <= floor) {
      const { name } = side.problem.model.pures[side.compound].compound;
      return `the switching composition must lie between ${show(floor, 'percent')} and ${show(ceiling, 'percent')} ${name}`;
    }
    chosen = at(wanted);
  } else {
    if (solved.length === 0) return reason;
    const place = grid.indexOf(minBy(solved, merit));
    const tried = [...solved];
    const worth = (between: number): number => {
      const scheme = at(scale(between));
      if (scheme) tried.push(scheme);
      return scheme ? -merit(scheme) : -Infinity;
    };
    findPeak(worth, Math.max(place - 1, 0), Math.min(place + 1, INTERVALS), RESOLUTION);
    chosen = minBy(tried, merit);
  }
  if (!chosen) return reason;
  return { chosen, schemes: [...new Set([...solved, chosen])].sort((a, b) => a.unit.switching - b.unit.switching) };
}
