import { useCallback, useMemo, type ReactElement } from 'react';
import { banText, intervalRows, utilityRows } from '../../engine/heat/tables';
import type { Cascade, Targets } from '../../engine/heat/targets';
import { USUAL_APPROACH } from '../../engine/study/heatSchema';
import type { HeatResult } from '../../engine/study/heatSolver';
import type { Engine } from '../../worker/client';
import { Waiting } from '../app/Blocked';
import { SelectField } from '../controls/Field';
import type { MenuItem } from '../controls/Menu';
import { SolverCard } from '../controls/SolverCard';
import { Warnings } from '../inspector/Facts';
import { csvOf } from '../sharing/csv';
import { download } from '../sharing/download';
import { useOwnExports } from '../sharing/ownExports';
import { useComputed, useSolved } from '../state/outcome';
import { useStudyOf } from '../state/study';
import { ApproachSlider } from './ApproachSlider';
import { Costing, Forbidden, RowsCard } from './Forms';
import { HeatViews, SCALES } from './HeatViews';

function exportsOf(targets: Targets | undefined): MenuItem[] {
  return Object.entries({ 'Problem table': intervalRows, 'Utility loads': utilityRows }).map(([name, rows]) => ({
    label: `${name} as CSV`,
    about: 'For a spreadsheet',
    disabled: !targets,
    run: () => targets && download(csvOf(rows(targets)), 'text/csv', 'csv'),
  }));
}

export default function HeatPage(): ReactElement {
  const [study, result, { outcome, busy }] = [useStudyOf<'heat'>(), useComputed<HeatResult>(), useSolved()];
  const network = useCallback((engine: Engine, quick: boolean) => engine.heatNetwork(study, quick), [study]);
  useOwnExports(useMemo(() => exportsOf(result?.targets), [result]));
  const shown = result?.targets ?? (outcome?.partial as Cascade | undefined);
  return (
    <div className="heat-page own">
      <div className="scroll pad">
        <div className="stack">
          <section className="card stack tight heat-scale" aria-label="Approach and scale">
            <ApproachSlider path="minApproach" usual={USUAL_APPROACH} />
            <SelectField
              path="temperatureUnit"
              label="Temperatures are given in"
              layout="inline"
              options={{ ...(!study.temperatureUnit && { '': 'any scale' }), ...SCALES }}
            />
          </section>
          {result && <Warnings texts={result.warnings.filter((text) => text !== banText(result.targets))} />}
          <RowsCard list="streams" />
          <RowsCard list="utilities" />
          <Forbidden />
          <Costing />
          <SolverCard />
          {study.note && <p className="muted">{study.note}</p>}
        </div>
      </div>
      <section className="heat-results heat-fading" aria-label="Results" aria-busy={busy}>
        {shown ? (
          <HeatViews shown={shown} failure={outcome?.failure} network={busy ? null : network} />
        ) : (
          <Waiting outcome={outcome} />
        )}
      </section>
    </div>
  );
}
