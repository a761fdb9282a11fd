import { useState, type ReactElement } from 'react';
import { savedShare, SCOPES, showPayback } from '../../engine/retrofit/measures';
import type { Case, Scope, Substitute } from '../../engine/retrofit/results';
import { capitalised, show, significant } from '../../engine/units/format';
import { addDrawing } from '../editor/drawings';
import { Warnings } from '../inspector/Facts';
import { ChangeTable } from './ChangeTable';

function Headline({ substitute }: { substitute: Substitute }): ReactElement {
  const { saving, newCapital, payback } = substitute;
  const share = (scope: Scope): string => {
    const saved = savedShare(substitute, scope);
    return saved === null ? '–' : `${significant(100 * Math.abs(saved), 2)} % ${saved < 0 ? 'more' : 'less'}`;
  };
  const figures = [
    ['Utility cost, replaced units', share('replaced')],
    ['Utility cost, whole plant', `${share('plant')}, ${show(Math.abs(saving), 'annualMoney')}`],
    ['New capital', show(newCapital, 'money')],
    ['Payback', showPayback(payback)],
  ];
  return (
    <dl className="headline">
      {figures.map(([label, text]) => (
        <div key={label}>
          <dt className="reason">{label}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

function Purchases({ substitute: { purchases, units, groups, netSaving } }: { substitute: Substitute }): ReactElement {
  return (
    <details>
      <summary>What is bought, and what is kept</summary>
      <table className="data" aria-label="Equipment">
        <tbody>
          {purchases.map(({ group, label, capital, kept }, at) => (
            <tr key={at}>
              <th scope="row">
                {label} {(units.length > 1 || !groups.includes(group)) && <span className="muted">({group})</span>}
              </th>
              <td>{kept ? 'kept' : show(capital, 'money')}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="reason">
        Payback is new capital over the plant’s utility saving. Substitutes are ranked by that saving less the yearly
        charge on the new capital, which here is a {netSaving < 0 ? 'loss' : 'gain'} of{' '}
        {show(Math.abs(netSaving), 'annualMoney')}. Demolition, lost production and scrap value are left out.
      </p>
    </details>
  );
}

export function BeforeAndAfter({ base, substitute }: { base: Case; substitute: Substitute }): ReactElement {
  const [scope, setScope] = useState<Scope>('replaced');
  const { name, groups, speculative, flowsheet, warnings } = substitute;
  return (
    <>
      <div className="row top">
        <h2 className="grow">{capitalised(name)}</h2>
        <button className="primary" onClick={() => addDrawing(flowsheet, `Retrofit with ${groups[0]}`)}>
          Keep as a drawing
        </button>
      </div>
      {speculative && (
        <p className="message warning">Speculative: these figures rest on a material that is not known to exist.</p>
      )}
      <Headline substitute={substitute} />
      <label className="row">
        <span className="grow muted">Figures of</span>
        <select value={scope} onChange={({ target }) => setScope(target.value as Scope)}>
          {Object.entries(SCOPES).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <ChangeTable base={base} substitute={substitute} scope={scope} />
      <Purchases substitute={substitute} />
      <Warnings texts={warnings} />
    </>
  );
}
