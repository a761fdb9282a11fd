import type { ReactElement } from 'react';
import type { Assessment } from '../../engine/sustainability/results';
import { Named, useNames } from '../controls/Letter';
import { QuantityField } from '../controls/QuantityField';
import { useStudyStore } from '../state/study';
import { NO_PRICE } from './words';

const ROLES = [
  { role: 'feed', heading: 'Bought in a feed' },
  { role: 'product', heading: 'Sold as a product' },
  { role: 'waste', heading: 'In a purge or waste' },
] as const;

/** A field for each price that this flowsheet needs, and for each that the study holds. */
export function PriceTable({ assessment: { trades } }: { assessment: Assessment }): ReactElement {
  const names = useNames('own');
  const prices = useStudyStore(({ study }) => study.assessment?.prices);
  return (
    <div className="row top">
      <table className="data entry prices" aria-label="Prices">
        <thead>
          <tr>
            <th>Component</th>
            {ROLES.map(({ role, heading }) => (
              <th key={role}>{heading}, $/kg</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Object.entries(names).map(([letter, name]) => (
            <tr key={letter}>
              <th scope="row">
                <Named letter={letter} name={name} />
              </th>
              {ROLES.map(({ role }) => (
                <td key={role}>
                  {trades[role].includes(letter) || prices?.[letter]?.[role] !== undefined ? (
                    <QuantityField
                      path={`assessment.prices.${letter}.${role}`}
                      label={`Price of ${name} as ${role}`}
                      layout="bare"
                      placeholder={NO_PRICE}
                    />
                  ) : (
                    <span className="muted">–</span>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="remark stack grow">
        <p>Profit needs a price for every feed and product. Enter 0 for what is free.</p>
        <p>
          In a purge or waste, a positive price is a value, such as for fuel, and a negative one a cost of treatment.
        </p>
      </div>
    </div>
  );
}
