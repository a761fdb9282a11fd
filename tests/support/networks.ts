import { withProgram } from '../../src/engine/optimization/highs';
import { Program, type Term } from '../../src/engine/optimization/program';
import type { PGraphStudy, SeparationNetworkStudy } from '../../src/engine/study/pgraphSchema';
import { solverOf } from '../../src/engine/study/solvers';
import { seeded } from '../../tools/bench/seededGraphs';
import { run } from './engine';

export const highs = await run.highs();

export const outcomeOf = (study, options = {}) => solverOf(study).solve(study, undefined, { ...run, ...options });

/** What `flowloom run --structures --json` prints. */
export async function solved(study, options = {}) {
  const { issues, result } = await outcomeOf(study, { structures: true, ...options });
  if (!result) throw new Error(JSON.stringify(issues));
  return solverOf(study).json(result);
}

/** The study with every bound on a flow or size multiplied. */
export function withFlowsTimes(study, factor: number) {
  const times = (value) => (Array.isArray(value) ? value.map(times) : value * factor);
  return JSON.parse(JSON.stringify(study), (key, value) =>
    /^(min|max|maxFlow|maxSize|flows)$/.test(key) ? times(value) : value,
  );
}

/** One or two feeds, mixed or pure products, and one or two families of separators. */
export function randomSeparation(seed: number): SeparationNetworkStudy {
  const random = seeded(seed);
  const whole = (least: number, most: number): number => least + Math.floor(random() * (most - least + 1));
  const components = Array.from({ length: whole(2, 5) }, (_, at) => `c${at + 1}`);
  const feeds = Array.from({ length: whole(1, 2) }, (_, feed) => ({
    flows: components.map((_, at) => (feed > 0 && at > 0 && random() < 0.3 ? 0 : 1 + 9 * random())),
  }));
  const isPure = random() < 0.2;
  const shares = Array.from({ length: isPure ? components.length : whole(2, 3) }, (_, product) =>
    components.map((_, at) =>
      at === product % components.length ? 1 : isPure || (product > 0 && random() < 0.3) ? 0 : random(),
    ),
  );
  const total = (rows: number[][], at: number): number => rows.reduce((sum, row) => sum + row[at], 0);
  const fed = feeds.map(({ flows }) => flows);
  const products = shares.map((row) => ({
    flows: row.map((share, at) => (total(fed, at) * share) / total(shares, at)),
  }));
  const shuffled = components
    .map((name) => [random(), name] as const)
    .sort(([a], [b]) => a - b)
    .map(([, name]) => name);
  const separators = [components, shuffled]
    .slice(0, whole(1, 2))
    .flatMap((order) =>
      order
        .slice(1)
        .map((_, cut) => ({ top: order.slice(0, cut + 1), bottom: order.slice(cut + 1), cost: 1 + 4 * random() })),
    );
  return { format: 1, kind: 'separation-network', components, feeds, products, separators };
}

/**
 * The least cost by a linear program on the whole tree of dividers and separators, in shares of each feed. It has
 * no P-graph, and merges no streams.
 */
export function directOptimum({ components, feeds, products, separators }): number {
  const program = new Program();
  const delivered = products.map(() => components.map((): Term[] => []));
  const divide = (flows: number[], source: number): void => {
    const names = components.filter((_, at) => flows[at] > 0);
    const outlets = products.map((_, product) => {
      const share = program.variable('');
      flows.forEach((flow, at) => delivered[product][at].push([share, flow]));
      return share;
    });
    for (const { top, bottom, cost } of separators) {
      if (![top, bottom].every((side) => names.some((name) => side.includes(name)))) continue;
      const share = program.variable('', { cost: cost * flows.reduce((a, b) => a + b) });
      outlets.push(share);
      for (const side of [top, bottom])
        divide(
          flows.map((flow, at) => (side.includes(components[at]) ? flow : 0)),
          share,
        );
    }
    program.row([[source, -1], ...outlets.map((share) => [share, 1])], { lower: 0, upper: 0 });
  };
  for (const { flows } of feeds) divide(flows, program.variable('', { lower: 1, upper: 1 }));
  products.forEach(({ flows }, product) =>
    flows.forEach((flow, at) => program.row(delivered[product][at], { lower: flow, upper: flow })),
  );
  return withProgram(highs, program, (loaded) => loaded.solve().solution!.objective);
}

/** Seven units, joined at random: loops, exclusions, least sizes, least purchases, balances and optional products. */
export function randomGraph(seed: number): PGraphStudy {
  const random = seeded(seed);
  const maybe = (chance: number, most: number): number | undefined =>
    random() < chance ? most * (0.1 + 0.9 * random()) : undefined;
  const materials = [
    ...['R1', 'R2'].map((name) => ({
      name,
      type: 'raw',
      price: maybe(0.8, 3),
      min: maybe(0.2, 20),
      max: random() < 0.3 ? 25 : undefined,
    })),
    ...['M1', 'M2'].map((name) => ({
      name,
      price: random() < 0.3 ? -random() : undefined,
      max: random() < 0.2 ? 0 : undefined,
    })),
    { name: 'P1', type: 'product', min: 10 },
    { name: 'P2', type: 'product', price: maybe(0.7, 12), max: 30 },
  ];
  const arcs = (from: number, span: number) =>
    [...new Set([0, 1].slice(0, random() < 0.4 ? 2 : 1).map(() => from + Math.floor(random() * span)))].map((at) => ({
      material: materials[at].name,
      rate: 0.5 + random(),
    }));
  const units = Array.from({ length: 7 }, (_, at) => ({
    name: `O${at}`,
    inputs: arcs(0, at < 3 ? 2 : 4),
    outputs: at === 6 ? arcs(4, 1) : arcs(2, 4),
    fixedCost: maybe(0.7, 40),
    proportionalCost: maybe(0.7, 2),
    min: maybe(0.2, 15),
    max: random() < 0.2 ? 16 : undefined,
  }));
  const exclusions = random() < 0.5 ? [{ units: ['O1', 'O2', 'O5'] }] : [];
  return { format: 1, kind: 'p-graph', defaults: { maxFlow: 1e9, maxSize: 1e9 }, materials, units, exclusions };
}

export const subsetsOf = <T>(items: T[]): T[][] =>
  Array.from({ length: 2 ** items.length }, (_, mask) => items.filter((_, at) => mask & (1 << at)));

export const isAllowed = ({ exclusions }, units): boolean =>
  exclusions.every((set) => units.filter(({ name }) => set.units.includes(name)).length < 2);

/** The least cost with exactly these units built, straight from the model's definition. */
export function costWith(study, units): number {
  const program = new Program();
  for (const { min = 0, max = 1e9, proportionalCost = 0 } of units)
    program.variable('', { lower: min, upper: max, cost: proportionalCost });
  for (const { name, type, price = 0, min = 0, max = 1e9 } of study.materials) {
    const terms = units.flatMap(({ inputs, outputs }, at) =>
      [...inputs.map((arc) => ({ ...arc, rate: -arc.rate })), ...outputs]
        .filter(({ material }) => material === name)
        .map(({ rate }) => [at, rate]),
    );
    if (terms.length === 0 && type !== 'product') continue;
    const net = program.variable('', {
      cost: -price,
      lower: type === 'raw' ? -max : min,
      upper: type === 'raw' ? -min : max,
    });
    program.row([...terms, [net, -1]], { lower: 0, upper: 0 });
  }
  const { status, solution } = withProgram(highs, program, (loaded) => loaded.solve());
  return status === 'optimal'
    ? units.reduce((sum, { fixedCost = 0 }) => sum + fixedCost, solution!.objective)
    : Infinity;
}
