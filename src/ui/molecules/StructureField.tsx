import type { ReactElement } from 'react';
import type { Compound } from '../../engine/thermo/compound';
import { Field } from '../controls/Field';
import { subscripted } from '../controls/words';
import { setField } from '../state/study';
import { DrawButton } from './DrawButton';
import { StructureDrawing } from './StructureDrawing';

function Origin({ compound: { name, smiles, formula, cas, Tb, estimated } }: { compound: Compound }): ReactElement {
  const boiling = Tb && estimated.includes('Tb') ? `: boils at ≈\u00a0${Tb.toFixed(0)}\u00a0K` : '';
  return (
    <div>
      <p className="muted">
        {[name !== smiles && name, subscripted(formula ?? ''), cas && 'from the databank'].filter(Boolean).join(' · ')}
      </p>
      {!cas && estimated.includes('Hf') && <p className="estimate">Estimated by Joback’s method{boiling}</p>}
    </div>
  );
}

/** A component that is given by its structure: the SMILES, its drawing, and where its properties come from. */
export function StructureField({
  letter,
  smiles,
  compound,
}: {
  letter: string;
  smiles: string;
  compound?: Compound | null;
}): ReactElement {
  const path = `components.${letter}.smiles`;
  return (
    <>
      <Field path={path} label={`Compound ${letter}`} layout="bare">
        {(control) => (
          <>
            <input
              {...control}
              className="smiles"
              placeholder="SMILES"
              spellCheck={false}
              autoComplete="off"
              value={smiles}
              onChange={({ target }) => setField(path, target.value)}
            />
            <DrawButton
              label={`Draw compound ${letter}`}
              smiles={smiles}
              onDone={(match) => setField(path, match.smiles)}
            />
          </>
        )}
      </Field>
      {compound?.smiles && (
        <div className="structure-origin row">
          <StructureDrawing smiles={compound.smiles} width={130} height={54} />
          <Origin compound={compound} />
        </div>
      )}
    </>
  );
}
