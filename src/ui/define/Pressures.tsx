import type { ReactElement } from 'react';
import { RemoveButton } from '../controls/Card';
import { QuantityField } from '../controls/QuantityField';
import { useOutcome } from '../state/outcome';
import { setField, useStudy } from '../state/study';

/** The columns whose pressure the study sets. Every other column chooses its own. */
export function Pressures(): ReactElement {
  const set = Object.keys(useStudy().pressures ?? {});
  const groups = useOutcome()?.result?.alternatives.flatMap((each) => each.groups) ?? [];
  const free = [...new Set(groups)].filter((group) => /^dl[A-Z]/.test(group) && !set.includes(group));
  return (
    <>
      {set.map((group) => (
        <div key={group} className="row top">
          <div className="grow">
            <QuantityField
              path={`pressures.${group}`}
              label={`Pressure of ${group}`}
              layout="inline"
              kind="pressure"
              unit="atm"
              required
            />
          </div>
          <RemoveButton path={`pressures.${group}`} what={`the pressure of ${group}`} />
        </div>
      ))}
      {free.length > 0 && (
        <select
          aria-label="Column whose pressure to set"
          value=""
          onChange={({ target }) => setField(`pressures.${target.value}`, 'atm')}
        >
          <option value="">Set the pressure of a column…</option>
          {free.sort().map((group) => (
            <option key={group}>{group}</option>
          ))}
        </select>
      )}
    </>
  );
}
