import type { ReactElement } from 'react';
import type { Selection } from '../../engine/solventSelection/selection';
import { Waiting } from '../app/Blocked';
import '../column/column.css';
import { dropNrtlPairs } from '../define/componentEdits';
import { Compounds } from '../define/Compounds';
import '../define/define.css';
import { Assumptions, Models } from '../define/Models';
import { useComputed, useSolved } from '../state/outcome';
import { editStudy } from '../state/study';
import { CandidatesCard, TaskCard } from './Forms';
import { Results } from './Results';
import './solvent.css';

function removeCompound(letter: string): void {
  editStudy(({ components, thermo }) => {
    Reflect.deleteProperty(components, letter);
    dropNrtlPairs(thermo, letter);
  });
}

export default function SolventPage(): ReactElement {
  const { outcome, busy } = useSolved();
  const selection = useComputed<Selection>();
  return (
    <div className="column-page">
      <div className="scroll pad">
        <div className="stack">
          <Compounds onRemove={removeCompound} />
          <TaskCard />
          <CandidatesCard />
          <Models />
          <Assumptions />
        </div>
      </div>
      <section className="column-results scroll" aria-label="Results" aria-busy={busy} tabIndex={0}>
        {selection ? <Results selection={selection} /> : <Waiting outcome={outcome} />}
      </section>
    </div>
  );
}
