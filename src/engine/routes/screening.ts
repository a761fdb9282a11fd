// The five rules of Xu (2023, section 4.1). The thesis ranks by them and gives no limits, so those are the study's.
import { minBy, sum } from '../numerics/vectors';
import { listed, significant } from '../units/format';
import { HARMLESS } from './library';
import { pairsAmong, type Pairs } from './pairs';
import type { RoutesProblem } from './problem';
import { balanceOf, excessOf, mainOf, overallOf, productsOf, reactantsOf, type Step } from './reaction';
import type { Verdict } from './results';
import type { Route } from './search';
import type { Species } from './species';
import { supplyOf } from './supply';
import { sentence, type Rule } from './words';

const names = (species: Iterable<Species>): string => listed([...new Set(species)].map(({ label }) => label));
const missing = (reason: string): Verdict => ({ answer: 'missing', value: null, reason });
const inStep = (route: Route, step: Step): string => (route.length > 1 ? ` in step ${route.indexOf(step) + 1}` : '');

function availability(route: Route, problem: RoutesProblem): Verdict {
  const { bought, scarce, circular } = supplyOf(route, problem);
  const faults = [
    ...(scarce.length > 0 ? [`Not listed as available: ${names(scarce)}.`] : []),
    ...new Set(
      circular.map(({ species, source }) => sentence(`${species.label} is itself made only from ${source.label}`)),
    ),
  ];
  return faults.length > 0
    ? { answer: 'fail', value: null, reason: faults.join(' ') }
    : { answer: 'pass', value: null, reason: `It buys ${names(bought)}.` };
}

/** Of the ideal gases at 25 °C, in kJ for each mol of the step's product. */
function enthalpy(route: Route, { limits }: RoutesProblem): Verdict {
  const heats = route.flatMap((step) => {
    const main = mainOf(step.reaction);
    const heat = sum([...main].map(([species, count]) => count * (species.compound().Hf ?? NaN)));
    return step.reaction.lumped || Number.isNaN(heat) ? [] : [{ step, value: heat / 1e6 / (main.get(step.to) ?? 1) }];
  });
  const worst = heats.length > 0 ? minBy(heats, ({ value }) => -Math.abs(value)) : null;
  const fails = worst !== null && Math.abs(worst.value) > limits.enthalpy;
  if (!worst || (!fails && heats.length < route.length)) {
    const unknown = route
      .flatMap(({ reaction }) => [...mainOf(reaction).keys()])
      .filter((each) => each.compound().Hf === null);
    return missing(
      unknown.length > 0 ? `No heat of formation for ${names(unknown)}.` : 'A lumped reaction has no enthalpy.',
    );
  }
  const { step, value } = worst;
  return {
    answer: fails ? 'fail' : 'pass',
    value,
    estimated: [...mainOf(step.reaction).keys()].some((species) => species.compound().estimated.includes('Hf')),
    reason: `${significant(Math.abs(value))} kJ/mol is ${value < 0 ? 'given off' : 'taken up'}${inStep(route, step)}, and the limit is ${significant(limits.enthalpy)}.`,
  };
}

/** The least LC50 of all that the route handles, but for the harmless. One known value can reject it, but only all can pass it. */
function toxicity(route: Route, { listings, limits }: RoutesProblem): Verdict {
  const values = route.flatMap(({ reaction }) => {
    const own = [...overallOf(reaction).keys()].map((species) => ({
      name: species.label,
      LC50: listings.get(species)?.LC50,
    }));
    if (reaction.LC50 === undefined)
      return own.filter(({ name, LC50 }) => !HARMLESS.includes(name) || LC50 !== undefined);
    return [...own.filter(({ LC50 }) => LC50 !== undefined), { name: reaction.name, LC50: reaction.LC50 }];
  });
  const unknown = [...new Set(values.flatMap((each) => (each.LC50 === undefined ? [each.name] : [])))];
  if (values.length === 0) return { answer: 'pass', value: null, reason: 'It handles nothing that needs an LC50.' };
  const { name, LC50 = Infinity } = minBy(values, (each) => each.LC50 ?? Infinity);
  if (LC50 >= limits.LC50 && unknown.length > 0) return missing(`No LC50 for ${listed(unknown)}.`);
  return {
    answer: LC50 < limits.LC50 ? 'fail' : 'pass',
    value: LC50,
    reason: `The LC50 of ${name} is ${significant(LC50)} mg/L, and the least allowed is ${significant(limits.LC50)}.`,
  };
}

/** The least driving force between a reactant and a product, times those between the products. */
function separation(route: Route, { limits }: RoutesProblem, pairs: Pairs): Verdict {
  const steps = route.map((step) => {
    const main = mainOf(step.reaction);
    const left = reactantsOf(main).filter((each) => step.reaction.conversion < excessOf(step.reaction, each));
    const made = productsOf(main);
    const judged = (both: Species[]) => ({ both, ...pairs.of(both[0], both[1]) });
    const across = left.flatMap((reactant) => made.map((product) => judged([reactant, product])));
    const among = pairsAmong(made).map(judged);
    const least = Math.min(1, ...across.map(({ drivingForce }) => drivingForce ?? 1));
    const value = among.reduce((product, { drivingForce }) => product * (drivingForce ?? 1), least);
    return { step, value, all: [...across, ...among] };
  });
  const { step, value, all } = minBy(steps, (each) => each.value);
  const fails = value < limits.drivingForce;
  const unknown = steps.flatMap((each) => each.all).find(({ drivingForce, unsure }) => drivingForce === null || unsure);
  if (!fails && unknown) return missing(`No model tells whether distillation parts ${names(unknown.both)}.`);
  const doubt = steps.flatMap((each) => each.all).find(({ doubtful }) => doubtful)?.azeotrope;
  if (!fails && doubt) return missing(sentence(doubt));
  if (all.length === 0) return { answer: 'pass', value, reason: 'Nothing has to be separated.' };
  const { both, azeotrope } = minBy(all, ({ drivingForce }) => drivingForce ?? 1);
  const reason =
    azeotrope && value === 0
      ? sentence(azeotrope + inStep(route, step))
      : `The driving force${inStep(route, step)} is ${significant(value, 2)}, and the least allowed is ${significant(limits.drivingForce)}. The hardest pair is ${names(both)}.`;
  return { answer: fails ? 'fail' : 'pass', value, reason };
}

/** Products less raw materials, in $ for each kmol of product, if every reactant were used up. */
function margin(route: Route, { listings, limits }: RoutesProblem): Verdict {
  const balance = [...balanceOf(route)];
  const unpriced = balance.flatMap(([species]) => (listings.get(species)?.price ? [] : [species]));
  if (unpriced.length > 0) return missing(`No price for ${names(unpriced)}.`);
  const value = sum(balance.map(([species, count]) => count * (listings.get(species)?.price?.value ?? NaN)));
  return {
    answer: value < limits.margin ? 'fail' : 'pass',
    value,
    reason: `The products are worth ${significant(Math.abs(value))} $/kmol ${value < 0 ? 'less' : 'more'} than the raw materials, and the least margin allowed is ${significant(limits.margin)}.`,
  };
}

export const screen = (route: Route, problem: RoutesProblem, pairs: Pairs): Record<Rule, Verdict> => ({
  availability: availability(route, problem),
  enthalpy: enthalpy(route, problem),
  toxicity: toxicity(route, problem),
  separation: separation(route, problem, pairs),
  margin: margin(route, problem),
});
