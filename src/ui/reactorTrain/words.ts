import type { TrainOption, TrainResult } from '../../engine/reactorTrain/results';
import { significant } from '../../engine/units/format';

export const solventName = ({ names }: TrainResult, letter: string | null): string =>
  letter === null ? 'no solvent' : names[letter];

/** Also tells the options apart. */
export const optionName = (result: TrainResult, { sequence, solvent }: TrainOption): string =>
  `Sequence ${sequence}, ${solventName(result, solvent)}`;

/** $/kmol, in digits that line up in a column. */
export const costDigits = (cost: number | null): string =>
  cost !== null && cost >= 1 && cost < 100 ? cost.toFixed(2) : significant(cost, 4);
