import type { ReactElement } from 'react';
import type { RankedSolvent, Rejected } from '../../engine/solventSelection/selection';
import { capitalised } from '../../engine/units/format';
import { Letter } from '../controls/Letter';

export interface Choice {
  selected?: string;
  onSelect(name: string): void;
}

/** The button that selects a solvent, with its marks. */
export function SolventName({
  solvent,
  selected,
  onSelect,
}: Choice & { solvent: RankedSolvent | Rejected }): ReactElement {
  const { name, letter, learned } = solvent;
  return (
    <span className="solvent-name">
      {letter && <Letter letter={letter} />}
      <button className="link" aria-current={name === selected || undefined} onClick={() => onSelect(name)}>
        {name}
      </button>
      {learned && (
        <small className="estimate" title="It rests on machine-learned UNIFAC parameters, which are less sure.">
          UNIFAC 2.0
        </small>
      )}
      {'caution' in solvent && solvent.caution && (
        <small className="estimate" title={capitalised(solvent.caution)}>
          caution
        </small>
      )}
    </span>
  );
}
