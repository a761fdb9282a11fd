import { isSeparation } from '../flowsheet/codes';
import { canonicalName, streamId, type Drawing, type Flowsheet, type Stream } from '../flowsheet/flowsheet';
import { FlowsheetGraph } from '../flowsheet/graph';
import type { Alternative } from '../synthesis/results';

/** Names that are the same for a stream in any drawing of one flowsheet. */
function streamNames(flowsheet: Flowsheet): Map<string, string> {
  const graph = new FlowsheetGraph(flowsheet);
  const name = (stream: Stream): string => {
    const { code } = graph.unit(stream.from);
    const kind = code === 'o' ? 'recycle' : ['rx', 'm'].includes(graph.unit(stream.to).code) ? 'feed' : 'train';
    // A divided component or a solvent is in several streams of one name, which their sources tell apart.
    const source = isSeparation(code) ? canonicalName(graph.unit(stream.from)) : '';
    return `${kind} ${graph.letters(stream).join('')} ${source}`;
  };
  return new Map(flowsheet.streams.map((stream) => [streamId(stream), name(stream)]));
}

/** The results of a generated flowsheet, under the ids of the drawing that is its twin. */
export function relabelled(twin: Alternative, drawing: Drawing): Alternative {
  const unitNames = ({ units }: Flowsheet): Map<string, string> =>
    new Map(units.map((unit) => [unit.id, unit.code === 'rx' ? 'rx' : canonicalName(unit)]));
  function moved<T>(
    values: Record<string, T>,
    namesIn: (flowsheet: Flowsheet) => Map<string, string>,
  ): Record<string, T> {
    const waiting = [...namesIn(twin.flowsheet)];
    const entries = [...namesIn(drawing)].flatMap(([id, name]) => {
      const at = waiting.findIndex(([, other]) => other === name);
      const value = at < 0 ? undefined : values[waiting.splice(at, 1)[0][0]];
      return value === undefined ? [] : [[id, value] as const];
    });
    return Object.fromEntries(entries);
  }
  return {
    ...twin,
    drawing: { id: drawing.id, name: drawing.name },
    flowsheet: drawing,
    units: moved(twin.units, unitNames),
    flows: moved(twin.flows, streamNames),
    purges: moved(twin.purges, unitNames),
    productOutlets: Object.keys(moved(Object.fromEntries(twin.productOutlets.map((id) => [id, true])), unitNames)),
  };
}
