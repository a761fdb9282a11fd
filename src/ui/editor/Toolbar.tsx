import type { ReactElement } from 'react';
import { SEPARATION_NAMES, unitName } from '../../engine/flowsheet/codes';
import type { Drawing } from '../../engine/flowsheet/flowsheet';
import { FlowsheetGraph, type Port } from '../../engine/flowsheet/graph';
import { capitalised } from '../../engine/units/format';
import { PALETTE_TYPE } from '../canvas/diagram';
import { PLANT_TYPES } from '../canvas/plantFaces';
import { SymbolIcon } from '../canvas/Shapes';
import { Flyout } from '../controls/Flyout';
import { IconButton } from '../controls/Icon';
import { Menu } from '../controls/Menu';
import { TECHNIQUE_CODES } from '../groups/techniques';
import { useView } from '../state/view';
import { addUnit, complete, tidy } from './building';
import { deleteSelection } from './clipboard';

/** The palette shows this many; the rest are in its menu. */
const ON_SHOW = 16;

const GROUP_CODES = [
  ...new Set([
    'i',
    'rx',
    'm',
    'o',
    ...TECHNIQUE_CODES.slice(0, 10),
    'hx',
    'sp',
    ...TECHNIQUE_CODES,
    ...Object.keys(SEPARATION_NAMES),
  ]),
];

const SHORTCUTS = {
  'Tab, then Enter': 'Select a unit, a stream or an open stream',
  'Arrow keys': 'Move the selected units; with Shift, further',
  'Shift and drag': 'Select an area',
  'Ctrl+A': 'Select all',
  'Ctrl+C, X, V, D': 'Copy, cut, paste, duplicate',
  Delete: 'Delete the selection',
  'Ctrl+Z, Y': 'Undo, redo',
  L: 'Tidy the layout',
  '+, −, 0': 'Zoom in, out, to fit',
};

/** Where a clicked palette entry goes: on the chosen open stream, or on the first one of the selected unit. */
function chosenPort(drawing: Drawing): Port | null {
  const { port, parts } = useView.getState();
  if (port || parts.length !== 1) return port;
  if (drawing.dialect === 'sfiles2') return { from: parts[0], port: 0 };
  return new FlowsheetGraph(drawing).openPorts().find(({ from }) => from === parts[0]) ?? null;
}

export function Toolbar({ drawing }: { drawing: Drawing }): ReactElement {
  const hasSelection = useView(({ parts }) => parts.length > 0);
  const isPlant = drawing.dialect === 'sfiles2';
  const entries = isPlant
    ? Object.entries(PLANT_TYPES).map(([code, [name, symbol]]) => ({ code, name, symbol }))
    : GROUP_CODES.map((code) => ({
        code,
        name: unitName(code),
        symbol: code === 'i' ? 'feed' : code === 'o' ? 'outlet' : code,
      }));
  const add = (code: string, byKeyboard = false): void =>
    addUnit(code, { port: chosenPort(drawing), goOn: byKeyboard && code === 'i' });
  return (
    <div className="editor-bar">
      <div className="palette" role="group" aria-label="Palette">
        {entries.slice(0, ON_SHOW).map(({ code, name, symbol }) => (
          <button
            key={code}
            draggable
            aria-label={`Add ${name}`}
            title={`${capitalised(name)}: drag it onto the canvas, or click`}
            onClick={({ detail }) => add(code, detail === 0)}
            onDragStart={({ dataTransfer }) => dataTransfer.setData(PALETTE_TYPE, code)}
          >
            <SymbolIcon code={symbol} size={24} />
            <span>{code === 'i' ? 'feed' : code === 'o' ? 'out' : code === 'm' ? 'mix' : code}</span>
          </button>
        ))}
        <Menu
          label="…"
          name="More units"
          items={entries
            .slice(ON_SHOW)
            .map(({ code, name }) => ({ label: `${capitalised(name)} (${code})`, run: () => add(code) }))}
        />
      </div>
      <IconButton icon="tidy" label="Tidy the layout" onClick={tidy} />
      <IconButton icon="bin" label="Delete the selection" disabled={!hasSelection} onClick={deleteSelection} />
      <Flyout label="Shortcuts" align="end" trigger={<IconButton icon="keys" label="Shortcuts" />}>
        <table className="data">
          <tbody>
            {Object.entries(SHORTCUTS).map(([keys, action]) => (
              <tr key={keys}>
                <th>{keys}</th>
                <td className="text muted">{action}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Flyout>
      {!isPlant && (
        <button title="Finish this drawing in the best way" aria-label="Complete this for me" onClick={complete}>
          Complete
        </button>
      )}
    </div>
  );
}
