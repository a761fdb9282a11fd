import { isSolvent } from '../../engine/flowsheet/letters';
import { sum } from '../../engine/numerics/vectors';
import type { TrainDesign, TrainResult } from '../../engine/reactorTrain/results';
import { show } from '../../engine/units/format';
import { arrange, placesFor, type NamedFace, type Unplaced } from '../canvas/arrange';
import type { Diagram } from '../canvas/diagram';
import { facesOf } from '../canvas/faces';

/** The units stand this much further apart than usual, for the solvent's lines to pass between them. */
const STRETCH = 1.15;

/**
 * The flowsheet with its columns numbered, the flows at its ends, and the product marked. To leave room, the
 * solvent runs straight from its recovery column to the top inlets, and its make-up is not drawn.
 */
export function trainDiagram({ flowsheet, flows, units }: TrainDesign, { names, product }: TrainResult): Diagram {
  const { faces, links } = facesOf(flowsheet, { names });
  const flowOf = (id: string): string => show(sum(Object.values(flows[id])), 'flow');
  const hidden = new Set(
    faces.filter(({ letters }) => letters.some((letter) => isSolvent(letter, Object.keys(names)))).map(({ id }) => id),
  );
  const drawn = links.flatMap((link): Unplaced[] => {
    if (!hidden.has(link.from)) return hidden.has(link.to) ? [] : [link];
    const recovered = links.find(({ to }) => to === link.from);
    return recovered ? [{ ...link, from: recovered.from, port: recovered.port, inlet: 'top' }] : [];
  });
  const captioned = faces
    .filter(({ id }) => !hidden.has(id))
    .map((face): NamedFace => {
      const unit = units.find(({ id }) => id === face.id);
      if (unit)
        return {
          ...face,
          large: true,
          symbol: face.symbol === 'rx' ? 'tube' : face.symbol,
          title: unit.name,
          subtitle: unit.column?.role ?? (face.symbol === 'rx' ? 'plug flow' : face.subtitle),
        };
      const link = links.find(({ from, to }) => from === face.id || to === face.id);
      const isProduct = face.symbol === 'outlet' && face.letters.join() === product;
      return {
        ...face,
        large: true,
        title: face.symbol === 'feed' ? 'Feed' : face.title,
        subtitle: link ? flowOf(link.id) : face.subtitle,
        tone: isProduct ? 'product' : undefined,
      };
    });
  const places = [...placesFor(captioned, drawn)].map(
    ([id, { x, y }]) => [id, { x: Math.round(STRETCH * x), y }] as const,
  );
  return arrange(captioned, drawn, new Map(places));
}
