import type { ReactElement } from 'react';
import { MEASURES } from '../../engine/retrofit/measures';
import type { Case, Scope, Substitute } from '../../engine/retrofit/results';
import { show, significant, type Dimension } from '../../engine/units/format';
import { useNames } from '../controls/Letter';

interface Row {
  label: string;
  unit: string;
  values: [before: number, after: number];
  texts: string[];
  change: string;
}

const signed = (value: number, unit: string, least: number): string =>
  Math.abs(value) < least ? `0 ${unit}` : `${value > 0 ? '+' : '−'}${significant(Math.abs(value), 2)} ${unit}`;

/** The number and the unit of a value. Money is always in k$, so that a row has one unit. */
function parts(value: number, dimension: Dimension): [string, string] {
  const [number, ...unit] = (
    dimension === 'annualMoney' ? `${significant(value / 1e3)} k$/yr` : show(value, dimension)
  ).split(' ');
  return [number, unit.join(' ')];
}

function rowOf(label: string, values: Row['values'], dimension: Dimension): Row {
  const [before, after] = values;
  const relative = before > 0 ? signed(100 * (after / before - 1), '%', 0.05) : after > 0 ? 'new' : '–';
  return {
    label,
    unit: parts(before, dimension)[1],
    values,
    texts: values.map((value) => parts(value, dimension)[0]),
    change: dimension === 'percent' ? signed(100 * (after - before), 'pt', 0.005) : relative,
  };
}

/** Each figure before and after, as a pair of bars and as numbers. */
export function ChangeTable({
  base,
  substitute,
  scope,
}: {
  base: Case;
  substitute: Substitute;
  scope: Scope;
}): ReactElement {
  const names = useNames();
  const { before, after, products } = substitute;
  const purities = base.products.flatMap((old) => {
    const now = products.find(({ letters }) => letters === old.letters);
    const [kind, unit] = old.specification?.byMass ? (['massPurity', 'wt %'] as const) : (['purity', 'mol %'] as const);
    const name = Object.hasOwn(names, old.letters) ? names[old.letters] : old.letters;
    return now ? [{ ...rowOf(`Purity of ${name}`, [old[kind], now[kind]], 'percent'), unit }] : [];
  });
  const rows = [
    ...MEASURES.map(({ key, label, dimension }) => rowOf(label, [before[scope][key], after[scope][key]], dimension)),
    ...purities,
  ];
  return (
    <table className="data changes" aria-label="Figures before and after">
      <thead>
        <tr>
          <td />
          <th className="before">Before</th>
          <th className="after">After</th>
          <th>Change</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, unit, values, texts, change }, row) => (
          <tr key={row}>
            <th scope="row">
              {label} <span className="muted">{unit}</span>
              {values.map((value, at) => (
                <i
                  key={at}
                  className={at === 0 ? 'before' : 'after'}
                  style={{ width: `${(100 * value) / (Math.max(...values) || 1)}%` }}
                />
              ))}
            </th>
            <td>{texts[0]}</td>
            <td>{texts[1]}</td>
            <td>{change}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
