// Rules of thumb for the compounds that would not last in a hot solvent loop. They are model-labelled, and go by
// family and databank name: they are no check of safety or of compatibility.
import type { Compound, MixtureTables } from '../thermo/compound';

const BY_FAMILY = new Map([
  ['peroxide', 'peroxides decompose when heated'],
  ['nitro compound', 'nitro compounds can decompose violently when heated'],
  ['isocyanate', 'isocyanates react with water, alcohols and amines'],
  ['anhydride', 'anhydrides react with water, alcohols and amines'],
  ['epoxide', 'epoxides open their ring, and polymerise'],
  ['inorganic', 'inorganic liquids other than water are reagents, and corrode'],
]);

const BY_NAME: [RegExp, string][] = [
  [/(acet|benzo|benz)yl chloride|chlorosilane|chloroacetaldehyde/, 'reactive chlorides attack water and alcohols'],
  [/epichlorohydrin|ethyleneimine/, 'three-membered rings open, and polymerise'],
  [/hydrazine/, 'hydrazines decompose when heated'],
  [/acryl|acrolein|crotonaldehyde|styrene|vinyl|chloroprene/, 'monomers polymerise when heated'],
];

const isAcid = ({ family }: Compound): boolean => family === 'acid';
const isAmine = ({ family }: Compound): boolean => family === 'amine';
const isAlcohol = ({ family }: Compound): boolean => family === 'alcohol' || family === 'polyol';
const isCarbonyl = ({ family }: Compound): boolean => family === 'aldehyde' || family === 'ketone';

/** How a solvent may react, by itself or with one of the pair. Null if no rule speaks against it. */
export function reactivityOf(
  solvent: Compound,
  pair: readonly Compound[],
  { subgroups }: MixtureTables,
): string | null {
  const own = BY_FAMILY.get(solvent.family ?? '') ?? BY_NAME.find(([pattern]) => pattern.test(solvent.name))?.[1];
  if (own) return `${own}.`;
  const hasNH = (compound: Compound): boolean =>
    isAmine(compound) && Object.keys(compound.dortmund ?? {}).some((id) => subgroups[id].name.includes('NH'));
  const partners = [
    [isAcid, isAmine, 'a salt'],
    [isAcid, isAlcohol, 'an ester'],
    [isCarbonyl, hasNH, 'an imine or enamine'],
  ] as const;
  for (const [one, other, product] of partners) {
    const partner = pair.find((each) => (one(solvent) && other(each)) || (other(solvent) && one(each)));
    if (partner) return `it can form ${product} with ${partner.name}.`;
  }
  return null;
}
