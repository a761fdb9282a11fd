import type { CanvasEditor } from 'openchemlib';
import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import { messageOf } from '../../engine/errors';
import { chemistry, laidOut, loadChemistry } from '../../engine/molecules/library';
import type { Match } from '../../worker/api';
import { ask, type Engine } from '../../worker/client';
import { Modal } from '../controls/Modal';
import { aboutMatch } from '../define/CompoundSearch';
import { useAnswer } from '../state/useAnswer';
import './molecules.css';

interface Props {
  initial: string;
  onDone(match: Match): void;
  onClose(): void;
}

/** A drawing board and a SMILES, each of which follows the other. */
export function StructureEditor({ initial, onDone, onClose }: Props): ReactElement {
  const board = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<CanvasEditor | null>(null);
  const [failure, setFailure] = useState<string>();
  const [{ text, drawn }, setInput] = useState({ text: initial, drawn: false });
  const describe = useCallback(async (engine: Engine) => ({ text, match: await engine.structure(text) }), [text]);
  const { answer } = useAnswer(text.trim() ? describe : null);
  const match = answer?.match;

  useEffect(() => {
    let made: CanvasEditor | undefined;
    let wanted = true;
    const start = (): void => {
      if (!wanted || !board.current) return;
      const canvas = (made = new (chemistry().CanvasEditor)(board.current));
      canvas.setOnChangeListener(({ type, isUserEvent }) => {
        if (type === 'molecule' && isUserEvent)
          setInput({ text: canvas.getMolecule().getCompactCopy().toIsomericSmiles(), drawn: true });
      });
      setEditor(canvas);
    };
    loadChemistry().then(start, (error: unknown) => setFailure(messageOf(error)));
    return () => {
      wanted = false;
      made?.destroy();
    };
  }, []);

  const typed = !drawn && answer?.text === text ? match?.smiles : undefined;
  useEffect(() => {
    if (editor && typed) editor.setMolecule(laidOut(typed));
  }, [editor, typed]);

  // What is shown may lag behind the last stroke, so this asks again.
  const finish = async (): Promise<void> => {
    const last = await ask(describe);
    if (!last?.match.smiles) return;
    onDone(last.match);
    onClose();
  };
  const fault = failure ?? match?.fault;
  return (
    <Modal title="Draw a molecule" onClose={onClose}>
      <p className="muted">
        Click or drag to draw bonds. To change an atom, point at it and type its symbol. Hydrogens are added for you.
      </p>
      <div ref={board} className="structure-board" role="img" aria-label="Drawing board" />
      <div className="row">
        <input
          className="grow smiles"
          aria-label="SMILES"
          placeholder="Or type a SMILES"
          spellCheck={false}
          autoComplete="off"
          value={text}
          onChange={({ target }) => setInput({ text: target.value, drawn: false })}
          onKeyDown={({ key }) => key === 'Enter' && void finish()}
        />
        <button className="primary" disabled={!match?.smiles} onClick={() => void finish()}>
          Use this molecule
        </button>
      </div>
      <p role="status" className={`structure-verdict ${fault ? 'fault' : 'muted'}`}>
        {fault ?? (match && `${match.isNew ? '' : `${match.name} · `}${aboutMatch(match)}`)}
      </p>
    </Modal>
  );
}
