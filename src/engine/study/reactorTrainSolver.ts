import { InputError } from '../errors';
import { groupName, streamId } from '../flowsheet/flowsheet';
import { sortLetters } from '../flowsheet/letters';
import type { TrainDesign, TrainOption, TrainResult } from '../reactorTrain/results';
import { searchTrains } from '../reactorTrain/search';
import { GJ_PER_HOUR, HOUR } from '../units/constants';
import { capitalised, show, significant } from '../units/format';
import { Checker } from './checker';
import type { ReactorTrainStudy } from './reactorTrainSchema';
import { resolveComponents } from './resolveMixture';
import { resolveReactorTrain } from './resolveReactorTrain';
import type { Optimiser } from './solver';

type Block = string | string[][];

function designJson({ totals, flowsheet, flows, units, productFlow, ...rest }: TrainDesign): object {
  const groups = new Map(flowsheet.units.map((unit) => [unit.id, groupName(unit)]));
  const booked = new Map(units.map((unit) => [unit.id, unit]));
  return {
    ...rest,
    productFlow: productFlow * HOUR,
    heating: totals.heating / GJ_PER_HOUR,
    cooling: totals.cooling / GJ_PER_HOUR,
    capital: totals.capital,
    units: [...groups].map(([id, group]) => {
      const { annualCost, column } = booked.get(id) ?? {};
      const converted = column && {
        ...column,
        condenserDuty: column.condenserDuty / GJ_PER_HOUR,
        reboilerDuty: column.reboilerDuty / GJ_PER_HOUR,
        solvent: column.solvent && { ...column.solvent, flow: column.solvent.flow * HOUR },
      };
      return { id, group, annualCost, ...converted };
    }),
    streams: flowsheet.streams.map((stream) => ({
      from: stream.from,
      to: stream.to,
      flows: Object.fromEntries(Object.entries(flows[streamId(stream)]).map(([letter, flow]) => [letter, flow * HOUR])),
    })),
  };
}

function json({ options, heatsOfReaction, ...rest }: TrainResult): { warnings: string[] } {
  const converted = {
    heatsOfReaction: heatsOfReaction.map((heat) => heat && heat / 1e6),
    options: options.map(({ best, ...option }) => ({ ...option, best: best && designJson(best) })),
  };
  return { ...rest, ...converted };
}

function reactorTable({ reactor, liquids, names }: TrainResult): Block[] {
  const rows = reactor.flatMap(({ inletTemperature, outlet }) => {
    if (!outlet) return [];
    const temperatures = [inletTemperature, outlet.temperature].map((T) => show(T, 'temperature'));
    const fractions = [...liquids.map((letter) => outlet.fractions[letter]), outlet.yield];
    return [[...temperatures, show(outlet.volume, 'volume'), ...fractions.map((each) => each.toFixed(3))]];
  });
  return [
    [['Inlet', 'Outlet', 'Volume', ...liquids.map((letter) => `${letter} ${names[letter]}`), 'Yield'], ...rows],
    ...reactor.flatMap(({ inletTemperature: T, refusal }) => (refusal ? `${show(T, 'temperature')}: ${refusal}` : [])),
  ];
}

function unitTable({ units, flowsheet }: TrainDesign): Block {
  const rows = units.map(({ id, name, annualCost, column }) => [
    [name, ...flowsheet.units.filter((unit) => unit.id === id).map(groupName)].join(' '),
    column ? String(column.stages) : '–',
    significant(column?.reflux ?? null),
    show(column?.solvent?.flow ?? null, 'flow'),
    show(column?.reboilerDuty ?? null, 'duty'),
    show(annualCost, 'annualMoney'),
  ]);
  return [['Unit', 'Stages', 'Reflux ratio', 'Solvent', 'Reboiler', 'Cost'], ...rows];
}

function text(result: TrainResult): Block[] {
  const { title, names, product, solvents, options } = result;
  const solventName = (letter: string | null): string => (letter ? names[letter] : 'no solvent');
  const label = ({ sequence, solvent }: TrainOption): string => `${sequence} with ${solventName(solvent)}`;
  const ranked = options.flatMap((option) => {
    const { best, splits, columnCount, sharesRecovery } = option;
    if (!best) return [];
    const columns = `${columnCount}${sharesRecovery ? ', shared recovery' : ''}`;
    const point = [show(best.inletTemperature, 'temperature'), significant(best.solventRatio)];
    return [[label(option), splits, columns, ...point, show(best.annualCost, 'annualMoney'), best.unitCost.toFixed(2)]];
  });
  const [{ best, solvent }] = options;
  const { order, matrix } = solvents.find((each) => each.solvent === solvent) ?? solvents[0];
  const optimum = best && [
    `Optimum: sequence ${label(options[0])}, from an inlet at ${show(best.inletTemperature, 'temperature')}` +
      `${best.solventRatio ? ` and a solvent ratio of ${significant(best.solventRatio)}` : ''}: ` +
      `${significant(best.unitCost)} $/kmol for ${show(best.productFlow, 'flow')} of ${names[product]} at ${show(best.purity, 'percent')} by mole.`,
    unitTable(best),
    [
      [`Non-key matrix with ${solventName(solvent)}`, ...order],
      ...matrix.map(({ sequence, splits, nonKey }) => [`${sequence}  ${splits}`, ...nonKey.map(String)]),
    ],
    [['Sequence', 'Splits', 'Columns', 'Inlet', 'Solvent ratio', 'Cost', '$/kmol'], ...ranked],
  ];
  const failures = [
    ...solvents.flatMap(({ solvent, refusal }) => (refusal ? `${capitalised(solventName(solvent))}: ${refusal}` : [])),
    ...options.flatMap((option) =>
      option.best ? [] : `Sequence ${label(option)} does not work. ${option.refusals.join(' ')}`,
    ),
  ];
  return [...(title ? [title] : []), ...reactorTable(result), ...(optimum ?? []), ...failures];
}

export const reactorTrainSolver: Optimiser<ReactorTrainStudy, TrainResult> = {
  async solve(study, databank, { report }) {
    const check = new Checker(sortLetters(Object.keys(study.components)));
    const components = resolveComponents(study, check, databank);
    const problem = resolveReactorTrain(study, components, check, databank);
    const unsolved = { issues: check.issues, components, failure: null, result: null };
    try {
      return { ...unsolved, result: problem && searchTrains(problem, report) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...unsolved, failure: error.message };
    }
  },
  json,
  text,
};
