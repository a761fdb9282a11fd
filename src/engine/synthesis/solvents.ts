// The solvents of a synthesis: the study's own, or else those that the search finds for its hard pairs.
import { waterCooled } from '../assessment/assumptions';
import { has, membersOf, only, setOf, type ComponentSet } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import { libraryMaterials } from '../techniques/materials';
import { COMMON_SOLVENTS } from '../techniques/solvents/common';
import { SolventSearch } from '../techniques/solvents/search';
import { SOLVENT_TECHNIQUES, type SolventUse } from '../techniques/solvents/trial';
import type { SolventChoice } from '../techniques/technique';
import { isComplete, type CompleteCompound } from '../thermo/compound';
import type { Databank } from '../thermo/databank';
import { withEstimates } from '../thermo/estimates';
import type { ThermoSystem } from '../thermo/system';
import { ATMOSPHERE } from '../units/constants';
import { verdictKey, type Problem } from './problem';
import { recycleStructure, type RecycleStructure } from './recycle';
import type { SolventReport } from './results';
import type { Screening } from './screening';
import type { Superstructure } from './superstructure';

/** How many of the solvents that work go into the flowsheets, for each pair. */
const KEPT: Record<SolventUse, number> = { ed: 2, ll: 1, az: 1, ab: 1 };
/** Each search takes about a tenth of a second. */
const MOST_SEARCHES = 9;
/** A set of components has 31 bits. */
const [MOST_SOLVENTS, MOST_IN_ALL] = [8, 31];

export function withSolventSearch(problem: Problem, databank: Databank): Problem {
  const { thermo, solvents = 0 } = problem;
  if (!thermo) return problem;
  const own = membersOf(solvents).map((i) => thermo.compounds[i]);
  const common = (): CompleteCompound[] =>
    COMMON_SOLVENTS.map((name) => withEstimates(databank.get(name)))
      .filter(isComplete)
      .filter(({ cas }) => thermo.compounds.every((compound) => compound.cas !== cas));
  return { ...problem, solventSearch: new SolventSearch(thermo, own.length > 0 ? () => own : common, own.length > 0) };
}

/** Whether cooling water would leave most of a vapour in the gas, so that washing it out may pay. */
function staysInGas(
  { thermo, assumptions, reactor, feeds }: Problem,
  { flows }: RecycleStructure,
  vapour: number,
): boolean {
  if (!thermo) return false;
  const P = Math.max(reactor?.P ?? Math.min(...feeds.map((feed) => feed.P)), ATMOSPHERE);
  const saturation = thermo.pures[vapour].vapourPressure(waterCooled(assumptions));
  const gas = sum(membersOf(thermo.lightGases).map((i) => flows[i]));
  return saturation < ATMOSPHERE && (gas * saturation) / P > flows[vapour] / 2;
}

type Need = [SolventUse, number, number];

/** The uses and pairs for which a solvent is worth looking: the likeliest uses first, and the closest-boiling pairs. */
function needs(problem: Problem, search: SolventSearch, { compounds, lightGases, solids }: ThermoSystem): Need[] {
  const structure = recycleStructure(problem);
  const { blocks, waste } = structure;
  const codes = problem.groups?.map(({ code }) => code) ?? problem.techniques;
  const members = blocks.flatMap(({ set }) => membersOf(set & ~solids));
  const isParted = (pair: ComponentSet): boolean => (pair & ~waste) !== 0 && blocks.every(({ set }) => pair & ~set);
  const gap = ([i, j]: number[]): number => Math.abs(compounds[i].Tb - compounds[j].Tb);
  const pairs = members
    .flatMap((i) => members.filter((j) => i < j && isParted(only(i) | only(j))).map((j) => [i, j]))
    .sort((a, b) => gap(a) - gap(b));
  return (['ab', 'ed', 'll', 'az'] as const)
    .filter((use) => codes?.includes(use) ?? true)
    .flatMap((use) =>
      pairs.flatMap(([i, j]): Need[] => {
        const vapour = has(lightGases, i) ? j : i;
        if (use === 'ab' && (has(waste, vapour) || !(search.areOwn || staysInGas(problem, structure, vapour))))
          return [];
        const isWanted =
          problem.verdicts.get(verdictKey(use, only(i) | only(j))) ?? (search.areOwn || !search.needless(use, i, j));
        return isWanted ? [[use, i, j]] : [];
      }),
    );
}

/** The problem with its solvents chosen. Those that the search adds become components, lettered S, S1, S2 and so on. */
export function withSolvents(problem: Problem, screening: Screening): Problem {
  const { thermo, solventSearch, components } = problem;
  if (!thermo || !solventSearch) return problem;
  const wanted = needs(problem, solventSearch, thermo);
  const searched = solventSearch.areOwn ? wanted : wanted.slice(0, MOST_SEARCHES);
  const found = searched
    .filter(([code, i, j]) => screening.verdict(SOLVENT_TECHNIQUES[code], i, j).answer === 'yes')
    .map(([code, i, j]) => ({ code, all: solventSearch.find(code, i, j) }));
  const unsearched = wanted.length - searched.length;
  const compounds = [...thermo.compounds];
  const solventChoices: SolventChoice[] = [];
  // Every pair gets its best solvent before any gets a second.
  for (let place = 0; found.some(({ all }) => all.length > place); place++) {
    for (const { code, all } of found) {
      if (place >= all.length || (!solventSearch.areOwn && place >= KEPT[code])) continue;
      const { compound, keys } = all[place];
      const known = compounds.findIndex(({ name }) => name === compound.name);
      if (known < 0 && compounds.length >= Math.min(components.length + MOST_SOLVENTS, MOST_IN_ALL)) continue;
      solventChoices.push({ code, keys, solvent: known < 0 ? compounds.push(compound) - 1 : known });
    }
  }
  const added = compounds.slice(components.length);
  if (added.length === 0) return { ...problem, solventChoices, unsearched };

  const isFree = (letter: string): boolean =>
    components.every((each) => each.letter !== letter && (letter !== 'S' || !'RT'.includes(each.letter)));
  const letters = Array.from({ length: 2 * MOST_IN_ALL }, (_, at) => `S${at || ''}`).filter(isFree);
  const solvents = added.reduce((set, _, at) => set | only(components.length + at), 0);
  const padded = (values: readonly number[]): number[] => [...values, ...added.map(() => 0)];
  return {
    ...problem,
    components: [
      ...components,
      ...added.map((compound, at) => ({ letter: letters[at], name: compound.name, compound, automatic: true })),
    ],
    thermo: thermo.withSolvents(added),
    materials: [...problem.materials, ...libraryMaterials(compounds, solvents)],
    feeds: problem.feeds.map((feed) => ({ ...feed, flows: padded(feed.flows) })),
    reactor: problem.reactor && {
      ...problem.reactor,
      reactions: problem.reactor.reactions.map((each) => ({ ...each, stoichiometry: padded(each.stoichiometry) })),
    },
    solvents,
    solventChoices,
    unsearched,
  };
}

/** The study's own solvents, and those of the search that some flowsheet uses. */
export function solventReports(
  { components, thermo, solventSearch, solvents = 0, solventChoices = [] }: Problem,
  { nodes }: Superstructure,
): SolventReport[] {
  const groups = solvents
    ? nodes.flatMap(({ arcs }) => arcs.map(({ group }) => group).filter(({ solvent }) => solvent !== undefined))
    : [];
  const used = solventChoices.filter(({ solvent, code, keys }) =>
    groups.some(
      (group) => group.solvent === solvent && group.code === code && keys.every((key) => group.keys.includes(key)),
    ),
  );
  return membersOf(solvents).flatMap((i) => {
    const { letter, name, compound, automatic = false } = components[i];
    const uses = used
      .filter(({ solvent }) => solvent === i)
      .map(({ code, keys }) => code + keys.map((key) => components[key].letter).join('/'));
    const report = { letter, name, Mw: compound?.Mw ?? null, automatic, uses };
    if (uses.length > 0 || !thermo) return [report];
    const rejection = solventChoices.some(({ solvent }) => solvent === i)
      ? 'it works on a pair alone, but not in these streams, or cannot be recovered from them.'
      : (solventSearch?.rejectionOf(thermo.compounds[i]) ?? 'no allowed technique has a use for it.');
    return automatic ? [] : [{ ...report, rejection }];
  });
}

/** What makes the solvents of the flowsheets less sure than the study's other components. */
export function solventWarnings(problem: Problem, superstructure: Superstructure): string[] {
  const { thermo, components, solventChoices = [], unsearched } = problem;
  const stopped = `The search for solvents stopped after ${MOST_SEARCHES} pairs and uses, and left out ${unsearched} more. Add solvents of your own to try them on every pair.`;
  const doubts = solventReports(problem, superstructure).flatMap(({ letter, name, rejection }) => {
    const i = components.findIndex((each) => each.letter === letter);
    const pairs = solventChoices.filter(({ solvent }) => solvent === i).map(({ keys }) => setOf([...keys, i]));
    if (!thermo || rejection) return rejection ? [`No flowsheet uses the solvent ${name}: ${rejection}`] : [];
    return [
      thermo.compounds[i].approximateGroups &&
        `The UNIFAC groups of the solvent ${name} only approximate its structure.`,
      pairs.some((set) => thermo.needsCompleteTable(set)) &&
        `The published Dortmund table lacks parameters for the solvent ${name}, so its streams use the machine-learned Modified UNIFAC 2.0 table.`,
    ].filter((warning) => warning !== false);
  });
  return unsearched ? [stopped, ...doubts] : doubts;
}
