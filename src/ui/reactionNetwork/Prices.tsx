import type { ReactElement } from 'react';
import { ReferenceDot } from 'recharts';
import type { GroupFit } from '../../engine/reactionNetwork/groupPrices';
import { MARKET_PRICES, PUBLISHED_GROUPS } from '../../engine/reactionNetwork/publishedPrices';
import type { NetworkResult } from '../../engine/study/reactionNetworkResult';
import { LinePlot } from '../charts/LinePlot';
import { ticksOver } from '../charts/ticks';
import { Card, RemoveButton } from '../controls/Card';
import { Fault, SelectField, TextField } from '../controls/Field';
import { Named } from '../controls/Letter';
import { QuantityField } from '../controls/QuantityField';
import { counted } from '../controls/words';
import { append, setField, useStudyOf } from '../state/study';
import { isEstimated, perMol } from './words';

const SOURCES = { fitted: 'The fit to the market prices', published: 'The published group prices' };
const NOT_FIXED = <span className="badge warning">not fixed</span>;

function Parity({ fit: { samples, rank, groups, rootMeanSquare } }: { fit: GroupFit }): ReactElement {
  const values = samples.flatMap(({ price, fitted }) => [price / 1e3, fitted / 1e3]);
  const ticks = ticksOver(Math.min(0, ...values), Math.max(...values));
  const ends: [number, number] = [ticks[0], ticks[ticks.length - 1]];
  const diagonal = { label: 'parity', colour: 'var(--muted)', guide: true, points: ends.map((x) => ({ x, y: x })) };
  return (
    <div className="card stack">
      <LinePlot
        title="Fitted price"
        unit="$/mol"
        xLabel="Market price, $/mol"
        curves={[diagonal]}
        xDomain={ends}
        xTicks={ticks}
        yTicks={ticks}
        height={250}
      >
        {samples.map(({ price, fitted }, at) => (
          <ReferenceDot
            key={at}
            x={price / 1e3}
            y={fitted / 1e3}
            r={4}
            fill="var(--kind-column)"
            stroke="var(--panel)"
          />
        ))}
      </LinePlot>
      <p className="muted">
        Root mean square error {perMol(Math.abs(rootMeanSquare) < 1e-9 ? 0 : rootMeanSquare)} $/mol. The fit has{' '}
        {counted(groups.length, 'group')} and {counted(rank, 'independent equation')}
        {rank < groups.length && ', so a close fit says little about other compounds'}.
      </p>
    </div>
  );
}

function GroupTable({ fit }: { fit?: GroupFit }): ReactElement {
  const names = new Set([...PUBLISHED_GROUPS, ...(fit?.groups ?? [])].map(({ name }) => name));
  return (
    <Card
      title="Group prices"
      hint="“Not fixed”: other values fit equally well, and the solution of least norm is taken."
    >
      <table className="data" aria-label="Group prices">
        <thead>
          <tr>
            <th>Group</th>
            <th>Fitted, $/mol</th>
            <th>Published, $/mol</th>
          </tr>
        </thead>
        <tbody>
          {[...names].map((name) => {
            const published = PUBLISHED_GROUPS.find((each) => each.name === name);
            const own = fit?.groups.find((each) => each.name === name);
            return (
              <tr key={name}>
                <th scope="row">
                  {name} <span className="muted">{published?.structure}</span>
                </th>
                <td>
                  {own && !own.isDetermined && NOT_FIXED} {own ? perMol(own.price) : '–'}
                </td>
                <td>{published?.price.toFixed(3) ?? '–'}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Card>
  );
}

function MarketTable({ fit }: { fit?: GroupFit }): ReactElement {
  const own = useStudyOf<'reaction-network'>().estimate?.market;
  const toggle = (
    <button onClick={() => setField('estimate.market', own ? undefined : structuredClone(MARKET_PRICES))}>
      {own ? 'Restore the published prices' : 'Edit the market prices'}
    </button>
  );
  const fitted = (at: number): string => (fit?.samples[at] ? perMol(fit.samples[at].fitted) : '–');
  const field = (at: number, key: string): { path: string; label: string; layout: 'bare' } => ({
    path: `estimate.market.${at}.${key}`,
    label: `Market compound ${at + 1} ${key}`,
    layout: 'bare',
  });
  return (
    <Card
      title="Market prices"
      hint={own ? undefined : 'Bulk prices of 2015, from Kong and Shah (2016).'}
      actions={toggle}
    >
      <div className="wide">
        <table className={`market ${own ? 'entries' : 'data'}`} aria-label="Market prices">
          <thead>
            <tr>
              <th>Compound</th>
              <th className="text">Groups</th>
              <th>Market, $/mol</th>
              <th>Fitted, $/mol</th>
            </tr>
          </thead>
          <tbody>
            {own?.map((_, at) => (
              <tr key={at}>
                <td>
                  <TextField {...field(at, 'name')} />
                </td>
                <td>
                  <TextField {...field(at, 'groups')} />
                </td>
                <td>
                  <QuantityField {...field(at, 'price')} kind="molarPrice" suffix="" />
                </td>
                <td>
                  <div className="row">
                    <span className="grow">{fitted(at)}</span>
                    <RemoveButton path={`estimate.market.${at}`} what={`market compound ${at + 1}`} />
                  </div>
                </td>
              </tr>
            )) ??
              MARKET_PRICES.map(({ name, groups, price }, at) => (
                <tr key={name}>
                  <th scope="row">{name}</th>
                  <td className="text">{groups}</td>
                  <td>{price}</td>
                  <td>{fitted(at)}</td>
                </tr>
              ))}
          </tbody>
        </table>
      </div>
      <Fault path="estimate.market" />
      {own && own.length < 500 && (
        <div className="row">
          <button onClick={() => append('estimate.market', {})}>Add a market price</button>
        </div>
      )}
    </Card>
  );
}

/** The group-contribution estimate: its fit, its data, and the compounds that it prices. */
export function Prices({ result }: { result: NetworkResult | null }): ReactElement {
  const { estimate } = useStudyOf<'reaction-network'>();
  const estimated = result?.network.species.filter(isEstimated) ?? [];
  return (
    <div className="pad halves">
      <div className="stack">
        <Card
          title="Estimated prices"
          hint="A compound that has groups and no price is worth the sum of its groups’ prices."
        >
          <SelectField path="estimate.use" label="Group prices to use" options={SOURCES} />
          {estimate?.market && estimate.use === 'published' && (
            <p className="message warning">Your market prices count only once the fit is chosen here.</p>
          )}
          {estimated.length > 0 && (
            <table className="data" aria-label="Estimated prices">
              <tbody>
                {estimated.map(({ letter, name, price, priceSource }) => (
                  <tr key={letter}>
                    <th scope="row">
                      <Named letter={letter} name={name} />
                    </th>
                    <td>
                      {priceSource === 'undetermined' && NOT_FIXED}{' '}
                      <span className="estimate">≈ {perMol(price)} $/mol</span>
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </Card>
        <MarketTable fit={result?.fit} />
      </div>
      <div className="stack">
        {result && <Parity fit={result.fit} />}
        <GroupTable fit={result?.fit} />
      </div>
    </div>
  );
}
