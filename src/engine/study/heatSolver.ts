import { InputError } from '../errors';
import { designNetwork, type Network, type Side } from '../heat/network';
import { KILOWATT, showHeat } from '../heat/problem';
import { problemTable } from '../heat/problemTable';
import {
  banText,
  UNITS_EXPLAINED,
  unitsText,
  checkText,
  exchangerRows,
  matchesText,
  networkText,
  pinchText,
  utilityRows,
} from '../heat/tables';
import { targetsOf, Unserved, withBanCost, type Cascade, type Targets } from '../heat/targets';
import { transshipmentProgram } from '../heat/transshipment';
import { show } from '../units/format';
import type { HeatStudy } from './heatSchema';
import { resolveHeat, type ResolvedHeat } from './resolveHeat';
import { describeIssues } from './runner';
import type { Optimiser, Run } from './solver';

export interface HeatResult {
  targets: Targets;
  /** Only where it is asked for, since it may take long. */
  network?: Network;
  warnings: string[];
}

function sound(study: HeatStudy): ResolvedHeat {
  const resolved = resolveHeat(study);
  if (resolved.issues.length > 0) throw new InputError(describeIssues(resolved.issues));
  return resolved;
}

/** A `quick` network has its matches from greedy packing alone. Throws an InputError if the study is at fault. */
export async function heatNetwork(study: HeatStudy, run: Run, quick = false): Promise<Network> {
  const [{ problem, assumptions, seconds }, highs] = [sound(study), await run.highs()];
  return designNetwork(highs, targetsOf(highs, problem), assumptions, quick ? 0 : seconds, run.report);
}

function remarks({ problem: { utilities }, loads }: Targets): string[] {
  return utilities.flatMap(({ name, hot, assumed }, at) =>
    assumed && loads[at] > 0
      ? `No ${hot ? 'hot' : 'cold'} utility is listed. "${name}" is assumed, and the utility cost leaves it out.`
      : [],
  );
}

function networkJson({ matches, unitsTarget, exchangers, area, capital, annualCost, faults }: Network): object {
  const side = ({ name, inlet, outlet, share }: Side): object => ({ name, inlet, outlet, share });
  const units = exchangers.map((each) => ({
    ...each,
    hot: side(each.hot),
    cold: side(each.cold),
    duty: each.duty / KILOWATT,
  }));
  return { matches, unitsTarget, exchangers: units, area, capital, annualCost, faults };
}

export const heatSolver: Optimiser<HeatStudy, HeatResult> = {
  async solve(study, _, run) {
    const { problem, issues, warnings } = resolveHeat(study);
    if (issues.length > 0) return { issues, failure: null, result: null };
    try {
      const highs = await run.highs();
      const targets = withBanCost(highs, targetsOf(highs, problem));
      const network = run.network ? await heatNetwork(study, run) : undefined;
      return {
        issues,
        failure: null,
        result: {
          targets,
          network,
          warnings: [...warnings, ...remarks(targets), ...[banText(targets) ?? []].flat(), ...(network?.faults ?? [])],
        },
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message } = error;
      const at =
        error instanceof Unserved && error.utility !== undefined
          ? [{ path: `utilities.${error.utility}.${error.field}`, message }]
          : [];
      const partial: Cascade = { problem, table: problemTable(problem) };
      return { issues: at, failure: message, result: null, partial };
    }
  },

  program: async (study) => transshipmentProgram(sound(study).problem),

  json: ({ targets: { problem, table, loads, heating, cooling, recovered, utilityCost }, network, warnings }) => ({
    hotUtility: heating / KILOWATT,
    coldUtility: cooling / KILOWATT,
    pinches: table.pinches,
    utilityCost,
    recovered: recovered / KILOWATT,
    utilities: problem.utilities.flatMap(({ name, hot, assumed }, at) =>
      assumed && loads[at] === 0 ? [] : { name, type: hot ? 'hot' : 'cold', load: loads[at] / KILOWATT },
    ),
    problemTable: table.rows.map(({ top, bottom, given, taken, passed }) => ({
      top,
      bottom,
      surplus: (given - taken) / KILOWATT,
      passed: passed / KILOWATT,
    })),
    network: network && networkJson(network),
    warnings,
  }),

  text: ({ targets, network }) => [
    `Heating ${showHeat(targets.heating)}, cooling ${showHeat(targets.cooling)}, recovered ${showHeat(targets.recovered)}.`,
    `Pinch, hot / cold side: ${pinchText(targets)}. Utilities cost ${show(targets.utilityCost, 'annualMoney')}.`,
    utilityRows(targets),
    ...(network
      ? [
          `${unitsText(network)} ${matchesText(network)}`,
          UNITS_EXPLAINED,
          networkText(network),
          exchangerRows(network, targets.problem.unit),
          checkText(network),
        ]
      : []),
  ],
};
