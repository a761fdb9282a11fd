import type { ReactElement } from 'react';
import { Bar, CartesianGrid, ComposedChart, ReferenceLine, Tooltip, YAxis, type BarShapeProps } from 'recharts';
import { parseLetters } from '../../engine/flowsheet/letters';
import type { Alternative, ProductReport } from '../../engine/synthesis/results';
import { percent } from '../../engine/units/format';
import { titleOf } from '../alternatives/labels';
import { namesIn } from '../canvas/faces';
import { colourOf, useNames } from '../controls/Letter';
import { shortened } from '../controls/words';
import { AXIS, ChartFrame, FILL_PARENT, GRID, Tip } from './ChartFrame';
import { RANK_MARGIN, RankAxis, Reach, type RankChartProps } from './rankAxis';

const MOST_NINES = 6;

/** On the basis of its specification. */
const purityOf = ({ purity, massPurity, specification }: ProductReport): number =>
  specification?.byMass ? massPurity : purity;

/** Purities crowd towards 100 %, so the axis counts nines: 99 % is 2 and 99.9 % is 3. */
const nines = (purity: number): number => Math.min(-Math.log10(1 - purity), MOST_NINES);

/** A dot for each product of each flowsheet, and a line for each specification. `label` names products that have no letter. */
export function PurityChart({ shown, selected, label }: RankChartProps & { label?: string }): ReactElement {
  const names = useNames();
  const products = shown.find((alternative) => alternative.products.length > 0)?.products ?? [];
  const keyOf = ({ letters }: ProductReport): { label: string; colour: string } => {
    const members = parseLetters(letters) ?? [];
    return {
      label:
        label ?? (products.length > 3 ? letters : shortened(`${letters} ${namesIn(members, names).join(', ')}`, 20)),
      colour: colourOf(members[0]),
    };
  };
  const specifications = products.flatMap((product) =>
    product.specification ? [{ ...keyOf(product), level: nines(product.specification.purity) }] : [],
  );
  const levels = [
    ...shown.flatMap((alternative) => alternative.products.map((product) => nines(purityOf(product)))),
    ...specifications.map(({ level }) => level),
  ];
  const low = Math.max(Math.floor(Math.min(...levels) - 0.05), 0);
  const high = Math.max(Math.ceil(Math.max(...levels)), low + 1);
  const ticks = Array.from({ length: high - low + 1 }, (_, step) => low + step).flatMap((level) =>
    high - low < 3 && level < high ? [level, level + Math.log10(2), level + Math.log10(5)] : [level],
  );
  const bases = new Set(products.map(({ specification }) => (specification?.byMass ? 'wt %' : 'mol %')));

  // Each row is an unseen bar over the whole axis, which gives the dots their place.
  const dots = ({ x, y, width, height, payload }: BarShapeProps): ReactElement => {
    const { alternative } = payload as { alternative: Alternative };
    const own = alternative.products;
    return (
      <g>
        {own.map((product, at) => {
          const { colour } = keyOf(product);
          const place = {
            cx: x + (width * (at + 1)) / (own.length + 1),
            cy: y + (height * (high - nines(purityOf(product)))) / (high - low),
          };
          return (
            <circle
              key={product.letters}
              {...place}
              r={shown.length * own.length > 40 ? 2.5 : 3.5}
              fill={product.meetsSpecification ? colour : 'var(--panel)'}
              stroke={colour}
              strokeWidth={1.25}
            />
          );
        })}
        <Reach alternative={alternative} x={x} width={width} bottom={y + height} />
      </g>
    );
  };
  const tip = ({ label: place }: { label?: string | number }): ReactElement | null => {
    const alternative = shown[Number(place)];
    if (!alternative) return null;
    const lines = alternative.products.map((product) => ({
      ...keyOf(product),
      label: label ?? `${product.letters} ${namesIn(parseLetters(product.letters) ?? [], names).join(', ')}`,
      value: `${percent(purityOf(product))} ${product.specification?.byMass ? 'wt' : 'mol'} %`,
    }));
    return <Tip title={titleOf(alternative)} lines={lines} />;
  };

  return (
    <ChartFrame
      title="Purity"
      unit={`${[...bases].join(' or ')}${specifications.length > 0 ? ', specified ╌' : ''}`}
      keys={products.map(keyOf)}
    >
      <ComposedChart
        {...FILL_PARENT}
        data={shown.map((alternative, at) => ({ at, alternative, span: [low, high] }))}
        margin={RANK_MARGIN}
      >
        <CartesianGrid {...GRID} vertical={false} />
        <RankAxis shown={shown} selected={selected} />
        <YAxis
          {...AXIS}
          axisLine={false}
          width={50}
          domain={[low, high]}
          ticks={ticks}
          tickFormatter={(level: number) => percent(1 - 10 ** -level)}
        />
        {specifications.map(({ label, colour, level }) => (
          <ReferenceLine
            key={label}
            y={level}
            stroke={specifications.filter((other) => other.level === level).length > 1 ? 'var(--muted)' : colour}
            strokeDasharray="5 3"
          />
        ))}
        <Tooltip content={tip} cursor={false} isAnimationActive={false} wrapperStyle={{ zIndex: 10 }} />
        <Bar dataKey="span" shape={dots} maxBarSize={40} isAnimationActive={false} />
      </ComposedChart>
    </ChartFrame>
  );
}
