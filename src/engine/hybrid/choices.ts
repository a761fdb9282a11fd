import type { Assumptions } from '../assessment/assumptions';
import { only } from '../numerics/bitset';
import { imaginaryMaterial, libraryMaterials, type Material } from '../techniques/materials';
import type { ThermoSystem } from '../thermo/system';
import { mediumOf, type Medium } from './media';
import { xuMedia } from './xuModels';

const BOTH = [0, 1];

/**
 * What could finish the separation of a pair: the study's own materials, Xu's models, and the library's materials
 * of a kind that Xu has no model for. Where there is none, an imaginary membrane stands in for each compound.
 */
export function mediaFor({ pures, compounds }: ThermoSystem, own: readonly Material[], a: Assumptions): Medium[] {
  const from = (materials: readonly Material[]): Medium[] =>
    materials.flatMap((material) => {
      const takes = BOTH.find((i) => material.takes === only(i) && material.leaves === only(1 - i));
      return (takes !== undefined && mediumOf(material, takes, a)) || [];
    });
  const models = BOTH.flatMap((i) => xuMedia(pures[i], pures[1 - i], i));
  const library = from(libraryMaterials(compounds)).filter(({ kind }) => !models.some((model) => model.kind === kind));
  const known = [...from(own), ...models, ...library];
  const numbered = (medium: Medium, at: number): Medium =>
    known.findIndex(({ name }) => name === medium.name) < at
      ? { ...medium, name: `${medium.name} (${at + 1})` }
      : medium;
  if (known.length > 0) return known.map(numbered);
  return BOTH.map((i) => ({
    ...(mediumOf({ ...imaginaryMaterial(a), technique: 'pv' }, i, a) as Medium),
    name: `imaginary membrane for ${compounds[i].name}`,
    speculative: true,
  }));
}
