import { expect } from 'vitest';
import { streamId } from '../../src/engine/flowsheet/flowsheet';
import { malformation } from '../../src/engine/flowsheet/graph';
import { parseStudy } from '../../src/engine/study/kinds';
import { reactionNetworkSolver as solver } from '../../src/engine/study/reactionNetworkSolver';
import { databank, example, letterAt, run } from './engine';

export const limonene = { ...(await example('limonene')), sweep: undefined };

export const attempt = (study) => solver.solve(parseStudy(study), databank, run);

/** Every unit passes on what enters it, but for what its reactions change at their conversion and selectivities. */
export function expectClosed({ species, reactors }, { flowsheet, flows, reactorOf, products, productOutlets }) {
  expect(malformation(flowsheet)).toBeFalsy();
  const total = (end, id, letter) =>
    flowsheet.streams.reduce((sum, each) => sum + (each[end] === id ? (flows[streamId(each)][letter] ?? 0) : 0), 0);
  const size = Math.max(...Object.values(flows).flatMap(Object.values));
  let worst = 0;
  for (const { id } of flowsheet.units.filter(({ code }) => code !== 'i' && code !== 'o')) {
    const { key = 0, conversion = 0, reactions = [] } = reactors[reactorOf[id]] ?? {};
    const converted = conversion * total('to', id, species[key].letter);
    species.forEach(({ letter }, at) => {
      const made = reactions.reduce((sum, r) => sum - (r.selectivity * r.stoichiometry[at]) / r.stoichiometry[key], 0);
      worst = Math.max(worst, Math.abs(total('to', id, letter) + made * converted - total('from', id, letter)));
    });
  }
  for (const { letter, flow } of products)
    worst = Math.max(worst, Math.abs(productOutlets.reduce((sum, id) => sum + total('to', id, letter), -flow)));
  if (flowsheet.units.length > 0) expect(worst / size).toBeLessThan(1e-6);
}

export async function solved(study) {
  const { issues, failure, result } = await attempt(study);
  expect([issues, failure, result.status]).toEqual([[], null, 'optimal']);
  for (const plan of result.alternatives) expectClosed(result.network, plan);
  return result;
}

/** Own compounds as [boiling point, $/mol, more], with 100 kmol/h of A, and reactors as [equation, conversion]. */
export const made = (compounds, reactions, more = {}) => ({
  format: 1,
  kind: 'reaction-network',
  components: Object.fromEntries(
    compounds.map(([Tb, price, rest], at) => [letterAt(at), { name: `own ${at}`, Tb, price, ...rest }]),
  ),
  feeds: [{ component: 'A', supply: 100 }],
  reactors: reactions.map(([equation, conversion]) => ({ conversion, reactions: [{ equation }] })),
  separationCoefficient: 20,
  ...more,
});
