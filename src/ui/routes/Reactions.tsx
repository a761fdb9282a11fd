import { useCallback, useState, type ReactElement } from 'react';
import { LIBRARY, type LibraryReaction } from '../../engine/routes/library';
import { withArrow } from '../../engine/routes/terms';
import { ROUTE_DEFAULTS } from '../../engine/routes/words';
import type { OwnReaction } from '../../engine/study/routesSchema';
import type { Engine } from '../../worker/client';
import { Card, RemoveButton } from '../controls/Card';
import { TextField } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { append, useStudyOf } from '../state/study';
import { useAnswer } from '../state/useAnswer';
import { Conditions, Switch } from './fields';

function Own({
  reaction: { equation, side = [], proposed, excess },
  at,
}: {
  reaction: OwnReaction;
  at: number;
}): ReactElement {
  const [path, title] = [`reactions.${at}`, `Reaction ${at + 1}`];
  const known = LIBRARY.find((each) => each.equation === equation.trim());
  const hasSecond = /\s\+\s/.test(equation.split(/-+>|=>|→/)[0]);
  return (
    <div className="item stack tight">
      <div className="row top">
        <div className="grow">
          <TextField path={`${path}.name`} label={`${title} name`} layout="bare" placeholder={title} />
        </div>
        {proposed && <span className="badge warning">proposed</span>}
        <RemoveButton path={path} what={title.toLowerCase()} />
      </div>
      <TextField
        path={`${path}.equation`}
        label={`${title} equation`}
        layout="bare"
        placeholder="2 methanol -> dimethyl ether + water"
      />
      {side.map((_, place) => {
        const [where, name] = [`${path}.side.${place}`, `side reaction ${place + 1} of reaction ${at + 1}`];
        return (
          <div key={place} className="row top">
            <div className="grow">
              <TextField
                path={`${where}.equation`}
                label={`Equation of ${name}`}
                layout="bare"
                placeholder="Side reaction"
              />
            </div>
            <div className="share">
              <QuantityField
                path={`${where}.share`}
                label={`Share of ${name}`}
                layout="bare"
                kind="fraction"
                unit="%"
                placeholder="share"
              />
            </div>
            <RemoveButton path={where} what={name} />
          </div>
        );
      })}
      <Conditions path={path} owner={title} typical={known ?? ROUTE_DEFAULTS} />
      {(hasSecond || excess !== undefined) && (
        <div className="row spread estimated-field">
          <QuantityField
            path={`${path}.excess`}
            label="Excess of the second reactant"
            name={`${title} excess`}
            layout="inline"
            suffix="times"
            placeholder={known?.excess ? `assumed ${known.excess}` : '1'}
          />
        </div>
      )}
      <div className="row wrap spread">
        <button className="link" disabled={side.length >= 8} onClick={() => append(`${path}.side`, { equation: '' })}>
          Add a side reaction
        </button>
        <Switch path={`${path}.lumped`}>Atoms need not balance</Switch>
        <QuantityField
          path={`${path}.LC50`}
          label="Least LC50"
          name={`${title} least LC50`}
          layout="inline"
          suffix="mg/L"
          placeholder="missing"
        />
      </div>
    </div>
  );
}

function Library({ own, isUsed }: { own: OwnReaction[]; isUsed: boolean }): ReactElement {
  const [query, setQuery] = useState('');
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const textOf = ({ name, equation }: LibraryReaction): string => `${name} ${equation}`.toLowerCase();
  const byWords = LIBRARY.filter((reaction) => words.every((word) => textOf(reaction).includes(word)));
  // A synonym, formula or CAS number is looked up in the databank.
  const lookUp = useCallback((engine: Engine) => engine.search(query), [query]);
  const compound = useAnswer(byWords.length === 0 ? lookUp : null).answer?.[0]?.name;
  const found = compound ? LIBRARY.filter(({ equation }) => ` ${equation} `.includes(` ${compound} `)) : byWords;
  return (
    <Card
      title="Library"
      actions={!isUsed && <span className="badge">not searched in this study</span>}
      hint="Model-labelled. The conditions and conversions are typical values from no source: edit a reaction to give your own."
    >
      <div className="row">
        <input
          className="grow"
          type="search"
          aria-label="Search the library"
          placeholder="A compound or a reaction"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <span className="muted">
          {found.length} of {LIBRARY.length}
          {compound && `, with ${compound}`}
        </span>
      </div>
      <ul className="library-list scroll" aria-label="Reactions of the library">
        {found.map(({ name, equation, celsius, bar, conversion, excess }) => (
          <li key={name} className="row">
            <span className="grow">
              <b>{name}</b>{' '}
              <small className="estimate">
                {celsius} °C, {bar} bar, {conversion} %{excess && `, ${excess} times the second reactant`}
              </small>
              <br />
              {withArrow(equation)}
            </span>
            <button
              aria-label={`Edit ${name}`}
              disabled={own.some((each) => each.equation === equation)}
              onClick={() => append('reactions', { name, equation })}
            >
              Edit
            </button>
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function Reactions(): ReactElement {
  const { reactions = [], search } = useStudyOf<'routes'>();
  return (
    <div className="define-cards">
      <Card
        title="Your reactions"
        hint="Write names or SMILES, the key reactant and the main product first. Yours replaces a known or proposed reaction of the same compounds."
        actions={
          <button disabled={reactions.length >= 500} onClick={() => append('reactions', { equation: '' })}>
            Add a reaction
          </button>
        }
      >
        {reactions.map((reaction, at) => (
          <Own key={at} reaction={reaction} at={at} />
        ))}
      </Card>
      <Library own={reactions} isUsed={search?.library !== false} />
    </div>
  );
}
