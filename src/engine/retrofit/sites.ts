// Where a base case may be changed (Xu 2023, step R.3).
import type { Design, DesignUnit } from '../design/results';
import { isMakeUp } from '../design/network';
import { isSeparation } from '../flowsheet/codes';
import type { Stream } from '../flowsheet/flowsheet';
import type { FlowsheetGraph } from '../flowsheet/graph';
import { membersOf, type ComponentSet } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import type { HotSpot } from '../sustainability/results';
import type { Basis } from '../synthesis/basis';
import { setOfLetters, type Problem } from '../synthesis/problem';
import type { Group } from '../synthesis/superstructure';
import { show, significant } from '../units/format';

/**
 * A reactor's heating can hide every separation from the assessment, so a separation is also a hot spot from this
 * share of the utility cost of the separations alone.
 */
const COSTLY = 0.1;

/** Units that are replaced as one, and how they are tied to the rest of the plant. */
export interface Site {
  /** The first is the one that is fed. */
  units: string[];
  groups: Group[];
  basis: Basis;
  /** The streams that leave it, each with the components that it is to hold. */
  exits: { stream: Stream; set: ComponentSet }[];
  /** What a substitute must deliver: the distinct exits, without solvents. */
  parts: ComponentSet[];
  /** Two columns, to be merged. */
  isPair: boolean;
  reason: string;
}

/** Whether a stream is as the study gives it, with no solvent and no component that was divided upstream. */
export const isPlain = (set: ComponentSet, basis: Basis | null): boolean =>
  !membersOf(set).some((i) => basis?.isDivided(i));

/** The hot-spot separations, and then each pair of columns of which one feeds the other. */
export function sitesOf(
  design: Design,
  graph: FlowsheetGraph,
  groups: ReadonlyMap<string, Group>,
  hotSpots: readonly HotSpot[],
  origin: Basis,
): Site[] {
  const { problem } = origin;
  const groupOf = (id: string): Group => groups.get(id) as Group;
  const basisOf = (id: string): Basis => groupOf(id).summary?.basis ?? origin;
  const separations = design.units.filter(({ code }) => isSeparation(code));
  const costOf = (units: DesignUnit[]): number => sum(units.map(({ totals }) => totals.utilityCost));
  const following = (id: string): string[] => graph.outOf(id).flatMap(({ to }) => (groups.has(to) ? [to] : []));
  const isFedPlainly = (id: string): boolean => isPlain(groupOf(id).set, basisOf(id));
  // A solvent's recovery, and what finishes a column that stops short, stand and fall with the unit before them.
  const withDependants = (id: string): string[] => [
    id,
    ...following(id).flatMap((next) => (isFedPlainly(next) ? [] : withDependants(next))),
  ];

  function site(units: string[], isPair: boolean): Site & { isHot: boolean } {
    const exits = units.flatMap((id) =>
      graph.outOf(id).flatMap((stream) => {
        if (units.includes(stream.to)) return [];
        const set = setOfLetters(problem, graph.letters(stream)) ?? 0;
        const next = groupOf(id).summary?.next[groupOf(id).outlets.indexOf(set)] ?? origin;
        return [{ stream, set: next.endOf(set)?.set ?? set }];
      }),
    );
    const cost = costOf(separations.filter(({ id }) => units.includes(id)));
    const share = cost / (costOf(separations) || 1);
    const causes = hotSpots.filter(({ at }) => units.includes(at)).map(({ title }) => `${title}.`);
    const [lead, verb] = isPair ? [['Neighbouring columns.'], 'They take'] : [causes, 'It takes'];
    const taken = `${verb} ${show(cost, 'annualMoney')}, which is ${significant(100 * share, 2)} % of the separations’ utility cost.`;
    return {
      units,
      groups: units.map(groupOf),
      basis: basisOf(units[0]),
      exits,
      parts: [...new Set(exits.map(({ set }) => set & ~(problem.solvents ?? 0)))].filter((set) => set !== 0),
      isPair,
      isHot: causes.length > 0 || share >= COSTLY,
      reason: [...lead, taken].join(' '),
    };
  }

  const heads = separations.map(({ id }) => id).filter(isFedPlainly);
  const isColumn = (id: string): boolean => groupOf(id).code === 'dl' && withDependants(id).length === 1;
  const pairs = heads.filter(isColumn).flatMap((id) =>
    following(id)
      .filter((next) => isColumn(next) && graph.into(next).length === 1)
      .map((next) => site([id, next], true)),
  );
  return [...heads.map((id) => site(withDependants(id), false)).filter(({ isHot }) => isHot), ...pairs];
}

/** The feeds of fresh solvent into a site. */
export const makeUpsOf = ({ units }: Site, graph: FlowsheetGraph, problem: Problem): string[] =>
  units.flatMap((id) => graph.into(id).flatMap(({ from }) => (isMakeUp(graph.unit(from), problem) ? [from] : [])));
