import { ASSUMPTIONS, DEFAULT_ASSUMPTIONS, type AssumptionName, type Assumptions } from '../assessment/assumptions';
import { InputError } from '../errors';
import { parseSeparation } from '../flowsheet/flowsheet';
import { isSolvent, LETTER_PATTERN } from '../flowsheet/letters';
import { setOf } from '../numerics/bitset';
import { verdictKey, type Component, type Mixture } from '../synthesis/problem';
import { libraryMaterials, type Material } from '../techniques/materials';
import { SCREENED_ONLY, techniqueOf, TECHNIQUES } from '../techniques/registry';
import { isComplete } from '../thermo/compound';
import type { Databank } from '../thermo/databank';
import { ThermoSystem, type ThermoOptions } from '../thermo/system';
import { NOT_NEGATIVE, POSITIVE, type Checker } from './checker';
import { resolveCompound } from './resolveCompound';
import type { Study } from './schema';

export const MAX_COMPONENTS = 26;

type Settings = Pick<Study, 'thermo' | 'assumptions' | 'materials' | 'thresholds' | 'verdicts'>;

export function resolveComponents(study: Pick<Study, 'components'>, check: Checker, databank: Databank): Component[] {
  const { letters } = check;
  if (letters.length === 0) check.fault('components', 'Add the compounds of the mixture.');
  if (letters.length > MAX_COMPONENTS) {
    check.fault(
      'components',
      `A study holds at most ${MAX_COMPONENTS} components, and this one has ${letters.length}.`,
    );
    return [];
  }
  const seen = new Map<string, string>();
  return letters.map((letter) => {
    if (!LETTER_PATTERN.test(letter))
      check.fault(`components.${letter}`, `"${letter}" cannot label a component. Use a capital letter.`);
    const compound = resolveCompound(letter, study.components[letter], check, databank);
    const twin = compound && seen.get(compound.name);
    if (twin) check.fault(`components.${letter}`, `${compound.name} is already component ${twin}.`);
    else if (compound) seen.set(compound.name, letter);
    return { letter, name: compound?.name ?? letter, compound };
  });
}

export function resolveAssumptions(study: Pick<Settings, 'assumptions'>, check: Checker): Assumptions {
  const assumptions = { ...DEFAULT_ASSUMPTIONS };
  for (const [name, given] of Object.entries(study.assumptions ?? {})) {
    const path = `assumptions.${name}`;
    if (!Object.hasOwn(ASSUMPTIONS, name)) {
      check.fault(path, `"${name}" is not an assumption of the model.`);
      continue;
    }
    const { min, max, value } = ASSUMPTIONS[name as AssumptionName];
    const lower = min === undefined ? 'above 0' : `at least ${min}`;
    const range = { least: min ?? 1e-9, most: max ?? 1e9, message: `It must be ${lower} and at most ${max ?? '1e9'}.` };
    assumptions[name as AssumptionName] = check.number(path, given, 'number', range) ?? value;
  }
  return assumptions;
}

export function resolveNrtl(study: Settings, check: Checker): ThermoOptions['nrtl'] {
  return study.thermo?.nrtl?.flatMap((pair, at) => {
    const path = `thermo.nrtl.${at}`;
    const [first, second] = (['first', 'second'] as const).map((key) =>
      check.attempt(`${path}.${key}`, () => check.index(pair[key])),
    );
    if (first !== undefined && first === second) check.fault(`${path}.second`, 'Choose two different components.');
    const range = { least: -5000, most: 10000, message: 'It must lie between −5,000 K and 10,000 K.' };
    const [b12, b21] = (['b12', 'b21'] as const).map(
      (key) => check.required(`${path}.${key}`, pair[key], 'number', range) ?? 0,
    );
    const alpha =
      check.required(`${path}.alpha`, pair.alpha, 'number', {
        least: -1,
        most: 1,
        message: 'It must lie between −1 and 1.',
      }) ?? 0;
    return first === undefined || second === undefined ? [] : [{ first, second, b12, b21, alpha }];
  });
}

function resolveMaterials(study: Settings, check: Checker): Material[] {
  return (study.materials ?? []).map((given, at) => {
    const path = `materials.${at}`;
    const technique = techniqueOf(given.technique);
    const kind = technique?.materialsOf ? undefined : technique?.material;
    if (!kind) {
      const codes = TECHNIQUES.filter(({ material, materialsOf }) => material && !materialsOf).map(({ code }) => code);
      check.fault(`${path}.technique`, `"${given.technique}" uses no material. Those that do are ${codes.join(', ')}.`);
    }
    const [takes, leaves] = (['takes', 'leaves'] as const).map((key) => check.set(`${path}.${key}`, given[key]) ?? 0);
    if (takes & leaves) check.fault(`${path}.leaves`, 'A component cannot be both taken and left.');
    const selectivity = check.required(`${path}.selectivity`, given.selectivity, 'number', {
      least: 1.1,
      most: 1e9,
      message: 'A selectivity must be at least 1.1.',
    });
    const capacity = check.number(`${path}.capacity`, given.capacity, 'number', POSITIVE);
    return {
      technique: given.technique,
      name: given.name?.trim() || `your ${kind}`,
      source: 'Given in this study',
      takes,
      leaves,
      selectivity: selectivity ?? NaN,
      [kind === 'adsorbent' ? 'loading' : given.technique === 'gm' ? 'permeance' : 'flux']: capacity,
      price: check.number(`${path}.price`, given.price, 'number', NOT_NEGATIVE),
    };
  });
}

function resolveThresholds(study: Settings, check: Checker): Mixture['thresholds'] {
  const thresholds: Mixture['thresholds'] = {};
  for (const [code, given] of Object.entries(study.thresholds ?? {})) {
    const screen = [...TECHNIQUES, ...SCREENED_ONLY].find((each) => each.code === code);
    for (const [property, value] of Object.entries(given)) {
      const path = `thresholds.${code}.${property}`;
      if (!screen || !Object.hasOwn(screen.ratios, property))
        check.fault(path, `"${code}" is not screened by "${property}".`);
      const least = check.number(path, value, 'number', { least: 1, message: 'A ratio is at least 1.' });
      if (screen && least !== undefined) thresholds[code] = { ...thresholds[code], [property]: least };
    }
  }
  return thresholds;
}

function resolveVerdicts(study: Settings, check: Checker): Map<string, boolean> {
  const verdicts = new Map<string, boolean>();
  for (const [name, answer] of Object.entries(study.verdicts ?? {})) {
    check.attempt(`verdicts.${name}`, () => {
      const { code, inlet } = parseSeparation(name);
      if (inlet.length !== 2) throw new InputError(`A verdict is about one pair, as in dlA/B, and "${name}" is not.`);
      verdicts.set(verdictKey(code, setOf(inlet.map((letter) => check.index(letter)))), answer);
    });
  }
  return verdicts;
}

/** The components with their models and screening rules. `thermo` is null while any of that is at fault. */
export function resolveMixture(study: Settings, components: Component[], check: Checker, databank: Databank): Mixture {
  const added = setOf(components.flatMap(({ letter }, i) => (isSolvent(letter, check.letters) ? [i] : [])));
  const options = { model: study.thermo?.model, nrtl: resolveNrtl(study, check), added };
  const compounds = components.flatMap(({ compound }) => (compound && isComplete(compound) ? [compound] : []));
  const usable = check.issues.length === 0 && compounds.length === components.length;
  return {
    components,
    thermo: usable ? new ThermoSystem(compounds, databank.tables, options) : null,
    assumptions: resolveAssumptions(study, check),
    materials: [...resolveMaterials(study, check), ...(usable ? libraryMaterials(compounds, added) : [])],
    thresholds: resolveThresholds(study, check),
    verdicts: resolveVerdicts(study, check),
  };
}
