import type { ReactElement } from 'react';
import type { Quantity } from '../../engine/units/quantity';
import { useValue } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { setField } from '../state/study';

const SLIDER = { min: 1, max: 50, step: 0.5 };

/** The minimum approach at `path`, which is `usual` while the study gives none. */
export function ApproachSlider({ path, usual }: { path: string; usual: number }): ReactElement {
  const given = parseFloat(String(useValue<Quantity>(path)));
  return (
    <div className="heat-approach">
      <QuantityField path={path} label="Minimum approach" layout="inline" suffix="K" placeholder={String(usual)} />
      <input
        type="range"
        aria-label="Slider for the minimum approach"
        {...SLIDER}
        value={Number.isFinite(given) ? given : usual}
        onChange={({ target }) => setField(path, target.valueAsNumber)}
      />
    </div>
  );
}
