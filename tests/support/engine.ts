import { loadHighs, openDatabank, openStudy } from '../../src/cli/platform';
import { StudyRunner } from '../../src/engine/study/runner';
import type { Study } from '../../src/engine/study/schema';
import type { Alternative, SynthesisResult, UnitReport } from '../../src/engine/synthesis/results';
import { isComplete } from '../../src/engine/thermo/compound';
import { ThermoSystem, type ThermoOptions } from '../../src/engine/thermo/system';

export const databank = await openDatabank('public');
export const runner = new StudyRunner(databank, loadHighs);

/** What an `Optimiser` needs. */
export const run = { highs: loadHighs, report: () => undefined };

export const example = (name: string): Promise<Study> => openStudy(`example:${name}`, 'public');

/** Enough to list every flowsheet of the studies in these tests. */
export const ALL = 2000;

export const letterAt = (index: number): string => String.fromCharCode(65 + index);

export const thermoOf = (names: string[], options?: ThermoOptions): ThermoSystem =>
  new ThermoSystem(names.map((name) => databank.get(name)).filter(isComplete), databank.tables, options);

/** One feed of the named compounds, in kmol/h, each of which is a product. */
export function separating(flows: Record<string, number>, options: Partial<Study> = {}, purity = 0.99): Study {
  const entries = Object.entries(flows);
  return {
    format: 1,
    kind: 'synthesis',
    components: Object.fromEntries(entries.map(([name], at) => [letterAt(at), name])),
    feeds: [{ flows: Object.fromEntries(entries.map(([, flow], at) => [letterAt(at), flow])) }],
    products: entries.map((_, at) => ({ components: letterAt(at), purity })),
    ...options,
  };
}

export const best = async (study: Study): Promise<Alternative> => (await runner.run(study, 1)).alternatives[0];

/** The flowsheet that has exactly these separations. */
export function withGroups({ alternatives }: SynthesisResult, ...groups: string[]): Alternative {
  const found = alternatives.find((each) => each.groups.toSorted().join() === groups.toSorted().join());
  if (!found) throw new Error(`No flowsheet has the groups ${groups.join(', ')}.`);
  return found;
}

/** The report of the first unit with this code. */
export const unitOf = ({ flowsheet, units }: Alternative, code: string): UnitReport =>
  units[flowsheet.units.find((unit) => unit.code === code)!.id];

/** The value, in SI, of the fact with this label. */
export function fact({ facts }: UnitReport, label: string): number {
  const found = facts.find((each) => each.label === label);
  if (typeof found?.value !== 'number') throw new Error(`There is no number called "${label}".`);
  return found.value;
}
