// A column that stops at a switching composition, and another technique that finishes its product (Xu 2023, 4.3).
import { Ledger } from '../assessment/ledger';
import { annualCost } from '../assessment/totals';
import { has, only, type ComponentSet } from '../numerics/bitset';
import { minBy } from '../numerics/vectors';
import { condition, pressurise } from '../simulation/conditioning';
import type { Fluid } from '../thermo/fluid';
import { ATMOSPHERE } from '../units/constants';
import { capitalised, significant } from '../units/format';
import { liquidAdsorption } from './adsorption';
import { needsLiquid, refuseGas } from './conditions';
import { columnSplit } from './distillation';
import { missingModel } from './distillation/azeotropes';
import type { Carried } from './distillation/column';
import { barrierOf, cutBetween, designCarrying, limitOf } from './distillation/partial';
import { materialOfScreen } from './materials';
import { gasMembrane, liquidMembrane, pervaporation } from './membranes';
import { partOf } from './surroundings';
import { nameOf, Refusal, twoWay, type Cut, type Planning, type Split, type Task, type Technique } from './technique';

/** The purities, among the keys, at which the column may hand over. */
const SWITCHING = [0.8, 0.9, 0.95, 0.98];
/** Xu 2023, 4.3.1 and 4.3.3: a hybrid pays only for a product that is purer than this. */
const LEAST_PURITY = 0.99;
const NOT_PURE = `A hybrid pays only where it finishes a product that is purer than ${100 * LEAST_PURITY} % (Xu 2023, 4.3).`;
export const NOT_BINARY = 'A hybrid pays only in a binary split, with no separation after it (Xu 2023, 4.3).';
/** Xu 2023, equation 4.2. */
export const HYBRID_RESISTANCE = 0.6;
export const COLUMN_RATIOS = { Tb: 1.01, Psat: 1.05 };

/** The cuts between neighbours in boiling point. At an azeotrope, the keys are in the order of the feed's side of it. */
export function columnCuts(feed: Fluid): Cut[] {
  if (feed.hasGas) return [];
  const { compounds } = feed.thermo;
  const ordered = feed.members.toSorted((i, j) => compounds[i].Tb - compounds[j].Tb);
  let top = 0;
  return ordered.slice(1).flatMap((heavy, at): Cut[] => {
    top |= only(ordered[at]);
    const barrier = barrierOf(feed, ordered[at], heavy, ATMOSPHERE);
    const cut = barrier && barrier.keys[0] === heavy ? cutBetween(feed, barrier.keys) : null;
    return [cut ?? { outlets: [top, feed.set & ~top], keys: [ordered[at], heavy] }];
  });
}

/** Xu's rule keeps a hybrid for a binary split. It is waived at an azeotrope, where no plain column will do. */
export const isLastStep = ({ outlets, keys }: Cut, planning: Planning): boolean =>
  planning.blocksOf(outlets[0] | outlets[1]).length === 2 || planning.thermo.azeotropes(...keys, ATMOSPHERE).length > 0;

/** The cheapest of several designs, booked. If none works, why the last does not. */
export function cheapest<T>(
  options: T[],
  design: (option: T, ledger: Ledger) => Split | Refusal,
  ledger: Ledger,
): Split | Refusal {
  const best = minBy(options.toReversed(), (option) => {
    const trial = new Ledger(ledger.assumptions);
    return design(option, trial) instanceof Refusal ? Number.MAX_VALUE : annualCost(trial.totals, trial.assumptions);
  });
  return design(best, ledger);
}

/** The flows of `key` that the column may leave with the other key: at each switching purity, or at the azeotrope's limit. */
export function switchingPoints(task: Task, key: 0 | 1): Carried[] | Refusal {
  const { feed, keys } = task;
  const limit = limitOf(task);
  if (limit instanceof Refusal) return limit;
  if (limit && limit.carried.key !== key)
    return new Refusal(() => `the azeotrope keeps the column from taking ${nameOf(task, keys[key])} out pure.`);
  const least = limit?.carried.flow ?? 0;
  const { switching } = task.surroundings.assumptions;
  const flows = (switching ? [switching] : SWITCHING).map((purity) =>
    Math.max((feed.flows[keys[1 - key]] * (1 - purity)) / purity, least),
  );
  const useful = [...new Set(flows)].filter((flow) => flow < 0.9 * feed.flows[keys[key]]);
  if (useful.length === 0) return new Refusal(() => 'the feed is already past the switching composition.');
  return useful.map((flow) => ({ key, flow }));
}

/** The key that the finishing step takes out: the one that its material takes. If that is not known, the heavy one, unless it is scarce. */
function takenKey({ keys, material, feed }: Pick<Task, 'keys' | 'material' | 'feed'>): 0 | 1 {
  if (material?.takes) return has(material.takes, keys[0]) ? 0 : 1;
  const [light, heavy] = keys.map((key) => feed.flows[key]);
  return light > SWITCHING[1] * (light + heavy) ? 0 : 1;
}

/** The stream that the finishing step sees, when it takes out this key. */
const finished = ({ outlets, keys }: Cut, key: number): ComponentSet => outlets[1 - key] | only(keys[key]);

function designHybrid(task: Task, finisher: Technique, carried: Carried, ledger: Ledger): Split | Refusal {
  const { feed, keys, outlets, surroundings } = task;
  const { key } = carried;
  const [taken, product] = [keys[key], keys[1 - key]];
  // The product strays twice: in the column, and into what the finishing step takes. The two share its allowance.
  const allowance = (component: number, outlet: ComponentSet): number =>
    component === taken
      ? surroundings.allowance(component, outlet)
      : surroundings.allowance(component, outlets[has(outlets[key], component) ? 1 - key : key]) / 2;
  const column = designCarrying(partOf(task, task, { allowance }), carried);
  if (column instanceof Refusal) return column;
  const first = ledger.part('Column', (part) => columnSplit(task, column, part));
  const mixed = first.outlets[1 - key];
  const step = partOf(
    task,
    { outlets: [only(taken), outlets[1 - key]], keys: [taken, product] },
    { flows: mixed.fluid.flows, allowance },
  );
  const second = ledger.part(capitalised(finisher.name), (part) => {
    const split = finisher.design(step, part);
    if (split instanceof Refusal) return split;
    if (split.accepts?.(mixed.state, 'boiling')) pressurise(part, 'Feed', step.feed, mixed.state, split.intake.P);
    else condition(part, 'Feed', step.feed, mixed.state, split.intake);
    const [{ fluid, state }] = split.outlets;
    condition(part, 'Return', fluid, state, fluid.bubble(column.pressure.P));
    return split;
  });
  if (second instanceof Refusal) return second;
  ledger.facts(() => [
    {
      label: 'Switching composition',
      value: mixed.fluid.flows[product] / mixed.fluid.total,
      dimension: 'percent',
      why: `${capitalised(nameOf(task, product))} in what the column hands on: ${surroundings.assumptions.switching ? 'as the study assumes' : `the cheapest of ${SWITCHING.map((each) => significant(100 * each, 2)).join(', ')} mol %`}, short of any azeotrope.`,
    },
  ]);
  const toProduct = feed.members.map(
    (i, at) => first.shares[1 - key][at] * (has(step.feed.set, i) ? second.shares[1][step.feed.members.indexOf(i)] : 1),
  );
  const ends = [
    { ...second.outlets[1], fluid: surroundings.fluid(outlets[1 - key]) },
    {
      fluid: surroundings.fluid(outlets[key]),
      state: surroundings.fluid(outlets[key]).bubble(column.pressure.P),
      handover: 'boiling' as const,
    },
  ];
  const shares = twoWay(toProduct);
  return { ...first, outlets: key === 1 ? ends : ends.toReversed(), shares: key === 1 ? shares : shares.toReversed() };
}

function hybrid(code: string, name: string, finisher: Technique, materialsOf = [finisher.code]): Technique {
  const technique: Technique = {
    code,
    name,
    ratios: finisher.anyRatio ? finisher.ratios : { ...COLUMN_RATIOS, ...finisher.ratios },
    anyRatio: finisher.anyRatio,
    material: finisher.material,
    materialsOf,
    order: (compound) => compound.Tb,
    byVolatility: true,
    composite: true,
    resistanceFactor: HYBRID_RESISTANCE,
    condition: (thermo, i, j, assumptions) =>
      needsLiquid(thermo, i, j) ??
      missingModel(thermo, i, j) ??
      finisher.condition?.(thermo, i, j, assumptions) ??
      null,
    cuts: columnCuts,

    materialOf(cut, { materials }) {
      const [atBottom, atTop] = [0, 1].map((key) => {
        const material = materialOfScreen(materials, technique, finished(cut, key));
        return material && (material.takes & finished(cut, key)) === only(cut.keys[key]) ? material : null;
      });
      return atTop ?? atBottom;
    },

    isEconomical: (cut, planning) => !technique.whyUneconomical?.(cut, planning),

    whyUneconomical(cut, planning) {
      if (cut.keys.some((each) => planning.isDivided(each)))
        return 'An earlier unit has already divided one of its keys.';
      if (!isLastStep(cut, planning)) return NOT_BINARY;
      const feed = planning.fluid(cut.outlets[0] | cut.outlets[1]);
      const key = takenKey({ keys: cut.keys, feed, material: technique.materialOf?.(cut, planning) ?? null });
      const [polished, other] = [cut.outlets[1 - key], cut.outlets[key]];
      // A recycle has no purity of its own, so the product on the other side decides, as in Xu's styrene case.
      const purity = planning.purityOf(planning.returnedShare(polished) > 0 ? other : polished) ?? 0;
      return purity > LEAST_PURITY ? null : NOT_PURE;
    },

    design(task, ledger) {
      const points = refuseGas(task) ?? switchingPoints(task, takenKey(task));
      if (points instanceof Refusal) return points;
      return cheapest(points, (carried, book) => designHybrid(task, finisher, carried, book), ledger);
    },
  };
  return technique;
}

export const COLUMN_HYBRIDS = [
  hybrid('dllm', 'column with liquid membrane', liquidMembrane),
  hybrid('dlgm', 'column with gas membrane', gasMembrane),
  hybrid('dlpv', 'column with pervaporation', pervaporation),
  hybrid('dlad', 'column with adsorption', liquidAdsorption, ['la', 'ms']),
];
