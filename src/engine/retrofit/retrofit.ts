// Retrofit of a base case (Xu 2023, 4.2.2): hot spots, substitutes for them, and each plant before and after.
import { capitalCharge } from '../assessment/assumptions';
import { addTotals, noTotals, type Totals } from '../assessment/totals';
import type { Design, DesignUnit } from '../design/results';
import { balanceOf } from '../design/summary';
import { designFlowsheet } from '../drawing/designer';
import { settingsOf } from '../drawing/settings';
import { InputError } from '../errors';
import { isSeparation, unitName } from '../flowsheet/codes';
import { groupName } from '../flowsheet/flowsheet';
import { FlowsheetGraph } from '../flowsheet/graph';
import { sum } from '../numerics/vectors';
import type { HotSpot } from '../sustainability/results';
import type { Problem } from '../synthesis/problem';
import type { ProductReport } from '../synthesis/results';
import type { Synthesis } from '../synthesis/synthesis';
import { listed, show } from '../units/format';
import { purchasesFor } from './capital';
import { EXCLUDED_BY } from './measures';
import { groupsIn, optionsFor, type Option } from './options';
import type { Case, Exclusion, Retrofit, Scope, SiteReport, Substitute } from './results';
import { sitesOf, type Site } from './sites';
import { spliced } from './splice';

/** A product that falls by more than this share gets a warning, since the saving counts only utilities. */
const NOTABLE_LOSS = 0.01;

const caseOf = (design: Design): Case => ({ sfiles: design.sfiles, flowsheet: design.flowsheet, ...balanceOf(design) });

function scopesOf({ units, totals }: Design, changed: readonly string[]): Record<Scope, Totals> {
  const over = (counts: (unit: DesignUnit) => boolean): Totals =>
    units.filter(counts).reduce((total, unit) => addTotals(total, unit.totals), noTotals());
  return {
    replaced: over(({ id }) => changed.includes(id)),
    separations: over(({ code }) => isSeparation(code)),
    plant: totals,
  };
}

function nameOf(option: Option, { components }: Problem): string {
  const [{ code, solvent }, ...rest] = groupsIn(option);
  const first = unitName(code) + (solvent === undefined ? '' : ` with ${components[solvent].name}`);
  return rest.length > 0 ? `${first}, then ${listed([...new Set(rest.map((group) => unitName(group.code)))])}` : first;
}

/** Throws if a product that was on specification no longer is. Otherwise warns of those of which less is made. */
function checkProducts(before: Design, after: Design, { components }: Problem): string[] {
  const made = ({ flow, purity }: ProductReport): number => flow * purity;
  return before.products.flatMap((old) => {
    const name = components.find(({ letter }) => letter === old.letters)?.name ?? old.letters;
    const now = after.products.find(({ letters }) => letters === old.letters);
    if (!now) throw new InputError(`The plant would no longer deliver ${name}.`);
    if (old.meetsSpecification && !now.meetsSpecification) {
      const reached = now.specification?.byMass ? now.massPurity : now.purity;
      throw new InputError(`The purity of ${name} would fall to ${show(reached, 'percent')}, below its specification.`);
    }
    const loss = 1 - made(now) / made(old);
    return loss > NOTABLE_LOSS
      ? [`The plant makes ${show(loss, 'percent')} less ${name}. The saving does not count that loss.`]
      : [];
  });
}

function substituteOf(
  synthesis: Synthesis,
  base: Design,
  graph: FlowsheetGraph,
  site: Site,
  option: Option,
): Substitute {
  const { problem } = synthesis;
  const { flowsheet, units } = spliced(graph, site, option);
  const design = designFlowsheet(synthesis, flowsheet);
  const losses = checkProducts(base, design, problem);
  const purchases = purchasesFor(base, design, units);
  const newCapital = sum(purchases.map(({ kept, capital }) => (kept ? 0 : capital)));
  const saving = base.totals.utilityCost - design.totals.utilityCost;
  const added = design.units.filter(({ id }) => units.includes(id));
  const caveats = [...added.flatMap((unit) => unit.caveats), ...design.warnings];
  return {
    ...caseOf(design),
    groups: added.map(({ group }) => group),
    name: nameOf(option, problem),
    units,
    speculative: groupsIn(option).some(({ speculative }) => speculative),
    rank: 0,
    before: scopesOf(base, site.units),
    after: scopesOf(design, units),
    purchases,
    newCapital,
    saving,
    netSaving: saving - capitalCharge(problem.assumptions) * newCapital,
    payback: saving > 0 ? newCapital / saving : null,
    warnings: [...new Set([...losses, ...caveats.filter((text) => !base.warnings.includes(text))])],
  };
}

/** Those that save utilities come first, each kind by what is left after paying for the new capital. */
const byMerit = (a: Substitute, b: Substitute): number =>
  Number(b.saving > 0) - Number(a.saving > 0) ||
  (Math.max(a.netSaving, b.netSaving) < 0 && a.saving > 0
    ? a.newCapital / a.saving - b.newCapital / b.saving
    : b.netSaving - a.netSaving);

const placeOf = ({ by }: Exclusion): number => Object.keys(EXCLUDED_BY).indexOf(by);

/** The substitutes for the hot spots of a design, each balanced with the whole plant around it. */
export function retrofit(synthesis: Synthesis, base: Design, hotSpots: readonly HotSpot[]): Retrofit {
  const { basis, problem } = synthesis;
  if (!basis) throw new InputError('Some components are bare letters. Give each a compound to improve a flowsheet.');
  const graph = new FlowsheetGraph(base.flowsheet);
  const { groups } = settingsOf(base.flowsheet, synthesis);

  const sites = sitesOf(base, graph, groups, hotSpots, basis).map((site): SiteReport => {
    const { options, ruledOut } = optionsFor(site, synthesis);
    const substitutes = options.flatMap((option) => {
      try {
        return [substituteOf(synthesis, base, graph, site, option)];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        ruledOut.push({ code: option.group.code, name: nameOf(option, problem), by: 'design', reason: error.message });
        return [];
      }
    });
    return {
      units: site.units,
      groups: site.units.map((id) => groupName(graph.unit(id))),
      reason: site.reason,
      substitutes: substitutes.sort(byMerit),
      ruledOut: ruledOut.sort((a, b) => placeOf(a) - placeOf(b)),
    };
  });
  const ranked = sites.flatMap(({ substitutes }) => substitutes).sort(byMerit);
  ranked.forEach((substitute, at) => (substitute.rank = at + 1));
  const bestRank = ({ substitutes }: SiteReport): number => substitutes.at(0)?.rank ?? ranked.length + 1;
  return {
    base: caseOf(base),
    sites: sites.sort((a, b) => bestRank(a) - bestRank(b)),
    otherHotSpots: hotSpots
      .filter(({ at }) => !sites.some(({ units }) => units.includes(at)))
      .map(({ title, reason }) => ({ title, reason })),
    warnings: base.warnings,
  };
}
