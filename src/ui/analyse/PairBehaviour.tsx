import { useCallback, useState, type ReactElement } from 'react';
import type { Fact } from '../../engine/assessment/ledger';
import type { PairAnalysis } from '../../engine/synthesis/analysis';
import { show, significant } from '../../engine/units/format';
import { parseQuantity } from '../../engine/units/quantity';
import type { Engine } from '../../worker/client';
import { DrivingForcePlot, TemperaturePlot, VapourPlot } from '../charts/PairPlots';
import { useNames } from '../controls/Letter';
import { useLetterOptions } from '../controls/LettersField';
import { UnitSelect } from '../controls/QuantityField';
import { joinQuantity } from '../controls/quantityText';
import { Facts } from '../inspector/Facts';
import { useStudy } from '../state/study';
import { useAnswer } from '../state/useAnswer';

function pairFacts({ model, azeotropes, drivingForce, eutectic }: PairAnalysis, name: string): Fact[] {
  const where = ({ x, T }: { x: number; T: number }): string =>
    `${show(x < 1e-4 ? 0 : x, 'percent').replace('%', 'mol %')} ${name}, ${show(T, 'temperature')}`;
  return [
    {
      label: 'Model',
      value: model,
      why: 'The model by which this pair is screened. It is chosen under Models, in Define.',
    },
    ...azeotropes.map((azeotrope) => ({
      label: azeotrope.heterogeneous ? 'Heterogeneous azeotrope' : 'Azeotrope',
      value: where(azeotrope),
      why: azeotrope.heterogeneous
        ? 'The vapour over two liquids that boil together.'
        : 'The vapour has the composition of the liquid here, and the liquid is stable.',
    })),
    ...(azeotropes.length === 0
      ? [{ label: 'Azeotrope', value: 'none', why: 'One component is the more volatile at every composition.' }]
      : []),
    {
      label: 'Largest driving force',
      value: `${significant(drivingForce.value)} at x = ${significant(drivingForce.x, 2)}`,
      why: 'The largest |y − x|. The larger it is, the easier the distillation.',
    },
    {
      label: 'Eutectic',
      value: eutectic ? where(eutectic) : 'unknown',
      why: 'Where the freezing curves of the two pure solids meet, from their melting points and heats of fusion.',
    },
  ];
}

export function PairBehaviour(): ReactElement {
  const study = useStudy();
  const names = useNames('own');
  const options = useLetterOptions();
  const [[first, second], setPair] = useState(Object.keys(names));
  const [{ text, unit }, setPressure] = useState({ text: '1', unit: 'atm' });
  const question = useCallback(
    async (engine: Engine) => {
      const { value } = parseQuantity(joinQuantity(text, unit, 'pressure'), 'pressure');
      if (value < 100) throw new Error('The pressure must be at least 100 Pa.');
      return engine.analysePair(study, [first, second], value);
    },
    [study, first, second, text, unit],
  );
  const { answer: pair, error } = useAnswer(question);
  const choice = (label: string, value: string, choose: (letter: string) => void): ReactElement => (
    <label className="field">
      <span className="label">{label}</span>
      <select value={value} onChange={({ target }) => choose(target.value)}>
        {Object.entries(options).map(([letter, name]) => (
          <option key={letter} value={letter}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <div className="pad stack" style={{ gap: 16 }}>
      <div className="row wrap">
        {choice('First component', first, (letter) => setPair([letter, letter === second ? first : second]))}
        {choice('Second component', second, (letter) => setPair([letter === first ? second : first, letter]))}
        <div className="field" style={{ width: 160 }}>
          <label htmlFor="pair-pressure">Pressure</label>
          <div className="control">
            <input
              id="pair-pressure"
              className="number"
              inputMode="decimal"
              value={text}
              aria-invalid={error !== undefined}
              onChange={({ target }) => setPressure({ text: target.value, unit })}
            />
            <UnitSelect
              kind="pressure"
              label="Unit of pressure"
              value={unit}
              onChange={(chosen) => setPressure({ text, unit: chosen })}
            />
          </div>
        </div>
      </div>
      {error && (
        <p className="message error" role="alert">
          {error}
        </p>
      )}
      {pair && (
        <>
          <div className="pair-plots">
            {[TemperaturePlot, VapourPlot, DrivingForcePlot].map((Plot, at) => (
              <Plot key={at} pair={pair} name={names[first]} height={340} />
            ))}
          </div>
          <div className="pair-facts">
            <Facts title={`${names[first]} and ${names[second]}`} facts={pairFacts(pair, names[first])} />
          </div>
        </>
      )}
    </div>
  );
}
