import { lazy, Suspense, useMemo, type ReactElement } from 'react';
import { Waiting } from '../app/Blocked';
import { useDiagram } from '../canvas/useDiagram';
import { Legend } from '../controls/Letter';
import { addDrawing } from '../editor/drawings';
import { Inspector } from '../inspector/Inspector';
import { useOutcome } from '../state/outcome';
import { usePinned, useSelected, type Shown } from '../state/selection';
import { useStudyStore } from '../state/study';
import { useView } from '../state/view';
import './alternatives.css';
import { ComparedFigures, ComparedPictures } from './Comparison';
import { DrawingList } from './DrawingList';
import { RankedList } from './RankedList';
import { RankingControls } from './RankingControls';
import { SfilesLine } from './SfilesLine';

const FlowsheetCanvas = lazy(() => import('../canvas/FlowsheetCanvas'));
const Editor = lazy(() => import('../editor/Editor'));
const Charts = lazy(() => import('../charts/Charts'));

function Canvas({
  shown: { key, flowsheet, alternative, drawing, review },
}: {
  shown: Shown;
}): ReactElement | undefined {
  const diagram = useDiagram(flowsheet, alternative, review?.faults, drawing !== undefined);
  return (
    diagram && (
      <Suspense>
        {drawing ? <Editor drawing={drawing} diagram={diagram} /> : <FlowsheetCanvas diagram={diagram} sfiles={key} />}
      </Suspense>
    )
  );
}

function SheetHeader({
  shown: { key, flowsheet, alternative, drawing },
  isComparing,
}: {
  shown: Shown;
  isComparing: boolean;
}): ReactElement {
  const copy = (): void =>
    addDrawing(flowsheet, drawing ? `Copy of ${drawing.name}` : `Copy of rank ${alternative?.rank}`, alternative);
  return (
    <div className="legend row top">
      <div className="grow">{flowsheet.dialect !== 'sfiles2' && <Legend flowsheet={flowsheet} />}</div>
      <button className="link" onClick={() => useView.setState({ pinned: isComparing ? null : key })}>
        {isComparing ? 'Stop comparing' : 'Compare'}
      </button>
      <button className="link" onClick={copy}>
        {drawing ? 'Duplicate' : 'Copy and edit'}
      </button>
    </div>
  );
}

export function Alternatives(): ReactElement {
  const outcome = useOutcome();
  const shown = useSelected();
  const pinned = usePinned();
  const energyModel = useStudyStore(({ study }) => study.ranking?.energyModel ?? 'shortcut');
  const result = outcome?.result;
  const drawn = useMemo(
    () =>
      Object.values(outcome?.reviews ?? {}).flatMap(({ alternative }) => (alternative?.figures ? [alternative] : [])),
    [outcome],
  );
  const pair = shown && pinned && pinned.key !== shown.key ? ([pinned, shown] as const) : null;
  const hasCharts = (result || drawn.length > 0) && shown?.flowsheet.dialect !== 'sfiles2';
  return (
    <div className={`workspace ${shown ? '' : 'empty'} ${hasCharts ? '' : 'uncharted'}`}>
      <section className="ranking side left" aria-label="Ranking">
        <RankingControls />
        <div className="scroll">
          <DrawingList selected={shown?.key} />
          {result && <RankedList result={result} selected={shown?.alternative} />}
          {shown && outcome?.failure && <p className="pad muted">{outcome.failure}</p>}
        </div>
      </section>
      <section className="sheet" aria-label="Diagram">
        {shown && <SheetHeader shown={shown} isComparing={pinned !== undefined} />}
        {pinned && !pair && (
          <p className="message banner">Pick another flowsheet in the list to compare this one with.</p>
        )}
        {pair ? <ComparedPictures pair={pair} /> : shown ? <Canvas shown={shown} /> : <Waiting outcome={outcome} />}
        <SfilesLine shown={shown} />
      </section>
      {pair ? (
        <ComparedFigures pair={pair} energyModel={energyModel} />
      ) : (
        shown && <Inspector shown={shown} energyModel={energyModel} />
      )}
      {hasCharts && (
        <section className="charts" aria-label="Charts">
          <Suspense>
            <Charts
              generated={result?.alternatives ?? []}
              drawn={drawn}
              model={energyModel}
              selected={shown?.alternative}
            />
          </Suspense>
        </section>
      )}
    </div>
  );
}
