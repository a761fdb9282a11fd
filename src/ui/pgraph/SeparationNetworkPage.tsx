import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { streamId } from '../../engine/flowsheet/flowsheet';
import { sum } from '../../engine/numerics/vectors';
import type { NetworkFlowsheet } from '../../engine/pgraph/separationFlowsheet';
import type { PGraphStudy } from '../../engine/study/pgraphSchema';
import type { SeparationNetworkResult } from '../../engine/study/separationNetworkSolver';
import { headed } from '../../engine/units/format';
import FlowsheetCanvas from '../canvas/FlowsheetCanvas';
import { Picture } from '../canvas/Picture';
import { Check } from '../controls/Field';
import { colourOf } from '../controls/Letter';
import { shortened } from '../controls/words';
import { openAndKeep } from '../library/opening';
import { useOwnExports } from '../sharing/ownExports';
import { useComputed } from '../state/outcome';
import { useStudyOf } from '../state/study';
import { useView } from '../state/view';
import { figureOf, graphExports } from './exports';
import { Settings } from './fields';
import { FigureTable, SolutionStructures } from './Figures';
import { GraphCanvas } from './GraphCanvas';
import { letterAt, networkDiagram } from './networkDiagram';
import { Components, Separators, Streams } from './NetworkForms';
import './pgraph.css';
import { Ranking, useChosen } from './Ranking';
import { flattened, partOf, sceneOf, tidied } from './scene';
import { Reading, Tabs } from './Tabs';

const TABS = ['Flowsheet', 'P-graph', 'Flows', 'Solution structures'] as const;
type Tab = (typeof TABS)[number];

/** Of a larger superstructure, only the chosen structure is drawn. */
const MOST_DRAWN = 600;
/** How far apart the layers of one structure are. */
const LAYER = 50;

const splitOf = ({ top, bottom }: NetworkFlowsheet['separators'][number]): string =>
  `${top.join(', ')} | ${bottom.join(', ')}`;

/** The separators of a structure with their splits in letters, none of them broken over two lines. */
function contentsOf({ separators, flowsheet }: NetworkFlowsheet): string {
  const outlets = new Map(flowsheet.units.map((unit) => [unit.id, unit.outlets.map((side) => side.join(''))]));
  return separators
    .map(({ id, name }) => `${shortened(name, 12)} ${outlets.get(id)?.join('|\u2060')}`.replaceAll(' ', '\u00a0'))
    .join(', ');
}

function Flows({ sheet, result }: { sheet: NetworkFlowsheet; result: SeparationNetworkResult }): ReactElement {
  const { flow, cost } = result.measures;
  return (
    <Reading>
      <FigureTable
        title="Separators in use"
        headings={['Separator', 'Split', headed('Inlet', flow), headed('Cost', cost)]}
        rows={sheet.separators.map((each) => [sheet.names[each.id], splitOf(each), each.inlet, each.cost])}
      />
      <FigureTable
        title={headed('Streams', flow)}
        headings={['From', 'To', ...result.components, 'Total']}
        rows={sheet.flowsheet.streams.map((stream) => {
          const flows = sheet.flows[streamId(stream)];
          return [sheet.names[stream.from], sheet.names[stream.to], ...flows, sum(flows)];
        })}
      />
    </Reading>
  );
}

export default function SeparationNetworkPage(): ReactElement {
  const { format, title, measures } = useStudyOf<'separation-network'>();
  const result = useComputed<SeparationNetworkResult>();
  const selected = useView((view) => view.selected);
  const [tab, setTab] = useState<Tab>('Flowsheet');
  const [wantsPart, setPart] = useState(true);
  const { rank, structure } = useChosen(result);
  const isLarge = (result?.graph.units.length ?? 0) > MOST_DRAWN;
  const isPart = wantsPart || isLarge;
  const sheet = rank === undefined ? undefined : result?.flowsheets[rank];
  const diagram = useMemo(
    () => (sheet && result ? networkDiagram(sheet, result.components, result.measures.flow) : undefined),
    [sheet, result],
  );
  const scene = useMemo(() => {
    if (!result || tab !== 'P-graph' || (isLarge && !structure)) return undefined;
    const caption = (name: string): string => result.shortNames.get(name) ?? name;
    const drawn =
      isPart && structure ? flattened(partOf(result.graph, structure, caption), LAYER) : tidied(result.graph, caption);
    return sceneOf(drawn, { result, structure, caption });
  }, [result, tab, isLarge, isPart, structure]);
  const names = useMemo(() => result?.components.map((name, at): [string, string] => [letterAt(at), name]), [result]);
  const graph = useMemo(
    (): PGraphStudy | undefined => (result ? { format, kind: 'p-graph', title, measures, ...result.graph } : undefined),
    [format, title, measures, result],
  );
  useOwnExports(
    useMemo(() => {
      const figure = scene
        ? { ...figureOf(scene), names }
        : diagram && { picture: <Picture diagram={diagram} />, bounds: diagram.bounds, names };
      const about = 'The superstructure as a study of its own, to add fixed costs to';
      return [
        ...graphExports(figure, graph),
        { label: 'P-graph study', about, disabled: !graph, run: () => graph && openAndKeep(graph) },
      ];
    }, [scene, diagram, names, graph]),
  );

  const legend = (
    <div className="row wrap pg-tools" role="group" aria-label="Legend">
      {names?.map(([letter, name]) => (
        <span key={letter}>
          <b style={{ color: colourOf(letter) }}>{letter}</b> {name}
        </span>
      ))}
      {result?.measures.flow && <span className="muted">Flows are in {result.measures.flow}.</span>}
    </div>
  );
  const views: Record<Tab, ReactNode> = {
    Flowsheet: diagram && (
      <>
        {legend}
        <FlowsheetCanvas diagram={diagram} sfiles={JSON.stringify(diagram.bounds)} />
      </>
    ),
    'P-graph': scene && (
      <>
        {legend}
        <GraphCanvas scene={scene} fitKey={`${isPart && selected} ${JSON.stringify(scene.bounds)}`} />
      </>
    ),
    Flows: sheet && result && <Flows sheet={sheet} result={result} />,
    'Solution structures': result && (
      <Reading>
        <SolutionStructures result={result} onShow={() => setTab('P-graph')} />
      </Reading>
    ),
  };
  const toggle = tab === 'P-graph' && structure && (
    <Check checked={isPart} disabled={isLarge} onChange={setPart}>
      Only this structure
    </Check>
  );
  return (
    <div className="pg-network">
      <div className="scroll pad forms">
        <div className="stack">
          <Components />
          <Streams />
          <Separators />
          <Settings />
        </div>
      </div>
      <Ranking result={result} contents={(at) => (result && contentsOf(result.flowsheets[at])) || 'No separator'} />
      <Tabs tabs={TABS} tab={tab} onChange={setTab} aside={toggle}>
        {views[tab] || (
          <p className="centred muted">
            {result?.alternatives.length ? 'Choose one of the best structures.' : 'There is no network to show.'}
          </p>
        )}
      </Tabs>
    </div>
  );
}
