import type { HybridOption, HybridResult, HybridStream } from '../../engine/hybrid/results';
import { capitalised, percent, show } from '../../engine/units/format';
import { arrange, placesFor, type NamedFace, type Unplaced } from '../canvas/arrange';
import type { Diagram } from '../canvas/diagram';
import { shortened } from '../controls/words';

const TAG_CHARACTERS = 16;
/** Keeps the stream that returns from the unit clear of the column's product. */
const RECYCLE_ROOM = 32;

/** The column and the unit, as they are joined. */
export function schemeOf(
  { components }: HybridResult,
  { kind, phase, takes, end, design, streams, speculative }: HybridOption,
): Diagram {
  const [taken, left] = [components[takes], components[1 - takes]];
  const stream = (name: HybridStream['name']): HybridStream =>
    streams.find((each) => each.name === name) as HybridStream;
  const face = (
    id: string,
    symbol: string,
    title: string,
    subtitle: string,
    outletCount: number,
    letters: string[] = [],
  ): NamedFace => ({
    id,
    symbol,
    title,
    subtitle,
    description: `${title} ${subtitle}`.trim(),
    letters,
    outletCount,
  });
  const product = (id: string, { letter, name, purity }: typeof left): NamedFace => ({
    ...face(id, 'outlet', shortened(name, TAG_CHARACTERS), `${percent(purity)} mol %`, 0, [letter]),
    tone: 'product',
  });
  const link = (from: string, port: number, to: string, label?: string): Unplaced => ({
    id: `${from}-${to}`,
    from,
    port,
    to,
    letters: [],
    label,
    description: `From the ${from} to the ${to}`,
  });
  const symbol = kind === 'adsorbent' ? 'ms' : phase === 'vapour' ? 'gm' : 'lm';
  const faces = [
    face(
      'feed',
      'feed',
      'Feed',
      show(stream('Feed').flow, 'flow'),
      1,
      components.map(({ letter }) => letter),
    ),
    face('column', 'dl', 'Column', `${design.stages} stages`, 2),
    {
      ...face('unit', symbol, capitalised(kind), show(design.amount, kind === 'membrane' ? 'area' : 'mass'), 2),
      tone: speculative ? ('speculative' as const) : undefined,
    },
    face('mixer', 'm', '', '', 1),
    product('product', left),
    product('other product', taken),
  ];
  const [rich, lean] = end === 'top' ? [0, 1] : [1, 0];
  const switching = `${percent(design.switching)} % ${left.letter}`;
  const routes = {
    blend: [
      link('feed', 0, 'column'),
      link('column', rich, 'unit', switching),
      link('column', lean, 'mixer'),
      link('unit', lean, 'mixer'),
      link('mixer', 0, 'other product'),
    ],
    recycle: [
      link('feed', 0, 'mixer'),
      link('mixer', 0, 'column'),
      link('column', rich, 'unit', switching),
      link('column', lean, 'other product'),
      link('unit', lean, 'mixer'),
    ],
    'unit first': [
      link('feed', 0, 'mixer'),
      link('mixer', 0, 'unit'),
      link('unit', lean, 'column'),
      link('column', rich, 'mixer', switching),
      link('column', lean, 'other product'),
    ],
  };
  const links = [link('unit', rich, 'product'), ...routes[design.arrangement]];
  const places = placesFor(faces, links);
  for (const [id, place] of places)
    if (design.arrangement === 'recycle' && (id === 'unit' || id === 'product')) place.x += RECYCLE_ROOM;
  return arrange(faces, links, places);
}
