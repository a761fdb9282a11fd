import { Ledger } from '../assessment/ledger';
import { membersOf } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import { clamp, normalise, sum } from '../numerics/vectors';
import { solveColumn, type ColumnFailure, type ColumnSolution } from '../stages/mesh';
import { byLetter } from '../synthesis/problem';
import type { ColumnDesign } from '../techniques/distillation/column';
import { bookColumn, columnDiameter } from '../techniques/distillation/sizing';
import type { Task } from '../techniques/technique';
import type { Refiner } from './column';
import { totalFlows } from './material';
import type { Node } from './network';
import { solventInlets } from './plainUnits';

interface Layout {
  stages: number;
  feedStage: number;
  /** 0 where there is no solvent. */
  solventStage: number;
}

/** A task with all that is in its column, the solvent included, and the kmol/s of each in the solvent's feed. */
type Column = Task & { members: number[]; lean: number[] };

type Trial = Layout & { outcome: ColumnSolution | ColumnFailure };

/** A column that is short of stages gets this many times as many, at most `MOST_GROWTH` times over. */
const GROWTH = 1.3;
const MOST_GROWTH = 5;
/** More stages are tried where the reboiler needs this many times the shortcut's duty, and kept if they save `SAVING` of it. */
const STRAINED = 1.25;
const SAVING = 0.1;
const MOST_MOVES = 12;
/** The search for a column's stages ends after this many Newton steps times stages, which is a second or two. */
const MOST_EFFORT = 25_000;
/** A column whose feed has moved by less than this share is not solved again. */
const SAME_FEED = 1e-5;

/** The stage model, asked for the shortcut's recoveries of the two keys. */
function solved(
  { feed, keys, members, lean }: Column,
  shortcut: ColumnDesign,
  { stages, feedStage, solventStage }: Layout,
): Trial {
  const { pressure, ends, slips, shares, reflux, top, bottom, solvent } = shortcut;
  const flows = members.map((i) => (i === solvent?.solvent ? 0 : feed.flows[i]));
  const [light, heavy] = keys.map((key) => members.indexOf(key));
  const model = feed.thermo.model(feed.set | bottom.set, pressure.P);
  const second = solvent
    ? [
        {
          stage: solventStage,
          flows: lean,
          enthalpy: model.enthalpy('liquid', solvent.inlet.T, pressure.P, normalise(lean)),
        },
      ]
    : [];
  const outcome = solveColumn({
    model,
    pressure: pressure.P,
    stages,
    condenser: top.hasGas ? 'partial' : 'total',
    feeds: [{ stage: feedStage, flows, enthalpy: ends.feed.H }, ...second],
    specs: [
      { kind: 'recovery', component: light, end: 'top', value: 1 - slips[0] },
      { kind: 'recovery', component: heavy, end: 'bottom', value: 1 - slips[1] },
    ],
    guess: { reflux, distillate: flows.map((flow, at) => flow * (shares[feed.members.indexOf(members[at])] ?? 0)) },
  });
  return { stages, feedStage, solventStage, outcome };
}

const heatOf = ({ outcome }: Trial): number =>
  outcome.converged ? outcome.reboilerDuty + outcome.condenserDuty : Infinity;

/** Starts from the shortcut's stages, moves the feed while that saves heat, and adds stages if there are too few. */
function layoutFor(task: Column, shortcut: ColumnDesign): Trial {
  let effort = 0;
  const tried = (layout: Layout): Trial => {
    const trial = solved(task, shortcut, layout);
    effort += trial.outcome.iterations * trial.stages;
    return trial;
  };
  const grown = ({ stages, feedStage, solventStage }: Layout): Layout => {
    const more = Math.ceil(stages * GROWTH);
    return { stages: more, feedStage: clamp(Math.round((feedStage * more) / stages), 1, more), solventStage };
  };
  function withBestFeed(start: Trial): Trial {
    let [best, step] = [start, Math.ceil(start.stages / 8)];
    for (
      let move = 0, misses = 0;
      move < MOST_MOVES && step !== 0 && best.outcome.converged && effort < MOST_EFFORT;
      move++
    ) {
      const feedStage = clamp(best.feedStage + step, best.solventStage + 1, best.stages);
      const trial = feedStage === best.feedStage ? best : tried({ ...best, feedStage });
      if (heatOf(trial) < 0.998 * heatOf(best)) [best, misses] = [trial, 0];
      else step = ++misses % 2 === 1 ? -step : Math.trunc(-step / 2);
    }
    return best;
  }

  const usual = shortcut.reboilerDuty + shortcut.condenserDuty;
  const first = withBestFeed(tried({ ...shortcut, solventStage: shortcut.solvent?.stage ?? 0 }));
  let best = first;
  for (
    let round = 0;
    round < MOST_GROWTH && heatOf(best) > STRAINED * usual && (round === 0 || effort < MOST_EFFORT);
    round++
  ) {
    const { outcome } = best;
    if (!outcome.converged && outcome.cause !== 'stages' && outcome.cause !== 'convergence') break;
    const trial = withBestFeed(tried(grown(best)));
    if (outcome.converged && heatOf(trial) > (1 - SAVING) * heatOf(best)) break;
    best = trial;
  }
  // The keys' recoveries say nothing of the solvent, which more stages above its feed keep out of the distillate.
  const { solvent } = shortcut;
  const carried = ({ outcome }: Trial): number =>
    solvent && outcome.converged
      ? outcome.distillate.flows[task.members.indexOf(solvent.solvent)] / (solvent.flow * solvent.shares[0])
      : 0;
  for (let round = 0; round < MOST_MOVES && carried(best) > 1 && effort < 2 * MOST_EFFORT; round++) {
    const trial = tried({
      stages: best.stages + 1,
      feedStage: best.feedStage + 1,
      solventStage: best.solventStage + 1,
    });
    if (!trial.outcome.converged) break;
    best = trial;
  }
  return best.outcome.converged ? best : first;
}

/** Solves each column of one flowsheet stage by stage. A column keeps its stages from pass to pass. */
export function stageByStage(): Refiner {
  const layouts = new Map<Node, Trial & { inputs: number[] }>();
  return (duty, plain, shortcut) => {
    const { node, basis } = duty;
    const members = membersOf(plain.feed.set | shortcut.bottom.set);
    const returning = shortcut.solvent ? totalFlows(solventInlets(duty)) : [];
    const lean = shortcut.solvent
      ? members.map((i) => (i === shortcut.solvent?.solvent ? shortcut.solvent.flow : returning[i]))
      : [];
    const task = { ...plain, members, lean };
    // What the solvent brings back is a trace, and counts only against the flow of its own kind in the feed.
    const inputs = [
      ...lean.map((flow, at) => flow + task.feed.flows[members[at]]),
      ...task.feed.z,
      task.feed.total,
      shortcut.ends.feed.H,
      shortcut.pressure.P,
      ...shortcut.slips,
    ];
    const known = cached(layouts, node, () => ({ ...layoutFor(task, shortcut), inputs }));
    const isSame = inputs.every((value, at) => Math.abs(value - known.inputs[at]) <= SAME_FEED * Math.abs(value));
    const trial = isSame || !known.outcome.converged ? known : { ...solved(task, shortcut, known), inputs };
    layouts.set(node, trial);
    const { stages, feedStage, solventStage, outcome } = trial;
    if (!outcome.converged) return { design: shortcut, unconverged: outcome.reason, caveats: [] };

    const { distillate, bottoms, reflux, condenserDuty, reboilerDuty, profile } = outcome;
    const shares = distillate.flows.map((flow, at) => flow / (flow + bottoms.flows[at] || 1));
    const [light, heavy] = task.keys.map((key) => shares[members.indexOf(key)]);
    const lost = shares[members.indexOf(shortcut.solvent?.solvent ?? 0)];
    const ends = {
      ...shortcut.ends,
      distillate: { ...shortcut.ends.distillate, T: distillate.T },
      bottoms: { ...shortcut.ends.bottoms, T: bottoms.T },
      topTemperature: profile[0].T,
    };
    const design: ColumnDesign = {
      ...shortcut,
      ends,
      stages,
      feedStage,
      reflux,
      condenserDuty,
      reboilerDuty,
      shares: task.feed.members.map((i) => shares[members.indexOf(i)]),
      slips: [1 - light, heavy],
      solvent: shortcut.solvent && { ...shortcut.solvent, stage: solventStage, shares: [lost, 1 - lost] },
    };
    const spread = (x: number[]): number[] => basis.problem.components.map((_, i) => x[members.indexOf(i)] ?? 0);
    return {
      design: { ...design, diameter: columnDiameter(task, design, (reflux + 1) * sum(distillate.flows)) },
      caveats: outcome.warnings,
      rigorous: {
        profile: profile.map(({ T, L, V, x }) => ({ T, liquid: L, vapour: V, x: byLetter(basis.problem, spread(x)) })),
        shortcut: {
          stages: shortcut.stages,
          feedStage: shortcut.feedStage,
          reflux: shortcut.reflux,
          condenserDuty: shortcut.condenserDuty,
          reboilerDuty: shortcut.reboilerDuty,
          diameter: shortcut.diameter,
          height: bookColumn(new Ledger(basis.assumptions), shortcut),
        },
      },
    };
  };
}
