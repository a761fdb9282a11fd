import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Outcome } from '../../src/engine/study/runner';
import { databank, runner } from '../support/engine';
import { randomStudy } from '../support/randomStudies';
import { overall, unsoundValues } from '../support/soundness';

const outcomes: Outcome[] = [];
const verdicts: unknown[] = [];
for (const study of fc.sample(randomStudy, { seed: 7, numRuns: 80 })) {
  outcomes.push(await runner.examine(study, 5));
  verdicts.push(runner.analyse(study)?.pairs.map((pair) => pair.verdicts));
}
const alternatives = outcomes.flatMap(({ result }) => result?.alternatives ?? []);

test('every study ends in flowsheets or in a message that names the pair', () => {
  expect(alternatives.length).toBeGreaterThan(100);
  for (const { failure } of outcomes.filter(({ result }) => !result))
    expect(failure).toMatch(/nothing parts .+ from .+ cannot: /);
});

test('no number is negative or endless, and no text is made from one that is', () => {
  expect(unsoundValues([outcomes.map(({ result, failure }) => [result, failure]), verdicts])).toEqual([]);
});

test('mass is conserved', () => {
  for (const { components, result } of outcomes) {
    const all = [...components, ...(result?.solvents ?? [])];
    const masses = Object.fromEntries(all.map(({ letter, name }) => [letter, databank.get(name).Mw!]));
    for (const alternative of result?.alternatives ?? []) {
      const { fed, left } = overall(alternative, masses);
      expect(left / fed).toBeCloseTo(1, 3);
    }
  }
});

test('a flowsheet seldom misses a purity, and then says so', () => {
  const missing = alternatives.filter(({ products }) => products.some(({ meetsSpecification }) => !meetsSpecification));
  expect(missing.length / alternatives.length).toBeLessThan(0.02);
  for (const { warnings } of missing) expect(warnings[0]).toMatch(/short of its/);
});
