import { expect } from 'vitest';
import type { Network } from '../../src/engine/heat/network';
import type { HeatProblem, HeatStream } from '../../src/engine/heat/problem';
import type { HeatStudy } from '../../src/engine/study/heatSchema';

export const heatStudy = (streams: HeatStudy['streams'], more: Partial<HeatStudy> = {}): HeatStudy => ({
  format: 1,
  kind: 'heat',
  minApproach: 10,
  streams,
  ...more,
});

/** A stream's temperature after this much heat from its supply. */
function after({ segments }: HeatStream, heat: number): number {
  for (const { from, to, duty } of segments) {
    if (heat <= duty) return from + ((to - from) * heat) / duty;
    heat -= duty;
  }
  return segments.at(-1)!.to;
}

/** Follows every stream through the network from its supply, and looks along each exchanger, with none of the engine's own checks. */
export function expectSoundNetwork(
  { exchangers, lanes }: Network,
  { streams, utilities, approach, forbidden }: HeatProblem,
): void {
  const profiles = exchangers.map(({ hot, cold }) => ({
    hot: (share: number) => hot.inlet + share * (hot.outlet - hot.inlet),
    cold: (share: number) => cold.inlet + share * (cold.outlet - cold.inlet),
  }));
  streams.forEach((stream, at) => {
    const side = stream.hot ? 'hot' : 'cold';
    let heat = 0;
    for (const stage of stream.hot ? lanes[at] : lanes[at].toReversed()) {
      const [start, duty] = [heat, stage.reduce((total, each) => total + exchangers[each].duty, 0)];
      heat += duty;
      for (const each of stage) {
        const { name, inlet, outlet, share } = exchangers[each][side];
        const gaps = [
          inlet - after(stream, start),
          outlet - after(stream, heat),
          share! - exchangers[each].duty / duty,
        ];
        expect([name, Math.max(...gaps.map(Math.abs)) < 1e-4]).toEqual([stream.name, true]);
        profiles[each][side] = (part) => after(stream, start + part * duty);
      }
    }
    expect(heat / stream.segments.reduce((total, { duty }) => total + duty, 0)).toBeCloseTo(1, 6);
  });
  exchangers.forEach(({ hot, cold, duty, area }, at) => {
    const least = utilities.find(({ name }) => name === hot.name || name === cold.name)?.approach ?? approach;
    const gaps = Array.from(
      { length: 41 },
      (_, step) => profiles[at].hot(step / 40) - profiles[at].cold(1 - step / 40),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(least - 1e-4);
    expect(duty > 0 && (area === null || (area > 0 && area < Infinity))).toBe(true);
    expect(forbidden).not.toContainEqual([hot.name, cold.name]);
  });
}
