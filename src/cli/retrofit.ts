import { InputError } from '../engine/errors';
import { EXCLUDED_BY, MEASURES, savedShare, SCOPES, showPayback } from '../engine/retrofit/measures';
import type { Retrofit, Scope, SiteReport, Substitute } from '../engine/retrofit/results';
import { readSfiles } from '../engine/sfiles/read';
import type { StudyRunner } from '../engine/study/runner';
import { baseCaseOf, type Study } from '../engine/study/schema';
import { capitalised, lowered, show, significant } from '../engine/units/format';
import { table } from './table';

/** The retrofit of this string, or else of the study's base case. A fault in that drawing is only a warning. */
export function retrofitOf(runner: StudyRunner, study: Study, sfiles?: string): { found?: Retrofit; warning?: string } {
  if (sfiles !== undefined) return { found: runner.retrofit(study, readSfiles(sfiles)) };
  const [id, drawing] = [study.retrofit?.base, baseCaseOf(study)];
  if (!drawing) return id === undefined ? {} : { warning: `retrofit.base: No drawing has the id "${id}".` };
  try {
    return { found: runner.retrofit(study, drawing) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { warning: `The base case "${drawing.name}" gets no retrofit: ${lowered(error.message)}` };
  }
}

function saved(substitute: Substitute, scope: Scope): string {
  const share = savedShare(substitute, scope);
  return share === null ? '–' : `${significant(100 * share)} %`;
}

function siteLines({ groups, reason, substitutes, ruledOut }: SiteReport): string[] {
  const scopes = Object.keys(SCOPES) as Scope[];
  const rows = substitutes.map((each) => [
    String(each.rank),
    `${each.groups.join(' ')}, ${each.name}${each.speculative ? ', speculative' : ''}`,
    show(each.saving, 'annualMoney'),
    ...scopes.map((scope) => saved(each, scope)),
    show(each.newCapital, 'money'),
    showPayback(each.payback),
  ]);
  const heading = ['Rank', 'Substitute', 'Utilities saved', ...Object.values(SCOPES), 'New capital', 'Payback'];
  return [
    '',
    `${groups.join(' and ')}: ${reason}`,
    rows.length > 0 ? table([heading, ...rows], [1]) : 'No substitute is feasible.',
    ...substitutes.flatMap(({ rank, warnings }) => warnings.map((text) => `  Note on ${rank}: ${text}`)),
    ...ruledOut.map(({ name, by, reason: why }) => `  Not ${name} (${EXCLUDED_BY[by]}): ${why}`),
  ];
}

function comparison({ name, sfiles, before, after }: Substitute): string[] {
  const columns = [before.replaced, after.replaced, before.plant, after.plant];
  const rows = MEASURES.map(({ key, label, dimension }) => [
    label,
    ...columns.map((each) => show(each[key], dimension)),
  ]);
  const heading = ['', 'Units before', 'Units after', 'Plant before', 'Plant after'];
  return ['', `${capitalised(name)} ranks first: ${sfiles}`, table([heading, ...rows], [0])];
}

export function retrofitLines({ base, sites }: Retrofit): string[] {
  const best = sites.at(0)?.substitutes.at(0);
  return [
    '',
    `Retrofit of ${base.sfiles}`,
    ...(sites.length > 0 ? sites.flatMap(siteLines) : ['It has no separation to replace.']),
    ...(best && best.saving > 0 ? comparison(best) : []),
  ];
}
