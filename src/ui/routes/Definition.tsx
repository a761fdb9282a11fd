import type { ReactElement } from 'react';
import { OBJECTIVE_NAMES, OBJECTIVES, ROUTE_DEFAULTS as USUAL } from '../../engine/routes/words';
import { DEFAULTS } from '../../engine/study/defaults';
import { Card } from '../controls/Card';
import { SelectField } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { SolverCard } from '../controls/SolverCard';
import { Assumptions } from '../define/Models';
import { DrawButton } from '../molecules/DrawButton';
import { setField, useStudyOf } from '../state/study';
import { CompoundField, Conditions, Switch } from './fields';

const DIRECTIONS = { backward: 'Ways to make a product', forward: 'Uses of a raw material' };
const SPLITS = { 'non-sharp': 'Sharp and non-sharp', sharp: 'Sharp only' };
const VOLATILITIES = {
  ideal: 'Raoult’s law; azeotropes are flagged',
  real: 'Activity models; azeotropes block a column',
};
const GOALS = Object.fromEntries(OBJECTIVE_NAMES.map((name) => [name, OBJECTIVES[name].label]));

export function Definition(): ReactElement {
  const { direction, note, search, splits } = useStudyOf<'routes'>();
  const role = direction === 'forward' ? 'Raw material' : 'Product';
  return (
    <div className="define-cards">
      <div className="stack">
        <Card title="Goal" hint={note}>
          <div className="fields">
            <SelectField path="direction" label="Find" options={DIRECTIONS} />
            <div className="row top target">
              <CompoundField path="target" label={role} />
              <DrawButton label={`Draw the ${role.toLowerCase()}`} onDone={({ name }) => setField('target', name)} />
            </div>
          </div>
          <div className="fields">
            <SelectField path="objective" label="Rank by" options={GOALS} />
          </div>
          <div className="fields">
            <QuantityField
              path="flow"
              label="Flow of raw material"
              kind="flow"
              suffix="kmol/h"
              placeholder={String(USUAL.flow)}
            />
            <QuantityField
              path="purity"
              label="Least purity, by mole"
              kind="fraction"
              unit="%"
              placeholder={String(USUAL.purity)}
            />
            <QuantityField
              path="recovery"
              label="Least recovery"
              kind="fraction"
              unit="%"
              placeholder={String(USUAL.recovery)}
            />
          </div>
        </Card>
        <Card title="Search">
          <div className="fields">
            <QuantityField path="search.steps" label="Most steps" placeholder={String(USUAL.steps)} />
            <QuantityField path="search.limit" label="Most routes found" placeholder={String(USUAL.limit)} />
            <QuantityField path="search.designs" label="Most routes designed" placeholder={String(USUAL.designs)} />
          </div>
          <Switch path="search.library" usual>
            Use the library of known reactions
          </Switch>
          <Switch path="search.templates" usual>
            Propose reactions from templates
          </Switch>
          {search?.templates !== false && <Conditions path="search" owner="Proposed" typical={USUAL} />}
        </Card>
      </div>
      <div className="stack">
        <Card title="Columns">
          <div className="fields">
            <SelectField path="splits" label="Splits" options={SPLITS} />
            {splits !== 'sharp' && (
              <QuantityField path="grid" label="Parts of a divided component" placeholder={String(USUAL.grid)} />
            )}
            <QuantityField
              path="refluxFactor"
              label="Reflux over minimum"
              placeholder={String(DEFAULTS.refluxFactor)}
            />
          </div>
          <SelectField path="volatility" label="Volatilities" options={VOLATILITIES} />
          <Switch path="capital">Count the capital charge beside the utilities</Switch>
        </Card>
        <Assumptions />
        <SolverCard />
      </div>
    </div>
  );
}
