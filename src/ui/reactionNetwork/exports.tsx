import { useMemo } from 'react';
import type { Ranked } from '../../engine/reactionNetwork/search';
import type { NetworkResult } from '../../engine/study/reactionNetworkResult';
import type { Diagram } from '../canvas/diagram';
import { Picture } from '../canvas/Picture';
import type { MenuItem } from '../controls/Menu';
import { figureExports } from '../sharing/figureExports';
import { useOwnExports } from '../sharing/ownExports';
import type { Figure } from '../sharing/pictures';
import { networkDiagram, planDiagram } from './diagrams';
import { useSelectedPlace } from './Structures';

const figureOf = (diagram: Diagram): Figure => ({ picture: <Picture diagram={diagram} />, bounds: diagram.bounds });

/** The entries of the Export menu: the flowsheet of a structure, and the network of all candidates. */
function networkExports(network: NetworkResult['network'] | undefined, plan: Ranked | undefined): MenuItem[] {
  const names = network?.species.map(({ letter, name }): [string, string] => [letter, name]);
  const flowsheet =
    network && plan?.active.length ? () => ({ ...figureOf(planDiagram(network, plan)), names }) : undefined;
  return [
    ...figureExports('Diagram', flowsheet),
    ...figureExports('Network', network && (() => figureOf(networkDiagram(network)))),
  ];
}

export function useNetworkExports(result: NetworkResult | null): void {
  const place = useSelectedPlace(result?.alternatives);
  useOwnExports(useMemo(() => networkExports(result?.network, result?.alternatives.at(place)), [result, place]));
}
