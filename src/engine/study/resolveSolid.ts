import type { Compound } from '../thermo/compound';
import { pseudoSolid } from '../thermo/pseudoSolids';
import type { Quantity } from '../units/quantity';
import { POSITIVE, type Checker } from './checker';
import { SOLID_DEFAULTS } from './defaults';
import type { OwnCompound } from './schema';

/** A pseudo-component for solids, on top of a blank compound. What the user leaves out is assumed, and flagged. */
export function resolveSolid(blank: Compound, spec: OwnCompound, path: string, check: Checker): Compound {
  const names = Object.keys(SOLID_DEFAULTS) as (keyof typeof SOLID_DEFAULTS)[];
  const known = ['name', 'solid', ...names];
  for (const key of Object.keys(spec).filter((each) => !known.includes(each)))
    check.fault(path, `"${key}" is not a property of a solid. Those are ${known.join(', ')}.`);
  const [Mw, specificHeat, density] = names.map((name) => {
    const given = (typeof spec[name] === 'object' ? JSON.stringify(spec[name]) : spec[name]) as Quantity | undefined;
    return check.number(`${path}.${name}`, given, 'number', POSITIVE) ?? SOLID_DEFAULTS[name];
  });
  const solid = spec.solid ?? 'insoluble';
  const named = { ...blank, name: spec.name?.trim() || `${solid} solids` };
  return pseudoSolid(named, solid, { Mw, specificHeat: 1e3 * specificHeat, density });
}
