import type { ReactElement } from 'react';
import { EXCLUDED_BY, showPayback } from '../../engine/retrofit/measures';
import type { Exclusion, Retrofit, Substitute } from '../../engine/retrofit/results';
import { capitalised, listed, show } from '../../engine/units/format';

function RuledOut({ exclusions }: { exclusions: Exclusion[] }): ReactElement {
  return (
    <details>
      <summary>Ruled out ({exclusions.length})</summary>
      <ul className="stack tight" aria-label="Ruled out">
        {exclusions.map(({ name, by, reason }, at) => (
          <li key={at}>
            {capitalised(name)}{' '}
            <span className={by === 'speculative' ? 'badge warning' : 'badge'}>{EXCLUDED_BY[by]}</span>
            <p className="reason">{reason}</p>
          </li>
        ))}
      </ul>
    </details>
  );
}

const gist = ({ saving, payback }: Substitute): string =>
  saving > 0
    ? `Saves ${show(saving, 'annualMoney')}, payback ${showPayback(payback)}`
    : `Utilities cost ${show(-saving, 'annualMoney')} more`;

export function SiteList({
  retrofit: { sites, otherHotSpots },
  chosen,
  choose,
}: {
  retrofit: Retrofit;
  chosen?: Substitute;
  choose(substitute: Substitute): void;
}): ReactElement {
  return (
    <>
      {sites.map(({ units, groups, reason, substitutes, ruledOut }) => (
        <section key={units.join()} className="site" aria-label={`In place of ${listed(groups)}`}>
          <b>In place of {listed(groups)}</b>
          <p className="reason">
            {reason}
            {substitutes.length === 0 && ' No substitute is feasible.'}
          </p>
          {substitutes.map((substitute) => (
            <button
              key={substitute.sfiles}
              className="substitute"
              aria-pressed={substitute === chosen}
              onClick={() => choose(substitute)}
            >
              <b>{substitute.rank}</b>
              <span>
                <b>{capitalised(substitute.name)}</b>{' '}
                {substitute.speculative && <span className="badge warning">speculative</span>}
              </span>
              <span className="reason">{gist(substitute)}</span>
            </button>
          ))}
          {ruledOut.length > 0 && <RuledOut exclusions={ruledOut} />}
        </section>
      ))}
      {otherHotSpots.length > 0 && (
        <details className="site">
          <summary>Hot spots outside the separations ({otherHotSpots.length})</summary>
          <ul className="stack tight">
            {otherHotSpots.map(({ title, reason }, at) => (
              <li key={at}>
                {title}
                <p className="reason">{reason}</p>
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
