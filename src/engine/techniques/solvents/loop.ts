// What the techniques that use a solvent have in common.
import type { Ledger } from '../../assessment/ledger';
import { has, only } from '../../numerics/bitset';
import { Fluid } from '../../thermo/fluid';
import type { ThermoSystem } from '../../thermo/system';
import { Refusal, type Planning, type SolventChoice, type Task } from '../technique';

/** The recovered solvent may bring back this share of what the unit is allowed to let slip. */
export const RETURNING_SHARE = 0.3;

export const pureSolvent = (thermo: ThermoSystem, solvent: number, flow: number): Fluid =>
  new Fluid(
    thermo,
    only(solvent),
    thermo.compounds.map((_, i) => (i === solvent ? flow : 0)),
  );

/** The solvents of one technique whose keys are both in a feed. A stream carries one solvent at a time. */
export function choicesFor(code: string, feed: Fluid, { solvents }: Planning): SolventChoice[] {
  if (solvents.some(({ solvent }) => has(feed.set, solvent))) return [];
  return solvents.filter((choice) => choice.code === code && choice.keys.every((key) => has(feed.set, key)));
}

export const NO_SOLVENT = new Refusal(() => 'it needs a solvent.');

export function noModel({ feed }: Task, solvent: number): Refusal {
  return new Refusal(
    () => `no activity model has parameters for ${feed.thermo.compounds[solvent].name} with this stream.`,
  );
}

/** Books the fresh solvent that replaces `flow` kmol/s. */
export function bookMakeUp(ledger: Ledger, thermo: ThermoSystem, solvent: number, flow: number): void {
  const { name, Mw, family } = thermo.compounds[solvent];
  const { solventPrice, processWaterPrice } = ledger.assumptions;
  ledger.consumable(`Make-up of ${name}`, flow * Mw, family === 'water' ? processWaterPrice : solventPrice);
}

/**
 * The share of a component that `stages` countercurrent stages leave in its own phase (Kremser 1930). `factor` is
 * its equilibrium flow in the other phase over that in its own.
 */
export const kremserLeft = (factor: number, stages: number): number =>
  Math.abs(factor - 1) < 1e-6 ? 1 / (stages + 1) : (factor - 1) / (factor ** (stages + 1) - 1);

/** The stages that leave no more than the share `left`, for a factor above 1. */
export const kremserStages = (factor: number, left: number): number =>
  Math.max(Math.ceil(Math.log((factor - 1) / left + 1) / Math.log(factor) - 1), 1);

/** Books an extractor or absorber, whose trays do less than a distillation column's. */
export function bookContactor(ledger: Ledger, stages: number, diameter: number, P: number): void {
  const { trayEfficiency, contactEfficiency } = ledger.assumptions;
  ledger.column((stages * trayEfficiency) / contactEfficiency + 1, diameter, P);
}
