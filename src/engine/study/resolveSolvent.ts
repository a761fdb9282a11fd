import { systemOf, type Candidate, type SelectionProblem } from '../solventSelection/problem';
import { USES } from '../solventSelection/terms';
import type { Component } from '../synthesis/problem';
import { isComplete, type CompleteCompound } from '../thermo/compound';
import type { Databank } from '../thermo/databank';
import { HOUR } from '../units/constants';
import { listed } from '../units/format';
import type { Checker } from './checker';
import { DEFAULTS } from './defaults';
import { resolveAssumptions, resolveNrtl } from './resolveMixture';
import { PAIR, USUAL_PURITY, type SolventStudy } from './solventSchema';

const FLOW = { least: 1e-9 / HOUR, most: 1e9 / HOUR, message: 'A flow must lie between 1e-9 and 1e9 kmol/h.' };
const PURITY = { least: 0.8, most: 0.999999, message: 'The purity must lie between 80 % and 99.9999 %.' };
const REFLUX = { least: 1.01, most: 100, message: 'It must lie between 1.01 and 100.' };

function resolvePair(study: SolventStudy, components: Component[], check: Checker): CompleteCompound[] {
  if (components.length > 0 && !PAIR.every((letter, at) => components.at(at)?.letter === letter))
    check.fault('components', 'Add the two compounds that are to be parted, as A and B.');
  for (const { letter, compound } of components) {
    if (study.components[letter] === null) check.fault(`components.${letter}`, 'Choose a compound.');
    if (compound?.solid) check.fault(`components.${letter}`, 'A solid has no place in a solvent selection.');
  }
  return components.slice(0, 2).flatMap(({ compound }) => (compound && isComplete(compound) ? [compound] : []));
}

/** By mole. A purity by mass is met in both products by the higher of the two that it stands for. */
function resolvePurity(study: SolventStudy, pair: CompleteCompound[], check: Checker): number {
  const { value = USUAL_PURITY, mass = false } = check.quantity('purity', study.purity, 'purity', PURITY) ?? {};
  const masses = pair.map(({ Mw }) => Mw);
  return mass ? value / (value + ((1 - value) * Math.min(...masses)) / Math.max(...masses)) : value;
}

function resolveCandidates(study: SolventStudy, components: Component[], databank: Databank): Candidate[] {
  const own = components.flatMap(({ letter, compound }, index) =>
    compound && index >= PAIR.length ? [{ compound, listed: { letter, index } }] : [],
  );
  const taken = new Set(components.flatMap(({ compound }) => [compound?.name, compound?.cas ?? undefined]));
  const others = study.candidates === 'listed' ? [] : databank.compounds;
  return [
    ...own,
    ...others.filter(({ name, cas }) => !taken.has(name) && !(cas && taken.has(cas))).map((compound) => ({ compound })),
  ];
}

/** Marks a pair on which no solvent could be rated for this use. */
function checkPair(problem: SelectionProblem, check: Checker): void {
  const { use, pair } = problem;
  const thermo = systemOf(problem);
  const gases = pair.filter((_, i) => thermo.lightGases & (1 << i)).map(({ name }) => name);
  if (use === 'absorption' && gases.length !== 1) {
    const found = gases.length === 0 ? 'neither compound is one' : 'both compounds are such gases';
    return check.fault('use', `Absorption washes a vapour out of a light gas, and ${found}.`);
  }
  if (use !== 'absorption' && gases.length > 0) {
    const rest = gases.length > 1 ? 'are light gases.' : 'is a light gas. Choose absorption.';
    return check.fault('use', `${USES[use].label} needs two liquids, and ${listed(gases)} ${rest}`);
  }
  if (thermo.choice === 'peng-robinson' || thermo.choice === 'ideal')
    return check.fault('thermo.model', 'A solvent works through activity coefficients. Choose UNIFAC or NRTL.');
  if (use === 'absorption' || thermo.solution(3)) return;
  const bare = pair.findIndex(({ dortmund }) => !dortmund);
  const lack = bare < 0 ? 'UNIFAC lacks parameters for the pair' : `${pair[bare].name} has no UNIFAC groups`;
  check.fault(
    `components.${PAIR[Math.max(bare, 0)]}`,
    `No solvent can be rated, because ${lack}. Give groups among its properties, or NRTL parameters.`,
  );
}

/** Null while any field is at fault. */
export function resolveSolvent(
  study: SolventStudy,
  components: Component[],
  check: Checker,
  databank: Databank,
): SelectionProblem | null {
  const pair = resolvePair(study, components, check);
  const [first, second] = PAIR.map((letter, at) => {
    const [path, faults] = [`flows.${letter}`, check.issues.length];
    const flow = check.quantity(path, study.flows[letter], 'flow', FLOW);
    if (!flow && check.issues.length === faults) check.fault(path, 'Enter a flow.');
    return (flow?.value ?? NaN) / (flow?.mass ? (pair.at(at)?.Mw ?? NaN) : 1);
  });
  for (const letter of Object.keys(study.flows).filter((each) => !PAIR.some((own) => own === each)))
    check.fault('flows', `Only A and B have flows, and "${letter}" is neither.`);
  const candidates = resolveCandidates(study, components, databank);
  if (study.candidates === 'listed' && components.length <= PAIR.length)
    check.fault('candidates', 'Add your candidates to the compounds, after the pair, or search the whole databank.');
  const nrtl = resolveNrtl(study, check);
  const asked = study.thermo?.model ?? 'auto';
  const settings = {
    use: study.use ?? 'extractive',
    purity: resolvePurity(study, pair, check),
    refluxFactor: check.number('refluxFactor', study.refluxFactor, 'number', REFLUX) ?? DEFAULTS.refluxFactor,
    assumptions: resolveAssumptions(study, check),
    models: { model: asked === 'auto' && nrtl?.length ? 'nrtl' : asked, nrtl },
    reactive: study.reactive ?? false,
    learned: study.learned ?? true,
  };
  if (check.issues.length > 0) return null;
  const problem: SelectionProblem = {
    ...settings,
    pair: [pair[0], pair[1]],
    flows: [first, second],
    tables: databank.tables,
    candidates,
  };
  checkPair(problem, check);
  return check.issues.length > 0 ? null : problem;
}
