import type { ReactElement } from 'react';
import type { SolventDesign } from '../../engine/solventDesign/design';
import { Waiting } from '../app/Blocked';
import '../column/column.css';
import { Compounds } from '../define/Compounds';
import '../define/define.css';
import { useComputed, useSolved } from '../state/outcome';
import { editStudy } from '../state/study';
import { DutyCard, GroupsCard, TargetsCard } from './Forms';
import { Results } from './Results';
import './solventDesign.css';

function removeCompound(letter: string): void {
  editStudy((study) => {
    Reflect.deleteProperty(study.components, letter);
    for (const role of ['solute', 'carrier']) if (study[role] === letter) Reflect.deleteProperty(study, role);
  });
}

export default function SolventDesignPage(): ReactElement {
  const { outcome, busy } = useSolved();
  const design = useComputed<SolventDesign>();
  return (
    <div className="column-page">
      <div className="scroll pad">
        <div className="stack">
          <Compounds onRemove={removeCompound} />
          <DutyCard />
          <TargetsCard />
          <GroupsCard />
        </div>
      </div>
      <section className="column-results scroll" aria-label="Results" aria-busy={busy} tabIndex={0}>
        {design ? <Results design={design} /> : <Waiting outcome={outcome} />}
      </section>
    </div>
  );
}
