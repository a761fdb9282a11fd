import { useEffect, type ReactElement } from 'react';
import type { ComponentSpec } from '../../engine/study/schema';
import { CONSTANT_NAMES, CONSTANTS, type Compound, type ConstantName } from '../../engine/thermo/compound';
import { significant } from '../../engine/units/format';
import { Fault, TextField, useValue } from '../controls/Field';
import { Modal } from '../controls/Modal';
import { QuantityField } from '../controls/QuantityField';
import { StructureDrawing } from '../molecules/StructureDrawing';
import { useOutcome } from '../state/outcome';
import { setField } from '../state/study';
import { askGlossary, useAnswer } from '../state/useAnswer';
import { SolidDialog } from './SolidDialog';

const ESSENTIAL: ConstantName[] = ['Mw', 'Tb', 'Tc', 'Pc'];

function ConstantField({
  path,
  name,
  compound,
  sources,
}: {
  path: string;
  name: ConstantName;
  compound?: Compound | null;
  sources?: Record<string, string>;
}): ReactElement {
  const { label, unit, size } = CONSTANTS[name];
  const value = compound?.[name] ?? null;
  const kind = unit === 'K' ? 'temperature' : name === 'Pc' || name === 'Pt' ? 'pressure' : 'number';
  const method = compound?.estimated.includes(name) && (compound.sources[name] ?? compound.source);
  const placeholder =
    value === null ? 'unknown' : method ? `≈ ${significant(value / size)}` : significant(value / size, 5);
  return (
    <div className={method ? 'estimated-field' : undefined}>
      <QuantityField
        path={`${path}.${name}`}
        label={label}
        layout="inline"
        kind={kind}
        unit={kind === 'number' ? undefined : unit}
        suffix={kind === 'number' ? unit : undefined}
        placeholder={placeholder}
      />
      {method && <small className="estimate">{sources?.[method] ?? method}</small>}
    </div>
  );
}

/** Overrides a databank compound's properties, or gives those of the user's own. */
export function PropertyDialog({ letter, onClose }: { letter: string; onClose(): void }): ReactElement | null {
  const path = `components.${letter}`;
  const spec = useValue<ComponentSpec>(path);
  const compound = useOutcome()?.components.find((each) => each.letter === letter)?.compound;
  const sources = useAnswer(askGlossary).answer?.sources;
  useEffect(() => {
    if (typeof spec === 'string') setField(path, { base: spec });
  }, [path, spec]);
  if (!spec || typeof spec === 'string') return null;

  if (spec.solid) return <SolidDialog path={path} onClose={onClose} />;

  const close = (): void => {
    const changed = Object.entries(spec).some(([key, value]) => key !== 'base' && value !== '');
    if (spec.base !== undefined && !changed) setField(path, spec.base);
    onClose();
  };
  const fields = (names: ConstantName[]): ReactElement[] =>
    names.map((name) => <ConstantField key={name} path={path} name={name} compound={compound} sources={sources} />);
  return (
    <Modal title={`Properties of ${compound?.name ?? letter}`} onClose={close}>
      <div className="row">
        <p className="muted grow">
          {spec.smiles !== undefined && !compound?.cas
            ? 'Values marked ≈ are estimated from the structure, by the method named below each. What you type replaces them. A measured boiling point helps most: it also corrects the critical temperature and the curves.'
            : spec.base === undefined && spec.smiles === undefined
              ? 'The first four numbers are enough to distil it; the rest is then estimated or unknown. Give its UNIFAC groups so that azeotropes can be found.'
              : 'Grey values are the databank’s, and ≈ marks its estimates. What you type replaces them in this study. A new boiling point also redraws the vapour pressure curve.'}
        </p>
        {compound?.smiles && <StructureDrawing smiles={compound.smiles} width={220} height={90} />}
      </div>
      <div className="fields">
        <TextField path={`${path}.name`} label="Name" placeholder={compound?.name} />
        <TextField path={`${path}.formula`} label="Formula" placeholder={compound?.formula ?? 'C2H6O'} />
        {typeof spec.dortmund !== 'object' && (
          <TextField
            path={`${path}.dortmund`}
            label="Dortmund UNIFAC groups"
            placeholder={
              compound?.dortmund ? (compound.cas ? 'as in the databank' : 'from the structure') : 'CH3, 2 CH2, OH(P)'
            }
          />
        )}
      </div>
      <div className="property-form">{fields(ESSENTIAL)}</div>
      <Fault path={path} />
      <h3>Optional</h3>
      <div className="property-form">
        <QuantityField path={`${path}.Cp`} label="Ideal-gas heat capacity" layout="inline" suffix="J/(mol·K)" />
        {fields(CONSTANT_NAMES.filter((name) => !ESSENTIAL.includes(name)))}
      </div>
    </Modal>
  );
}
