import { useState, type ReactElement } from 'react';
import type { Selection } from '../../engine/solventSelection/selection';
import { GROUNDS, headline } from '../../engine/solventSelection/terms';
import { lowered } from '../../engine/units/format';
import { Warnings } from '../inspector/Facts';
import { Detail } from './Detail';
import { Ranking } from './Ranking';
import { Rejections } from './Rejections';

export function Results({ selection }: { selection: Selection }): ReactElement {
  const { solvents, rejected, azeotropes, warnings } = selection;
  const [showsRejected, setShowsRejected] = useState(false);
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState<string>();
  const selected = [...solvents, ...rejected].find(({ name }) => name === chosen) ?? solvents.at(0);
  const sought = query.trim().toLowerCase();
  const ranked = solvents.filter(({ name }) => name.toLowerCase().includes(sought));
  const refused = rejected.filter(({ name, ground, reason }) =>
    `${name} ${GROUNDS[ground]} ${reason}`.toLowerCase().includes(sought),
  );
  // An empty ranking gives way, so that a search finds a solvent in whichever list it is.
  const isRejected = showsRejected || (ranked.length === 0 && refused.length > 0);
  const choice = { selected: selected?.name, onSelect: setChosen };
  return (
    <>
      <div className="solvent-summary stack tight">
        <div>
          <h2>{headline(selection)}</h2>
          <p className="muted">{azeotropes.join(' ')}</p>
        </div>
        {solvents.length === 0 && (
          <p className="message error" role="alert">
            No solvent works. The nearest miss is {rejected[0].name}: {lowered(rejected[0].reason)} Try another use,
            other candidates or a lower purity.
          </p>
        )}
        <Warnings texts={warnings} />
      </div>
      <div className="solvent-bar row wrap">
        <button
          className="tab"
          aria-current={!isRejected || undefined}
          disabled={ranked.length === 0}
          onClick={() => setShowsRejected(false)}
        >
          Ranked ({ranked.length})
        </button>
        <button className="tab" aria-current={isRejected || undefined} onClick={() => setShowsRejected(true)}>
          Rejected ({refused.length})
        </button>
        <span className="grow muted solvent-note">
          {isRejected
            ? 'Choose a name for its diagrams.'
            : 'The score sums the small rank figures. The lowest is best.'}
        </span>
        <input
          type="search"
          aria-label="Find a solvent"
          placeholder="Find a solvent"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      <div className="solvent-list scroll">
        {(isRejected ? refused : ranked).length === 0 ? (
          <p className="muted pad">{sought ? 'No compound in this list matches the search.' : 'None was rejected.'}</p>
        ) : isRejected ? (
          <Rejections rejected={refused} {...choice} />
        ) : (
          <Ranking selection={selection} solvents={ranked} {...choice} />
        )}
      </div>
      {selected && <Detail selection={selection} solvent={selected} />}
    </>
  );
}
