import { SEPARATION_NAMES } from '../flowsheet/codes';
import { sum } from '../numerics/vectors';
import type { SeparationProblem } from '../pgraph/separation';
import { distinguished, toDigits } from '../units/format';
import { NOT_NEGATIVE, type Checker } from './checker';
import type { SeparationNetworkStudy } from './pgraphSchema';
import { indexOfNames } from './resolvePGraph';

/** Feeds and products that differ by less than this share are taken to balance. */
const ROUNDING = 1e-6;

function closeBalances(checker: Checker, { components, feeds, products, surplus }: SeparationProblem): void {
  components.forEach((name, at) => {
    const [fed, wanted] = [feeds, products].map((list) => sum(list.map(({ flows }) => flows[at])));
    const [asked, held] = distinguished(wanted, toDigits(fed, 10));
    if (Math.abs(fed - wanted) <= ROUNDING * fed) {
      if (wanted > 0) for (const { flows } of products) flows[at] *= fed / wanted;
    } else if (wanted > fed) {
      checker.fault('products', `The products need ${asked} of ${name}, and the feeds hold only ${held}.`);
    } else if (!surplus) {
      checker.fault(
        'products',
        `The feeds hold ${held} of ${name}, and the products take only ${asked}. Correct a flow, or allow a surplus.`,
      );
    }
  });
}

export function resolveSeparationNetwork(checker: Checker, study: SeparationNetworkStudy): SeparationProblem {
  const { components } = study;
  const componentAt = indexOfNames(checker, components, (at) => `components.${at}`);
  const namesOf = (list: 'feeds' | 'products' | 'separators'): string[] => {
    const names = study[list].map(({ name }, at) => name || `${list[0].toUpperCase()}${at + 1}`);
    indexOfNames(checker, names, (at) => `${list}.${at}.name`);
    return names;
  };
  const [feeds, products] = (['feeds', 'products'] as const).map((list) => {
    if (study[list].length === 0) checker.fault(list, `Add a ${list.slice(0, -1)}.`);
    return namesOf(list).map((name, at) => {
      const [given, faults] = [study[list][at].flows, checker.issues.length];
      const flows = components.map(
        (_, k) => checker.number(`${list}.${at}.flows.${k}`, given[k], 'number', NOT_NEGATIVE) ?? 0,
      );
      if (given.length !== components.length)
        checker.fault(`${list}.${at}.flows`, `${name} has ${given.length} flows for ${components.length} components.`);
      else if (sum(flows) === 0 && checker.issues.length === faults)
        checker.fault(`${list}.${at}.flows`, `Give ${name} a flow of some component.`);
      return { name, flows };
    });
  });
  const isBalanceKnown = checker.issues.length === 0;

  const separators = namesOf('separators').map((name, at) => {
    const [entry, path] = [study.separators[at], `separators.${at}`];
    const unknown = [...entry.top, ...entry.bottom].find((each) => !componentAt.has(each));
    const both = entry.top.find((each) => entry.bottom.includes(each));
    if (unknown !== undefined) checker.fault(`${path}.top`, `"${unknown}" is not a component of this study.`);
    else if (both !== undefined) checker.fault(`${path}.top`, `${both} cannot leave ${name} at both ends.`);
    else if (entry.top.length === 0 || entry.bottom.length === 0)
      checker.fault(`${path}.top`, `${name} needs a component at the top and one at the bottom.`);
    const [top, bottom] = [entry.top, entry.bottom].map((side) => side.flatMap((each) => componentAt.get(each) ?? []));
    const cost = checker.required(`${path}.cost`, entry.cost, 'number', NOT_NEGATIVE) ?? 0;
    const family = Object.entries(SEPARATION_NAMES).find((names) => names.includes(entry.family ?? ''))?.[0];
    return { name, family, top, bottom, cost };
  });
  const problem = { components, feeds, products, separators, surplus: study.surplus ?? false };
  if (isBalanceKnown) closeBalances(checker, problem);
  return problem;
}
