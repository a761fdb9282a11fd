import { has } from '../../numerics/bitset';
import { sum } from '../../numerics/vectors';
import type { BinaryCurve } from '../../thermo/binary';
import { LEAST_SLIP, type Slips } from '../slips';
import type { Task } from '../technique';
import { isCarryOver } from './azeotropes';
import { minimumStages, overheadShare } from './shortcut';

export interface Distribution {
  slips: Slips;
  /** The share of each component of the feed that goes overhead. */
  shares: number[];
  fenskeStages: number;
}

/**
 * Where every component goes, by Fenske's equation. Others stray beside the keys, so the keys' slips are
 * tightened until all the strays together fit the products' purity. The heavy key's cannot be if the
 * condenser has set it, and never falls below what an immiscible heavy carries over.
 */
export function distribute(
  task: Task,
  volatilities: number[],
  wanted: Slips,
  limits: { curve: BinaryCurve; heavyIsSet: boolean; lightIsSet?: boolean },
): Distribution {
  const { feed, keys, outlets, surroundings } = task;
  const goesUp = feed.members.map((i) => has(outlets[0], i));
  const carried = limits.curve.azeotropes.filter(isCarryOver).map(({ x }) => Math.min(x, 1 - x));
  const leastHeavySlip = Math.min((Math.max(0, ...carried) * feed.flows[keys[0]]) / feed.flows[keys[1]], 0.5);
  const allowances = feed.members.map((i, at) => surroundings.allowance(i, outlets[goesUp[at] ? 1 : 0]));

  let [light, heavy] = wanted;
  for (let round = 0; ; round++) {
    const slips: Slips = [light, Math.max(heavy, leastHeavySlip)];
    const fenskeStages = minimumStages(slips, volatilities[feed.members.indexOf(keys[0])]);
    const shares = volatilities.map((volatility, at) => {
      const share = overheadShare(volatility, fenskeStages, slips[1]);
      return goesUp[at] ? Math.max(share, 1 - slips[0]) : Math.min(share, slips[1]);
    });
    const used = (fromTop: boolean): number =>
      sum(
        feed.members.map((i, at) =>
          goesUp[at] === fromTop ? (feed.flows[i] * (fromTop ? 1 - shares[at] : shares[at])) / allowances[at] : 0,
        ),
      );
    const [down, up] = [
      limits.lightIsSet ? 1 : Math.max(used(true), 1),
      limits.heavyIsSet ? 1 : Math.max(used(false), 1),
    ];
    if (round === 3 || Math.max(down, up) < 1.005) return { slips, shares, fenskeStages };
    [light, heavy] = [Math.max(light / down, LEAST_SLIP), Math.max(heavy / up, LEAST_SLIP)];
  }
}
