// The hot spots of Tula's Table 13 that show in the paths: unreacted raw material, by-products and poor recovery.
import { streamId } from '../flowsheet/flowsheet';
import { has } from '../numerics/bitset';
import { minBy, sum } from '../numerics/vectors';
import { lettersOf } from '../synthesis/problem';
import { HOUR } from '../units/constants';
import { capitalised, show, significant } from '../units/format';
import type { Plant } from './plant';
import type { RatedPath } from './results';
import { showShare, type Finding } from './targets';

/** A loss is a hot spot from this share of the flow, and a recycle from this share of the utility cost. */
const LEAST_LOSS = 0.05;
const LEAST_RECYCLE_COST = 0.1;

const massOf = (paths: RatedPath[]): number => sum(paths.map(({ massFlow }) => massFlow));
const showMass = (paths: RatedPath[]): string => `${significant(massOf(paths) * HOUR)} kg/h`;
const widest = (paths: RatedPath[]): RatedPath => minBy(paths, ({ massFlow }) => -massFlow);

/** The id on the canvas of the outlet at which an open path ends. */
function outletOf({ design }: Plant, { streams }: RatedPath): string {
  const last = streams[streams.length - 1];
  return design.flowsheet.streams.find((stream) => streamId(stream) === last)?.to ?? last;
}

/** What a component's paths into purges and waste amount to, if it is enough for a hot spot. */
function lossOf(plant: Plant, own: RatedPath[], all: RatedPath[], letter: string): Finding | null {
  const lost = own.filter(({ end }) => end === 'purge' || end === 'waste');
  if (lost.length === 0) return null;
  const { name } = plant.compound(letter);
  const isProduct = plant.problem.products.some(({ set }) => lettersOf(plant.problem, set).includes(letter));
  const isReactant = own.some(({ end }) => end === 'reaction');
  const supply = own.filter(({ start }) => start !== 'loop');
  const [kind, title, paths, whole, of] = isProduct
    ? (['product loss', `${capitalised(name)} is poorly recovered`, lost, supply, `the ${name} fed or made`] as const)
    : isReactant
      ? (['raw material loss', `Unreacted ${name} is lost`, lost, supply, `the ${name} supplied`] as const)
      : ([
          'by-product',
          `${capitalised(name)} forms as a by-product`,
          lost.filter(({ start }) => start === 'reaction'),
          all.filter(({ start }) => start === 'reaction'),
          'the mass that the reactions make',
        ] as const);
  const share = massOf(paths) / massOf(whole);
  if (!(share >= LEAST_LOSS)) return null;
  const isPriced = paths.every(({ TVA }) => TVA !== null);
  const TVA = sum(paths.map((path) => path.TVA ?? 0));
  // What fetches more as waste than it has cost is no loss.
  if (isPriced && TVA >= 0 && !isProduct) return null;
  const caveat = paths.some(({ unpricedWaste }) => unpricedWaste) ? ', with no price for it as waste' : '';
  return {
    kind,
    title,
    reason:
      `${showMass(paths)} leaves as ${widest(paths).end}: ${showShare(share)} of ${of}. ` +
      (isPriced ? `Its TVA is ${show(TVA, 'annualMoney')}${caveat}.` : 'Its value is unknown: no price.'),
    at: outletOf(plant, widest(paths)),
    paths: paths.map((path) => path.name),
    stake: isPriced && TVA < 0 ? -TVA : null,
  };
}

function recycleOf(plant: Plant, own: RatedPath[], letter: string): Finding | null {
  const loops = own.filter(({ end }) => end === 'loop');
  const cost = sum(loops.map(({ EWC }) => EWC));
  const share = cost / plant.design.totals.utilityCost;
  if (!(share >= LEAST_RECYCLE_COST)) return null;
  const { name } = plant.compound(letter);
  const isReactant = own.some(({ end }) => end === 'reaction');
  const isSolvent = has(plant.problem.solvents ?? 0, plant.letters.indexOf(letter));
  const { streams, units } = widest(loops);
  return {
    kind: isReactant ? 'raw material recycle' : 'energy use',
    title: isReactant
      ? `Much unreacted ${name} is recycled`
      : isSolvent
        ? `Circulating the ${name} takes much energy`
        : `${capitalised(name)} builds up in a recycle`,
    reason: `${showMass(loops)} goes round. Its EWC is ${show(cost, 'annualMoney')}, ${showShare(share)} of the utility cost.`,
    at: streams.map((id) => plant.stream(id)).find(({ role }) => role === 'recycle')?.from ?? units[0],
    paths: loops.map((path) => path.name),
    stake: cost,
  };
}

export function pathHotSpots(plant: Plant, paths: RatedPath[]): Finding[] {
  return plant.letters.flatMap((letter) => {
    const own = paths.filter((path) => path.letter === letter);
    return [lossOf(plant, own, paths, letter), recycleOf(plant, own, letter)].filter((found) => found !== null);
  });
}
