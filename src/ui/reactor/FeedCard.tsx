import type { ReactElement } from 'react';
import { Card } from '../controls/Card';
import { Fault, SelectField } from '../controls/Field';
import { Named, useNames } from '../controls/Letter';
import { useLetterOptions } from '../controls/LettersField';
import { QuantityField } from '../controls/QuantityField';
import { useStudyOf } from '../state/study';

/** `omit` lists components that cannot be fed. A liquid's pressure matters only `withPressure`. */
export function FeedCard({ omit = [], withPressure }: { omit?: string[]; withPressure?: boolean }): ReactElement {
  const { phase, feed } = useStudyOf<'reactor'>();
  const [names, options] = [useNames(), useLetterOptions()];
  const isGas = phase === 'gas';
  const record = isGas ? 'fractions' : 'concentrations';
  const given = feed[record] ?? {};
  const letters = Object.keys({ ...names, ...given }).filter((letter) => letter in given || !omit.includes(letter));
  return (
    <Card title="Feed">
      <div className="fields pairs">
        <SelectField path="phase" label="Phase" options={{ liquid: 'Liquid, constant density', gas: 'Ideal gas' }} />
        <QuantityField path="feed.flow" label="Flow" name="Feed flow" kind="volumeFlow" />
        <QuantityField
          path="feed.temperature"
          label="Temperature"
          name="Feed temperature"
          kind="temperature"
          unit="°C"
          placeholder="25"
        />
        {(isGas || withPressure) && (
          <QuantityField path="feed.pressure" label="Pressure" kind="pressure" unit="atm" placeholder="1" />
        )}
      </div>
      <div className="stack tight reactor-amounts">
        <h3>{isGas ? 'Mole fractions' : 'Concentrations'}</h3>
        {letters.map((letter) => (
          <QuantityField
            key={`${record}.${letter}`}
            path={`feed.${record}.${letter}`}
            label={<Named letter={letter} name={names[letter]} />}
            name={`Feed ${isGas ? 'mole fraction' : 'concentration'} of ${letter}`}
            layout="inline"
            kind={isGas ? 'fraction' : 'concentration'}
            unit={isGas ? '%' : undefined}
            placeholder="0"
          />
        ))}
        <Fault path={`feed.${record}`} />
      </div>
      <div className="fields pairs">
        <QuantityField
          path="feed.heatCapacity"
          label="Heat capacity"
          kind={isGas ? 'molarHeatCapacity' : 'heatCapacity'}
          placeholder={Object.values(names).every(Boolean) ? 'databank' : undefined}
        />
        <SelectField path="key" label="Key reactant" options={{ '': 'Limiting in reaction 1', ...options }} />
      </div>
    </Card>
  );
}
