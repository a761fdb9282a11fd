import { TIME_LIMIT } from '../optimization/progress';
import type { RoutesProblem } from '../routes/problem';
import { Catalogue } from '../routes/species';
import { ROUTE_DEFAULTS as USUAL, USUALLY_ADVISORY } from '../routes/words';
import type { Databank } from '../thermo/databank';
import { HOUR } from '../units/constants';
import { groupDigits } from '../units/format';
import type { Quantity } from '../units/quantity';
import { NOT_NEGATIVE, POSITIVE, type Checker, type Range } from './checker';
import { DEFAULTS } from './defaults';
import { resolveAssumptions } from './resolveMixture';
import { resolveConditions, resolveListings, resolveReactions } from './resolveRouteChemistry';
import type { RoutesStudy } from './routesSchema';

const between = (least: number, most: number, text = `${least} and ${groupDigits(String(most))}`): Range => ({
  least,
  most,
  message: `It must lie between ${text}.`,
});

/** Null if any field is at fault. */
export function resolveRoutes(study: RoutesStudy, check: Checker, databank: Databank): RoutesProblem | null {
  const { search = {}, rules = {}, sampling = {} } = study;
  const whole = (path: string, given: Quantity | undefined, least: number, most: number): number | undefined => {
    const value = check.number(path, given, 'number', between(least, most));
    if (value !== undefined && !Number.isInteger(value)) check.fault(path, 'Enter a whole number.');
    return value;
  };
  const fraction = (path: string, given: Quantity | undefined, least: number, most: number): number | undefined =>
    check.number(path, given, 'fraction', between(least / 100, most / 100, `${least} % and ${most} %`));

  const catalogue = new Catalogue(databank);
  const spread = fraction('sampling.spread', sampling.spread, 0, 100) ?? USUAL.spread / 100;
  const listings = resolveListings(study, spread, catalogue, check);
  const target = check.attempt('target', () => catalogue.get(study.target));
  const flow = check.quantity('flow', study.flow, 'flow', between(1e-9, 1e6, '1e-9 and 1e6 kmol/s'));
  if (flow?.mass) check.fault('flow', 'Give this flow in moles, since routes may start from different compounds.');
  const proposed = resolveConditions(search, 'search', check);
  const grid = whole('grid', study.grid, 2, 100) ?? USUAL.grid;
  const problem = {
    ...{ catalogue, listings, forward: study.direction === 'forward', flow: flow?.value ?? USUAL.flow / HOUR },
    reactions: resolveReactions(study, catalogue, check),
    proposed: search.templates === false ? null : proposed,
    steps: whole('search.steps', search.steps, 1, 3) ?? USUAL.steps,
    limit: whole('search.limit', search.limit, 1, 2000) ?? USUAL.limit,
    designs: whole('search.designs', search.designs, 1, 100) ?? USUAL.designs,
    limits: {
      enthalpy: check.number('rules.enthalpy', rules.enthalpy, 'number', POSITIVE) ?? USUAL.enthalpy,
      LC50: check.number('rules.LC50', rules.LC50, 'number', NOT_NEGATIVE) ?? USUAL.LC50,
      drivingForce:
        check.number('rules.drivingForce', rules.drivingForce, 'number', between(0, 1)) ?? USUAL.drivingForce,
      margin: check.number('rules.margin', rules.margin, 'number', between(-1e9, 1e9, '−1e9 and 1e9')) ?? USUAL.margin,
    },
    advisory: rules.advisory ?? USUALLY_ADVISORY,
    keep: study.keep ?? [],
    objective: study.objective ?? 'utilities',
    columns: {
      assumptions: resolveAssumptions(study, check),
      refluxFactor:
        check.number('refluxFactor', study.refluxFactor, 'number', between(1.01, 10)) ?? DEFAULTS.refluxFactor,
      purity: fraction('purity', study.purity, 50, 99.9999) ?? USUAL.purity / 100,
      recovery: fraction('recovery', study.recovery, 1, 99.9999) ?? USUAL.recovery / 100,
      grid: study.splits === 'sharp' ? 1 : grid,
      ideal: study.volatility !== 'real',
      capital: study.capital ?? false,
    },
    sampling: {
      samples: whole('sampling.samples', sampling.samples, 1, 50_000) ?? USUAL.samples,
      seed: whole('sampling.seed', sampling.seed, 0, 1e9) ?? USUAL.seed,
    },
    seconds: check.number('timeLimit', study.timeLimit, 'time', POSITIVE) ?? TIME_LIMIT,
  };
  return target && check.issues.length === 0 ? { ...problem, target } : null;
}
