import type { ReactElement } from 'react';
import { ReferenceLine } from 'recharts';
import type { Sweep } from '../../engine/reactionNetwork/sweep';
import { describeChange, showActive } from '../../engine/reactionNetwork/words';
import type { NetworkResult } from '../../engine/study/reactionNetworkResult';
import {
  namesOfReactions,
  NETWORK_DEFAULTS,
  type ReactionNetworkStudy,
} from '../../engine/study/reactionNetworkSchema';
import { show, significant, toDigits } from '../../engine/units/format';
import { LinePlot } from '../charts/LinePlot';
import { ticksOver } from '../charts/ticks';
import { Card } from '../controls/Card';
import { Field, SelectField } from '../controls/Field';
import { useNames } from '../controls/Letter';
import { QuantityField } from '../controls/QuantityField';
import { csvOf } from '../sharing/csv';
import { download } from '../sharing/download';
import { setField, useStudyOf } from '../state/study';
import { compoundOptions } from './words';

const CHOICES = {
  '': 'Nothing',
  conversion: 'A conversion',
  price: 'A price',
  separation: 'The separation coefficient κ',
};
const ENDS = {
  conversion: { kind: 'fraction', unit: '%', suffix: '%' },
  price: { kind: 'molarPrice' },
  separation: { suffix: '$·K/kmol' },
} as const;

/** A range to start from. A price goes from half to twice that of the best structure's first product. */
function startOf(of: string, result: NetworkResult | null): ReactionNetworkStudy['sweep'] {
  const around = (value: number): { from: number; to: number } => ({
    from: toDigits(value / 2, 2),
    to: toDigits(value * 2, 2),
  });
  if (of === 'conversion') return { of, from: '50 %', to: '100 %' };
  if (of === 'separation')
    return { of, ...around(result?.network.separationCoefficient ?? NETWORK_DEFAULTS.separationCoefficient) };
  const product = result?.network.species.find(({ letter }) => letter === result.alternatives[0]?.products[0]?.letter);
  return of === 'price'
    ? { of, ...(product && { component: product.letter, ...around(product.price / 1e3) }) }
    : undefined;
}

function SweepForm({ result }: { result: NetworkResult | null }): ReactElement {
  const study = useStudyOf<'reaction-network'>();
  const names = useNames();
  const of = study.sweep?.of;
  const reactors = namesOfReactions(study).map((own) => [own[0], own.join(', ')]);
  return (
    <Card title="Sweep" hint="The best structure is found again at each point, and after each edit.">
      <div className="fields">
        <Field path="sweep.of" label="Vary">
          {(control) => (
            <select
              {...control}
              value={of ?? ''}
              onChange={({ target }) => setField('sweep', startOf(target.value, result))}
            >
              {Object.entries(CHOICES).map(([value, text]) => (
                <option key={value} value={value}>
                  {text}
                </option>
              ))}
            </select>
          )}
        </Field>
        {of === 'conversion' && (
          <SelectField
            path="sweep.reaction"
            label="Of reaction"
            options={{ '': 'Every reaction', ...Object.fromEntries(reactors) }}
          />
        )}
        {of === 'price' && <SelectField path="sweep.component" label="Of compound" options={compoundOptions(names)} />}
        {of && (
          <>
            <QuantityField path="sweep.from" label="From" {...ENDS[of]} />
            <QuantityField path="sweep.to" label="To" {...ENDS[of]} />
            <QuantityField path="sweep.points" label="Points" placeholder={String(NETWORK_DEFAULTS.sweepPoints)} />
          </>
        )}
      </div>
    </Card>
  );
}

function Plot({
  sweep,
  title,
  read,
}: {
  sweep: Sweep;
  title: string;
  read: 'potential' | 'separationCost';
}): ReactElement {
  const { points, changes, label, unit } = sweep;
  const all = [...new Set([...points, ...changes.flatMap(({ between }) => between)])].sort((a, b) => a.at - b.at);
  const values = all.flatMap(({ best }) => (best ? [best[read]] : []));
  const [symbol, size] = values.some((value) => Math.abs(value) >= 1e6) ? ['M$/yr', 1e6] : ['k$/yr', 1e3];
  const line = all.map(({ at, best }) => ({ x: at / unit.factor, y: best && best[read] / size }));
  const [low, high] = [Math.min(...values) / size, Math.max(...values) / size];
  const margin = high - low < 1e-6 * Math.abs(high) ? 0.01 * Math.abs(high) : 0;
  return (
    <LinePlot
      title={title}
      unit={symbol}
      xLabel={`${label}, ${unit.symbol}`}
      curves={[{ label: title, colour: 'var(--kind-column)', dots: true, points: line }]}
      yTicks={ticksOver(low - margin, high + margin, 4)}
      height={205}
    >
      {changes.map(({ at }) => (
        <ReferenceLine key={at} x={at / unit.factor} stroke="var(--text)" strokeDasharray="4 3" />
      ))}
    </LinePlot>
  );
}

function Findings({ sweep }: { sweep: Sweep }): ReactElement {
  const { points, changes, label, unit, isComplete } = sweep;
  const failure = points.find((point) => point.failure)?.failure;
  const headings = [`${label}, ${unit.symbol}`, 'Best reactions'];
  const saveCsv = (): void => {
    const rows = points.map(({ at, best }) => [
      toDigits(at / unit.factor, 12),
      showActive(best?.active ?? null),
      ...(best ? [best.potential, best.separationCost] : ['', '']),
    ]);
    download(csvOf([[...headings, 'Potential, $/yr', 'Separation, $/yr'], ...rows]), 'text/csv', 'csv');
  };
  return (
    <Card title="Findings" actions={<button onClick={saveCsv}>Save as CSV</button>}>
      {!isComplete && <p className="message warning">The sweep is not complete. Raise the time limit under Define.</p>}
      {failure && <p className="message warning">{failure}</p>}
      {changes.map((change) => (
        <p key={change.at}>{describeChange(sweep, change)}</p>
      ))}
      {isComplete && changes.length === 0 && points[0].best && (
        <p>The best choice is {showActive(points[0].best.active)} at every point.</p>
      )}
      <table className="data" aria-label="Sweep points">
        <thead>
          <tr>
            <th>{headings[0]}</th>
            <th className="text">{headings[1]}</th>
            <th>Potential</th>
            <th>Separation</th>
          </tr>
        </thead>
        <tbody>
          {points.map(({ at, best }) => (
            <tr key={at}>
              <th scope="row">{significant(at / unit.factor, 4)}</th>
              <td className="text">{showActive(best?.active ?? null)}</td>
              <td>{show(best?.potential ?? null, 'annualMoney')}</td>
              <td>{show(best?.separationCost ?? null, 'annualMoney')}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}

export function NetworkSweep({ result }: { result: NetworkResult | null }): ReactElement {
  const sweep = result?.sweep;
  return (
    <div className="pad stack">
      <SweepForm result={result} />
      {sweep && (
        <div className="halves">
          {sweep.points.some(({ best }) => best) && (
            <div className="card stack tight">
              <Plot sweep={sweep} title="Economic potential" read="potential" />
              <Plot sweep={sweep} title="Separation cost" read="separationCost" />
            </div>
          )}
          <Findings sweep={sweep} />
        </div>
      )}
    </div>
  );
}
