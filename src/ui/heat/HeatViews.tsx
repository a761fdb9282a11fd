import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { showHeat } from '../../engine/heat/problem';
import { banText, intervalRows, pinchText, streamRows } from '../../engine/heat/tables';
import type { Cascade, Targets } from '../../engine/heat/targets';
import { show } from '../../engine/units/format';
import { FigureTable } from '../charts/FigureTable';
import { TabList } from '../controls/TabList';
import { Curves } from './Curves';
import './heat.css';
import { NetworkView, type NetworkQuestion } from './NetworkView';

export const SCALES = { K: 'K', '°C': '°C' };

function Headline({ targets }: { targets: Targets }): ReactElement {
  const { heating, cooling, recovered, utilityCost, problem } = targets;
  const isPriced = problem.utilities.some(
    ({ assumed }, at) => !assumed && (targets.loads[at] > 0 || heating + cooling === 0),
  );
  const figures = [
    ['Hot utility', showHeat(heating), 'The heating at the least utility cost, from the transshipment LP.'],
    ['Cold utility', showHeat(cooling), 'The cooling at the least utility cost, from the transshipment LP.'],
    ['Recovered', showHeat(recovered), 'What the cold streams take, less the heating.'],
    ['Pinch, hot / cold side', pinchText(targets), 'Where no heat passes down the problem table.'],
    [
      'Utility cost',
      isPriced ? show(utilityCost, 'annualMoney') : 'no price',
      'The sum of each utility’s load times its price.',
    ],
  ];
  return (
    <dl className="heat-headline">
      {figures.map(([label, value, why]) => (
        <div key={label} title={why}>
          <dt className="muted">{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface Props {
  shown: Targets | Cascade;
  /** Why there is only the cascade. */
  failure?: string | null;
  network: NetworkQuestion;
}

/** The targets of a problem, with its curves, tables and network. */
export function HeatViews({ shown, failure, network }: Props): ReactElement {
  const targets = 'loads' in shown ? shown : undefined;
  const bans = targets && banText(targets);
  const { rows } = shown.table;
  const pinched = rows.findIndex(({ passed }, at) => passed === 0 && at + 1 < rows.length);
  const views = {
    Curves: () => <Curves cascade={shown} targets={targets} />,
    'Problem table': () => (
      <FigureTable
        label="Problem table"
        className="heat-intervals"
        rows={intervalRows(shown)}
        current={pinched < 0 ? undefined : pinched + 1}
      />
    ),
    Streams: () => <FigureTable label="Hot and cold streams" rows={streamRows(shown.problem)} />,
    Network: () =>
      targets ? (
        <NetworkView targets={targets} question={network} />
      ) : (
        <p className="muted pad">A network needs utilities that can serve the streams.</p>
      ),
  };
  return (
    <Tabs.Root className="heat-views" defaultValue="0">
      <section aria-label="Targets">
        {targets && <Headline targets={targets} />}
        {bans && <p className="message warning heat-notice">{bans}</p>}
        {!targets && (
          <p className="message error heat-notice" role="alert">
            {failure} The streams alone need {showHeat(shown.table.heating)} of heating and{' '}
            {showHeat(shown.table.cooling)} of cooling.
          </p>
        )}
      </section>
      <TabList label="Views" names={Object.keys(views)} byPlace className="row wrap" />
      {Object.values(views).map((view, at) => (
        <Tabs.Content key={at} value={String(at)} className="scroll">
          {view()}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
