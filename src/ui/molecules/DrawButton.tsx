import { useState, type ReactElement } from 'react';
import type { Match } from '../../worker/api';
import { IconButton } from '../controls/Icon';
import { StructureEditor } from './StructureEditor';

/** Opens the structure editor, on `smiles` if that is given. */
export function DrawButton({
  label,
  smiles = '',
  onDone,
}: {
  label: string;
  smiles?: string;
  onDone(match: Match): void;
}): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon="ring" label={label} onClick={() => setOpen(true)} />
      {open && <StructureEditor initial={smiles} onDone={onDone} onClose={() => setOpen(false)} />}
    </>
  );
}
