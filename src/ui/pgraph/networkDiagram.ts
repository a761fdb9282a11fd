import { unitName } from '../../engine/flowsheet/codes';
import { streamId } from '../../engine/flowsheet/flowsheet';
import { sum } from '../../engine/numerics/vectors';
import type { NetworkFlowsheet } from '../../engine/pgraph/separationFlowsheet';
import { listed, significant } from '../../engine/units/format';
import type { NamedFace, Unplaced } from '../canvas/arrange';
import type { Diagram } from '../canvas/diagram';
import { shortened } from '../controls/words';
import { arrangeNetwork } from './networkLayout';

export const letterAt = (at: number): string => String.fromCharCode(65 + at);

/** A separation network in the symbols of a flowsheet, with the total flow below each stream. */
export function networkDiagram(
  { flowsheet, names, flows }: NetworkFlowsheet,
  components: string[],
  unit: string,
): Diagram {
  const amount = (value: number): string => `${significant(value, 4)} ${unit}`.trim();
  const faces = flowsheet.units.map(({ id, code, inlet, outlets }): NamedFace => {
    const face = (symbol: string, subtitle: string, what = subtitle): NamedFace => ({
      id,
      symbol,
      title: names[id].replace(/^(.*?)( #\d+)?$/s, (_, name: string, number = '') => shortened(name, 16) + number),
      subtitle,
      description: `${names[id]}, ${what}`,
      letters: [],
      outletCount: outlets.length,
    });
    if (code === 'sp') return face('divider', 'divider');
    if (code === 'm') return face('m', 'mixer');
    if (code !== 'i' && code !== 'o') return face(code, code === 'sep' ? 'separator' : shortened(unitName(code), 24));
    const own = flowsheet.streams.filter(({ from, to }) => from === id || to === id);
    const total = amount(sum(own.flatMap((stream) => flows[streamId(stream)])));
    if (code === 'i') return { ...face('feed', total, `feed of ${total}`), letters: outlets[0] };
    return {
      ...face('outlet', total, `outlet of ${total}`),
      letters: inlet,
      tone: names[id] === 'Surplus' ? undefined : 'product',
    };
  });
  const links = flowsheet.streams.map((stream): Unplaced => {
    const id = streamId(stream);
    const present = flows[id].flatMap((flow, at) => (flow > 0 ? [at] : []));
    const contents = listed(present.map((at) => `${amount(flows[id][at])} of ${components[at]}`));
    return {
      ...stream,
      id,
      letters: present.map(letterAt),
      notes: [significant(sum(flows[id]), 4)],
      description: `Stream of ${contents}`,
    };
  });
  return arrangeNetwork(faces, links);
}
