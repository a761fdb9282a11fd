import { useState, type ReactElement } from 'react';
import { sum } from '../../engine/numerics/vectors';
import type { SynthesisResult, TaskView } from '../../engine/synthesis/results';
import { show, significant } from '../../engine/units/format';
import { unitName } from '../../engine/flowsheet/codes';
import { mainLetters } from '../../engine/flowsheet/letters';
import { Waiting } from '../app/Blocked';
import { Legend } from '../controls/Letter';
import { counted } from '../controls/words';
import { useOutcome } from '../state/outcome';
import { useSelected } from '../state/selection';
import './groups.css';
import { GroupSettings } from './GroupSettings';
import { cutName, lettersOfStream, Superstructure, taskId } from './Superstructure';

function TaskDetails({ task }: { task: TaskView }): ReactElement {
  const { outlets, groups } = task;
  return (
    <>
      <h2>Cut {cutName(task)}</h2>
      {outlets.map((side) => (
        <Legend key={side} letters={mainLetters(lettersOfStream(side))} />
      ))}
      <table className="data" aria-label="Groups of this cut">
        <thead>
          <tr>
            <th>Group</th>
            <th>GJ/h</th>
            <th>Cost</th>
          </tr>
        </thead>
        <tbody>
          {groups.map(({ name, code, speculative, energy, annualCost }) => (
            <tr key={name}>
              <th>
                <b>{name}</b>
                <br />
                <span className={speculative ? 'estimate' : 'muted'}>
                  {unitName(code)}, {speculative ? 'speculative' : 'established'}
                </span>
              </th>
              <td>{significant(energy)}</td>
              <td style={{ whiteSpace: 'nowrap' }}>{show(annualCost, 'annualMoney')}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">
        Heating and shaft work, and annual cost, of the unit alone. Bringing its feed to the right state depends on the
        unit before it.
      </p>
    </>
  );
}

function Generated({ result: { superstructure, count } }: { result: SynthesisResult }): ReactElement {
  const [chosen, setChosen] = useState<string | null>(null);
  const used = useSelected()?.alternative?.groups ?? [];
  const { tasks, groupCounts, streamCount, complete } = superstructure;
  const task = tasks.find((each) => taskId(each) === chosen);
  return (
    <>
      <section className="sheet" aria-label="Superstructure">
        <div className="legend">
          <Legend />
        </div>
        <Superstructure view={superstructure} used={used} chosen={chosen} onChoose={setChosen} />
      </section>
      <aside className="side scroll pad stack" aria-label="Cut">
        {task ? (
          <TaskDetails task={task} />
        ) : (
          <>
            <h2>Superstructure</h2>
            <p>
              {counted(sum(Object.values(groupCounts)), 'process group')} on {counted(streamCount, 'stream')} combine
              into exactly <b>{counted(count, 'flowsheet')}</b>.
            </p>
            <p className="muted">
              A round node is a stream, and a square one a cut with the techniques that can make it. A flowsheet takes
              one cut at each stream that it reaches; a side that needs no further cut is not drawn. The selected
              flowsheet is marked in blue. Pick a cut to compare its groups.
              {tasks.some(({ inlet }) => inlet.includes("'")) &&
                ' A prime marks a component of which the stream holds only a part.'}
            </p>
            {!complete && (
              <p className="message">
                The whole graph is too large to read, so only the cuts of the best flowsheets are drawn.
              </p>
            )}
          </>
        )}
      </aside>
    </>
  );
}

export default function Groups(): ReactElement {
  const outcome = useOutcome();
  return (
    <div className="groups-step">
      <GroupSettings counts={outcome?.result?.superstructure.groupCounts} />
      {outcome?.result ? <Generated result={outcome.result} /> : <Waiting outcome={outcome} />}
    </div>
  );
}
