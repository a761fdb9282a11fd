import type { Design, DesignStream } from '../design/results';
import { InputError } from '../errors';
import type { Problem } from '../synthesis/problem';
import { HOUR } from '../units/constants';
import { listed } from '../units/format';
import { byChemical, chemicalsOf, constantsTable, defineChemical, type Chemical } from './biosteam/chemicals';
import { holdsGas, specification } from './biosteam/intake';
import { CHEMICAL, COLUMN, CONVERSION_REACTOR, FIXED_SPLIT, HEADER, REPORT, SOLVE } from './biosteam/library';
import { Plant, variableOf } from './biosteam/plant';
import { phaseOf, placeUnit } from './biosteam/units';
import { bracketed, call, dictionary, list, number, text, type Keywords } from './python';

const flowsOf = (chemicals: readonly Chemical[], { flows }: DesignStream): Keywords =>
  byChemical(chemicals, flows, (flow) => number(flow * HOUR));

/** A solvent's loop would take thousands of rounds to fill from its make-up, so it starts full. */
function defineStream(plant: Plant, stream: DesignStream, { streams }: Design): string {
  const name = variableOf(stream);
  const isSolvent = stream.role === 'recycle' && streams.some(({ makeUp, to }) => makeUp && to === stream.to);
  if (stream.from !== null && !isSolvent)
    return `${name} = bst.Stream(${text(name)})${stream.role === 'inner' ? '' : `  # ${stream.role}`}`;
  const state = { T: number(stream.T), P: number(stream.P), phase: phaseOf(stream) };
  const feed = `${name} = ${call('bst.Stream', [text(name)], { ...flowsOf(plant.chemicals, stream), ...state })}`;
  if (stream.vapourFraction === 0 || stream.vapourFraction === 1) return feed;
  return `${feed}\n${call(`${name}.vle`, [], { ...specification(stream, holdsGas(plant, [stream])), P: state.P })}`;
}

/** Where BioSTEAM's properties are not those of the study. */
function propertyNotes(chemicals: readonly Chemical[], { thermo }: Problem): string[] {
  const gases = listed(chemicals.filter(({ gas }) => gas).map(({ name }) => name));
  const replaced = thermo?.choice === 'nrtl' ? 'NRTL' : thermo?.choice === 'peng-robinson' ? 'Peng-Robinson' : '';
  return [
    gases && `Kept as gas, which neither condenses nor dissolves: ${gases}.`,
    replaced && `The study uses ${replaced}. This script uses Dortmund UNIFAC with an ideal vapour.`,
  ].filter(Boolean);
}

/** A Python script that builds the flowsheet in BioSTEAM, runs it, and prints its outlets beside Flowloom's. */
export function biosteamScript(design: Design, problem: Problem, title: string): string {
  const solid = problem.components.find(({ compound }) => compound?.solid);
  if (solid) throw new InputError(`BioSTEAM has no chemical for a lump of solids such as ${solid.name}.`);
  const chemicals = chemicalsOf(design, problem.components);
  const { refluxFactor, assumptions } = problem;
  const plant = new Plant(chemicals, { refluxFactor, machineEfficiency: assumptions.machineEfficiency });
  for (const unit of design.units) placeUnit(plant, design, unit);

  const outlets = design.streams
    .filter(({ to }) => to === null)
    .map((stream) =>
      bracketed('(', [variableOf(stream), text(stream.role), call('dict', [], flowsOf(chemicals, stream))], ')'),
    );
  const ideal: Keywords = problem.thermo?.choice === 'ideal' ? { ideal: 'True' } : {};
  const definitions = [
    CHEMICAL,
    plant.uses('ConversionReactor') && CONVERSION_REACTOR,
    plant.uses('Column') && COLUMN,
    plant.uses('FixedSplit') && FIXED_SPLIT,
  ];
  const sections = [
    HEADER,
    [
      `TITLE = ${text(title)}`,
      `SFILES = ${text(design.sfiles)}`,
      `NAMES = ${dictionary(chemicals.map(({ id, name }) => [text(id), text(name)]))}`,
      constantsTable(chemicals),
      `NOTES = ${list([...plant.notes, ...propertyNotes(chemicals, problem)].map(text))}`,
    ].join('\n'),
    ...definitions.flatMap((source) => (source ? [`\n${source}\n`] : [])),
    `chemicals = ${list(chemicals.map(defineChemical))}\n${call('bst.settings.set_thermo', ['chemicals'], ideal)}`,
    design.streams.map((stream) => defineStream(plant, stream, design)).join('\n'),
    plant.lines.join('\n').trim(),
    SOLVE,
    `# What leaves the process, with the flows that Flowloom found. They are only printed.\nOUTLETS = ${list(outlets)}`,
    REPORT,
  ];
  return `${sections.join('\n\n').replace(/\n{4,}/g, '\n\n\n')}\n`;
}
