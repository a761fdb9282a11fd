import type { ReactElement } from 'react';
import { LIBRARY } from '../../engine/routes/library';
import { readTerms, withArrow } from '../../engine/routes/terms';
import { openAndKeep } from '../library/opening';
import { newRoutesStudy } from '../routes/start';
import { useOutcome } from '../state/outcome';
import { addReaction } from './reactionEdits';

/** The library's reactions for a product that is in no feed (Tula, section 3.1.2). Those whose reactants the study holds come first. */
export default function Makers({ product }: { product: string }): ReactElement {
  const components = useOutcome()?.components ?? [];
  const found = LIBRARY.flatMap((reaction) => {
    const [reactants, products] = readTerms(reaction.equation);
    const place = products.findIndex(({ what }) => what === product);
    const held = reactants.filter(({ what }) => components.some(({ name }) => name === what)).length;
    return place < 0 ? [] : [{ reaction, held, place }];
  }).sort((a, b) => b.held - a.held || a.place - b.place);
  const compound = components.find(({ name }) => name === product)?.compound;
  const target = compound?.cas ? product : (compound?.smiles ?? product);
  const search = (): void => openAndKeep({ ...newRoutesStudy(), title: `Routes to ${product}`, target });
  return (
    <section className="message stack tight" aria-label={`Reactions that make ${product}`}>
      <p>
        No feed holds {product}. {found.length > 0 ? 'These reactions make it:' : 'The library has no reaction for it.'}
      </p>
      <ul className="stack tight scroll" style={{ maxHeight: 250 }}>
        {found.map(({ reaction }) => (
          <li key={reaction.name} className="row">
            <span className="grow">
              <b>{reaction.name}</b>{' '}
              <small className="estimate" style={{ display: 'inline-block' }}>
                assumed {reaction.celsius} °C, {reaction.bar} bar, {reaction.conversion} %
              </small>
              <br />
              {withArrow(reaction.equation)}
            </span>
            <button aria-label={`Add ${reaction.name}`} onClick={() => addReaction(reaction, components)}>
              Add
            </button>
          </li>
        ))}
      </ul>
      <button className="link" onClick={search}>
        Search and compare routes of several steps
      </button>
    </section>
  );
}
