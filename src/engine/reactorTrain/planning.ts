// For one solvent, or none: the order of volatility, the sequences, and which of their splits need the solvent.
import { membersOf, only, setOf } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import type { Vector } from '../numerics/vectors';
import { USUAL_FRACTION } from '../techniques/solvents/extractive';
import { prospectOf } from '../techniques/solvents/trial';
import { Refusal } from '../techniques/technique';
import { Fluid } from '../thermo/fluid';
import { bubblePoint } from '../thermo/saturation';
import { ATMOSPHERE } from '../units/constants';
import { listed } from '../units/format';
import { ColumnDesigner } from './columns';
import type { TrainProblem } from './problem';
import type { SolventSequences } from './results';
import { columnsOf, nonKeyCounts, sequencesOf, splitsOf, type ColumnPlan, type SplitTree } from './sequences';

export interface SequencePlan {
  sequence: string;
  splits: string;
  plans: ColumnPlan[];
  /** Set where the solvent fails a quick test on one of its splits. */
  refusal?: Refusal;
}

export interface Planned {
  about: SolventSequences;
  order: number[];
  sequences: SequencePlan[];
}

/** By boiling point, or by volatility in the solvent. Null where no activity model covers the whole mixture. */
function volatilityOrder({ thermo }: TrainProblem, liquid: Fluid, solvent?: number): number[] | null {
  if (solvent === undefined) return liquid.members.toSorted((i, j) => thermo.compounds[i].Tb - thermo.compounds[j].Tb);
  const set = liquid.set | only(solvent);
  const [members, model] = [membersOf(set), thermo.solution(set)];
  const x = members.map((i) =>
    i === solvent ? USUAL_FRACTION : ((1 - USUAL_FRACTION) * liquid.flows[i]) / liquid.total,
  );
  const K = model && bubblePoint(model, x, ATMOSPHERE)?.K;
  return K ? liquid.members.toSorted((i, j) => K[members.indexOf(j)] - K[members.indexOf(i)]) : null;
}

/** `flows` are those of a typical outlet of the reactor, so that a sequence is the same at every temperature. */
export function planSequences(problem: TrainProblem, flows: Vector, liquids: number[], solvent?: number): Planned {
  const { thermo, components, assumptions, plainVolatility } = problem;
  const letter = solvent === undefined ? null : components[solvent].letter;
  const order = volatilityOrder(problem, new Fluid(thermo, setOf(liquids), flows), solvent);
  if (!order) {
    const bare = components.filter(({ compound }, i) => (i === solvent || liquids.includes(i)) && !compound?.dortmund);
    const refusal =
      bare.length > 0
        ? `There are no UNIFAC groups for ${listed(bare.map(({ name }) => name))}. Give them, or NRTL parameters.`
        : 'The chosen model has no activity coefficients for it with this mixture.';
    return { about: { solvent: letter, order: [], matrix: [], refusal }, order: [], sequences: [] };
  }

  const spelt = (members: number[]): string => members.map((i) => components[i].letter).join('');
  const nameOf = ({ top, bottom }: SplitTree): string => `${spelt(top)}/${spelt(bottom)}`;
  const designer = new ColumnDesigner(problem, flows, order);
  const [easy, prospects] = [new Map<string, boolean>(), new Map<number, ReturnType<typeof prospectOf>>()];
  const isPlain = (split: SplitTree): boolean =>
    solvent === undefined ||
    cached(easy, nameOf(split), () => {
      const column = designer.design({ role: 'plain', ...split });
      return !(column instanceof Refusal) && column.design.volatility.mean >= plainVolatility;
    });
  const refusalOf = ({ role, top, bottom }: ColumnPlan): Refusal[] => {
    if (role !== 'extractive' || solvent === undefined) return [];
    const keys = [top[top.length - 1], bottom[0]];
    const prospect = cached(prospects, keys[0], () =>
      prospectOf('ed', thermo.subsystem([...keys, solvent]), assumptions),
    );
    const pair = listed(keys.map((i) => components[i].name));
    return prospect instanceof Refusal ? [new Refusal(() => `for ${pair}, ${prospect.reason()}`)] : [];
  };

  const rows = sequencesOf(order).map((tree, at) => ({
    tree,
    sequence: String(at + 1),
    splits: splitsOf(tree).map(nameOf).join(' → '),
  }));
  const sequences = rows.flatMap(({ tree, sequence, splits }): SequencePlan[] => {
    const [shared, apart] = [true, false].map((share) => columnsOf(tree, isPlain, share));
    if (solvent !== undefined && shared.every(({ role }) => role === 'plain')) return [];
    const first = { sequence, splits, plans: shared, refusal: shared.flatMap(refusalOf).at(0) };
    return apart.length > shared.length ? [first, { ...first, sequence: `${sequence}a`, plans: apart }] : [first];
  });
  return {
    about: {
      solvent: letter,
      order: order.map((i) => components[i].letter),
      matrix: rows.map(({ tree, ...row }) => ({ ...row, nonKey: nonKeyCounts(tree) })),
      refusal: sequences.length > 0 ? null : 'No split needs a solvent.',
    },
    order,
    sequences,
  };
}
