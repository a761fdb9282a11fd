import { useMemo, useState, type ReactElement } from 'react';
import { messageOf } from '../../engine/errors';
import type { HeatStudy } from '../../engine/study/heatSchema';
import { readHeatTable, withHeatTable, type HeatTable } from '../../engine/study/heatTable';
import type { AnyStudy } from '../../engine/study/kinds';
import { Modal } from '../controls/Modal';
import { counted } from '../controls/words';
import { editStudy } from '../state/study';

const SAMPLES = {
  streams: 'Name\tSupply (°C)\tTarget (°C)\tCP (kW/K)\nH1\t170\t60\t3\nC1\t20\t135\t2',
  utilities: 'Name\tType\tSupply (°C)\tTarget (°C)\tPrice\nSteam\thot\t200\t199\t250',
};

interface Props {
  list: keyof HeatTable;
  /** What was pasted into a field of the table. */
  initial: string;
  onClose(): void;
}

export function PasteTable({ list, initial, onClose }: Props): ReactElement {
  const [text, setText] = useState(initial);
  const { table, error } = useMemo((): { table?: HeatTable; error?: string } => {
    try {
      return text.trim() === '' ? {} : { table: readHeatTable(text, list) };
    } catch (thrown) {
      return { error: messageOf(thrown) };
    }
  }, [text, list]);
  const take = (replace: boolean): void => {
    if (table)
      editStudy((study) => Object.assign(study, withHeatTable(study as AnyStudy as HeatStudy, table, replace)));
    onClose();
  };
  return (
    <Modal title={`Paste ${list}`} onClose={onClose}>
      <p className="muted">
        Copy the cells from a spreadsheet, with or without their heading. Without one, the columns are name, supply,
        target and {list === 'streams' ? 'heat capacity flow. A column “duty” may stand for that.' : 'price.'}
      </p>
      <textarea
        className="heat-paste"
        aria-label="Table"
        rows={10}
        spellCheck={false}
        value={text}
        placeholder={SAMPLES[list]}
        onChange={({ target }) => setText(target.value)}
      />
      <div className="row wrap">
        <p className={`grow ${error ? 'fault' : 'muted'}`} role="status">
          {error ??
            (table &&
              `${counted(table.streams.length, 'stream')} and ${table.utilities.length} ${table.utilities.length === 1 ? 'utility' : 'utilities'} found.`)}
        </p>
        <button disabled={!table} onClick={() => take(false)}>
          Add the rows
        </button>
        <button className="primary" disabled={!table} onClick={() => take(true)}>
          Replace the rows
        </button>
      </div>
    </Modal>
  );
}
