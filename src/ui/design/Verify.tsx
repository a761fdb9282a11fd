import { Fragment, useEffect, useMemo, useState, type ReactElement } from 'react';
import type { ColumnFigures, Design } from '../../engine/design/results';
import { measureFor, reversals } from '../../engine/design/summary';
import { messageOf } from '../../engine/errors';
import type { Study } from '../../engine/study/schema';
import { TIE_MARGIN } from '../../engine/synthesis/criteria';
import type { Alternative } from '../../engine/synthesis/results';
import { GJ_PER_HOUR } from '../../engine/units/constants';
import { capitalised, listed, lowered, show, significant } from '../../engine/units/format';
import { ask } from '../../worker/client';
import { showRank } from '../alternatives/labels';
import { Card } from '../controls/Card';
import { counted } from '../controls/words';
import { useSolved } from '../state/outcome';
import { useStudy } from '../state/study';
import { shortcutOnly } from './composite';

const COUNTS = [3, 5, 10, 20];

interface Checked {
  alternative: Alternative;
  shortcut?: Design;
  rigorous?: Design;
  /** Why there is no rigorous figure. */
  failure?: string;
}

async function check(study: Study, alternative: Alternative, wanted: () => boolean): Promise<Checked> {
  const checked: Checked = { alternative };
  try {
    checked.shortcut = await ask((engine) => engine.design(study, alternative.flowsheet, false), wanted);
    checked.rigorous = await ask((engine) => engine.design(study, alternative.flowsheet, true), wanted);
    return { ...checked, failure: checked.rigorous?.failures.at(0)?.message };
  } catch (error) {
    return { ...checked, failure: messageOf(error) };
  }
}

/** The flowsheets that have been checked so far. They come one at a time, so that the page stays live. */
function useChecked(alternatives: Alternative[]): Checked[] {
  const study = useStudy();
  const [done, setDone] = useState<Checked[]>([]);
  useEffect(() => {
    let wanted = true;
    void (async () => {
      const all: Checked[] = [];
      for (const alternative of alternatives) {
        all.push(await check(study, alternative, () => wanted));
        if (!wanted) return;
        setDone([...all]);
      }
    })();
    return () => {
      wanted = false;
    };
  }, [study, alternatives]);
  return done.filter(({ alternative }, at) => alternative === alternatives[at]);
}

/** The purities that a flowsheet misses with rigorous columns. */
const missesOf = ({ rigorous }: Checked): string[] =>
  (rigorous?.products ?? []).flatMap(({ letters, purity, massPurity, specification, meetsSpecification }) =>
    meetsSpecification || !specification
      ? []
      : `Product ${letters} reaches ${show(specification.byMass ? massPurity : purity, 'percent')}, short of its ${show(specification.purity, 'percent')}.`,
  );

function change(before: number, after: number): string {
  const ratio = after / before - 1;
  return Number.isFinite(ratio) ? `${ratio < 0 ? '−' : '+'}${Math.abs(100 * ratio).toFixed(1)} %` : '';
}

function ColumnTable({ checked }: { checked: Checked[] }): ReactElement {
  const fields: [string, (column: ColumnFigures) => string][] = [
    ['Stages (feed)', ({ stages, feedStage }) => `${stages} (${feedStage})`],
    ['Reflux ratio', ({ reflux }) => significant(reflux)],
    ['Condenser, GJ/h', ({ condenserDuty }) => significant(condenserDuty / GJ_PER_HOUR)],
    ['Reboiler, GJ/h', ({ reboilerDuty }) => significant(reboilerDuty / GJ_PER_HOUR)],
  ];
  return (
    <table className="data" aria-label="Columns, shortcut and rigorous">
      <thead>
        <tr>
          <th rowSpan={2}>Rank</th>
          <th rowSpan={2} className="text">
            Column
          </th>
          {fields.map(([label]) => (
            <th key={label} colSpan={2}>
              {label}
            </th>
          ))}
        </tr>
        <tr>
          {fields.map(([label]) => (
            <Fragment key={label}>
              <td className="muted">shortcut</td>
              <td className="muted">rigorous</td>
            </Fragment>
          ))}
        </tr>
      </thead>
      <tbody>
        {checked.flatMap(({ alternative, rigorous }) =>
          (rigorous?.units ?? []).flatMap(({ id, group, column }, at, all) =>
            column ? (
              <tr key={`${alternative.sfiles} ${id}`}>
                <th>{all.findIndex((unit) => unit.column) === at && showRank(alternative)}</th>
                <td className="text">{group}</td>
                {fields.map(([label, read]) => (
                  <Fragment key={label}>
                    <td className="muted">{read(column.rigorous?.shortcut ?? column)}</td>
                    <td>{column.rigorous ? read(column) : '–'}</td>
                  </Fragment>
                ))}
              </tr>
            ) : (
              []
            ),
          ),
        )}
      </tbody>
    </table>
  );
}

export function Verify(): ReactElement {
  const [count, setCount] = useState(5);
  const result = useSolved(({ outcome, busy }) => (busy ? undefined : outcome?.result));
  const alternatives = useMemo(
    () => result?.alternatives.filter(({ figures }) => figures).slice(0, count) ?? [],
    [result, count],
  );
  const checked = useChecked(alternatives);
  if (!result || alternatives.length === 0)
    return <p className="centred muted">There are no ranked flowsheets with numbers to verify.</p>;

  const measure = measureFor(result.ranking.by);
  const rows = checked.map(({ alternative, rigorous, failure }) => ({
    rank: alternative.rank,
    value: rigorous && !failure ? measure.of(rigorous) : null,
  }));
  const turned = reversals(rows, measure);
  const solved = rows.filter(({ value }) => value !== null).length;
  const isDone = checked.length === alternatives.length;
  const { shortfall = (value: number): number => value } = measure;
  const order = rows
    .flatMap(({ value }, at) => (value === null ? [] : [{ at, value: shortfall(value) }]))
    .sort((a, b) => a.value - b.value)
    .map(({ at }) => at);
  const winner = checked.at(order[0])?.alternative;
  const margin = `by more than ${100 * TIE_MARGIN} %`;
  const offSpecification = checked.flatMap((each, at) =>
    rows[at].value !== null && missesOf(each).length > 0 ? [at] : [],
  );
  const unverified = [...new Set(checked.flatMap(({ rigorous }) => shortcutOnly(rigorous)))];
  const doubts = [
    rows[0]?.value === null && 'The best flowsheet could not be verified.',
    offSpecification.includes(0) && 'The best flowsheet misses its purity with rigorous columns.',
  ];
  const comparison =
    turned.length > 0
      ? `the order changed: ${counted(turned.length, 'pair')} of flowsheets swapped ${margin}. The first place is ${order[0] === 0 ? 'still' : 'now'} that of ${winner?.groups.join(' ')}.`
      : `the order held: no flowsheet overtakes one ranked above it ${margin}.`;
  const verdict = [
    ...doubts,
    solved < 2
      ? 'There are not two rigorous results to compare.'
      : solved < rows.length
        ? `Among the ${solved} of ${rows.length} that converged, ${comparison}`
        : capitalised(comparison),
    offSpecification.some((at) => at > 0) &&
      `Off specification, and so not comparable: ${counted(offSpecification.length, 'flowsheet')}.`,
    unverified.length > 0 &&
      `Not verified: the columns within ${listed(unverified)}, which have a shortcut design only.`,
  ]
    .filter((part) => part !== false)
    .join(' ');
  const isClean = turned.length + offSpecification.length + unverified.length === 0 && solved === rows.length;
  const choice = (
    <select aria-label="Flowsheets to verify" value={count} onChange={({ target }) => setCount(Number(target.value))}>
      {COUNTS.map((each) => (
        <option key={each} value={each}>
          The best {each}
        </option>
      ))}
    </select>
  );
  return (
    <div className="stack pad">
      <Card
        title="Does the order hold?"
        actions={choice}
        hint={`Each flowsheet is balanced again with its columns solved stage by stage, for the same recoveries of the keys, and compared by ${lowered(measure.label)}. Other units keep their own models.`}
      >
        <p
          className={`message ${isDone && !isClean ? 'warning' : ''}`}
          role="status"
          aria-label="Verdict"
          aria-busy={!isDone}
        >
          {isDone ? verdict : `Verifying ${checked.length + 1} of ${alternatives.length}…`}
        </p>
        <table className="data" aria-label="Flowsheets, shortcut and rigorous">
          <thead>
            <tr>
              <th>Rank</th>
              <th className="text">Separations</th>
              {['As ranked', 'Shortcut', 'Rigorous'].map((label) => (
                <th key={label}>
                  {label}, {measure.unit}
                </th>
              ))}
              <th>Change</th>
              <th>Rigorous place</th>
            </tr>
          </thead>
          <tbody>
            {checked.map(({ alternative, shortcut, rigorous, failure }, at) => {
              const { figures, products, groups, sfiles } = alternative;
              const [before, after] = [shortcut ? measure.of(shortcut) : null, rows[at].value];
              return (
                <tr key={sfiles}>
                  <th>{showRank(alternative)}</th>
                  <td className="text">
                    {groups.join(' ') || 'None'}
                    {shortcutOnly(rigorous).length > 0 && (
                      <p className="muted">Shortcut only: {listed(shortcutOnly(rigorous))}</p>
                    )}
                    {(failure ? [failure] : missesOf(checked[at])).map((text) => (
                      <p key={text} className="fault">
                        {text}
                      </p>
                    ))}
                  </td>
                  <td className="muted">
                    {significant(
                      figures && measure.of({ totals: figures, annualCost: figures.annualCost, products }),
                      4,
                    )}
                  </td>
                  <td>{significant(before, 4)}</td>
                  <td>
                    <b>{significant(after, 4)}</b>
                  </td>
                  <td>{before !== null && after !== null && change(before, after)}</td>
                  <td>{order.includes(at) ? order.indexOf(at) + 1 : '–'}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Card>
      <Card title="Columns">
        <ColumnTable checked={checked} />
      </Card>
    </div>
  );
}
