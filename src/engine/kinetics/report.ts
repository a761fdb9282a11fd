import { InputError } from '../errors';
import type { XY } from '../numerics/hull';
import type { Vector } from '../numerics/vectors';
import type { Compound } from '../thermo/compound';
import { listed, percent, show } from '../units/format';
import { NEARLY } from './bestPoint';
import { freezingOf } from './freezing';
import type { Phase, Stream } from './network';
import { attainableRegion, hiddenSpecies, type Region } from './region';
import { runSequence, type Plant, type ReactorType } from './sequence';

export interface ReactorProblem extends Plant {
  title?: string;
  species: { letter: string; name: string }[];
  /** Of the species, where they are known. */
  compounds?: (Compound | null)[];
  /** The reactant that conversion and selectivity refer to. */
  key: number;
  region: { axes: [number, number]; temperature: number };
  /** J/kmol at the feed's temperature, where known. */
  heatsOfReaction: (number | null)[];
  warnings: string[];
}

export interface Point {
  temperature: number;
  concentrations: Vector;
  /** Of the key reactant, from the feed on. */
  conversion: number | null;
}

/** In SI: kmol/m³, kmol/s, K, s, m³, W and J/kmol. */
export interface ReactorResult {
  title?: string;
  phase: Phase;
  key: string;
  species: {
    letter: string;
    name: string;
    feed: number;
    outlet: number;
    flow: number;
    conversion: number | null;
    /** Moles made per mole of the key reactant that is used up, and that is fed. */
    selectivity: number | null;
    yield: number | null;
  }[];
  reactors: (Point & {
    type: ReactorType;
    residenceTime: number;
    volume: number;
    duty: number | null;
    peakTemperature: number;
    steadyStates: (Point & { stable: boolean })[];
    state: number | null;
  })[];
  profile: (Point & { time: number })[];
  heatsOfReaction: (number | null)[];
  closure: { mass: number; energy: number | null };
  /** `notes` qualify the region, or say why there is none. */
  region: {
    x: string;
    y: string;
    feed: XY;
    outlet: XY;
    temperature: number;
    projection: boolean;
    notes: string[];
    found: Region | null;
  };
  warnings: string[];
}

function reportRegion({ network, species, reactors, region }: ReactorProblem, outlet: Stream): ReactorResult['region'] {
  const { axes, temperature } = region;
  const [x, y] = axes.map((i) => species[i].letter);
  const hidden = hiddenSpecies(network, axes).map((i) => species[i].letter);
  const feelsHeat = network.directions.some(({ law }) => law.activationEnergy !== 0);
  const notes: string[] = [];
  if (hidden.length > 0)
    notes.push(
      `This is only a projection: the rates of ${x} and ${y} also depend on ${listed(hidden)}. Every point in it can be reached, but the true region may be larger.`,
    );
  if (feelsHeat)
    notes.push(
      `The rates depend on temperature, and this picture holds only at ${show(temperature, 'temperature')}. ${reactors.some(({ wall }) => wall) ? 'Your reactors are not isothermal, and may' : 'Other temperatures may'} reach points outside it.`,
    );
  const place = ({ amounts }: Stream): XY => ({ x: amounts[axes[0]], y: amounts[axes[1]] });
  const report = {
    x,
    y,
    feed: place(network.feed),
    outlet: place(outlet),
    temperature,
    projection: hidden.length > 0 || feelsHeat,
    notes,
  };
  try {
    const found = attainableRegion(network, temperature, axes);
    if (!found.closed)
      notes.push('Reaction still points out of part of the boundary, so the true region may be larger.');
    if (found.best.levelsOff)
      notes.push(
        `${y} has no peak, and only levels off. The sequence makes ${percent(NEARLY)} % of the most there can be.`,
      );
    return { ...report, found };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...report, notes: [`The attainable region could not be drawn. ${error.message}`], found: null };
  }
}

export function solveReactors(problem: ReactorProblem): ReactorResult {
  const { network, flow, key, title, heatsOfReaction } = problem;
  const fed = network.feed.amounts;
  const runs = runSequence(problem);
  const pointOf = (stream: Stream): Point => ({
    temperature: stream.temperature,
    concentrations: stream.amounts.map((amount) => amount / network.expansion(stream)),
    conversion: fed[key] > 0 ? 1 - stream.amounts[key] / fed[key] : null,
  });
  const profile = [{ ...pointOf(network.feed), time: 0 }];
  for (const run of runs) {
    const before = profile[profile.length - 1].time;
    for (const point of run.profile) profile.push({ ...pointOf(point), time: before + point.time });
  }
  const { outlet } = runs[runs.length - 1];
  const used = fed[key] - outlet.amounts[key];
  const energies = runs.flatMap(({ closure }) => closure.energy ?? []);
  const isIdle = network.rates(network.feed).every((rate) => rate === 0) && used === 0;
  return {
    title,
    phase: network.phase,
    key: problem.species[key].letter,
    species: problem.species.map(({ letter, name }, i) => {
      const made = outlet.amounts[i] - fed[i];
      const isProduct = made > 1e-14 * fed[i] && used > 1e-12 * fed[key];
      return {
        letter,
        name,
        feed: fed[i],
        outlet: outlet.amounts[i] / network.expansion(outlet),
        flow: outlet.amounts[i] * flow,
        conversion: made < -1e-14 * fed[i] ? -made / fed[i] : null,
        selectivity: isProduct ? made / used : null,
        yield: isProduct ? made / fed[key] : null,
      };
    }),
    reactors: runs.map(({ design: { type, residenceTime }, duty, state, ...run }) => ({
      type,
      residenceTime,
      volume: residenceTime * flow,
      ...pointOf(run.outlet),
      duty,
      peakTemperature: Math.max(...run.profile.map(({ temperature }) => temperature)),
      steadyStates: run.states.map((each) => ({ ...pointOf(each), stable: each.stable })),
      state,
    })),
    profile,
    heatsOfReaction,
    closure: {
      mass: Math.max(...runs.map(({ closure }) => closure.mass)),
      energy: energies.length > 0 ? Math.max(...energies) : null,
    },
    region: reportRegion(problem, outlet),
    warnings: [
      ...problem.warnings,
      ...(isIdle
        ? ['Nothing reacts in the feed: every reaction lacks a species that its rate needs, or has no rate.']
        : []),
      ...runs.flatMap(({ warnings }) => warnings),
      ...(network.phase === 'liquid' ? runs : []).flatMap(({ outlet }, at) => {
        const frozen = freezingOf(problem.compounds ?? [], outlet, (runs[at - 1]?.outlet ?? network.feed).temperature);
        return frozen ? [`Reactor ${at + 1}: ${frozen}`] : [];
      }),
    ],
  };
}
