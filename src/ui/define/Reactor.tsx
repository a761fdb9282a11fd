import type { ReactElement } from 'react';
import { DEFAULTS } from '../../engine/study/defaults';
import { Card, RemoveButton } from '../controls/Card';
import { SelectField, TextField } from '../controls/Field';
import { useNames } from '../controls/Letter';
import { useLetterOptions } from '../controls/LettersField';
import { QuantityField } from '../controls/QuantityField';
import { useIssue } from '../state/outcome';
import { append, useStudy } from '../state/study';
import { Conditions } from './Feeds';

function Reaction({ equation, at }: { equation: string; at: number }): ReactElement {
  const [names, options] = [useNames('own'), useLetterOptions()];
  const [path, title] = [`reactor.reactions.${at}`, `Reaction ${at + 1}`];
  const inWords = equation
    .replace(/(?<![A-Za-z])[A-Z]\d*(?![A-Za-z])/g, (letter) => names[letter] || letter)
    .replace(/-+>/, '→');
  const isSound = useIssue(`${path}.equation`) === undefined;
  return (
    <div className="item stack tight">
      <div className="row top">
        <div className="grow">
          <TextField path={`${path}.equation`} label={title} layout="bare" placeholder="A + 2 B -> C" />
          {isSound && inWords !== equation && <p className="muted">{inWords}</p>}
        </div>
        <RemoveButton path={path} what={title.toLowerCase()} />
      </div>
      <div className="fields">
        <QuantityField
          path={`${path}.conversion`}
          label="Conversion in one pass"
          name={`${title} conversion`}
          kind="fraction"
          unit="%"
        />
        <SelectField
          path={`${path}.key`}
          label="Of"
          name={`${title} key`}
          options={{ '': 'the first reactant', ...options }}
        />
      </div>
    </div>
  );
}

export function Reactor(): ReactElement {
  const reactions = useStudy().reactor?.reactions ?? [];
  const hint = reactions.length === 0 ? 'With none, the feeds are only separated.' : undefined;
  return (
    <Card
      title="Reactions"
      hint={hint}
      actions={<button onClick={() => append('reactor.reactions', { equation: '' })}>Add a reaction</button>}
    >
      {reactions.map(({ equation }, at) => (
        <Reaction key={at} equation={equation} at={at} />
      ))}
      {reactions.length > 0 && (
        <div className="item stack">
          <div className="fields">
            <Conditions path="reactor" owner="Reactor" />
            <QuantityField
              path="purge"
              label="Purge"
              kind="fraction"
              unit="%"
              placeholder={String(100 * DEFAULTS.purge)}
            />
          </div>
          <p className="muted">
            Reactions run in this order. Reactants that are no product return to the reactor, through the purge where
            something would build up.
          </p>
        </div>
      )}
    </Card>
  );
}
