import { InputError } from '../errors';
import type { Settings } from '../design/network';
import { isSeparation } from '../flowsheet/codes';
import type { Fault } from '../flowsheet/faults';
import { groupName, isBlank, type Flowsheet, type Unit } from '../flowsheet/flowsheet';
import { FlowsheetGraph } from '../flowsheet/graph';
import type { Group } from '../synthesis/superstructure';
import type { Synthesis } from '../synthesis/synthesis';
import { lowered } from '../units/format';
import { inRange, isBlank as isEmpty, PRESSURE, TEMPERATURE, type QuantityKind, type Range } from '../units/quantity';
import { Bench } from './judge';

const USUAL_SHARE = 0.5;
const SHARE: Range = { above: 0, below: 1, message: 'A splitter’s share must be above 0 and below 100 %.' };

/** A heater's or splitter's settings in SI. Throws an InputError for one that is wrong. */
function ownSettings({ code, temperature, pressure, share }: Unit): Parameters<Settings['set']>[1] {
  const read = (given: Unit['share'], kind: QuantityKind, range: Range): number | undefined =>
    given === undefined || isEmpty(given, kind) ? undefined : inRange(given, kind, range).value;
  if (code === 'sp') {
    const first = read(share, 'fraction', SHARE) ?? USUAL_SHARE;
    return { division: [first, 1 - first] };
  }
  if (code !== 'hx') return {};
  const T = read(temperature, 'temperature', TEMPERATURE);
  if (T === undefined) throw new InputError('It needs an outlet temperature.');
  return { target: { T, P: read(pressure, 'pressure', PRESSURE) } };
}

/** What each unit of a flowsheet is set to, with every separation judged as the generator would. */
export function settingsOf(
  flowsheet: Flowsheet,
  synthesis: Synthesis,
): { settings: Settings; groups: Map<string, Group>; faults: Fault[] } {
  const graph = new FlowsheetGraph(flowsheet);
  const [settings, faults]: [Settings, Fault[]] = [new Map(), []];
  const groups = new Map<string, Group>();
  const bench = new Bench(graph, synthesis);
  for (const unit of flowsheet.units.filter((each) => !isBlank(each))) {
    if (isSeparation(unit.code)) {
      const candidate = bench.verdict(unit) as Group | Fault;
      if ('level' in candidate) faults.push(candidate);
      else groups.set(unit.id, candidate);
      continue;
    }
    try {
      settings.set(unit.id, ownSettings(unit));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({
        at: unit.id,
        level: 'unfinished',
        message: `${groupName(unit)} is not set: ${lowered(error.message)}`,
      });
    }
  }
  for (const [id, candidate] of groups) settings.set(id, { candidate });
  return { settings, groups, faults };
}
