import { type ReactElement } from 'react';
import { unitName } from '../../engine/flowsheet/codes';
import { parseSeparation } from '../../engine/flowsheet/flowsheet';
import { isSolvent } from '../../engine/flowsheet/letters';
import type { SolventReport } from '../../engine/synthesis/results';
import { capitalised, listed } from '../../engine/units/format';
import { IconButton } from '../controls/Icon';
import { Named, useNames } from '../controls/Letter';
import { AddSolvent } from '../define/AddSolvent';
import { removeComponent } from '../define/componentEdits';
import '../define/define.css';
import { useOutcome } from '../state/outcome';
import { editStudy, useStudy } from '../state/study';

function describeUses({ uses, rejection }: SolventReport): string {
  const words = uses
    .map(parseSeparation)
    .map(({ code, outlets }) => `${unitName(code)} of ${outlets.flat().join('/')}`);
  return rejection ? `No flowsheet can use it: ${rejection}` : words.length > 0 ? `${capitalised(listed(words))}.` : '';
}

/** The solvents of the flowsheets: those that the search chose, or the study's own in their place. */
export function Solvents(): ReactElement {
  const { components } = useStudy();
  const [names, reports] = [useNames(), useOutcome()?.result?.solvents];
  // With no result there are no reports, and a solvent that is at fault must still be removable.
  const letters =
    reports?.map(({ letter }) => letter) ?? Object.keys(components).filter((letter, _, all) => isSolvent(letter, all));
  const automatic = reports?.filter((report) => report.automatic) ?? [];
  const keep = (): void =>
    editStudy((study) =>
      Object.assign(study.components, Object.fromEntries(automatic.map(({ letter, name }) => [letter, name]))),
    );
  return (
    <section className="stack tight" aria-label="Solvents">
      <h2>Solvents</h2>
      <ul className="stack tight">
        {letters.map((letter) => (
          <li key={letter} className="row top">
            <span className="grow">
              <Named letter={letter} name={names[letter]} />
              <br />
              <span className="muted">{reports?.filter((each) => each.letter === letter).map(describeUses)}</span>
            </span>
            {letter in components && (
              <IconButton icon="close" label={`Remove solvent ${letter}`} onClick={() => removeComponent(letter)} />
            )}
          </li>
        ))}
      </ul>
      <AddSolvent placeholder="Add your own solvent" />
      <p className="muted">
        {letters.length > automatic.length
          ? 'Only your own are tried. Remove them all to search again.'
          : 'Common ones are chosen where a pair needs one, unless you give your own.'}{' '}
        {automatic.length > 0 && (
          <button className="link" onClick={keep}>
            Keep these
          </button>
        )}
      </p>
    </section>
  );
}
