// The fields of materials and operating units, for the inspector and for the tables.
import type { ReactElement } from 'react';
import { measuresOf, NETWORK_DEFAULTS, type PGraphStudy } from '../../engine/study/pgraphSchema';
import { headed, toDigits } from '../../engine/units/format';
import { Fault, SelectField, type FieldProps } from '../controls/Field';
import { IconButton } from '../controls/Icon';
import { QuantityField } from '../controls/QuantityField';
import { setField, useStudyOf } from '../state/study';
import { addArc, parsePath, rename } from './edits';
import { Adder, NameField } from './fields';
import { KIND_NAMES, type Side } from './scene';

export interface NumberColumn {
  key: string;
  title: string;
  /** With its unit. */
  label: string;
  placeholder: string;
}

/** A default as it could be typed, and short enough for a narrow field. */
const compact = (value: number): string =>
  value < 1e5 ? String(value) : toDigits(value, 3).toExponential().replace('+', '');

export function numberColumns(study: PGraphStudy, list: 'materials' | 'units'): NumberColumn[] {
  const { flow, cost } = measuresOf(study);
  const { defaults = {}, measures: { money = '', amount = '', time = '' } = {} } = study;
  const column = (key: string, title: string, unit: string, blank: number | string = 0): NumberColumn => ({
    key,
    title,
    label: headed(title, unit),
    placeholder: typeof blank === 'number' ? compact(blank) : blank,
  });
  if (list === 'materials')
    return [
      column('price', 'Price', money && amount && `${money}/${amount}`),
      column('min', 'Least flow', flow),
      column('max', 'Most flow', flow, defaults.maxFlow ?? 'no limit'),
    ];
  return [
    column('min', 'Least size', ''),
    column('max', 'Most size', '', defaults.maxSize ?? 'no limit'),
    column('fixedCost', 'Fixed cost', cost),
    column('proportionalCost', 'Cost per size', cost),
    column('fixedInvestment', 'Fixed investment', money),
    column('proportionalInvestment', 'Investment per size', money),
    column('payoutPeriod', 'Payout period', time, defaults.payoutPeriod ?? NETWORK_DEFAULTS.payoutPeriod),
  ];
}

type NodeProps = { node: string } & Pick<FieldProps, 'layout'>;

export function NodeName({ node, layout }: NodeProps): ReactElement {
  const [list, at] = parsePath(node);
  const nodes = useStudyOf<'p-graph'>()[list];
  return (
    <NameField
      key={node}
      path={`${node}.name`}
      label="Name"
      name={`Name of ${nodes[at].name}`}
      layout={layout}
      taken={(name) => nodes.some((each) => each.name === name)}
      onRename={(name) => rename(node, name)}
    />
  );
}

const TYPES = { intermediate: KIND_NAMES.intermediate, raw: KIND_NAMES.raw, product: KIND_NAMES.product };

export function NodeType({ node, layout, of }: NodeProps & { of: string }): ReactElement {
  return <SelectField path={`${node}.type`} label="Type" name={`Type of ${of}`} layout={layout} options={TYPES} />;
}

export function NodeNumber({
  node,
  layout,
  of,
  column,
}: NodeProps & { of: string; column: NumberColumn }): ReactElement {
  const { key, title, label, placeholder } = column;
  return (
    <QuantityField
      path={`${node}.${key}`}
      label={label}
      name={`${title} of ${of}`}
      layout={layout}
      placeholder={placeholder}
    />
  );
}

/** What a unit uses or makes for a size of one. */
export function ArcList({ unit, side }: { unit: number; side: Side }): ReactElement {
  const { units, materials } = useStudyOf<'p-graph'>();
  const { name, [side]: arcs } = units[unit];
  const [noun, direction] = side === 'inputs' ? ['input', 'into'] : ['output', 'from'];
  return (
    <div className="stack tight">
      {arcs.map(({ material }, at) => {
        const [path, what] = [`units.${unit}.${side}.${at}`, `${material} ${direction} ${name}`];
        return (
          <div key={at}>
            <div className="pg-rate">
              <QuantityField path={`${path}.rate`} label={`Rate of ${what}`} layout="bare" placeholder="1" />
              <span title={material}>{material}</span>
              <IconButton icon="close" label={`Remove ${what}`} onClick={() => setField(path, undefined)} />
            </div>
            <Fault path={`${path}.material`} />
          </div>
        );
      })}
      <Adder
        label={`Add an ${noun} to ${name}`}
        text={`Add an ${noun}…`}
        names={materials.map((each) => each.name).filter((each) => !arcs.some(({ material }) => material === each))}
        onAdd={(material) => addArc(unit, side, material)}
      />
    </div>
  );
}
