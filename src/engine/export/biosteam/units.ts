// The BioSTEAM units that stand for each of Flowloom's.
import type { ColumnReport, Design, DesignStream, DesignUnit } from '../../design/results';
import { unitName } from '../../flowsheet/codes';
import { clamp, minBy, sum } from '../../numerics/vectors';
import { boolean, call, dictionary, fraction, list, number, text } from '../python';
import { byChemical } from './chemicals';
import { conditioned, holdsGas, mixed, pressurised, specification } from './intake';
import { LEAST_SLIP } from './library';
import { variableOf, type Plant } from './plant';

/** A unit with its streams. The outlets are in the order of their ports. */
interface Placed {
  unit: DesignUnit;
  feeds: DesignStream[];
  outlets: DesignStream[];
}

const totalFlow = ({ flows }: DesignStream): number => sum(Object.values(flows));
const shareOf = ({ shares }: DesignUnit, { port }: DesignStream, letter: string): number => shares[port][letter] ?? 0;
export const phaseOf = ({ vapourFraction }: DesignStream): string => text(vapourFraction > 0.5 ? 'g' : 'l');

function mixer(plant: Plant, placed: Placed): void {
  const { unit, feeds, outlets } = placed;
  if (unit.heat !== 0) return heater(plant, placed);
  const streams = pressurised(plant, feeds, unit.intake);
  plant.add('bst.Mixer', streams, { rigorous: 'True' }, outlets.map(variableOf));
}

function heater(plant: Plant, { feeds, outlets }: Placed): void {
  const feed = mixed(plant, pressurised(plant, feeds, outlets[0]));
  const keywords = { ...specification(outlets[0], holdsGas(plant, feeds)), rigorous: 'True' };
  plant.add('bst.HXutility', [feed], keywords, outlets.map(variableOf));
}

/** BioSTEAM's splitter has two outlets, so each takes its share of what those before it have left. */
function splitter(plant: Plant, placed: Placed): void {
  const { unit, feeds, outlets } = placed;
  if (outlets.length === 1) return mixer(plant, placed);
  let feed = mixed(plant, pressurised(plant, feeds, unit.intake));
  outlets.slice(0, -1).forEach((outlet, at) => {
    const left = sum(outlets.slice(at).map(totalFlow));
    const rest = at === outlets.length - 2 ? variableOf(outlets[at + 1]) : 'bst.Stream()';
    const split = fraction(left > 0 ? totalFlow(outlet) / left : 1);
    feed = `${plant.add('bst.Splitter', [feed], { split }, [variableOf(outlet), rest])}.outs[1]`;
  });
}

function reactor(plant: Plant, { unit, feeds, outlets }: Placed): void {
  const reactions = (unit.reactions ?? []).map(({ stoichiometry, key, conversion }) => {
    const terms = Object.entries(byChemical(plant.chemicals, stoichiometry, (value) => number(value, 15)));
    return call('bst.Reaction', [dictionary(terms.map(([id, coefficient]) => [text(id), coefficient]))], {
      reactant: text(plant.chemical(key).id),
      X: fraction(conversion),
    });
  });
  const keywords = { reactions: list(reactions), T: number(outlets[0].T) };
  plant.add('ConversionReactor', [conditioned(plant, unit, feeds)], keywords, outlets.map(variableOf));
}

/** The drum has an exchanger of its own. */
function flash(plant: Plant, { unit, feeds, outlets }: Placed): void {
  const keywords = { ...specification(unit.intake, holdsGas(plant, feeds)), P: number(unit.intake.P) };
  const vapourFirst = outlets.toSorted((a, b) => b.vapourFraction - a.vapourFraction);
  plant.add('bst.Flash', [mixed(plant, pressurised(plant, feeds, unit.intake))], keywords, vapourFirst.map(variableOf));
}

/** The settler loses a feed that has been through a vapour-liquid flash, so its exchanger does none. */
function decanter(plant: Plant, { unit, feeds, outlets }: Placed): void {
  const [upper, lower] = outlets.map((outlet) => (letter: string) => (outlet.flows[letter] ?? 0) / totalFlow(outlet));
  const { id } = minBy(plant.chemicals, ({ letter }) => lower(letter) - upper(letter));
  const feed = mixed(plant, pressurised(plant, feeds, unit.intake));
  const liquid = plant.through('bst.HXutility', [feed], { T: number(unit.intake.T), V: '0' });
  plant.add('bst.LLESettler', [liquid], { top_chemical: text(id) }, outlets.map(variableOf));
}

/** Why BioSTEAM's shortcut column cannot do this split; null if it can. */
function columnObstacle(plant: Plant, { keys, stopsShort }: ColumnReport): string | null {
  if (stopsShort) return `BioSTEAM's shortcut column takes the volatility as constant, which fails near an azeotrope`;
  const [light, heavy] = keys.map((key) => plant.chemical(key));
  const gas = [light, heavy].find((key) => key.gas);
  if (gas) return `BioSTEAM's column needs keys that condense, and ${gas.name} is above its critical temperature`;
  if (light.compound.Tb >= heavy.compound.Tb)
    return `BioSTEAM's column orders compounds by boiling point, and ${light.name} boils above ${heavy.name}`;
  return null;
}

function column(plant: Plant, placed: Placed, report: ColumnReport): void {
  const obstacle = columnObstacle(plant, report);
  if (obstacle) return fixedSplit(plant, placed, obstacle);
  const { unit, feeds, outlets } = placed;
  const [light, heavy] = report.keys;
  const [top, bottom] = outlets.toSorted((a, b) => shareOf(unit, b, light) - shareOf(unit, a, light));
  const recovery = (outlet: DesignStream, key: string): string =>
    fraction(clamp(shareOf(unit, outlet, key), LEAST_SLIP, 1 - LEAST_SLIP));
  const keywords = {
    LHK: list(report.keys.map((key) => text(plant.chemical(key).id))),
    Lr: recovery(top, light),
    Hr: recovery(bottom, heavy),
    P: number(report.pressure),
    k: number(plant.settings.refluxFactor),
    partial_condenser: boolean(report.partialCondenser),
  };
  const name = plant.add('Column', [conditioned(plant, unit, feeds)], keywords, [top, bottom].map(variableOf));
  const [low, high] = report.keys.map((key) => plant.chemical(key).compound.Tb);
  const between = plant.chemicals.filter(
    ({ letter, compound: { Tb } }) => Tb > low && Tb < high && feeds.some(({ flows }) => flows[letter]),
  );
  if (between.length > 0) plant.lines.push(`${name}.check_LHK = False  # Some of the feed boils between the keys.`);
  plant.remark(`Flowloom: ${report.stages} stages, reflux ratio ${number(report.reflux, 3)}.`);
}

function fixedSplit(plant: Plant, { unit, feeds, outlets }: Placed, reason: string): void {
  const feed = conditioned(plant, unit, feeds);
  const shares = outlets
    .slice(0, -1)
    .map(({ port }) => call('dict', [], byChemical(plant.chemicals, unit.shares[port], fraction)));
  const states = outlets.map((outlet) => `(${number(outlet.T)}, ${number(outlet.P)}, ${phaseOf(outlet)})`);
  plant.remark(`${reason}. This is a component splitter with Flowloom's split.`);
  const name = plant.add('FixedSplit', [feed], { shares: list(shares), states: list(states) }, outlets.map(variableOf));
  plant.notes.push(`${name} (${unit.group}) is a component splitter with Flowloom's split: ${reason}.`);
}

const MODELS: Record<string, (plant: Plant, placed: Placed) => void> = {
  m: mixer,
  hx: heater,
  sp: splitter,
  o: splitter,
  rx: reactor,
  fl: flash,
  dc: decanter,
};

export function placeUnit(plant: Plant, { streams }: Design, unit: DesignUnit): void {
  const placed = {
    unit,
    feeds: streams.filter(({ to }) => to === unit.id),
    outlets: streams.filter(({ from }) => from === unit.id).sort((a, b) => a.port - b.port),
  };
  const name = unit.code === 'o' ? 'recycle' : unitName(unit.code);
  plant.lines.push('');
  plant.remark(`${unit.group}: ${name}`);
  if (unit.code === 'dl' && unit.column) column(plant, placed, unit.column);
  else if (Object.hasOwn(MODELS, unit.code)) MODELS[unit.code](plant, placed);
  else fixedSplit(plant, placed, `BioSTEAM has no ${name} model that predicts this split`);
}
