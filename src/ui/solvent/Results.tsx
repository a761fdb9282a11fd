import { useState, type ReactElement } from 'react';
import type { Selection } from '../../engine/solventSelection/selection';
import { GROUNDS, headline } from '../../engine/solventSelection/terms';
import { lowered } from '../../engine/units/format';
import { Warnings } from '../inspector/Facts';
import { Detail } from './Detail';
import { Ranking } from './Ranking';
import { Rejections } from './Rejections';

const LISTS = {
  ranked: { label: 'Ranked', note: 'The score sums the ranks in the tags. The lowest is best.' },
  concentrating: { label: 'Only concentrate', note: 'They miss the purity. The cost leaves out what must follow.' },
  rejected: { label: 'Rejected', note: 'Choose a name for its diagrams.' },
};
type List = keyof typeof LISTS;

export function Results({ selection }: { selection: Selection }): ReactElement {
  const { solvents, rejected, azeotropes, warnings } = selection;
  const [wanted, setWanted] = useState<List>('ranked');
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState<string>();
  const selected = [...solvents, ...rejected].find(({ name }) => name === chosen) ?? solvents.at(0);
  const sought = query.trim().toLowerCase();
  const found = solvents.filter(({ name }) => name.toLowerCase().includes(sought));
  const refused = rejected.filter(({ name, ground, reason }) =>
    `${name} ${GROUNDS[ground]} ${reason}`.toLowerCase().includes(sought),
  );
  // An empty ranking gives way, so that a search finds a solvent in whichever list it is.
  const lists = {
    ranked: found.filter(({ sequel }) => !sequel),
    concentrating: found.filter(({ sequel }) => sequel),
    rejected: refused,
  };
  const tabs = (Object.keys(LISTS) as List[]).filter((name) => name !== 'concentrating' || selection.concentrating > 0);
  const list = wanted === 'rejected' ? wanted : ([wanted, ...tabs].find((name) => lists[name].length > 0) ?? wanted);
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
            No solvent works. The nearest miss is {rejected[0].name}:{' '}
            {rejected[0].predictedBy ? rejected[0].reason : lowered(rejected[0].reason)} Try another use, other
            candidates or a lower purity.
          </p>
        )}
        <Warnings texts={warnings} />
      </div>
      <div className="solvent-bar row wrap">
        {tabs.map((name) => (
          <button
            key={name}
            className="tab"
            aria-current={name === list || undefined}
            disabled={name !== 'rejected' && lists[name].length === 0}
            onClick={() => setWanted(name)}
          >
            {LISTS[name].label} ({lists[name].length})
          </button>
        ))}
        <span className="grow muted solvent-note">{LISTS[list].note}</span>
        <input
          type="search"
          aria-label="Find a solvent"
          placeholder="Find a solvent"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      <div className="solvent-list scroll">
        {lists[list].length === 0 ? (
          <p className="muted pad">{sought ? 'No compound in this list matches the search.' : 'None was rejected.'}</p>
        ) : list === 'rejected' ? (
          <Rejections rejected={refused} {...choice} />
        ) : (
          <Ranking selection={selection} solvents={lists[list]} {...choice} />
        )}
      </div>
      {selected && <Detail selection={selection} solvent={selected} />}
    </>
  );
}
