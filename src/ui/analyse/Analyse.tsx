import { Tabs } from 'radix-ui';
import { useCallback, type ReactElement } from 'react';
import type { Engine } from '../../worker/client';
import { TabList } from '../controls/TabList';
import { useStudy } from '../state/study';
import { useAnswer } from '../state/useAnswer';
import { goTo } from '../state/view';
import './analyse.css';
import { PairBehaviour } from './PairBehaviour';
import { PropertyTable } from './PropertyTable';
import { RatioMatrix } from './RatioMatrix';
import { TechniqueMatrix } from './TechniqueMatrix';

function NeedsCompounds(): ReactElement {
  return (
    <p className="centred muted">
      <span>
        This needs at least two components, each a compound with its properties.{' '}
        <button className="link" onClick={() => goTo('Define')}>
          Go to Define
        </button>
      </span>
    </p>
  );
}

export default function Analyse(): ReactElement {
  const study = useStudy();
  const { answer: analysis, error } = useAnswer(useCallback((engine: Engine) => engine.analyse(study), [study]));
  const usable = analysis && analysis.pairs.length > 0 ? analysis : null;
  const otherwise = error ? <p className="centred fault">{error}</p> : analysis !== undefined && <NeedsCompounds />;
  const tabs = {
    Techniques: usable ? <TechniqueMatrix analysis={usable} /> : otherwise,
    'Phase behaviour': usable ? <PairBehaviour /> : otherwise,
    Properties: <PropertyTable />,
    'Property ratios': usable ? <RatioMatrix analysis={usable} /> : otherwise,
  };
  return (
    <Tabs.Root className="analyse" defaultValue="0">
      <TabList label="Analyses" names={Object.keys(tabs)} byPlace />
      {Object.values(tabs).map((content, at) => (
        <Tabs.Content key={at} value={String(at)} className="scroll">
          {content}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
