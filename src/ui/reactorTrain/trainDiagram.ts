import type { TrainDesign } from '../../engine/reactorTrain/results';
import { sum } from '../../engine/numerics/vectors';
import { show } from '../../engine/units/format';
import { arrange, placesFor, type NamedFace } from '../canvas/arrange';
import type { Diagram } from '../canvas/diagram';
import { facesOf } from '../canvas/faces';

/** The flowsheet with its columns numbered, the flows at its ends, and the product marked. */
export function trainDiagram(
  { flowsheet, flows, units }: TrainDesign,
  names: Record<string, string>,
  product: string,
): Diagram {
  const { faces, links } = facesOf(flowsheet, { names });
  const flowOf = (id: string): string => show(sum(Object.values(flows[id])), 'flow');
  const captioned = faces.map((face): NamedFace => {
    const unit = units.find(({ id }) => id === face.id);
    if (unit) return unit.column ? { ...face, subtitle: `${unit.name}, ${unit.column.role}` } : face;
    const link = links.find(({ from, to }) => (face.symbol === 'feed' ? from : to) === face.id);
    return {
      ...face,
      subtitle: link ? flowOf(link.id) : face.subtitle,
      tone: face.symbol === 'outlet' && face.letters.join() === product ? 'product' : undefined,
    };
  });
  return arrange(captioned, links, placesFor(captioned, links));
}
