import { useState, type ReactElement } from 'react';
import type { Candidate, SolventDesign } from '../../engine/solventDesign/design';
import { MEASURES, measureText, RANK_MEASURES, type Measure } from '../../engine/solventDesign/targets';
import { groupDigits, lowered } from '../../engine/units/format';
import { Check, SelectField } from '../controls/Field';
import { counted } from '../controls/words';
import { Warnings } from '../inspector/Facts';
import { CandidateTable } from './CandidateTable';
import { Rejections } from './Rejections';

const LISTS = { solvents: 'Meet every target', nearMisses: 'Miss one', known: 'In the databank' };
type List = keyof typeof LISTS;

const RANKINGS = Object.fromEntries(RANK_MEASURES.map((name) => [name, MEASURES[name].label]));

/** Keeps the first of the isomers whose ranked figure reads the same. Of equals, the databank's come first. */
function withoutIsomers(list: Candidate[], rankBy: Measure): Candidate[] {
  const keys = list.map(({ formula, values }) => `${formula} ${measureText(rankBy, values[rankBy])}`);
  return list.filter((_, at) => keys.indexOf(keys[at]) === at);
}

export function Results({ design }: { design: SolventDesign }): ReactElement {
  const { count, built, solute, carrier, rejections, rankBy, warnings } = design;
  const [chosen, setChosen] = useState<List>();
  const [folded, setFolded] = useState(true);
  const list = chosen ?? (count > 0 ? 'solvents' : 'nearMisses');
  const candidates = folded ? withoutIsomers(design[list], rankBy) : design[list];
  const last = rejections.find(({ left }) => left === 0);
  return (
    <>
      <div className="camd-summary pad">
        <div className="stack">
          <h2>
            {groupDigits(String(count))} of {counted(built, 'molecule')} {count === 1 ? 'meets' : 'meet'} every target
            for taking {solute} out of {carrier}
          </h2>
          {last && (
            <p className="message error" role="alert">
              The last {counted(last.rejected, 'molecule')} failed this test: {lowered(last.label)}. Loosen a target, or
              allow other groups or larger molecules.
            </p>
          )}
          <Warnings texts={warnings} />
          <p className="muted">
            <span className="estimate">Italics</span> are estimates. Below them stand the databank’s measured values.
            Isomers with the same groups share a rank.
          </p>
        </div>
        <Rejections design={design} />
      </div>
      <div className="camd-toolbar row wrap">
        {(Object.keys(LISTS) as List[]).map((name) => (
          <button key={name} className="tab" aria-current={name === list || undefined} onClick={() => setChosen(name)}>
            {LISTS[name]}
          </button>
        ))}
        <span className="grow" />
        <Check checked={folded} onChange={setFolded}>
          Hide tied isomers
        </Check>
        <SelectField path="rankBy" label="Rank by" layout="inline" options={RANKINGS} />
      </div>
      <div className="camd-list scroll">
        {candidates.length > 0 ? (
          <CandidateTable key={list} candidates={candidates} rankBy={rankBy} />
        ) : (
          <p className="muted pad">No molecule is in this list.</p>
        )}
        {candidates.length < design[list].length && (
          <p className="pad">
            <button className="link" onClick={() => setFolded(false)}>
              Show {counted(design[list].length - candidates.length, 'tied isomer')}
            </button>
          </p>
        )}
        {list === 'solvents' && count > design.solvents.length && (
          <p className="muted pad">
            Only the best {design.solvents.length} are listed. Tighten a target to see others.
          </p>
        )}
      </div>
    </>
  );
}
