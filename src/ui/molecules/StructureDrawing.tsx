import { useCallback, type ReactElement } from 'react';
import type { Engine } from '../../worker/client';
import { useAnswer } from '../state/useAnswer';
import './molecules.css';

/** The structural formula of a SMILES, in a box of this size. The worker draws it, so the page never loads the library for it. */
export function StructureDrawing({
  smiles,
  width,
  height,
}: {
  smiles: string;
  width: number;
  height: number;
}): ReactElement {
  const draw = useCallback((engine: Engine) => engine.structureDrawing(smiles), [smiles]);
  const { answer } = useAnswer(draw);
  return (
    <span className="structure" style={{ width, height }}>
      {answer && <img src={`data:image/svg+xml,${encodeURIComponent(answer)}`} alt={`Structure of ${smiles}`} />}
    </span>
  );
}
