import { Tabs } from 'radix-ui';
import { useMemo, useState, type ReactElement } from 'react';
import type { HybridResult } from '../../engine/hybrid/results';
import { show } from '../../engine/units/format';
import { Waiting } from '../app/Blocked';
import { Picture } from '../canvas/Picture';
import '../column/column.css';
import { TabList } from '../controls/TabList';
import { Compounds } from '../define/Compounds';
import '../define/define.css';
import { Assumptions, Models } from '../define/Models';
import { Facts, Warnings } from '../inspector/Facts';
import { useComputed, useSolved } from '../state/outcome';
import { DutyAndCost, SizeAndPrice, SweepTable } from './Curves';
import { Capacity, Streams } from './Details';
import { Column, Economics, Materials, Task } from './Forms';
import './hybrid.css';
import { schemeOf } from './scheme';

const VIEWS = {
  'Duty and cost': DutyAndCost,
  'Size and price': SizeAndPrice,
  Table: SweepTable,
  Capacity,
  'Streams and equipment': Streams,
};

function Results({
  result,
  chosen,
  onChoose,
}: {
  result: HybridResult;
  chosen?: string;
  onChoose(name: string): void;
}): ReactElement {
  const { options, alone } = result;
  const option = options.find(({ name }) => name === chosen) ?? options[0];
  const diagram = useMemo(() => schemeOf(result, option), [result, option]);
  return (
    <>
      <div className="hybrid-main">
        <div className="stack pad">
          <p
            className={`message hybrid-verdict ${option.design.floods ? 'error' : option.pays === false ? 'warning' : ''}`}
            role="status"
            aria-label="Verdict"
          >
            {option.verdict}
          </p>
          <Picture diagram={diagram} className="preview" label="Diagram of the hybrid" />
        </div>
        <Tabs.Root className="hybrid-tabs" defaultValue="0">
          <TabList label="Views" names={Object.keys(VIEWS)} byPlace className="row wrap" />
          {Object.values(VIEWS).map((View, at) => (
            <Tabs.Content key={at} value={String(at)} className="scroll">
              <View result={result} option={option} />
            </Tabs.Content>
          ))}
        </Tabs.Root>
      </div>
      <div className="stack pad scroll hybrid-side">
        <section className="stack tight" aria-label="Materials">
          <h3>Materials, cheapest first</h3>
          {options.map((each) => (
            <button key={each.name} className="row" aria-pressed={each === option} onClick={() => onChoose(each.name)}>
              <span className="grow">{each.name}</span>
              {each.design.floods ? (
                <span className="fault">floods</span>
              ) : (
                <span className={each.assumed ? 'estimate' : undefined}>
                  {show(each.design.annualCost, 'annualMoney')}
                </span>
              )}
            </button>
          ))}
          {alone && (
            <p className="row muted hybrid-alone">
              <span className="grow">Column alone{alone.floods && ', flooded'}</span>
              {show(alone.annualCost, 'annualMoney')}
            </p>
          )}
        </section>
        <Facts title={option.design.floods ? 'The flooded point' : 'Design'} facts={option.facts.design} />
        {!option.design.floods && <Facts title="Cost" facts={option.facts.money} />}
        <Warnings texts={[...option.warnings, ...result.warnings]} />
      </div>
    </>
  );
}

export default function HybridPage(): ReactElement {
  const { outcome, busy } = useSolved();
  const result = useComputed<HybridResult>();
  const [chosen, choose] = useState<string>();
  return (
    <div className="column-page">
      <div className="scroll pad">
        <div className="stack">
          <Compounds />
          <Task />
          <Column />
          <Materials />
          <Economics />
          <Models />
          <Assumptions />
        </div>
      </div>
      <section className={`hybrid-results ${result ? 'solved' : ''}`} aria-label="Results" aria-busy={busy}>
        {result ? <Results result={result} chosen={chosen} onChoose={choose} /> : <Waiting outcome={outcome} />}
      </section>
    </div>
  );
}
