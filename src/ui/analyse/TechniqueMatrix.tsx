import { useState, type ReactElement } from 'react';
import type { Analysis } from '../../engine/synthesis/analysis';
import type { Verdict } from '../../engine/synthesis/screening';
import { capitalised } from '../../engine/units/format';
import { SymbolIcon } from '../canvas/Shapes';
import { Check } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { editStudy, useStudy } from '../state/study';
import { CloserLook } from './CloserLook';
import { PairName } from './RatioMatrix';

const isSpeculative = ({ answer, speculative }: Verdict): boolean => answer === 'yes' && speculative;

/** The first techniques are always shown. The solvent techniques and hybrids after them are shown where they apply. */
const ALWAYS_SHOWN = 10;

const isOfNote = ({ answer, speculative, overruled, searched = false }: Verdict): boolean =>
  overruled || searched || (answer === 'yes' && !speculative);

function overrule(code: string, [first, second]: [string, string], answer: boolean | undefined): void {
  editStudy((study) => {
    const others = Object.entries(study.verdicts ?? {}).filter(
      ([key]) => key !== `${code}${first}/${second}` && key !== `${code}${second}/${first}`,
    );
    study.verdicts = Object.fromEntries(
      answer === undefined ? others : [...others, [`${code}${first}/${second}`, answer]],
    );
  });
}

function VerdictDetails({
  analysis,
  pairAt,
  techniqueAt,
}: {
  analysis: Analysis;
  pairAt: number;
  techniqueAt: number;
}): ReactElement {
  const { letters, verdicts } = analysis.pairs[pairAt];
  const { code, name, modelled, ratios, anyRatio } = analysis.techniques[techniqueAt];
  const verdict = verdicts[techniqueAt];
  const ruling = verdict.overruled ? verdict.answer === 'yes' : undefined;
  const choices = [
    ['As screened', undefined],
    ['Allow', true],
    ['Forbid', false],
  ] as const;
  return (
    <>
      <h2>{capitalised(name)}</h2>
      <PairName letters={letters} />
      <p className="message">
        <b>{capitalised(verdict.found)}.</b> {verdict.reason}
      </p>
      {modelled ? (
        <div className="row" role="group" aria-label="Your ruling">
          {choices.map(([label, answer]) => (
            <button key={label} aria-pressed={ruling === answer} onClick={() => overrule(code, letters, answer)}>
              {label}
            </button>
          ))}
        </div>
      ) : (
        <p className="muted">This technique is screened for your information. No flowsheet uses it.</p>
      )}
      <CloserLook code={code} letters={letters} />
      {isSpeculative(verdict) && (
        <p className="muted">
          Speculative: it is used only if you allow it here, switch on speculative techniques, or give a material in
          Groups.
        </p>
      )}
      {Object.keys(ratios).length > 0 && <h3>Least ratios, for every pair{anyRatio && ': one is enough'}</h3>}
      <div className="stack tight" style={{ '--control-width': '80px' } as React.CSSProperties}>
        {analysis.properties
          .filter((property) => property.name in ratios)
          .map((property) => (
            <QuantityField
              key={`${code} ${property.name}`}
              path={`thresholds.${code}.${property.name}`}
              label={property.label}
              layout="inline"
              placeholder={String(ratios[property.name])}
            />
          ))}
      </div>
    </>
  );
}

export function TechniqueMatrix({ analysis }: { analysis: Analysis }): ReactElement {
  const { groups } = useStudy();
  const [chosen, setChosen] = useState({ pairAt: 0, techniqueAt: 0 });
  const [showAll, setShowAll] = useState(false);
  const columns = analysis.techniques
    .map((technique, at) => ({ ...technique, at }))
    .filter(
      ({ modelled, at }) =>
        showAll || (modelled && (at < ALWAYS_SHOWN || analysis.pairs.some(({ verdicts }) => isOfNote(verdicts[at])))),
    );
  return (
    <div className="with-side">
      <div className="scroll sheet-table stack">
        <table className="data verdicts" aria-label="Technique matrix">
          <thead>
            <tr>
              <th>Pair</th>
              {columns.map(({ code, name, modelled }) => (
                <th key={code}>
                  {modelled && <SymbolIcon code={code} />}
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {analysis.pairs.map(({ letters, verdicts }, pairAt) => (
              <tr key={letters.join()}>
                <th>
                  <PairName letters={letters} />
                </th>
                {columns.map(({ code, name, at }) => {
                  const verdict = verdicts[at];
                  const word = isSpeculative(verdict) ? 'speculative' : verdict.answer;
                  return (
                    <td key={code}>
                      <button
                        className={`verdict ${word}`}
                        title={verdict.reason}
                        aria-label={`${capitalised(name)} of ${letters.join(' and ')}: ${word}${verdict.overruled ? ', overruled' : ''}`}
                        aria-pressed={chosen.pairAt === pairAt && chosen.techniqueAt === at}
                        onClick={() => setChosen({ pairAt, techniqueAt: at })}
                      >
                        {word === 'speculative' ? 'specul.' : word}
                        {verdict.overruled && '*'}
                      </button>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
        <Check checked={showAll} onChange={setShowAll}>
          Also show the techniques that do not apply here, or are only screened
        </Check>
        <p className="muted">
          Pick a verdict for its reason, or to overrule it. Speculative: the properties differ enough, but no material
          is known. * Overruled by you.
        </p>
        {groups && (
          <p className="message warning">
            This study lists its own groups, so the screening does not decide its flowsheets.
          </p>
        )}
      </div>
      <aside className="side scroll pad stack" aria-label="Verdict">
        {analysis.pairs[chosen.pairAt] && <VerdictDetails analysis={analysis} {...chosen} />}
      </aside>
    </div>
  );
}
