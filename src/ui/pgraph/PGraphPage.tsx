import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { NetworkResult } from '../../engine/pgraph/report';
import { PALETTE_TYPE } from '../canvas/diagram';
import { Check } from '../controls/Field';
import { IconButton } from '../controls/Icon';
import { useShortcuts } from '../controls/useShortcuts';
import { shortened } from '../controls/words';
import { useOwnExports } from '../sharing/ownExports';
import { useComputed, useOutcome } from '../state/outcome';
import { setField, useStudyOf } from '../state/study';
import { pick, select, useView } from '../state/view';
import { addNode, duplicateNodes, parsePath, removeParts, tidy } from './edits';
import { figureOf, graphExports } from './exports';
import { Adder, Settings } from './fields';
import { Breakdown, SolutionStructures } from './Figures';
import { GraphCanvas } from './GraphCanvas';
import { GraphInspector, Remarks } from './GraphInspector';
import { GlyphIcon } from './Notation';
import './pgraph.css';
import { MAXIMAL, Ranking, useChosen } from './Ranking';
import { reveal } from './reveal';
import { KIND_NAMES, partOf, placed, sceneOf, type NodeKind, type Scene } from './scene';
import { Defaults, Exclusions, NodeTable } from './Tables';
import { Reading, Tabs } from './Tabs';

const TABS = ['Graph', 'Materials', 'Units', 'Costs', 'Solution structures', 'Settings'] as const;
type Tab = (typeof TABS)[number];

function Palette({ scene }: { scene: Scene }): ReactElement {
  const remove = (): void => removeParts(useView.getState().parts);
  useShortcuts({
    delete: remove,
    backspace: remove,
    escape: () => pick([]),
    l: tidy,
    'mod+d': () => duplicateNodes(useView.getState().parts),
    'mod+a': () => pick(scene.nodes.map(({ id }) => id)),
  });
  return (
    <>
      {(Object.keys(KIND_NAMES) as NodeKind[]).map((kind) => (
        <button
          key={kind}
          className="quiet row"
          title="Click to add one, or drag it onto the canvas"
          draggable
          onDragStart={({ dataTransfer }) => dataTransfer.setData(PALETTE_TYPE, kind)}
          onClick={() => addNode(kind)}
        >
          <GlyphIcon kind={kind} />
          {KIND_NAMES[kind]}
        </button>
      ))}
      <IconButton icon="tidy" label="Tidy the layout" onClick={tidy} />
      <Adder
        label="Go to a node"
        text="Go to…"
        names={scene.nodes.map(({ name }) => name)}
        onAdd={(name) => reveal(scene.nodes.find((node) => node.name === name)?.id ?? '')}
      />
    </>
  );
}

export default function PGraphPage(): ReactElement {
  const study = useStudyOf<'p-graph'>();
  const [result, issues] = [useComputed<NetworkResult>(), useOutcome()?.issues];
  const [selected, fits] = [useView((view) => view.selected), useView((view) => view.fits)];
  const [tab, setTab] = useState<Tab>('Graph');
  const [wantsPart, setPart] = useState(false);
  const { rank, structure } = useChosen(result);
  const isPart = wantsPart && structure !== undefined;
  const whole = useMemo(() => placed(study), [study]);
  const scene = useMemo(
    () => sceneOf(isPart ? partOf(whole, structure) : whole, { result, structure, issues }),
    [whole, isPart, result, structure, issues],
  );
  useOwnExports(useMemo(() => graphExports(figureOf(scene), whole), [scene, whole]));

  const placeOf = (path: string): ReactNode => {
    const [list, at] = parsePath(path);
    const node = list === 'materials' || list === 'units' ? study[list][at] : undefined;
    if (path === 'materials') return null;
    const show = (): void => {
      setTab(node ? 'Graph' : 'Settings');
      if (node) reveal(`${list}.${at}`);
    };
    return (
      <>
        <button className="link" onClick={show}>
          {node ? node.name || 'Unnamed' : 'Settings'}
        </button>
        {': '}
      </>
    );
  };
  const views: Record<Tab, () => ReactNode> = {
    Graph: () => (
      <div className="pg-drawing">
        <div className="pg-view">
          <div className="row wrap pg-tools">
            {isPart ? <span className="muted">Show the whole graph to edit it.</span> : <Palette scene={scene} />}
          </div>
          <GraphCanvas scene={scene} editable={!isPart} fitKey={`${fits} ${isPart && selected}`}>
            {scene.nodes.length === 0 && (
              <p className="pg-hint muted">
                Add raw materials, products and operating units, or drop a .pgsx or .in file here.
              </p>
            )}
          </GraphCanvas>
        </div>
        <GraphInspector result={result} />
      </div>
    ),
    Materials: () => <NodeTable key="materials" list="materials" />,
    Units: () => <NodeTable key="units" list="units" />,
    Costs: () => (
      <Reading>
        {result && rank !== undefined ? (
          <Breakdown structure={result.alternatives[rank]} result={result} />
        ) : (
          <p className="muted">Choose one of the best structures to see its costs.</p>
        )}
      </Reading>
    ),
    'Solution structures': () => (
      <Reading>
        {result ? (
          <SolutionStructures result={result} onShow={() => setTab('Graph')} />
        ) : (
          <p className="muted">There is no result.</p>
        )}
      </Reading>
    ),
    Settings: () => (
      <Reading>
        <Exclusions />
        <Defaults />
        <Settings />
        {study.notes && (
          <button onClick={() => setField('notes', undefined)}>Dismiss the notes on the opened file</button>
        )}
      </Reading>
    ),
  };
  const toggle = tab === 'Graph' && structure && (
    <Check checked={wantsPart} onChange={setPart}>
      Only this structure
    </Check>
  );
  return (
    <div className="pg-page">
      <Ranking
        result={result}
        contents={(at) =>
          shortened(result?.alternatives[at].units.map(({ name }) => name).join(', ') || 'Nothing is built', 90)
        }
        placeOf={placeOf}
      >
        {result && result.conflicting.length > 0 && (
          <div className="pad">
            <Remarks remarks={result.conflicting} label="Nodes in conflict" onShow={() => setTab('Graph')} />
          </div>
        )}
        {result && result.alternatives.length > 0 && (
          <p className="pad">
            <button aria-pressed={selected === MAXIMAL} onClick={() => select(selected === MAXIMAL ? null : MAXIMAL)}>
              Mark no structure
            </button>
          </p>
        )}
      </Ranking>
      <Tabs tabs={TABS} tab={tab} onChange={setTab} aside={toggle}>
        {views[tab]()}
      </Tabs>
    </div>
  );
}
