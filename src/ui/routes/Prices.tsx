import type { ReactElement } from 'react';
import type { RoutesResult } from '../../engine/routes/results';
import { NEGATIVE_PRICE, ROUTE_DEFAULTS as USUAL } from '../../engine/routes/words';
import type { Quantity } from '../../engine/units/quantity';
import { Card, RemoveButton } from '../controls/Card';
import { SelectField, useValue } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { splitQuantity } from '../controls/quantityText';
import { counted } from '../controls/words';
import { append, setField, useStudyOf } from '../state/study';
import { CompoundField } from './fields';
import { Wins } from './Wins';

const AVAILABILITY = { '': 'as listed', yes: 'yes', no: 'no' };
const PRICES = { price: 'Price', low: 'Lowest price', high: 'Highest price' };
/** The most compounds that one click adds. */
const BATCH = 30;

function Row({ name, at }: { name: string; at: number }): ReactElement {
  const [path, title] = [`compounds.${at}`, name || `compound ${at + 1}`];
  const price = splitQuantity(useValue<Quantity>(`${path}.price`), 'molarPrice');
  // The range is typed in the unit of the price.
  const unit = price.unit ?? '$/kmol';
  return (
    <tr>
      <td>
        <CompoundField path={`${path}.name`} label={`Compound ${at + 1}`} layout="bare" />
      </td>
      {Object.entries(PRICES).map(([key, label]) => (
        <td key={key}>
          <QuantityField
            path={`${path}.${key}`}
            label={`${label} of ${title}`}
            layout="bare"
            kind="molarPrice"
            {...(key === 'price' ? { unit: '$/kmol', placeholder: 'missing' } : { unit, suffix: unit })}
          />
          {key === 'price' && Number(price.text) < 0 && <small className="estimate">{NEGATIVE_PRICE}</small>}
        </td>
      ))}
      <td>
        <QuantityField path={`${path}.LC50`} label={`LC50 of ${title}`} layout="bare" placeholder="missing" />
      </td>
      <td>
        <SelectField
          path={`${path}.available`}
          label={`Availability of ${title}`}
          layout="bare"
          options={AVAILABILITY}
        />
      </td>
      <td>
        <CompoundField path={`${path}.like`} label={`Stand-in for ${title}`} layout="bare" placeholder="" />
      </td>
      <td>
        <RemoveButton path={path} what={title} />
      </td>
    </tr>
  );
}

export function Prices({ result }: { result: RoutesResult | null }): ReactElement {
  const { compounds = [] } = useStudyOf<'routes'>();
  const unlisted = result?.unlisted.slice(0, BATCH) ?? [];
  const isFull = compounds.length + BATCH > 1000;
  const actions = (
    <>
      {unlisted.length > 0 && (
        <button
          disabled={isFull}
          onClick={() => setField('compounds', [...compounds, ...unlisted.map((name) => ({ name }))])}
        >
          Add {counted(unlisted.length, 'compound')} of the routes
        </button>
      )}
      <button disabled={isFull} onClick={() => append('compounds', { name: '' })}>
        Add a compound
      </button>
    </>
  );
  return (
    <div className="stack sheets">
      <Card title="How often each route wins">
        <div className="sampling">
          <div className="stack">
            <div className="estimated-field">
              <QuantityField
                path="sampling.spread"
                label="Range of a price that has none, ±"
                kind="fraction"
                unit="%"
                placeholder={`assumed ${USUAL.spread}`}
              />
            </div>
            <div className="row top">
              <QuantityField path="sampling.samples" label="Samples" placeholder={String(USUAL.samples)} />
              <QuantityField path="sampling.seed" label="Seed" placeholder={String(USUAL.seed)} />
            </div>
          </div>
          {result?.samples ? (
            <Wins result={result} />
          ) : (
            <p className="muted">
              Prices are sampled once the routes are ranked by an objective that needs them. Choose one in Define, and
              enter the prices below.
            </p>
          )}
        </div>
      </Card>
      <Card
        title="Prices and toxicity"
        hint="A blank is missing, and never counts as zero. For a mixture such as gasoline, type its name and choose a stand-in."
        actions={actions}
      >
        {compounds.length > 0 && (
          <div className="wide">
            <table className="entries" aria-label="Compounds">
              <thead>
                <tr>
                  {['Compound', ...Object.values(PRICES), 'LC50, mg/L', 'Available', 'Stand-in'].map((title) => (
                    <th key={title}>{title}</th>
                  ))}
                  <td />
                </tr>
              </thead>
              <tbody>
                {compounds.map(({ name }, at) => (
                  <Row key={at} name={name} at={at} />
                ))}
              </tbody>
            </table>
          </div>
        )}
      </Card>
    </div>
  );
}
