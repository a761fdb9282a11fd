// Tries every candidate on a pair, and ranks those that work by Xu's score (2023, 3.1.1).
import type { Report } from '../optimization/progress';
import { describeAzeotrope } from '../techniques/distillation/azeotropes';
import { entrainsItself } from '../techniques/solvents/azeotropic';
import { SolventSearch } from '../techniques/solvents/search';
import { prospectOf, trySolvent, Unfit } from '../techniques/solvents/trial';
import { Refusal } from '../techniques/technique';
import { isComplete } from '../thermo/compound';
import type { ThermoSystem } from '../thermo/system';
import { ATMOSPHERE } from '../units/constants';
import { capitalised } from '../units/format';
import { aloneOf, restsOnLearned, systemOf, type Candidate, type SelectionProblem } from './problem';
import { reactivityOf } from './reactivity';
import { extractionPurities, propertiesOf, scores } from './score';
import { doubtAbout, pinchAtTop } from './suspicions';
import {
  GROUNDS,
  PREDICTED_GROUNDS,
  PROPERTY_NAMES,
  USES,
  type Properties,
  type Property,
  type Purities,
  type RejectionGround,
  type Use,
} from './terms';

interface Named {
  name: string;
  /** Set for a compound that the study lists. */
  letter?: string;
  /** It rests on the machine-learned UNIFAC 2.0 table. */
  learned: boolean;
}

interface Working extends Named {
  /** The one of the pair that goes overhead, is extracted, or is the gas. */
  first: string;
  /** How it may react, or why its parameters are in doubt, where it was tried in spite of that. */
  caution: string | null;
  values: Properties;
  /** USD/yr, of the whole loop. */
  annualCost: number;
  /** Set for an extraction. */
  purities?: Purities;
  /** Set where a product misses the purity: the separations that must follow, which are not in the cost. */
  sequel?: string;
}

export interface RankedSolvent extends Working {
  ranks: Properties;
  /** Null for one that only concentrates. */
  score: number | null;
  /** Its places by score and by cost. Those that only concentrate are placed apart, by purity and by cost. */
  rank: number;
  costRank: number;
}

export interface Rejected extends Named {
  ground: RejectionGround;
  reason: string;
  /** The activity model, where the reason is its prediction. */
  predictedBy?: string;
}

export interface Selection {
  use: Use;
  pair: string[];
  /** What stands in the way of a plain column, if anything. */
  azeotropes: string[];
  tried: number;
  /** How many extractants work, but miss the purity. */
  concentrating: number;
  /** Those that the use has. */
  properties: Property[];
  /** The lowest score first, and of equal scores the cheaper. Then those that only concentrate, the purest first. */
  solvents: RankedSolvent[];
  rejected: Rejected[];
  warnings: string[];
}

/** A technique's own design gives its refusal only in words. */
const WORDINGS: [RegExp, RejectionGround][] = [
  [/forms an azeotrope/, 'azeotrope'],
  [/forms a second liquid/, 'twoLiquids'],
  [/no second liquid|not settle into two/, 'miscible'],
  [/volatile enough|times as volatile|too little|nearly all|not get across/, 'weak'],
  [/parameters/, 'parameters'],
  [/would evaporate/, 'light'],
  [/cannot be stripped/, 'recovery'],
];

const groundOf = (refusal: Refusal): RejectionGround =>
  refusal instanceof Unfit
    ? refusal.ground
    : (WORDINGS.find(([words]) => words.test(refusal.reason()))?.[1] ?? 'design');

function sequelOf(
  { pair, purity }: SelectionProblem,
  keys: number[],
  { extract, raffinate }: Purities,
): string | undefined {
  const [solute, carrier] = keys.map((key) => pair[key].name);
  const steps = [
    ...(extract < purity ? [`a further separation must take the ${carrier} out of the ${solute}`] : []),
    ...(raffinate < purity ? [`the solvent must be stripped from the ${carrier}`] : []),
  ];
  return steps.length > 0 ? capitalised(`${steps.join(', and ')}.`) : undefined;
}

function judge(problem: SelectionProblem, { compound, listed }: Candidate): Working | Rejected {
  const named = { name: compound.name, letter: listed?.letter, learned: false };
  if (!isComplete(compound))
    return { ...named, ground: 'parameters', reason: 'Its vapour pressure or critical constants are not known.' };
  const { code } = USES[problem.use];
  const thermo = systemOf(problem, compound, listed?.index);
  const reject = (ground: RejectionGround, reason: string): Rejected => {
    if (!PREDICTED_GROUNDS.includes(ground)) return { ...named, ground, reason: capitalised(reason) };
    const predictedBy = thermo.choice === 'nrtl' ? 'NRTL' : 'UNIFAC';
    return { ...named, ground, reason: `${predictedBy} predicts that ${reason}`, predictedBy };
  };
  const prospect = prospectOf(code, thermo, problem.assumptions);
  if (prospect instanceof Unfit && ['solid', 'light', 'heavy'].includes(prospect.ground))
    return reject(prospect.ground, prospect.reason());
  const reactivity = reactivityOf(compound, problem.pair, problem.tables);
  if (reactivity && !listed && !problem.reactive) return reject('reactive', reactivity);
  named.learned = restsOnLearned(thermo);
  if (prospect instanceof Unfit) return reject(prospect.ground, prospect.reason());
  if (named.learned && !listed && !problem.learned)
    return reject('learned', 'the published UNIFAC table lacks parameters for it with this pair.');
  const doubt = doubtAbout(thermo);
  if (doubt && !listed) return reject('doubtful', doubt);
  const trial = trySolvent(code, aloneOf(problem, thermo), prospect.keys, { explain: code !== 'ed' });
  if (trial instanceof Refusal) {
    const ground = groundOf(trial);
    const pinch = code === 'ed' && ground === 'weak' ? pinchAtTop(thermo, prospect.keys[0]) : null;
    return pinch ? reject('overhead', pinch) : reject(ground, trial.reason());
  }
  const caution = reactivity ?? doubt;
  const values = propertiesOf(trial, compound.Tb);
  const working = { ...named, first: problem.pair[trial.keys[0]].name, caution, values, annualCost: trial.annualCost };
  if (code !== 'll') return working;
  const purities = extractionPurities(trial, problem.flows);
  return { ...working, purities, sequel: sequelOf(problem, trial.keys, purities) };
}

const costRankOf = ({ annualCost }: Working, all: Working[]): number =>
  1 + all.filter((other) => other.annualCost < annualCost).length;

function ranked(working: Working[]): RankedSolvent[] {
  const scored = scores(working.map(({ values }) => values));
  return working
    .map((solvent, at) => ({
      ...solvent,
      ...scored[at],
      rank: 1 + scored.filter(({ score }) => score < scored[at].score).length,
      costRank: costRankOf(solvent, working),
    }))
    .sort((a, b) => a.score - b.score || a.annualCost - b.annualCost);
}

/** Xu's score would favour the solvent that takes both of the pair, so these have none. */
function byPurity(working: Working[]): RankedSolvent[] {
  const worse = ({ purities }: Working): number => Math.min(purities?.extract ?? 1, purities?.raffinate ?? 1);
  return working
    .toSorted((a, b) => worse(b) - worse(a))
    .map((solvent, at) => ({
      ...solvent,
      ranks: {},
      score: null,
      rank: at + 1,
      costRank: costRankOf(solvent, working),
    }));
}

/** Says so where the pair can do without a solvent. */
function needlessness(use: Use, pair: ThermoSystem): string[] {
  if (use === 'entrainer' && entrainsItself(pair, 0, 1))
    return ['The pair may need no entrainer. Its own azeotrope forms two liquids, which a decanter parts.'];
  const reason = new SolventSearch(pair, () => [], true).needless(USES[use].code, 0, 1);
  return reason ? [`The pair may need no solvent. ${reason}`] : [];
}

const REPORT_EVERY = 50;

export function selectSolvents(problem: SelectionProblem, report?: Report): Selection {
  const { use, candidates } = problem;
  const verdicts = candidates.map((candidate, at) => {
    if (at % REPORT_EVERY === 0) report?.({ task: 'Trying solvents', done: at / candidates.length });
    return judge(problem, candidate);
  });
  const working = verdicts.filter((verdict) => 'values' in verdict);
  const concentrating = byPurity(working.filter(({ sequel }) => sequel));
  const solvents = [...ranked(working.filter(({ sequel }) => !sequel)), ...concentrating];
  const pair = systemOf(problem);
  const azeotropes = pair.lightGases ? [] : pair.azeotropes(0, 1, ATMOSPHERE);
  return {
    use,
    pair: problem.pair.map(({ name }) => name),
    azeotropes: azeotropes.map((each) => `They ${describeAzeotrope(pair, 0, 1, each, ATMOSPHERE)}.`),
    tried: candidates.length,
    concentrating: concentrating.length,
    properties: PROPERTY_NAMES.filter((name) => solvents.some(({ values }) => values[name] !== undefined)),
    solvents,
    rejected: Object.keys(GROUNDS).flatMap((ground) =>
      verdicts.filter((verdict): verdict is Rejected => 'ground' in verdict && verdict.ground === ground),
    ),
    warnings: [...needlessness(use, pair), ...pair.warnings],
  };
}
