import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import type { TrainResult } from '../../engine/reactorTrain/results';
import { percent, show, significant } from '../../engine/units/format';
import { Waiting } from '../app/Blocked';
import { TabList } from '../controls/TabList';
import '../define/define.css';
import { Warnings } from '../inspector/Facts';
import '../reactor/reactor.css';
import { useComputed, useOutcome } from '../state/outcome';
import { useStudyOf } from '../state/study';
import { useView } from '../state/view';
import { CostCurves, ReactorCurves } from './Curves';
import { Forms } from './Forms';
import { Matrices } from './Matrices';
import './reactorTrain.css';
import { Sequences } from './Sequences';
import { costDigits, optionName, solventName } from './words';

function Optimum({ result }: { result: TrainResult }): ReactElement | null {
  const [{ best, solvent, sequence }] = result.options;
  if (!best) return null;
  const figures = {
    'Least cost': `${costDigits(best.unitCost)} $/kmol`,
    Inlet: show(best.inletTemperature, 'temperature'),
    Solvent: solventName(result, solvent),
    'Solvent ratio': significant(best.solventRatio),
    Sequence: sequence,
    Product: `${show(best.productFlow, 'flow')}, ${percent(best.purity)} mol %`,
  };
  return (
    <section aria-label="Optimum">
      <dl className="train-optimum">
        {Object.entries(figures).map(([label, value]) => (
          <div key={label}>
            <dt className="muted">{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function Results({ result, tab, onTab }: { result: TrainResult; tab: string; onTab(tab: string): void }): ReactElement {
  const selected = useView((view) => view.selected);
  const option = result.options.find((each) => optionName(result, each) === selected) ?? result.options[0];
  const tabs = {
    Sequences: <Sequences result={result} option={option} />,
    'Cost curves': <CostCurves result={result} option={option} />,
    'Reactor curves': <ReactorCurves result={result} />,
    'Non-key matrix': <Matrices result={result} />,
  };
  return (
    <Tabs.Root className="train-results" value={tab} onValueChange={onTab}>
      <div className="stack tight train-head">
        <Optimum result={result} />
        <Warnings texts={result.warnings} />
      </div>
      <TabList label="Views of the search" names={Object.keys(tabs)} byPlace className="row wrap" />
      {Object.values(tabs).map((content, at) => (
        <Tabs.Content key={at} value={String(at)} className="scroll">
          {content}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}

export default function ReactorTrainPage(): ReactElement {
  const [outcome, result] = [useOutcome(), useComputed<TrainResult>()];
  const { note } = useStudyOf<'reactor-train'>();
  // Kept here, so that a half-typed value does not lose the view.
  const [tab, setTab] = useState('0');
  return (
    <div className="reactor-page train-page">
      <div className="scroll pad stack">
        {note && (
          <details>
            <summary>About this study</summary>
            <p className="reason">{note}</p>
          </details>
        )}
        <Forms />
      </div>
      <section aria-label="Results">
        {result ? <Results result={result} tab={tab} onTab={setTab} /> : <Waiting outcome={outcome} />}
      </section>
    </div>
  );
}
