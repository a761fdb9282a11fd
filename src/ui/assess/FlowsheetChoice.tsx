import type { ReactElement } from 'react';
import { titleOf } from '../alternatives/labels';
import { useOutcome } from '../state/outcome';
import { useStudy } from '../state/study';
import { drawingKey, select } from '../state/view';

export function FlowsheetChoice({ label, selected }: { label: string; selected: string }): ReactElement {
  const { drawings = [] } = useStudy();
  const alternatives = useOutcome()?.result?.alternatives ?? [];
  return (
    <select aria-label={label} value={selected} onChange={({ target }) => select(target.value)}>
      {alternatives.map((alternative) => (
        <option key={alternative.sfiles} value={alternative.sfiles}>
          {titleOf(alternative)}: {alternative.groups.join(' ')}
        </option>
      ))}
      {drawings.map(({ id, name }) => (
        <option key={id} value={drawingKey(id)}>
          {name}
        </option>
      ))}
    </select>
  );
}
