import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { parseGroupCounts } from '../../src/engine/reactionNetwork/groupPrices';
import { MARKET_PRICES, PUBLISHED_GROUPS } from '../../src/engine/reactionNetwork/publishedPrices';
import { limonene, made, solved } from '../support/reactionNetworks';

describe('the price fit', () => {
  test('meets the normal equations, and the published prices wherever the data fix them', async () => {
    const { fit, network } = await solved({ ...limonene, alternatives: 1 });
    const counts = new Matrix(
      MARKET_PRICES.map(({ groups }) => fit.groups.map(({ name }) => parseGroupCounts(groups).get(name) ?? 0)),
    );
    const residuals = Matrix.rowVector(fit.samples.map(({ price, fitted }) => price - fitted));
    expect(residuals.mmul(counts).norm()).toBeLessThan(1e-8);
    // The rank is NumPy's.
    expect(fit.rank).toBe(15);
    const fixed = fit.groups.filter(({ isDetermined }) => isDetermined);
    expect(fixed.length).toBeGreaterThan(8);
    for (const { name, price } of fixed)
      expect(Math.abs(price / 1e3 - PUBLISHED_GROUPS.find((each) => each.name === name).price)).toBeLessThan(0.001);
    expect([0, 3, 5].map((at) => network.species[at].priceSource)).toEqual(['given', 'undetermined', 'estimated']);
  });

  test('takes the user’s own compounds and groups', async () => {
    const market = [
      { price: 0.3, groups: '2 x, y' },
      { price: 0.5, groups: '2 x, 2 y' },
      { price: '700 $/kmol', groups: '2x + 3 Y' },
    ];
    const study = made(
      [
        [300, 0.1],
        [350, undefined, { groups: '4 x, y' }],
      ],
      [['A -> B', 1]],
      { estimate: { market } },
    );
    expect((await solved(study)).network.species[1]).toMatchObject({
      price: expect.closeTo(400),
      priceSource: 'estimated',
    });
  });
});
