import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../../engine/errors';
import { IconButton } from '../controls/Icon';
import { Modal } from '../controls/Modal';
import { catchUp, useSaving } from './autosave';
import './library.css';
import { openEntry, openFile, openLatest } from './opening';
import { channel, eraseEntry, listEntries, newId, writeEntry, type Entry } from './shelf';

const titleOf = ({ study }: Entry): string => String((study as { title?: unknown } | null)?.title || 'Untitled');

const retitled = (study: unknown, title: string): unknown => ({ ...(study as object), title });

function Row({
  entry,
  act,
  onOpen,
}: {
  entry: Entry;
  act(work: () => Promise<unknown>): void;
  onOpen(): void;
}): ReactElement {
  const isOpen = useSaving(({ id }) => id === entry.id);
  const [renaming, setRenaming] = useState(false);
  const { id, deleted, savedAt } = entry;
  const title = titleOf(entry);
  const change = (make: (old: Entry) => Entry): Promise<unknown> => writeEntry(id, (old) => make(old ?? entry));
  const rename = (text: string): void => {
    setRenaming(false);
    if (text.trim() && text !== title)
      act(() => change((old) => ({ ...old, study: retitled(old.study, text) })).then(() => catchUp(id)));
  };
  const remove = async (): Promise<void> => {
    await change((old) => ({ ...old, deleted: true }));
    if (isOpen) await openLatest();
  };
  return (
    <li className="row" aria-label={title}>
      {renaming ? (
        <input
          className="grow"
          aria-label="New title"
          autoFocus
          defaultValue={title}
          onBlur={({ target }) => rename(target.value)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
      ) : deleted ? (
        <span className="grow muted">{title}</span>
      ) : (
        <span className="grow">
          <button className="link" onClick={onOpen}>
            {title}
          </button>{' '}
          {isOpen && <span className="badge">open</span>}
        </span>
      )}
      <span className="muted">
        {new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
      </span>
      {deleted ? (
        <>
          <button onClick={() => act(() => change((old) => ({ ...old, deleted: false })))}>Restore</button>
          <button onClick={() => act(() => eraseEntry(id))}>Delete for good</button>
        </>
      ) : (
        <>
          <button onClick={() => setRenaming(true)}>Rename</button>
          <button
            onClick={() => act(() => writeEntry(newId(), () => ({ study: retitled(entry.study, `Copy of ${title}`) })))}
          >
            Duplicate
          </button>
          <IconButton icon="bin" label="Delete" onClick={() => act(remove)} />
        </>
      )}
    </li>
  );
}

/** The studies that this browser keeps, and the way to open a file. */
export default function Library({ onClose }: { onClose(): void }): ReactElement {
  const [entries, setEntries] = useState<Entry[] | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const act = (work: () => Promise<unknown>): void =>
    void work()
      .then(listEntries)
      .then(setEntries, (error: unknown) => setProblem(messageOf(error)));
  useEffect(() => {
    const refresh = (): void =>
      void listEntries().then(setEntries, () =>
        setProblem('This browser’s storage is blocked, so it keeps no studies.'),
      );
    refresh();
    channel.addEventListener('message', refresh);
    return () => channel.removeEventListener('message', refresh);
  }, []);

  const list = (label: string, deleted: boolean): ReactElement | false =>
    entries?.some((entry) => Boolean(entry.deleted) === deleted) === true && (
      <>
        <h3>{label}</h3>
        <ul className="library" aria-label={label}>
          {entries
            .filter((entry) => Boolean(entry.deleted) === deleted)
            .map((entry) => (
              <Row
                key={entry.id}
                entry={entry}
                act={act}
                onOpen={() => act(async () => (openEntry(entry), onClose()))}
              />
            ))}
        </ul>
      </>
    );
  return (
    <Modal title="Open a study" onClose={onClose}>
      <label className="row wrap">
        <span className="grow">
          A study file, a P-graph (.pgsx or .in), or a text file of SFILES strings. You can also drop one on the page.
        </span>
        <input
          type="file"
          aria-label="File to open"
          onChange={({ target }) => target.files?.[0] && void openFile(target.files[0]).then(onClose)}
        />
      </label>
      {problem && (
        <p className="message error" role="alert">
          {problem}
        </p>
      )}
      {entries?.length === 0 && (
        <p className="muted">Every study that you edit is saved in this browser, and is listed here.</p>
      )}
      {list('Saved in this browser', false)}
      {list('Deleted', true)}
    </Modal>
  );
}
