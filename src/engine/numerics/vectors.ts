export type Vector = readonly number[];

export function sum(values: Vector): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function normalise(values: Vector): number[] {
  const total = sum(values);
  return values.map((value) => value / total);
}

export function largestGap(a: Vector, b: Vector): number {
  let gap = 0;
  for (let i = 0; i < a.length; i++) gap = Math.max(gap, Math.abs(a[i] - b[i]));
  return gap;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function logMean(a: number, b: number): number {
  return Math.abs(a - b) < 1e-9 * Math.abs(a) ? a : (a - b) / Math.log(a / b);
}

/** The first item with the least measure. The list must not be empty. */
export function minBy<T>(items: readonly T[], measure: (item: T) => number): T {
  let best = 0;
  let least = Infinity;
  for (let at = 0; at < items.length; at++) {
    const value = measure(items[at]);
    if (!(value < least)) continue;
    best = at;
    least = value;
  }
  return items[best];
}

/** Linear interpolation in a table with rising `xs`, constant beyond its ends. */
export function interpolate(xs: Vector, ys: Vector, x: number): number {
  let above = 0;
  while (above < xs.length && !(xs[above] >= x)) above++;
  if (above === 0) return ys[0];
  if (above === xs.length) return ys[ys.length - 1];
  const share = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
  return ys[above - 1] + share * (ys[above] - ys[above - 1]);
}
