import { InputError } from '../errors';
import { estimatedCompound, findInDatabank } from '../molecules/compounds';
import { dortmundGroups, jobackGroups } from '../molecules/groups';
import { Structure } from '../molecules/structure';
import { cached } from '../numerics/cached';
import type { Report } from '../optimization/progress';
import type { Compound } from '../thermo/compound';
import type { Databank } from '../thermo/databank';
import { estimateWarnings } from '../thermo/estimates';
import { groupDigits } from '../units/format';
import type { GroupName, SizeLimits } from './buildingGroups';
import { Enumeration } from './enumerate';
import { describeTarget, isWithin, MEASURE_NAMES, MEASURES, type Measure, type TargetName } from './targets';
import { Trial, type Duty } from './trial';

export interface DesignProblem extends Duty {
  groups: GroupName[];
  limits: SizeLimits;
  rankBy: Measure;
}

export interface Candidate {
  /** Isomers that have the same groups have the same estimates, and share a rank. */
  rank: number;
  smiles: string;
  formula: string;
  /** Estimates, in SI. */
  values: Record<Measure, number | null>;
  misses: TargetName[];
  model: string;
  /** The databank's compound: its measured values, and the targets that those miss. */
  known: { name: string; cas: string | null; measured: Partial<Record<Measure, number>>; misses: Measure[] } | null;
}

export interface SolventDesign {
  solute: string;
  carrier: string;
  rankBy: Measure;
  built: number;
  /** Whether every molecule within the size limits was built. */
  complete: boolean;
  /** The tests in their order. A molecule is counted at the first that it fails. */
  rejections: { target: TargetName | 'groups'; label: string; rejected: number; left: number }[];
  /** How many meet every target. `solvents` lists the best of them. */
  count: number;
  solvents: Candidate[];
  /** The best of those that miss exactly one target. */
  nearMisses: Candidate[];
  /** Every molecule built that the databank holds, whatever it misses. */
  known: Candidate[];
  warnings: string[];
}

export const MOST_LISTED = 500;
const MOST_NEAR_MISSES = 100;
const MEASURED = ['Tb', 'Tm', 'solubilityParameter'] as const;

interface Built {
  text: string;
  trial: Trial | null;
  known: Compound | null;
}
type Rated = Built & { trial: Trial };

/** The molecules, smallest first, up to the limit. `stoppedAt` is the first size that is incomplete. */
function build({ groups, limits }: DesignProblem): { texts: string[]; stoppedAt: number | null } {
  const enumeration = new Enumeration(groups, limits);
  const texts: string[] = [];
  let stoppedAt: number | null = null;
  for (let size = limits.least; size <= limits.most; size++) {
    for (const text of enumeration.molecules(size)) {
      if (texts.length === limits.structures) return { texts, stoppedAt: stoppedAt ?? size };
      texts.push(text);
    }
    if (enumeration.isCut) stoppedAt ??= size;
  }
  return { texts, stoppedAt };
}

function tryAll(texts: string[], problem: DesignProblem, databank: Databank, report: Report): Built[] {
  const { tables } = databank;
  const trials = new Map<string, Trial | null>();
  return texts.map((text, at) => {
    if (at % 100 === 0)
      report({
        task: `Molecule ${groupDigits(String(at + 1))} of ${groupDigits(String(texts.length))}`,
        done: at / texts.length,
      });
    const structure = new Structure(text);
    const groups = [jobackGroups(structure, tables).groups, dortmundGroups(structure, tables).groups];
    const trial = cached(trials, JSON.stringify(groups), () => {
      try {
        const made = groups.includes(null) ? null : Trial.of(estimatedCompound(structure, tables), problem, tables);
        if (made?.outside.length === 0) made.misses();
        return made;
      } catch (error) {
        if (error instanceof InputError) return null;
        throw error;
      }
    });
    return { text, trial, known: findInDatabank(structure, databank) };
  });
}

function candidatesOf(list: Rated[], { targets, rankBy }: DesignProblem): Candidate[] {
  return list.map(({ text, trial, known }) => {
    const { smiles, formula } = new Structure(text);
    const measured = MEASURED.flatMap((name) =>
      known && known[name] !== null && !known.estimated.includes(name) ? [[name, known[name]] as const] : [],
    );
    const misses = measured.flatMap(([name, value]) => (isWithin(value, targets[name] ?? {}) ? [] : [name]));
    return {
      rank: 1 + list.findIndex((other) => other.trial.values[rankBy] === trial.values[rankBy]),
      smiles,
      formula,
      values: trial.values,
      misses: trial.misses(),
      model: trial.model,
      known: known && { name: known.name, cas: known.cas, measured: Object.fromEntries(measured), misses },
    };
  });
}

function rejectionsOf(rated: Rated[], built: number, { targets }: DesignProblem): SolventDesign['rejections'] {
  const firstMisses = rated.map(({ trial }) => trial.outside.at(0) ?? trial.misses().at(0));
  let left = rated.length;
  const uncovered = { target: 'groups', label: 'Covered by Joback and UNIFAC', rejected: built - left, left } as const;
  const tests = [...MEASURE_NAMES, 'secondLiquid', 'noAzeotrope'] as const;
  const counts = tests.flatMap((target) => {
    const rejected = firstMisses.filter((miss) => miss === target).length;
    return targets[target]
      ? [{ target, label: describeTarget(target, targets), rejected, left: (left -= rejected) }]
      : [];
  });
  return uncovered.rejected > 0 ? [uncovered, ...counts] : counts;
}

/** Generate and test (Gani and Brignole 1983): builds the molecules, estimates each from its groups, and ranks those that pass. */
export function designSolvents(problem: DesignProblem, databank: Databank, report: Report): SolventDesign {
  const { solute, carrier, rankBy, limits } = problem;
  report({ task: 'Building molecules' });
  const { texts, stoppedAt } = build(problem);
  if (texts.length === 0)
    throw new InputError(
      'These groups make no molecule within the size limits. Add –CH₃ and –CH₂–, or allow more groups.',
    );
  // The solute and the carrier may be built too, and are no solvents for themselves.
  const own = [solute, carrier].flatMap(({ smiles }) => (smiles ? [new Structure(smiles)] : []));
  const built = tryAll(texts, problem, databank, report).filter(
    ({ text, trial }) =>
      !own.some((each) => each.formula === trial?.solvent.formula && each.flatSmiles === new Structure(text).smiles),
  );
  const score = ({ trial }: Rated): number => MEASURES[rankBy].better * (trial.values[rankBy] as number);
  const rated = built
    .filter((each): each is Rated => each.trial !== null)
    .sort((a, b) => score(b) - score(a) || Number(b.known !== null) - Number(a.known !== null));
  const passing = rated.filter(({ trial }) => trial.outside.length === 0 && trial.misses().length === 0);
  const near: Rated[] = [];
  for (const each of rated)
    if (near.length < MOST_NEAR_MISSES && each.trial.outside.length <= 1 && each.trial.misses().length === 1)
      near.push(each);

  const [solvents, nearMisses, known] = [passing.slice(0, MOST_LISTED), near, rated.filter((each) => each.known)].map(
    (list) => candidatesOf(list, problem),
  );
  const warnings = [
    'Every figure is estimated from groups, by Joback’s method and UNIFAC. Stability, toxicity and price are not judged.',
    ...estimateWarnings([solute, carrier]),
  ];
  if (stoppedAt !== null)
    warnings.unshift(
      `The search stopped at its limit of ${groupDigits(String(limits.structures))} molecules. It left out some of ${stoppedAt} groups${stoppedAt < limits.most ? ', and the larger ones' : ''}. Choose fewer groups, or raise the limit.`,
    );
  if ([...solvents, ...nearMisses, ...known].some(({ model }) => model.includes('2.0')))
    warnings.push(
      'Where the published Dortmund table lacks a pair of groups, the machine-learned Modified UNIFAC 2.0 table is used.',
    );
  return {
    solute: solute.name,
    carrier: carrier.name,
    rankBy,
    built: built.length,
    complete: stoppedAt === null,
    rejections: rejectionsOf(rated, built.length, problem),
    count: passing.length,
    solvents,
    nearMisses,
    known,
    warnings,
  };
}
