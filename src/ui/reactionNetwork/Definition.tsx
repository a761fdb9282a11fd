import type { ReactElement } from 'react';
import { DEFAULT_ASSUMPTIONS } from '../../engine/assessment/assumptions';
import { namesOfReactions, NETWORK_DEFAULTS } from '../../engine/study/reactionNetworkSchema';
import { Card, RemoveButton } from '../controls/Card';
import { Fault, SelectField, TextField } from '../controls/Field';
import { IconButton } from '../controls/Icon';
import { useNames } from '../controls/Letter';
import { QuantityField } from '../controls/QuantityField';
import { SolverCard } from '../controls/SolverCard';
import { append, useStudyOf } from '../state/study';
import { CompoundTable } from './CompoundTable';
import { addReaction, removeReaction } from './edits';
import { compoundOptions } from './words';

const PERCENT = { kind: 'fraction', unit: '%', suffix: '%', layout: 'bare' } as const;

function ReactorRows({ at, names }: { at: number; names: string[] }): ReactElement {
  return (
    <tbody className={names.length > 1 ? 'competing' : undefined}>
      {names.map((name, which) => {
        const path = `reactors.${at}.reactions.${which}`;
        return (
          <tr key={which}>
            <td>
              <TextField path={`${path}.name`} label={`Name of ${name}`} layout="bare" placeholder={name} />
            </td>
            <td>
              <TextField
                path={`${path}.equation`}
                label={`Equation of ${name}`}
                layout="bare"
                placeholder="A + 2 B -> C"
              />
            </td>
            <td>
              {which === 0 && (
                <QuantityField path={`reactors.${at}.conversion`} label={`Conversion of ${name}`} {...PERCENT} />
              )}
            </td>
            <td>
              <QuantityField
                path={`${path}.selectivity`}
                label={`Selectivity of ${name}`}
                placeholder={names.length > 1 ? undefined : '100'}
                {...PERCENT}
              />
            </td>
            <td>
              {which === 0 && names.length < 20 && (
                <button className="quiet" aria-label={`Add a competitor to ${name}`} onClick={() => addReaction(at)}>
                  + competitor
                </button>
              )}
            </td>
            <td>
              <IconButton icon="close" label={`Remove ${name}`} onClick={() => removeReaction(at, which)} />
            </td>
          </tr>
        );
      })}
      {names.length === 0 && (
        <tr>
          <td colSpan={5}>
            <Fault path={`reactors.${at}`} />
          </td>
          <td>
            <RemoveButton path={`reactors.${at}`} what={`reactor ${at + 1}`} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

function Reactions(): ReactElement {
  const study = useStudyOf<'reaction-network'>();
  return (
    <Card
      title="Candidate reactions"
      hint="Conversion is that of the first reactant, in one pass. Competing reactions share a reactor. Small molecules may be left out."
    >
      <div className="wide">
        <table className="entries reactions" aria-label="Reactions">
          <thead>
            <tr>
              {['Name', 'Equation', 'Conversion', 'Selectivity'].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
              <td />
              <td />
            </tr>
          </thead>
          {namesOfReactions(study).map((names, at) => (
            <ReactorRows key={at} at={at} names={names} />
          ))}
        </table>
      </div>
      <Fault path="reactors" />
      <div className="row">
        <button disabled={study.reactors.length >= 500} onClick={() => addReaction()}>
          Add a reaction
        </button>
      </div>
    </Card>
  );
}

function Feedstocks(): ReactElement {
  const { feeds } = useStudyOf<'reaction-network'>();
  const options = compoundOptions(useNames());
  const adding = (
    <button disabled={feeds.length >= 100} onClick={() => append('feeds', {})}>
      Add a feedstock
    </button>
  );
  return (
    <Card title="Feedstocks" actions={adding}>
      {feeds.map((_, at) => {
        const field = (key: string, label: string): { path: string; label: string; name: string } => ({
          path: `feeds.${at}.${key}`,
          label,
          name: `Feedstock ${at + 1} ${label.toLowerCase()}`,
        });
        return (
          <div key={at} className="item row top">
            <div className="fields pairs grow">
              <SelectField {...field('component', 'Compound')} options={options} />
              <QuantityField {...field('supply', 'Supply')} kind="flow" placeholder="no limit" />
              <QuantityField {...field('price', 'Purchase price')} kind="molarPrice" placeholder="the compound’s" />
              <QuantityField {...field('least', 'Least processed')} kind="flow" placeholder="0" />
            </div>
            <RemoveButton path={`feeds.${at}`} what={`feedstock ${at + 1}`} />
          </div>
        );
      })}
      <Fault path="feeds" />
    </Card>
  );
}

export function Definition(): ReactElement {
  const { note } = useStudyOf<'reaction-network'>();
  return (
    <div className="pad stack">
      {note && <p className="muted">{note}</p>}
      <CompoundTable />
      <div className="halves">
        <Reactions />
        <div className="stack">
          <Feedstocks />
          <Card
            title="Costs"
            hint="A column costs κ × its feed ÷ the gap between its keys’ boiling points. The default κ is calibrated on Flowloom’s benzene/toluene and methanol/ethanol columns."
          >
            <div className="fields pairs">
              <QuantityField
                path="separationCoefficient"
                label="Separation coefficient κ"
                suffix="$·K/kmol"
                placeholder={String(NETWORK_DEFAULTS.separationCoefficient)}
              />
              <QuantityField
                path="hours"
                label="Operating time"
                suffix="h/yr"
                placeholder={String(DEFAULT_ASSUMPTIONS.hours)}
              />
              <QuantityField
                path="reactorCost"
                label="Annual cost of each reactor"
                kind="money"
                unit="k$"
                placeholder="0"
              />
              <QuantityField path="mostReactors" label="Most reactors" placeholder="any" />
            </div>
          </Card>
          <SolverCard>
            <QuantityField
              path="alternatives"
              label="Structures to list"
              placeholder={String(NETWORK_DEFAULTS.alternatives)}
            />
          </SolverCard>
        </div>
      </div>
    </div>
  );
}
