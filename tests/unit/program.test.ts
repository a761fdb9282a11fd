import { expect, test } from 'vitest';
import { loadHighs } from '../../src/cli/platform';
import { withProgram, writeProgram } from '../../src/engine/optimization/highs';
import { Program } from '../../src/engine/optimization/program';

const highs = await loadHighs();

/** Branch and bound may leave a row 1e-6 short. */
const DIGITS = 5;

/** Two plants with fixed charges meet a demand. By hand: the second alone costs 30 + 10 = 40, the first 5 + 40 = 45. */
function plants(demand = 10) {
  const program = new Program();
  const flows = [program.variable('n-butane', { cost: 4 }), program.variable('1 butene', { cost: 1 })];
  const built = [program.binary('first', 5), program.binary('second', 30)];
  flows.forEach((flow, at) =>
    program.row(
      [
        [flow, 1],
        [built[at], -1000],
      ],
      { upper: 0 },
    ),
  );
  flows.forEach((flow, at) => program.row([[flow, 1]], { upper: 12, requirement: `capacity ${at + 1}` }));
  program.row(
    flows.map((flow) => [flow, 1]),
    { lower: demand, requirement: 'demand' },
  );
  program.row(
    built.map((each) => [each, 1]),
    { upper: 1, requirement: 'one plant' },
  );
  program.row([[flows[0], 1]], { upper: 500, requirement: 'harmless' });
  return program;
}

test('a mixed-integer program is solved, and confirmed with its binaries held', () => {
  withProgram(highs, plants(), (loaded) => {
    const { status, solution } = loaded.solve({ onGap: () => undefined });
    expect([status, solution!.objective]).toEqual(['optimal', expect.closeTo(40, DIGITS)]);
    expect(loaded.confirm(solution!.values)!.objective).toBeCloseTo(40, 9);
    expect(loaded.confirm(Float64Array.of(10, 0, 1, 5e-7))!.objective).toBeCloseTo(45, 6);
    expect(loaded.confirm(Float64Array.of(10, 0, 5e-7, 0))).toBeNull();
    expect(loaded.solve().solution!.objective).toBeCloseTo(40, DIGITS);
  });
});

test('a conflict names just the requirements that clash, also where only integers make it one', () => {
  withProgram(highs, plants(20), (loaded) => {
    expect(loaded.solve()).toMatchObject({ status: 'infeasible', solution: null });
    expect(loaded.conflict()).toEqual(['capacity 1', 'capacity 2', 'demand', 'one plant']);
    expect(loaded.solve().status).toBe('infeasible');
  });
});

test('an unbounded program and one without variables are told apart from infeasible ones', () => {
  const [endless, empty] = [plants(), new Program()];
  endless.variable('profit', { cost: -1 });
  expect(withProgram(highs, endless, (loaded) => loaded.solve().status)).toBe('unbounded');
  empty.row([], { upper: 5, requirement: 'harmless' });
  expect(withProgram(highs, empty, (loaded) => loaded.solve().status)).toBe('optimal');
  empty.row([], { lower: 1, requirement: 'demand' });
  expect(withProgram(highs, empty, (loaded) => [loaded.solve().status, loaded.conflict()])).toEqual([
    'infeasible',
    ['demand'],
  ]);
});

test.each(['lp', 'mps'] as const)('an exported %s file has the same optimum, whatever the names', (format) => {
  highs.withModel({ format, data: writeProgram(highs, plants(), format) }, (model) => {
    model.options.set('output_flag', false);
    model.run();
    expect(model.getObjectiveValue()).toBeCloseTo(40, DIGITS);
  });
});
