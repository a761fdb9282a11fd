import type { DesignStream } from '../design/results';
import { sum } from '../numerics/vectors';
import { isLoss, partialSum, type Plant } from './plant';
import type { Assessment, AssessmentData, Economics, PartialSum } from './results';

type PriceList = AssessmentData['prices'];

/**
 * kg/s of a product stream that is paid for at the price of each of its components. Impurities are sold with the
 * product, at its price.
 */
function soldMasses(plant: Plant, stream: DesignStream): Record<string, number> {
  const masses = plant.masses([stream]);
  const sold = plant.soldFor(stream).filter((letter) => letter in masses);
  const scale = plant.mass([stream]) / sum(sold.map((letter) => masses[letter]));
  return Object.fromEntries(sold.map((letter) => [letter, masses[letter] * scale]));
}

/** USD/kg of a whole product stream. */
export function salePrice(plant: Plant, prices: PriceList, stream: DesignStream): number | null {
  const { value, omits } = partialSum(soldMasses(plant, stream), (letter) => prices[letter].product);
  return value === null || omits.length > 0 ? null : value / (plant.mass([stream]) || 1);
}

/** kg/s of each component that is bought, sold and disposed of. */
function tradedMasses(plant: Plant): Record<keyof Assessment['trades'], Record<string, number>> {
  const product: Record<string, number> = {};
  for (const stream of plant.withRole('product')) {
    for (const [letter, mass] of Object.entries(soldMasses(plant, stream)))
      product[letter] = (product[letter] ?? 0) + mass;
  }
  const waste = plant.masses(plant.design.streams.filter(isLoss));
  return {
    feed: plant.masses(
      plant.withRole('feed').filter(({ makeUp }) => !makeUp),
      0,
    ),
    product,
    waste,
  };
}

export function trades(plant: Plant): Assessment['trades'] {
  const { feed, product, waste } = tradedMasses(plant);
  return { feed: Object.keys(feed), product: Object.keys(product), waste: Object.keys(waste) };
}

/** Profit is sales less operating cost (Tula 3.1.7), which here is that of feeds, utilities and waste. */
export function economics(plant: Plant, prices: PriceList): Economics {
  const masses = tradedMasses(plant);
  const [feedCost, sales, wasteValue] = (['feed', 'product', 'waste'] as const).map((role) =>
    partialSum(masses[role], (letter) => {
      const price = prices[letter][role];
      return price === null ? null : price * plant.operatingTime;
    }),
  );
  const { totals, annualCost } = plant.design;
  const unpriced = plant.letters.filter((letter) => sales.omits.includes(letter) || feedCost.omits.includes(letter));
  const marginLess = (cost: number): PartialSum =>
    sales.value === null || feedCost.value === null || unpriced.length > 0
      ? { value: null, omits: unpriced }
      : { value: sales.value + (wasteValue.value ?? 0) - feedCost.value - cost, omits: wasteValue.omits };
  return {
    capital: totals.capital,
    utilityCost: totals.utilityCost,
    capitalCost: annualCost - totals.utilityCost,
    sales,
    feedCost,
    wasteValue,
    profit: marginLess(totals.utilityCost),
    netProfit: marginLess(annualCost),
  };
}
