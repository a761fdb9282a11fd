import { lazy, Suspense, type ReactElement } from 'react';
import { isSolvent, parseLetters } from '../../engine/flowsheet/letters';
import { Card, RemoveButton } from '../controls/Card';
import { Fault } from '../controls/Field';
import { useNames } from '../controls/Letter';
import { LettersField } from '../controls/LettersField';
import { QuantityField } from '../controls/QuantityField';
import { append, setField, useStudy } from '../state/study';
import { useUnmade } from './unmade';

const Makers = lazy(() => import('./Makers'));

const USUAL_PURITY = '99 mol %';

export function Products(): ReactElement {
  const { products, together = [], waste = '', reactor } = useStudy();
  const taken = [...products.map(({ components }) => components), ...together, waste].flatMap(
    (text) => parseLetters(text) ?? [],
  );
  const letters = Object.keys(useNames('own'));
  const rest = letters.filter((letter) => !taken.includes(letter) && !isSolvent(letter, letters));
  const unmade = useUnmade();
  const addRest = (): void =>
    setField('products', [...products, ...rest.map((components) => ({ components, purity: USUAL_PURITY }))]);
  return (
    <Card
      title="Products"
      actions={
        <button onClick={() => append('products', { components: '', purity: USUAL_PURITY })}>Add a product</button>
      }
    >
      <div className="stack tight">
        {products.map((_, at) => (
          <div key={at} className="row top">
            <div className="grow">
              <LettersField path={`products.${at}.components`} label={`Product ${at + 1}`} layout="bare" />
            </div>
            <div className="purity">
              <QuantityField
                path={`products.${at}.purity`}
                label={`Purity of product ${at + 1}`}
                layout="bare"
                kind="purity"
                unit="mol %"
                placeholder="purity"
              />
            </div>
            <RemoveButton path={`products.${at}`} what={`product ${at + 1}`} />
          </div>
        ))}
      </div>
      <Fault path="products" />
      <Suspense>
        {unmade.map(({ letter, name }) => (
          <Makers key={letter} product={name} />
        ))}
      </Suspense>
      {rest.length > Math.min(products.length, 1) && !reactor?.reactions.length && (
        <button className="link" onClick={addRest}>
          Make every {products.length > 0 ? 'other ' : ''}compound a product
        </button>
      )}
      <div className="row">
        <h3 className="grow">Kept together</h3>
        <button className="link" onClick={() => append('together', '')}>
          Add a set
        </button>
      </div>
      {together.length === 0 && (
        <p className="muted">
          Every component is parted from every other, unless you keep some together, such as a gas with its impurity.
        </p>
      )}
      {together.map((_, at) => (
        <div key={at} className="row top">
          <div className="grow">
            <LettersField path={`together.${at}`} label={`Set ${at + 1} kept together`} layout="bare" />
          </div>
          <RemoveButton path={`together.${at}`} what={`set ${at + 1}`} />
        </div>
      ))}
      <h3>Waste</h3>
      <LettersField path="waste" label="Waste, which may stay mixed" layout="bare" />
      <p className="muted">These may leave mixed with one another or apart, and are never recycled.</p>
    </Card>
  );
}
