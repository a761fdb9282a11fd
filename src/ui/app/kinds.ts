import { lazy, type ComponentType } from 'react';
import type { AnyStudy, Kind } from '../../engine/study/kinds';
import { emptyHybrid } from '../../engine/study/newHybrid';
import { solventStudyOf } from '../../engine/study/solventSchema';
import { emptyColumn } from '../column/start';
import { newHeatStudy } from '../heat/start';
import { newNetworkStudy } from '../reactionNetwork/start';
import { newPGraph, newSeparationNetwork } from '../pgraph/start';
import { newReactorStudy } from '../reactor/edits';
import { newReactorTrain } from '../reactorTrain/start';
import { newRoutesStudy } from '../routes/start';
import { newSolventDesign } from '../solventDesign/start';
import { emptyStudy } from '../state/study';

interface KindView {
  label: string;
  about: string;
  /** What "New" opens. */
  start(): AnyStudy;
  /** The one page of the study, loaded on demand. A synthesis has its steps instead. */
  Page?: ComponentType;
}

export const KINDS: Record<Kind, KindView> = {
  synthesis: { label: 'Flowsheet synthesis', about: 'From feeds and products to ranked flowsheets', start: emptyStudy },
  column: {
    label: 'Distillation column',
    about: 'One column, solved stage by stage',
    start: emptyColumn,
    Page: lazy(() => import('../column/ColumnPage')),
  },
  hybrid: {
    label: 'Hybrid separation',
    about: 'A column with a membrane or adsorbent, and whether it pays',
    start: emptyHybrid,
    Page: lazy(() => import('../hybrid/HybridPage')),
  },
  heat: {
    label: 'Heat recovery',
    about: 'Pinch analysis and a network of exchangers',
    start: newHeatStudy,
    Page: lazy(() => import('../heat/HeatPage')),
  },
  reactor: {
    label: 'Reactors from kinetics',
    about: 'Plug flow, stirred tanks and the attainable region',
    start: newReactorStudy,
    Page: lazy(() => import('../reactor/ReactorPage')),
  },
  'reactor-train': {
    label: 'Reactor with extractive columns',
    about: 'The inlet, solvent and sequence that cost least',
    start: newReactorTrain,
    Page: lazy(() => import('../reactorTrain/ReactorTrainPage')),
  },
  'p-graph': {
    label: 'P-graph',
    about: 'The best structures of a network of operating units',
    start: newPGraph,
    Page: lazy(() => import('../pgraph/PGraphPage')),
  },
  'separation-network': {
    label: 'Separation network',
    about: 'Separators, bypasses and mixers for mixed products',
    start: newSeparationNetwork,
    Page: lazy(() => import('../pgraph/SeparationNetworkPage')),
  },
  solvent: {
    label: 'Solvent selection',
    about: 'Known solvents, ranked for one pair',
    start: () => solventStudyOf([], [50, 50]),
    Page: lazy(() => import('../solvent/SolventPage')),
  },
  'solvent-design': {
    label: 'Solvent design',
    about: 'Molecules built from groups to meet targets',
    start: newSolventDesign,
    Page: lazy(() => import('../solventDesign/SolventDesignPage')),
  },
  'reaction-network': {
    label: 'Reaction network',
    about: 'The most profitable reactions, columns and recycles',
    start: newNetworkStudy,
    Page: lazy(() => import('../reactionNetwork/NetworkPage')),
  },
  routes: {
    label: 'Reaction routes',
    about: 'From a product or a raw material to the best chemistry',
    start: newRoutesStudy,
    Page: lazy(() => import('../routes/RoutesPage')),
  },
};
