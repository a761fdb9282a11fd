import { useMemo, useRef, useState, type ReactElement } from 'react';
import { IconButton } from '../controls/Icon';
import { frameOf, GridDiagram, type Drawn } from './GridDiagram';
import { gridOf } from './gridLayout';

const ZOOM = { step: 1.25, least: 0.2, most: 2.5 };
/** Until the user zooms, a diagram shrinks to no less than this share of its size, and then scrolls. */
const LEGIBLE = 0.9;
/** Beside the diagram in a file. */
const MARGIN = 16;

/** The grid diagram, with its zoom and export. */
export function GridView({ network, targets }: Omit<Drawn, 'grid'>): ReactElement {
  const drawn = useMemo(() => ({ network, targets, grid: gridOf(network, targets) }), [network, targets]);
  const { width, height } = frameOf(drawn);
  const [scale, setScale] = useState<number | 'fit'>();
  const [isWide, setWide] = useState(false);
  const sheet = useRef<HTMLDivElement>(null);
  const zoom = (factor: number): void => {
    const now = (sheet.current?.querySelector('svg')?.getBoundingClientRect().width ?? width) / width;
    setScale(Math.min(Math.max(now * factor, ZOOM.least), ZOOM.most));
  };
  const save = async (): Promise<void> => {
    const { saveFigure } = await import('../sharing/pictures');
    const picture = (
      <svg x={MARGIN} width={width} height={height}>
        <GridDiagram {...drawn} />
      </svg>
    );
    await saveFigure({ picture, bounds: { x: 0, y: 0, width: width + 2 * MARGIN, height } }, 'svg');
  };
  return (
    <div className={`stack tight ${isWide ? 'heat-wide' : ''}`}>
      <div className="row wrap">
        <IconButton icon="minus" label="Zoom out" onClick={() => zoom(1 / ZOOM.step)} />
        <IconButton icon="plus" label="Zoom in" onClick={() => zoom(ZOOM.step)} />
        <button onClick={() => setScale('fit')}>Fit</button>
        <button className="heat-widen" onClick={() => setWide(!isWide)}>
          {isWide ? 'Show the forms' : 'Use the whole window'}
        </button>
        <span className="grow" />
        <button onClick={() => void save()}>Save as SVG</button>
      </div>
      <div ref={sheet} className="scroll" role="group" aria-label="Grid diagram" tabIndex={0}>
        <div style={{ minWidth: scale === undefined ? LEGIBLE * width : undefined }}>
          <GridDiagram {...drawn} scale={scale === 'fit' ? undefined : scale} />
        </div>
      </div>
    </div>
  );
}
