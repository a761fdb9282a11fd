import { type ReactElement } from 'react';
import { isSolvent } from '../../engine/flowsheet/letters';
import { DEFAULT_ASSUMPTIONS } from '../../engine/assessment/assumptions';
import type { AnyStudy } from '../../engine/study/kinds';
import { TRAIN_DEFAULTS, type ReactorTrainStudy } from '../../engine/study/reactorTrainSchema';
import { HOUR } from '../../engine/units/constants';
import { Card } from '../controls/Card';
import { Check, SelectField } from '../controls/Field';
import { IconButton } from '../controls/Icon';
import { Named, useNames } from '../controls/Letter';
import { useLetterOptions } from '../controls/LettersField';
import { QuantityField } from '../controls/QuantityField';
import { AddSolvent } from '../define/AddSolvent';
import { dropNrtlPairs } from '../define/componentEdits';
import { Compounds } from '../define/Compounds';
import { Assumptions, Models } from '../define/Models';
import { dropSpecies } from '../reactor/edits';
import { FeedCard } from '../reactor/FeedCard';
import { ReactionsCard } from '../reactor/ReactionsCard';
import { editStudy, setField, useStudyOf } from '../state/study';

function removeCompound(letter: string): void {
  editStudy((draft) => {
    const study = draft as AnyStudy as ReactorTrainStudy;
    dropSpecies(study, letter);
    if (study.solventPrices) Reflect.deleteProperty(study.solventPrices, letter);
    if (study.product === letter) delete study.product;
    dropNrtlPairs(study.thermo, letter);
  });
}

function SearchCard({ solvents }: { solvents: string[] }): ReactElement {
  const made = Object.entries(useLetterOptions()).filter(([letter]) => !solvents.includes(letter));
  const { purity, temperatureCount, solventRatio, plainVolatility } = TRAIN_DEFAULTS;
  return (
    <Card title="Search">
      <div className="fields pairs">
        <SelectField path="product" label="Product" options={{ '': 'Choose…', ...Object.fromEntries(made) }} />
        <QuantityField path="purity" label="Purity" kind="purity" unit="mol %" placeholder={String(100 * purity)} />
      </div>
      <div className="train-range">
        <QuantityField
          path="inletTemperature.from"
          label="Inlet from"
          name="Inlet temperature from"
          kind="temperature"
        />
        <QuantityField path="inletTemperature.to" label="to" name="Inlet temperature to" kind="temperature" />
        <QuantityField
          path="inletTemperature.count"
          label="Values"
          name="Number of inlet temperatures"
          placeholder={String(temperatureCount)}
        />
        <QuantityField
          path="solventRatio.from"
          label="Solvent over feed from"
          name="Solvent ratio from"
          suffix="mol/mol"
          placeholder={String(solventRatio.from)}
        />
        <QuantityField
          path="solventRatio.to"
          label="to"
          name="Solvent ratio to"
          suffix="mol/mol"
          placeholder={String(solventRatio.to)}
        />
        <QuantityField
          path="solventRatio.count"
          label="Values"
          name="Number of solvent ratios"
          placeholder={String(solventRatio.count)}
        />
      </div>
      <QuantityField
        path="plainVolatility"
        label="Least volatility without solvent"
        layout="inline"
        placeholder={String(plainVolatility)}
      />
    </Card>
  );
}

function SolventsCard({ solvents }: { solvents: string[] }): ReactElement {
  const [names, { assumptions, ignoreSecondLiquid = false }] = [useNames(), useStudyOf<'reactor-train'>()];
  const assumed = (letter: string): string => {
    const price = names[letter] === 'water' ? 'processWaterPrice' : 'solventPrice';
    return String(assumptions?.[price] ?? DEFAULT_ASSUMPTIONS[price]);
  };
  return (
    <Card title="Candidate solvents">
      {solvents.map((letter) => (
        <div key={letter} className="row top train-solvent">
          <div className="grow">
            <QuantityField
              path={`solventPrices.${letter}`}
              label={<Named letter={letter} name={names[letter]} />}
              name={`Price of ${letter}`}
              layout="inline"
              suffix="$/kg"
              placeholder={assumed(letter)}
            />
          </div>
          <IconButton icon="close" label={`Remove solvent ${letter}`} onClick={() => removeCompound(letter)} />
        </div>
      ))}
      <AddSolvent placeholder="Add a solvent" />
      <Check checked={ignoreSecondLiquid} onChange={(on) => setField('ignoreSecondLiquid', on || undefined)}>
        Ignore a second liquid on the trays
      </Check>
    </Card>
  );
}

function TubeCard(): ReactElement {
  const { tube } = useStudyOf<'reactor-train'>();
  return (
    <Card title="Plug-flow reactor" hint="It is sized for the most product within these limits.">
      <div className="fields pairs">
        <SelectField path="tube.heat" label="Heat" options={{ adiabatic: 'Adiabatic', isothermal: 'Isothermal' }} />
        {tube?.heat !== 'isothermal' && (
          <QuantityField path="tube.hottest" label="Hottest temperature" kind="temperature" placeholder="no limit" />
        )}
        <QuantityField
          path="tube.longest"
          label="Longest residence time"
          kind="time"
          unit="h"
          placeholder={String(TRAIN_DEFAULTS.residenceTime / HOUR)}
        />
      </div>
    </Card>
  );
}

export function Forms(): ReactElement {
  const solvents = Object.keys(useNames()).filter((letter, _, all) => isSolvent(letter, all));
  return (
    <>
      <Compounds onRemove={removeCompound} />
      <SearchCard solvents={solvents} />
      <SolventsCard solvents={solvents} />
      <ReactionsCard omit={solvents} />
      <FeedCard omit={solvents} withPressure />
      <TubeCard />
      <Models />
      <Assumptions />
    </>
  );
}
