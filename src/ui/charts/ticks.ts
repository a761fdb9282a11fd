import { significant, toDigits } from '../../engine/units/format';

/** Round values that span a range. */
export function ticksOver(low: number, high: number, count = 5): number[] {
  const rough = (high - low || 1) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((each) => each * power >= rough * 0.999) ?? 10);
  const first = Math.floor(low / step + 1e-6);
  const steps = Math.max(Math.ceil(high / step - 1e-6) - first, 1);
  return Array.from({ length: steps + 1 }, (_, at) => toDigits((first + at) * step, 12));
}

/** Writes the ticks of an axis, all in one notation if they are known beforehand. */
export function labeller(ticks: number[] = [1]): (value: number) => string {
  const largest = Math.max(...ticks.map(Math.abs));
  const isExtreme = largest < 0.01 || largest >= 1e6;
  return (value) => (isExtreme && value !== 0 ? value.toExponential().replace('e+', 'e') : significant(value, 6));
}
