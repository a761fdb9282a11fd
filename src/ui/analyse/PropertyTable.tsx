import { useState, type ReactElement } from 'react';
import { CONSTANT_NAMES, CONSTANTS, type Compound } from '../../engine/thermo/compound';
import { show, significant } from '../../engine/units/format';
import { Named } from '../controls/Letter';
import { PropertyDialog } from '../define/PropertyDialog';
import '../define/define.css';
import { useOutcome } from '../state/outcome';
import { askGlossary, useAnswer } from '../state/useAnswer';

interface Row {
  field: string;
  label: string;
  unit: string;
  read(compound: Compound): string | null;
}

function rowsOf(subgroups: Record<string, string>): Row[] {
  const curves = {
    Psat: 'Vapour pressure',
    Hvap: 'Heat of vaporisation',
    CpIG: 'Ideal-gas heat capacity',
    rhoL: 'Liquid density',
  } as const;
  return [
    ...CONSTANT_NAMES.map((field): Row => {
      const { label, unit, size } = CONSTANTS[field];
      return {
        field,
        label,
        unit,
        read: ({ [field]: value }) => (value === null ? null : significant(value / size, 4)),
      };
    }),
    ...(Object.keys(curves) as (keyof typeof curves)[]).map((field): Row => ({
      field,
      label: `${curves[field]} curve`,
      unit: '',
      read: ({ [field]: curve }) =>
        curve && `${significant(curve.Tmin)} to ${show(Math.round(curve.Tmax), 'temperature')}`,
    })),
    {
      field: 'dortmund',
      label: 'Dortmund UNIFAC groups',
      unit: '',
      read: ({ dortmund }) =>
        dortmund &&
        Object.entries(dortmund)
          .map(([id, count]) => `${count > 1 ? `${count} ` : ''}${subgroups[id] ?? id}`)
          .join(', '),
    },
  ];
}

export function PropertyTable(): ReactElement {
  const glossary = useAnswer(askGlossary).answer;
  const components = (useOutcome()?.components ?? []).flatMap(({ letter, compound }) =>
    // A lump of solids has only stand-ins for these.
    compound && !compound.solid ? [{ letter, compound }] : [],
  );
  const [chosen, setChosen] = useState({ letter: components.at(0)?.letter, field: 'Tb' });
  const [editing, setEditing] = useState(false);
  const rows = rowsOf(glossary?.subgroups ?? {});
  const row = rows.find(({ field }) => field === chosen.field) as Row;
  const compound = components.find(({ letter }) => letter === chosen.letter)?.compound;
  const source = compound && (compound.sources[row.field] ?? compound.source);
  return (
    <div className="with-side">
      <div className="scroll sheet-table">
        <table className="data" aria-label="Properties">
          <thead>
            <tr>
              <th>Property</th>
              <th className="text">Unit</th>
              {components.map(({ letter, compound }) => (
                <th key={letter}>
                  <Named letter={letter} name={compound.name} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ field, label, unit, read }) => (
              <tr key={field}>
                <th>{label}</th>
                <td className="text muted">{unit}</td>
                {components.map(({ letter, compound }) => {
                  const [text, estimated] = [read(compound), compound.estimated.includes(field)];
                  return (
                    <td key={letter}>
                      <button
                        aria-pressed={chosen.letter === letter && chosen.field === field}
                        className={text === null ? 'muted' : estimated ? 'estimate' : undefined}
                        onClick={() => setChosen({ letter, field })}
                      >
                        {text === null ? 'unknown' : `${estimated ? '≈ ' : ''}${text}`}
                      </button>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <aside className="side scroll pad stack" aria-label="Source">
        {compound && source && chosen.letter && (
          <>
            <h2>
              {row.label} of {compound.name}
            </h2>
            <p>{row.read(compound) === null ? 'No source gives it.' : `${row.read(compound)} ${row.unit}`}</p>
            {row.read(compound) !== null && <p className="muted">Source: {glossary?.sources[source] ?? source}</p>}
            <button onClick={() => setEditing(true)}>Override properties of {chosen.letter}</button>
            {editing && <PropertyDialog letter={chosen.letter} onClose={() => setEditing(false)} />}
          </>
        )}
        <p className="muted">
          Pick a value to see its source. <span className="estimate">≈ Italics</span> mark an estimate.
        </p>
      </aside>
    </div>
  );
}
