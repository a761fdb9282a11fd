import type { HeatStudy } from '../../src/engine/study/heatSchema';

type Row = { name: string; Tin: number; Tout: number; FCp?: number; cost?: number };

export interface HeatCase extends Record<'hotStreams' | 'coldStreams' | 'hotUtilities' | 'coldUtilities', Row[]> {
  id: string;
  dTmin: number;
  published: Record<'minUtilityCost' | 'matchesBest' | 'matchesLowerBound', number>;
  problemTable: { minHotUtility: number; minColdUtility: number; pinchHotSide: number[] };
  study: HeatStudy;
}

/** The cases of the comparison data's `heat/cases.json`, each with its study. */
export function publishedHeatCases(text: string): HeatCase[] {
  const file = JSON.parse(text) as HeatCase[] | { cases: HeatCase[] };
  return (Array.isArray(file) ? file : file.cases).map((each) => {
    const ends = ({ name, Tin, Tout }: Row) => ({ name, supply: Tin, target: Tout });
    const utilities = (type: 'hot' | 'cold') =>
      each[`${type}Utilities`].map((row) => ({ ...ends(row), type, price: row.cost }));
    const streams = [...each.hotStreams, ...each.coldStreams].map((row) => ({
      ...ends(row),
      heatCapacityFlow: row.FCp,
    }));
    return {
      ...each,
      study: {
        format: 1,
        kind: 'heat',
        minApproach: each.dTmin,
        streams,
        utilities: [...utilities('hot'), ...utilities('cold')],
      },
    };
  });
}
