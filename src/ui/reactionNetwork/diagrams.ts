import { streamId } from '../../engine/flowsheet/flowsheet';
import { cached } from '../../engine/numerics/cached';
import { sum } from '../../engine/numerics/vectors';
import { reactionNames, showFlow, type Network } from '../../engine/reactionNetwork/network';
import type { Plan } from '../../engine/reactionNetwork/plan';
import { show, significant } from '../../engine/units/format';
import { arrange, placesFor, type NamedFace, type Unplaced } from '../canvas/arrange';
import type { Diagram } from '../canvas/diagram';
import { facesOf } from '../canvas/faces';
import { shortened } from '../controls/words';
import { isEstimated, showPrice } from './words';

const laidOut = (faces: NamedFace[], links: Unplaced[]): Diagram => arrange(faces, links, placesFor(faces, links));

export interface NetworkDiagram extends Diagram {
  /** By the id of each arrow: the reactions that it stands for. */
  reactionsOf: Map<string, string[]>;
}

/**
 * The compounds as tags. A reaction of one compound to one other is an arrow, which those between the same two share.
 * Any other is a node, so that its reactants or products do not read as alternatives.
 */
export function networkDiagram({ species, reactors, feedstocks }: Network): NetworkDiagram {
  const arrows = new Map<string, { from: string; to: string; names: string[]; about?: string }>();
  const nodes: NamedFace[] = [];
  for (const { name, stoichiometry } of reactors.flatMap(({ reactions }) => reactions)) {
    const [reactants, products] = [-1, 1].map((sign) =>
      species.filter((_, at) => sign * stoichiometry[at] > 0).map(({ letter }) => letter),
    );
    const join = (from: string, to: string, about?: string): number =>
      cached(arrows, `${from}-${to}`, () => ({ from, to, names: [], about })).names.push(name);
    if (reactants.length === 1 && products.length === 1) {
      join(reactants[0], products[0]);
      continue;
    }
    const [id, equation] = [`reaction-${nodes.length}`, `${reactants.join(' + ')} → ${products.join(' + ')}`];
    nodes.push({
      ...{ id, symbol: 'rx', letters: [], outletCount: 1 },
      title: shortened(name, 14),
      subtitle: shortened(equation, 20),
      description: `Reaction ${name}: ${equation}`,
    });
    for (const letter of reactants) join(letter, id, `uses ${letter}`);
    for (const letter of products) join(id, letter, `makes ${letter}`);
  }
  const isFed = (at: number): boolean => feedstocks.some((each) => each.species === at);
  const faces = species.map((each, at) => ({
    id: each.letter,
    symbol: 'outlet',
    title: shortened(`${each.letter} ${each.name}`, 23),
    subtitle: showPrice(each) + (isFed(at) ? ', feed' : ''),
    description: `${each.letter} ${each.name}, ${showPrice(each)}${isEstimated(each) ? ' (estimated)' : ''}`,
    letters: [each.letter],
    outletCount: 1,
  }));
  const links = [...arrows].map(([id, { from, to, names, about }]) => ({
    ...{ id, from, to, port: 0, letters: [] },
    label: about ? undefined : shortened(names.join(', '), 14),
    description: `${names.join(', ')}: ${about ?? `${from} to ${to}`}`,
  }));
  return {
    ...laidOut([...faces, ...nodes], links),
    reactionsOf: new Map([...arrows].map(([id, { names }]) => [id, names])),
  };
}

/** The flowsheet of a structure, with the flow of each stream below it. */
export function planDiagram(network: Network, plan: Plan): Diagram {
  const { flowsheet, flows, reactorOf, productOutlets } = plan;
  const names = Object.fromEntries(network.species.map(({ letter, name }) => [letter, name]));
  const flowOf = (id: string): number => sum(Object.values(flows[id]));
  const through = (unit: string): number =>
    sum(flowsheet.streams.filter(({ from, to }) => from === unit || to === unit).map((each) => flowOf(streamId(each))));
  const { faces, links } = facesOf(flowsheet, { names });
  const captioned = faces.map((face, at): NamedFace => {
    const { id, code, share } = flowsheet.units[at];
    if (code === 'rx') {
      const reactor = network.reactors[reactorOf[id]];
      const title = reactionNames(reactor).join(', ');
      const subtitle = `X = ${show(reactor.conversion, 'percent')}`;
      return { ...face, title: shortened(title, 16), subtitle, description: `Reactor of ${title}` };
    }
    if (code === 'sp') return { ...face, title: 'divider', subtitle: `${show(Number(share), 'percent')} up` };
    if (code === 'dl') return { ...face, subtitle: 'column' };
    const subtitle = showFlow(network, through(id));
    if (code === 'i') return { ...face, subtitle };
    return productOutlets.includes(id)
      ? { ...face, subtitle, tone: 'product' }
      : { ...face, subtitle: `waste, ${subtitle}` };
  });
  const noted = links.map((link) => ({
    ...link,
    notes: [significant(flowOf(link.id) / network.flowUnit.factor, 4)],
    description: `${link.description}, ${showFlow(network, flowOf(link.id))}`,
  }));
  return laidOut(captioned, noted);
}
