import { InputError } from '../errors';
import { integrate, MOST_STEPS } from '../numerics/stiff';
import { groupDigits, show } from '../units/format';
import type { Balance } from './balance';
import type { Stream } from './network';

export interface ProfilePoint extends Stream {
  /** Volume passed over the feed's volume flow, s. */
  time: number;
}

/**
 * Follows the stream along a tube, in at least `steps` steps, or to the first step that ends above `hottest`.
 * `heatTaken` is in J per m³ of feed.
 */
export function plugFlow(
  balance: Balance,
  residenceTime: number,
  steps = 1,
  hottest = Infinity,
): { profile: ProfilePoint[]; outlet: Stream; heatTaken: number } {
  const profile: ProfilePoint[] = [{ ...balance.inlet, time: 0 }];
  const end = integrate(balance, balance.start, residenceTime, {
    until: () => profile[profile.length - 1].temperature > hottest,
    longestStep: residenceTime / steps,
    visit: (time, x) => profile.push({ ...balance.reached(x), time }),
  });
  if (!end)
    throw new InputError(
      `The integration did not converge: ${groupDigits(String(MOST_STEPS))} steps covered ${show(profile[profile.length - 1].time, 'time')} of ${show(residenceTime, 'time')}. The reactions oscillate or explode; shorten the reactor, or check the rate constants.`,
    );
  return { profile, outlet: balance.reached(end), heatTaken: balance.heatTaken(end) };
}
