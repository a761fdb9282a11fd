// A derivative-free search over whole numbers: a seeded sample, and then a pattern search (Hooke and Jeeves 1961)
// whose steps are halved until they are 1. It finds a local optimum, and proves nothing about the rest.

export type Point = number[];

export interface Score {
  cost: number;
  /** How far the constraints are missed: 0 where they hold, and Infinity where the point could not be evaluated. */
  violation: number;
}

export interface Lattice<S extends Score> {
  /** Each coordinate runs from 0 to its entry here. */
  spans: number[];
  /** Points to try first. */
  starts: Point[];
  /** Whether a point is worth evaluating at all. */
  allows(point: Point): boolean;
  /** Sets of coordinates that are also moved as one. */
  together: number[][];
  /** The scores in the order of the points, which may be worked on side by side. */
  evaluate(points: Point[]): Promise<S[]>;
  seed: number;
  mostTrials: number;
  /** The size of the first sample, where the starts are good enough for a smaller one. */
  samples?: number;
}

export interface Found<S> {
  best: { point: Point; score: S } | null;
  trials: number;
  /** False if the trials ran out first. */
  settled: boolean;
}

/** Points are handed out this many at a time whatever the number of workers, which keeps the path the same. */
const BATCH = 8;
const SAMPLES_PER_COORDINATE = 4;
/** While nothing could be evaluated, sampling goes on up to this many times as long. */
const MOST_SAMPLE_ROUNDS = 4;
/** The first step, as a share of a coordinate's span. */
const FIRST_REACH = 1 / 8;

/** Numbers from 0 up to 1, by the minimal standard generator of Park and Miller (1988). */
export function seeded(seed: number): () => number {
  const [modulus, multiplier] = [2 ** 31 - 1, 16807];
  let state = (seed % (modulus - 1)) + 1;
  const next = (): number => ((state = (state * multiplier) % modulus) - 1) / (modulus - 1);
  // The first numbers after a small seed are small too.
  for (let skip = 0; skip < 3; skip++) next();
  return next;
}

const beats = (a: Score, b: Score): boolean =>
  a.violation === b.violation ? a.cost < b.cost : a.violation < b.violation;

/** Along each axis and each set that moves as one, and then any two of those steps, to get past small bumps. */
function directionsOf(size: number, together: number[][]): { plain: Point[]; diagonal: Point[] } {
  const axes = Array.from({ length: size }, (_, at) => [at]);
  const plain = [...axes, ...together].flatMap((set) =>
    [-1, 1].map((sign) => axes.map((_, at) => (set.includes(at) ? sign : 0))),
  );
  const diagonal = plain.flatMap((a, at) => plain.slice(0, at + 1).map((b) => a.map((value, i) => value + b[i])));
  return { plain, diagonal };
}

/** `watch` hears of the state after each batch. */
export async function searchLattice<S extends Score>(
  lattice: Lattice<S>,
  watch: (found: Found<S>) => void = () => undefined,
): Promise<Found<S>> {
  const { spans, mostTrials } = lattice;
  const random = seeded(lattice.seed);
  const seen = new Set<string>();
  const found: Found<S> = { best: null, trials: 0, settled: false };
  const inside = (point: Point): Point => point.map((value, at) => Math.min(Math.max(Math.round(value), 0), spans[at]));
  let isCutShort = false;

  /** Tries the points that are new, and says whether one was better. A `hasty` poll stops at the batch that has one. */
  async function poll(points: Point[], hasty: boolean): Promise<boolean> {
    const before = found.best;
    const fresh = [...new Map(points.map(inside).map((point) => [point.join(), point])).values()].filter(
      (point) => !seen.has(point.join()) && lattice.allows(point),
    );
    while (fresh.length > 0 && !(hasty && found.best !== before)) {
      const batch = fresh.splice(0, Math.min(BATCH, mostTrials - found.trials));
      if ((isCutShort = batch.length === 0)) break;
      for (const [at, score] of (await lattice.evaluate(batch)).entries()) {
        seen.add(batch[at].join());
        if (score.violation < Infinity && (!found.best || beats(score, found.best.score)))
          found.best = { point: batch[at], score };
      }
      found.trials += batch.length;
      watch({ ...found });
    }
    return found.best !== before;
  }

  const count = lattice.samples ?? SAMPLES_PER_COORDINATE * spans.length;
  const sample = (): Point[] =>
    Array.from({ length: 50 * count }, () => spans.map((span) => Math.floor(random() * (span + 1))))
      .filter((point) => lattice.allows(point))
      .slice(0, count);
  await poll([...lattice.starts, ...sample()], false);
  for (let round = 1; round < MOST_SAMPLE_ROUNDS && !found.best; round++) await poll(sample(), true);

  const { plain, diagonal } = directionsOf(spans.length, lattice.together);
  for (let reach = FIRST_REACH; found.best && !isCutShort && !found.settled;) {
    const from = found.best.point;
    const steps = spans.map((span) => Math.max(Math.round(span * reach), 1));
    // Coordinates that move as one take the same step.
    for (const set of lattice.together) {
      const least = Math.min(...set.map((at) => steps[at]));
      for (const at of set) steps[at] = least;
    }
    const along = (direction: Point): Point => from.map((value, at) => value + direction[at] * steps[at]);
    const isFinest = steps.every((step) => step === 1);
    const hasMoved = (await poll(plain.map(along), false)) || (await poll(isFinest ? diagonal.map(along) : [], true));
    if (hasMoved) {
      const to = found.best.point;
      await poll(
        [2, 3, 5].map((times) => from.map((value, at) => value + times * (to[at] - value))),
        false,
      );
    } else if (isFinest) found.settled = !isCutShort;
    else reach /= 2;
  }
  return found;
}
