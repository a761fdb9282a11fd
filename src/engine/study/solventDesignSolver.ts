import { InputError } from '../errors';
import { sortLetters } from '../flowsheet/letters';
import { loadChemistry } from '../molecules/library';
import { designSolvents, type Candidate, type SolventDesign } from '../solventDesign/design';
import { MEASURE_NAMES, MEASURES, measureText, targetLabel, type Measure } from '../solventDesign/targets';
import { groupDigits, lowered } from '../units/format';
import { Checker } from './checker';
import { resolveComponents } from './resolveMixture';
import { resolveSolventDesign } from './resolveSolventDesign';
import type { SolventDesignStudy } from './solventDesignSchema';
import type { Optimiser } from './solver';

/** In the units in which targets are given. */
const inUnits = (values: Partial<Record<Measure, number | null>>): object =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      value === null ? null : value / MEASURES[name as Measure].size,
    ]),
  );

function json(design: SolventDesign): { warnings: string[] } {
  const converted = (list: Candidate[]): object[] =>
    list.map(({ values, known, ...rest }) => ({
      ...rest,
      values: inUnits(values),
      known: known && { ...known, measured: inUnits(known.measured) },
    }));
  const lists = {
    solvents: converted(design.solvents),
    nearMisses: converted(design.nearMisses),
    known: converted(design.known),
  };
  return { ...design, ...lists };
}

const HEADINGS = ['M kg/kmol', 'Tb K', 'Tm K', 'δ MPa½', 'Selectivity', 'Power', 'Distribution', 'Loss wt %'];

function tableOf(title: string, list: Candidate[]): string[][] {
  const rows = list.map(({ rank, smiles, known, values, misses }) => [
    `${rank} ${smiles}${known ? ` (${known.name})` : ''}`,
    ...MEASURE_NAMES.map((name) => {
      const measured = known?.measured[name];
      return measureText(name, values[name]) + (measured === undefined ? '' : ` (${measureText(name, measured)})`);
    }),
    misses.map(targetLabel).join(', '),
  ]);
  return [[title, ...HEADINGS, list.some(({ misses }) => misses.length > 0) ? 'Misses' : ''], ...rows];
}

function text({
  solute,
  carrier,
  rankBy,
  built,
  count,
  rejections,
  solvents,
  nearMisses,
}: SolventDesign): (string | string[][])[] {
  const whole = (value: number): string => groupDigits(String(value));
  const [title, list] = count > 0 ? ['Solvent', solvents] : ['Missing one target', nearMisses];
  return [
    `Solvents for ${solute} in ${carrier}: ${whole(count)} of ${whole(built)} molecules meet every target.`,
    `Ranked by ${lowered(MEASURES[rankBy].label)}. Ratios are by mass, and measured values stand in brackets.`,
    ...(rejections.length > 0
      ? [
          [
            ['Target', 'Rejected', 'Left'],
            ...rejections.map(({ label, rejected, left }) => [label, whole(rejected), whole(left)]),
          ],
        ]
      : []),
    ...(list.length > 0 ? [tableOf(title, list)] : []),
  ];
}

export const solventDesignSolver: Optimiser<SolventDesignStudy, SolventDesign> = {
  async solve(study, databank, { report, top }) {
    await loadChemistry();
    const check = new Checker(sortLetters(Object.keys(study.components)));
    const components = resolveComponents(study, check, databank);
    const problem = resolveSolventDesign(study, components, check);
    const unsolved = { issues: check.issues, components, failure: null, result: null };
    if (!problem) return unsolved;
    try {
      const design = designSolvents(problem, databank, report);
      const result = {
        ...design,
        solvents: design.solvents.slice(0, top),
        nearMisses: design.nearMisses.slice(0, top),
      };
      return { ...unsolved, result };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...unsolved, failure: error.message };
    }
  },
  json,
  text,
};
