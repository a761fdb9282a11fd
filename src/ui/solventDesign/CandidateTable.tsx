import { useState, type ReactElement } from 'react';
import type { Candidate } from '../../engine/solventDesign/design';
import {
  MEASURE_NAMES,
  MEASURES,
  measureText,
  targetLabel,
  type Measure,
  type TargetName,
} from '../../engine/solventDesign/targets';
import type { ComponentSpec } from '../../engine/study/schema';
import { listed } from '../../engine/units/format';
import { CopyButton } from '../controls/CopyButton';
import { IconButton } from '../controls/Icon';
import { subscripted } from '../controls/words';
import { openAndKeep } from '../library/opening';
import { StructureDrawing } from '../molecules/StructureDrawing';
import { currentStudy, emptyStudy } from '../state/study';

const PAGE = 25;

/** Starts a synthesis with this study's compounds and the solvent. */
function openInSynthesis({ smiles, known }: Candidate): void {
  const { components } = currentStudy();
  const letter = [...'SABCDEFGHIJKLMNOPQRTUVWXYZ'].find((each) => !Object.hasOwn(components, each)) ?? 'S1';
  const solvent: ComponentSpec = known?.name ?? { smiles };
  const title = `Separation with ${known?.name ?? smiles}`;
  openAndKeep({ ...emptyStudy(), title, components: { ...components, [letter]: solvent } }, { step: 'Define' });
}

function Value({ name, candidate: { values, known, misses } }: { name: Measure; candidate: Candidate }): ReactElement {
  const measured = known?.measured[name];
  return (
    <td>
      <span className={`${name === 'Mw' ? '' : 'estimate'} ${misses.includes(name) ? 'missed' : ''}`}>
        {measureText(name, values[name])}
      </span>
      {measured !== undefined && (
        <div className={known?.misses.includes(name) ? 'missed' : undefined} title="Measured">
          <span className="hidden-label"> measured </span>
          {measureText(name, measured)}
        </div>
      )}
    </td>
  );
}

const missLabel = (name: TargetName): string =>
  `${name === 'Tm' || name === 'Tb' ? 'estimated ' : ''}${targetLabel(name)}`;

function Row({ candidate }: { candidate: Candidate }): ReactElement {
  const { rank, smiles, formula, known, misses, model } = candidate;
  const measuredMisses = known?.misses.filter((name) => !misses.includes(name)) ?? [];
  return (
    <tr>
      <td>{rank}</td>
      <td>
        <StructureDrawing smiles={smiles} width={124} height={52} />
      </td>
      <th className="text camd-molecule" scope="row">
        {known && <strong>{known.name}</strong>}
        <code>{smiles}</code>
        <span className="muted">
          {subscripted(formula)}
          {model.includes('2.0') && ' · UNIFAC 2.0'}
        </span>
        {misses.length > 0 && <span className="fault">Misses: {listed(misses.map(missLabel))}</span>}
        {measuredMisses.length > 0 && (
          <span className="fault">As measured, misses: {listed(measuredMisses.map(targetLabel))}</span>
        )}
      </th>
      {MEASURE_NAMES.map((name) => (
        <Value key={name} name={name} candidate={candidate} />
      ))}
      <td className="camd-actions">
        <CopyButton text={smiles} label={`Copy the SMILES ${smiles}`} />
        <IconButton
          icon="tidy"
          label={`Open ${known?.name ?? smiles} in a new synthesis`}
          onClick={() => openInSynthesis(candidate)}
        />
      </td>
    </tr>
  );
}

export function CandidateTable({ candidates, rankBy }: { candidates: Candidate[]; rankBy: Measure }): ReactElement {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <table className="data camd-candidates" aria-label="Molecules">
        <thead>
          <tr>
            <th>Rank</th>
            <th className="text" colSpan={2}>
              Molecule
            </th>
            {MEASURE_NAMES.map((name) => (
              <th key={name} className={name === rankBy ? 'ranked' : undefined}>
                {MEASURES[name].label}
                <div>{MEASURES[name].unit}</div>
              </th>
            ))}
            <th>
              <span className="hidden-label">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {candidates.slice(0, shown).map((candidate) => (
            <Row key={candidate.smiles} candidate={candidate} />
          ))}
        </tbody>
      </table>
      {candidates.length > shown && (
        <p className="pad">
          <button onClick={() => setShown(shown + PAGE)}>Show {Math.min(PAGE, candidates.length - shown)} more</button>
        </p>
      )}
    </>
  );
}
