import { useCallback, useState, type ReactElement } from 'react';
import type { SolventDetail } from '../../engine/solventSelection/detail';
import type { RankedSolvent, Rejected, Selection } from '../../engine/solventSelection/selection';
import { adviceOn, USES } from '../../engine/solventSelection/terms';
import { synthesisWith, type SolventStudy } from '../../engine/study/solventSchema';
import { capitalised } from '../../engine/units/format';
import type { Engine } from '../../worker/client';
import { Check } from '../controls/Field';
import { Facts, Warnings } from '../inspector/Facts';
import { openAndKeep } from '../library/opening';
import { useSolved } from '../state/outcome';
import { useStudyOf } from '../state/study';
import { useAnswer } from '../state/useAnswer';
import { TernaryCharts, TernaryTables } from './Ternaries';
import { VolatilityCharts, VolatilityTables } from './Volatility';

const VIEWS = ['Volatility', 'Ternary diagrams', 'Design'] as const;
type View = (typeof VIEWS)[number];

/** The last answer stays while the next is worked out, and is then stale. */
function useDetail(
  study: SolventStudy,
  name: string,
  ternary: boolean,
  T?: number,
): { detail?: SolventDetail | null; error?: string; stale?: boolean } {
  const busy = useSolved((solved) => solved.busy);
  const question = useCallback(
    async (engine: Engine) => ({
      key: [study, name, ternary, T],
      detail: busy ? null : await engine.solventDetail(study, { name, ternary, T }),
    }),
    [study, name, ternary, T, busy],
  );
  const { answer, error } = useAnswer(question);
  return {
    detail: answer?.detail,
    error,
    stale: answer?.key.some((each, at) => each !== [study, name, ternary, T][at]),
  };
}

function Design({ detail, unit }: { detail: SolventDetail; unit: string }): ReactElement {
  return (
    <div className="solvent-figures scroll" tabIndex={0} role="group" aria-label="Design">
      <Facts title={unit} facts={detail.facts[0] ?? []} />
      <div className="stack">
        <Facts title="Recovery column" facts={detail.facts[1] ?? []} />
        {detail.facts.length === 0 && <p className="muted">This solvent has no design.</p>}
        <Warnings texts={detail.warnings} />
      </div>
    </div>
  );
}

export function Detail({
  selection: { use },
  solvent,
}: {
  selection: Selection;
  solvent: RankedSolvent | Rejected;
}): ReactElement {
  const study = useStudyOf<'solvent'>();
  const [chosen, setChosen] = useState<View>();
  const [asTables, setAsTables] = useState(false);
  const [T, setT] = useState<number>();
  const view = chosen ?? (use === 'extractive' ? 'Volatility' : use === 'absorption' ? 'Design' : 'Ternary diagrams');
  const { detail, error, stale } = useDetail(study, solvent.name, view === 'Ternary diagrams', T);
  const { unit, first } = USES[use];
  const remarks =
    'reason' in solvent
      ? [`rejected. ${solvent.reason}`, adviceOn(solvent)]
      : [first && `${solvent.first} ${first}.`, solvent.sequel, solvent.caution && capitalised(solvent.caution)];

  const body = (): ReactElement => {
    if (error) return <p className="message error">{error}</p>;
    const waiting = <p className="muted pad">Working it out…</p>;
    if (!detail) return waiting;
    const { diagrams } = detail;
    if (view === 'Design') return <Design detail={detail} unit={unit} />;
    if (!diagrams) return <p className="muted pad">These diagrams need three liquids that have an activity model.</p>;
    if (view === 'Volatility')
      return asTables ? <VolatilityTables {...diagrams} /> : <VolatilityCharts {...diagrams} />;
    if (!diagrams.ternary) return waiting;
    const maps = { names: diagrams.names, ...diagrams.ternary };
    return asTables ? <TernaryTables {...maps} /> : <TernaryCharts {...maps} T={T} onTemperature={setT} />;
  };

  return (
    <section className="solvent-detail" aria-label="Selected solvent">
      <div className="solvent-bar row wrap">
        <p className="grow solvent-title">
          <b>{capitalised(solvent.name)}</b>
          <span className="muted">{remarks.some(Boolean) && `: ${remarks.filter(Boolean).join(' ')}`}</span>
        </p>
        {VIEWS.map((name) => (
          <button key={name} className="tab" aria-current={name === view || undefined} onClick={() => setChosen(name)}>
            {name}
          </button>
        ))}
        <Check checked={asTables} disabled={view === 'Design'} onChange={setAsTables}>
          Tables
        </Check>
        <button onClick={() => openAndKeep(synthesisWith(study, solvent), { step: 'Alternatives' })}>
          Open in a synthesis
        </button>
      </div>
      <div className="solvent-body" aria-busy={stale}>
        {body()}
      </div>
    </section>
  );
}
