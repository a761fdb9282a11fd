import type { Design } from '../engine/design/results';
import { streamTable } from '../engine/design/streamTable';
import { offTheBooks } from '../engine/design/summary';
import { InputError } from '../engine/errors';
import { biosteamScript } from '../engine/export/biosteam';
import { isFreeForm } from '../engine/flowsheet/codes';
import type { Flowsheet } from '../engine/flowsheet/flowsheet';
import { readSfiles } from '../engine/sfiles/read';
import { writeSfiles } from '../engine/sfiles/write';
import { assessmentJson } from '../engine/study/assessmentJson';
import { designJson } from '../engine/study/designJson';
import { describeIssues } from '../engine/study/runner';
import type { Study } from '../engine/study/schema';
import { ATMOSPHERE, GJ_PER_HOUR } from '../engine/units/constants';
import { show, significant } from '../engine/units/format';
import type { Command } from './options';
import { openRunner, openStudy } from './platform';
import { table, warningLines } from './table';

/** A string does not hold the settings of heaters and splitters, so the study's own drawing of it is preferred. */
export function namedFlowsheet(study: Study, text: string): Flowsheet {
  const flowsheet = readSfiles(text);
  const sfiles = flowsheet.units.some(({ code }) => isFreeForm(code)) ? writeSfiles(flowsheet) : null;
  return study.drawings?.find((drawing) => sfiles !== null && writeSfiles(drawing) === sfiles) ?? flowsheet;
}

function text(design: Design): string[] {
  const { streams, units, totals, annualCost, closure } = design;
  const duty = (watts: number): string => significant(watts / GJ_PER_HOUR);
  const { ambientHeat, refrigerationWork } = offTheBooks(units);
  const streamRows = streamTable(design, design.components, 'mole').map(({ label, unit, values }) => [
    `${label} ${unit}`.trim(),
    ...values.map((value) => (typeof value === 'string' ? value : significant(value, 4))),
  ]);
  const unitRows = [...units, { group: 'Total', totals, annualCost }].map((unit) => [
    unit.group,
    ...[unit.totals.heating, unit.totals.cooling, unit.totals.power].map(duty),
    show(unit.totals.capital, 'money'),
    show(unit.annualCost, 'annualMoney'),
  ]);
  const columnRows = units.flatMap(({ group, column }) =>
    column
      ? [
          [
            group,
            ...[
              column.pressure / ATMOSPHERE,
              column.stages,
              column.feedStage,
              column.minReflux,
              column.reflux,
              column.diameter,
              column.height,
            ].map((value) => significant(value)),
            duty(column.condenserDuty),
            duty(column.reboilerDuty),
          ],
        ]
      : [],
  );
  const columnHeading = [
    'Column',
    'atm',
    'Stages',
    'Feed',
    'Shortcut min. reflux',
    'Reflux',
    'Width m',
    'Height m',
    'Condenser GJ/h',
    'Reboiler GJ/h',
  ];
  return [
    design.sfiles,
    table([['Stream', ...streams.map(({ name }) => name)], ...streamRows], [0]),
    table([['Unit', 'Heating GJ/h', 'Cooling GJ/h', 'Power GJ/h', 'Capital', 'Annual cost'], ...unitRows], [0]),
    ...(columnRows.length > 0 ? [table([columnHeading, ...columnRows], [0])] : []),
    ...(ambientHeat + refrigerationWork > 0
      ? [
          `Refrigeration takes ${duty(refrigerationWork)} GJ/h of the power. Cold streams take up ${duty(ambientHeat)} GJ/h of free ambient heat.`,
        ]
      : []),
    `The component balances close to ${significant(closure.mass, 1)} and the energy balances to ${significant(closure.energy, 1)}.`,
  ];
}

export const designCommand: Command = {
  usage: 'design STUDY [--sfiles S] [--rigorous] [--json|--biosteam]',
  values: ['sfiles'],
  flags: ['rigorous', 'json', 'biosteam'],

  async run({ positionals, values, flags }, assets) {
    if (positionals.length !== 1) throw new InputError('Name one study: a file, or example:NAME.');
    if (flags.has('json') && flags.has('biosteam')) throw new InputError('Choose --json or --biosteam, not both.');
    const study = await openStudy(positionals[0], assets);
    if (study.kind !== 'synthesis')
      throw new InputError('Only a synthesis study has flowsheets to design. Solve this one with "flowloom run".');
    const runner = await openRunner(assets);
    const flowsheet =
      values.sfiles === undefined
        ? (await runner.run(study)).alternatives[0].flowsheet
        : namedFlowsheet(study, values.sfiles);
    const design = runner.design(study, flowsheet, flags.has('rigorous'));
    if (design.failures.length > 0) throw new InputError(design.failures[0].message);
    if (flags.has('json')) {
      const { issues } = runner.assessmentData(study);
      if (issues.length > 0) throw new InputError(describeIssues(issues));
      const assessment = assessmentJson(runner.assess(study, design));
      return JSON.stringify({ ...designJson(design), assessment }, null, 2);
    }
    const { problem } = runner.synthesis(study);
    if (flags.has('biosteam')) return biosteamScript(design, problem, study.title ?? '').trimEnd();
    return [text(design).join('\n\n'), ...warningLines(design.warnings)].join('\n');
  },
};
