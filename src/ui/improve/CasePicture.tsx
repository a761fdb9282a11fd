import { useMemo, type ReactElement } from 'react';
import { groupName, type Flowsheet } from '../../engine/flowsheet/flowsheet';
import type { Case } from '../../engine/retrofit/results';
import { listed } from '../../engine/units/format';
import { Picture } from '../canvas/Picture';
import { diagramOf } from '../canvas/useDiagram';
import { useNames } from '../controls/Letter';

/** Without the places of a drawing, so that before and after are laid out alike. */
const unplaced = ({ units, streams }: Flowsheet): Flowsheet => ({
  units: units.map(({ id, code, inlet, outlets, temperature, share }) => ({
    id,
    code,
    inlet,
    outlets,
    temperature,
    share,
  })),
  streams,
});

export function CasePicture({ title, shown, marked }: { title: string; shown: Case; marked: string[] }): ReactElement {
  const names = useNames();
  const diagram = useMemo(
    () => diagramOf(unplaced(shown.flowsheet), { names, alternative: { ...shown, units: {} } }),
    [shown, names],
  );
  const units = diagram.units.map((unit) =>
    marked.includes(unit.id) ? { ...unit, tone: 'different' as const } : unit,
  );
  const groups = listed(shown.flowsheet.units.filter(({ id }) => marked.includes(id)).map(groupName));
  return (
    <figure>
      <figcaption>
        <b>{title}</b> <span className="changed">{groups}</span>
      </figcaption>
      <Picture label={groups ? `${title}, with ${groups} marked` : title} diagram={{ ...diagram, units }} />
    </figure>
  );
}
