import { groupName } from '../flowsheet/flowsheet';
import { sum } from '../numerics/vectors';
import { condition } from '../simulation/conditioning';
import { allShares } from '../synthesis/balance';
import type { Candidate } from '../synthesis/candidates';
import { designPlainColumn } from '../techniques/distillation';
import { columnOutlets, type ColumnDesign } from '../techniques/distillation/column';
import { drivingForceDesign } from '../techniques/distillation/drivingForce';
import { columnCaveats, columnFacts } from '../techniques/distillation/explain';
import { mcCabeThiele } from '../techniques/distillation/mcCabeThiele';
import { bookColumn } from '../techniques/distillation/sizing';
import { designExtractive } from '../techniques/solvents/extractive';
import { Refusal, twoWay, type Task } from '../techniques/technique';
import { totalEnthalpy } from './material';
import type { Duty, Operation } from './operation';
import { gathered } from './plainUnits';
import type { ColumnReport } from './results';
import { outletsOf, receiveSolvent, refuse, taskFor, warnOfStrays } from './separator';

/** Improves on a shortcut design. */
export type Refiner = (
  duty: Duty,
  task: Task,
  shortcut: ColumnDesign,
) => { design: ColumnDesign; caveats: string[] } & Pick<ColumnReport, 'rigorous' | 'unconverged'>;

/** The two designs that look at the keys alone. With other components present, the pair has its own reflux. */
function keyPairDesigns(
  { feed, keys, surroundings }: Task,
  design: ColumnDesign,
): Pick<ColumnReport, 'diagram' | 'drivingForce'> {
  if (design.top.hasGas || design.solvent) return { diagram: null, drivingForce: null };
  const { curve, slips, ends } = design;
  const [light, heavy] = keys.map((key) => feed.flows[key]);
  const fraction = (lightShare: number, heavyShare: number): number =>
    (light * lightShare) / (light * lightShare + heavy * heavyShare);
  const [top, bottom] = [fraction(1 - slips[0], slips[1]), fraction(slips[0], 1 - slips[1])];
  const lightIsFirst = keys[0] < keys[1];
  const { value, x } = curve.drivingForce;
  const isBinary = feed.members.length === 2;
  const boiled = feed.total * ends.feed.vapourFraction * sum(keys.map((key) => ends.feed.y[feed.members.indexOf(key)]));
  const split = { bottom, feed: fraction(1, 1), top, feedVapour: boiled / (light + heavy) };
  return {
    diagram: mcCabeThiele(curve, lightIsFirst, split, (least) =>
      (isBinary && design.reflux > least) || least === 0 ? design.reflux : surroundings.refluxFactor * least,
    ),
    drivingForce: design.carried
      ? null
      : drivingForceDesign(value, lightIsFirst ? x : 1 - x, Math.sqrt((1 - top) * bottom)),
  };
}

/** An extractive column whose ranked solvent ratio will not do for this feed gets the ratio that does. */
function shortcutFor(task: Task): ColumnDesign | Refusal {
  if (task.solvent === undefined) return designPlainColumn(task);
  const kept = designExtractive(task);
  return kept instanceof Refusal ? designExtractive({ ...task, solventRatio: undefined }) : kept;
}

/** A column for the feed that it really gets. Its reboiler takes the duty that closes its energy balance. */
export function column(duty: Duty, refine?: Refiner): Operation {
  const ledger = duty.ledger();
  const feed = gathered(duty, ledger);
  const task = taskFor(duty, feed);
  const shortcut = shortcutFor(task);
  if (shortcut instanceof Refusal) refuse(duty, shortcut);
  const {
    design: found,
    caveats,
    ...verdict
  }: ReturnType<Refiner> = refine?.(duty, task, shortcut) ?? { design: shortcut, caveats: [] };
  const { ends, top } = found;
  const outlets = outletsOf(duty, { outlets: columnOutlets(found) });
  // A feed within a hair of the column's own state needs no exchanger.
  const isReady = Math.abs(ends.feed.H - feed.state.H) * feed.fluid.total < 2e-3 * found.reboilerDuty;
  const intake = isReady && ends.feed.P <= feed.state.P ? feed.state : ends.feed;
  condition(ledger, 'Feed', feed.fluid, feed.state, intake);
  receiveSolvent(duty, ledger, found.solvent);
  const net = totalEnthalpy(outlets) - totalEnthalpy(duty.inlets) - ledger.heatIn - ledger.workIn;
  const reboilerDuty = Math.max(found.condenserDuty + net, 0);
  const design = { ...found, reboilerDuty, condenserDuty: reboilerDuty - net };
  const height = bookColumn(ledger, design);
  ledger.facts(() => columnFacts(task, design, height, verdict.rigorous !== undefined));
  const name = groupName(duty.node.unit);
  ledger.caveats(() => [...caveats.map((caveat) => `${name}: ${caveat}`), ...columnCaveats(task, design)]);
  warnOfStrays(ledger, duty, feed, ends.feed.T);

  const [light, heavy] = task.keys.map((key) => duty.basis.problem.components[key].letter);
  return {
    intake: ends.feed,
    outlets,
    shares: allShares(duty.basis, duty.node.candidate as Candidate, {
      shares: twoWay(design.shares),
      loop: design.solvent,
    }),
    circulation: design.solvent?.flow,
    column: {
      keys: [light, heavy],
      pressure: design.pressure.P,
      partialCondenser: top.hasGas,
      stages: design.stages,
      feedStage: design.feedStage,
      ...(design.solvent && { solventStage: design.solvent.stage }),
      ...(design.carried && { stopsShort: true }),
      minStages: design.fewestStages,
      minReflux: design.leastReflux,
      reflux: design.reflux,
      condenserDuty: design.condenserDuty,
      reboilerDuty,
      diameter: design.diameter,
      height,
      ...(ledger.explanation ? keyPairDesigns(task, shortcut) : { diagram: null, drivingForce: null }),
      ...verdict,
    },
  };
}
