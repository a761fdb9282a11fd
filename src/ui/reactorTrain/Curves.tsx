import type { ReactElement } from 'react';
import type { TubeEnd } from '../../engine/kinetics/sizedTube';
import type { TrainOption, TrainResult } from '../../engine/reactorTrain/results';
import { show, significant } from '../../engine/units/format';
import { LinePlot, type Curve } from '../charts/LinePlot';
import { ticksOver } from '../charts/ticks';
import { Card } from '../controls/Card';
import { colourOf } from '../controls/Letter';
import { Table } from '../reactor/Tables';
import { select } from '../state/view';
import { costDigits, optionName } from './words';

const INLET = 'Inlet temperature, K';
const HEIGHT = 250;
const LINE_COLOURS = 10;
const ENDS: Record<TubeEnd, string> = {
  temperature: 'hottest allowed',
  time: 'longest allowed',
  peak: 'product peaks',
  level: 'product levels off',
};

const ticksOf = (values: number[]): number[] | undefined => (values.length <= 9 ? values : undefined);

function scaleOf(curves: Curve[]): number[] {
  const values = curves.flatMap(({ points }) => points.flatMap(({ y }) => y ?? []));
  return ticksOver(Math.min(...values), Math.max(...values));
}

export function ReactorCurves({
  result: { reactor, liquids, names, product, key },
}: {
  result: TrainResult;
}): ReactElement {
  const curve = (
    label: string,
    letter: string,
    read: (outlet: NonNullable<(typeof reactor)[0]['outlet']>) => number,
  ): Curve => ({
    label,
    colour: colourOf(letter),
    dots: true,
    points: reactor.map(({ inletTemperature, outlet }) => ({ x: inletTemperature, y: outlet && 100 * read(outlet) })),
  });
  const fractions = liquids.map((letter) => curve(names[letter], letter, (outlet) => outlet.fractions[letter]));
  const yields = [curve('Yield', product, (outlet) => outlet.yield)];
  const axis = { xLabel: INLET, xTicks: ticksOf(reactor.map((each) => each.inletTemperature)), height: HEIGHT };
  const percent = (value: number): string => (100 * value).toFixed(1);
  return (
    <div className="stack pad">
      <div className="reactor-columns">
        <div className="card">
          <LinePlot title="Outlet" unit="mol %" curves={fractions} yTicks={scaleOf(fractions)} {...axis} />
        </div>
        <div className="card">
          <LinePlot
            title={`Yield of ${names[product]}`}
            unit={`% of ${names[key]} fed`}
            curves={yields}
            yTicks={scaleOf(yields)}
            {...axis}
          />
        </div>
      </div>
      <div className="card reactor-summary">
        <Table
          name="Reactor against inlet temperature"
          headings={[
            ['Inlet', 'K'],
            ['Outlet', 'K'],
            ['Volume', 'm³'],
            ...liquids.map((letter) => [names[letter], 'mol %']),
            ['Conversion', '%'],
            ['Yield', '%'],
            'Tube ends',
          ]}
          rows={reactor.flatMap(({ inletTemperature, outlet }) => {
            if (!outlet) return [];
            const shares = [...liquids.map((letter) => outlet.fractions[letter]), outlet.conversion, outlet.yield];
            return [
              [
                significant(inletTemperature, 4),
                significant(outlet.temperature, 4),
                significant(outlet.volume),
                ...shares.map(percent),
                ENDS[outlet.end],
              ],
            ];
          })}
        />
      </div>
      <p className="muted">Mole fractions are those of the liquid that goes to the columns, without the light gases.</p>
      {reactor.map(
        ({ inletTemperature, refusal }) =>
          refusal && (
            <p key={inletTemperature} className="message warning">
              From {show(inletTemperature, 'temperature')}: {refusal}
            </p>
          ),
      )}
    </div>
  );
}

export function CostCurves({ result, option: chosen }: { result: TrainResult; option: TrainOption }): ReactElement {
  const { options, ratios } = result;
  const temperatures = result.reactor.map(({ inletTemperature }) => inletTemperature);
  const working = options.flatMap(({ best }, at) => (best ? [{ option: options[at], best }] : []));
  const lookOf = (option: TrainOption): Omit<Curve, 'points'> => ({
    label: optionName(result, option),
    colour: `var(--component-${options.indexOf(option) % LINE_COLOURS})`,
    width: option === chosen ? 3 : 1,
    dots: true,
    dashed: options.indexOf(option) >= LINE_COLOURS,
  });
  const byTemperature = working.map(({ option, best }) => {
    const at = best.solventRatio === null ? 0 : ratios.indexOf(best.solventRatio);
    return { ...lookOf(option), points: temperatures.map((x, row) => ({ x, y: option.unitCosts[row][at] })) };
  });
  const byRatio = working.map(({ option, best }) => {
    const costs = option.unitCosts[temperatures.indexOf(best.inletTemperature)];
    return { ...lookOf(option), points: ratios.map((x, at) => ({ x, y: costs[option.solvent ? at : 0] })) };
  });
  const plot = (title: string, xLabel: string, values: number[], curves: Curve[]): ReactElement => (
    <div className="card">
      <LinePlot
        {...{ title, xLabel, curves }}
        keys={[]}
        unit="$/kmol"
        xTicks={ticksOf(values)}
        yTicks={scaleOf(curves)}
        height={HEIGHT}
      />
    </div>
  );
  const chooser = (
    <select
      aria-label="Sequence shown"
      value={optionName(result, chosen)}
      onChange={({ target }) => select(target.value)}
    >
      {options.map((option) => (
        <option key={optionName(result, option)}>{optionName(result, option)}</option>
      ))}
    </select>
  );
  return (
    <div className="stack pad">
      {working.length > 0 && (
        <>
          <div className="reactor-columns">
            {plot('Cost against inlet', INLET, temperatures, byTemperature)}
            {plot('Cost against solvent ratio', 'Solvent over feed, mol/mol', ratios, byRatio)}
          </div>
          <ul className="train-keys" aria-label="Lines">
            {byRatio.map(({ label, colour }) => (
              <li key={label}>
                <button
                  className="link"
                  aria-current={label === optionName(result, chosen) || undefined}
                  onClick={() => select(label)}
                >
                  <i style={{ background: colour }} />
                  {label}
                </button>
              </li>
            ))}
          </ul>
          <p className="muted">Each line passes through its own cheapest point, and the selected one is bold.</p>
        </>
      )}
      <Card title="Cost of product, $/kmol" actions={chooser}>
        <Table
          name="Cost of product"
          headings={[
            'Inlet',
            ...(chosen.solvent ? ratios.map((ratio) => `Ratio ${significant(ratio)}`) : ['No solvent']),
          ]}
          rows={chosen.unitCosts.map((costs, row) => [
            show(temperatures[row], 'temperature'),
            ...costs.map((cost, at) =>
              cost === chosen.best?.unitCost ? <b key={at}>{costDigits(cost)}</b> : costDigits(cost),
            ),
          ])}
        />
        {chosen.refusals.length > 0 && <p className="muted">Where there is no cost: {chosen.refusals.join(' ')}</p>}
      </Card>
    </div>
  );
}
