import { streamId, type Flowsheet, type Unit } from '../flowsheet/flowsheet';
import type { Port } from '../flowsheet/graph';
import { cached } from '../numerics/cached';
import { sum } from '../numerics/vectors';
import type { RankedStructure } from './report';
import type { NetworkStream, SeparationProblem, Superstructure } from './separation';

/** A ranked structure with its dividers and mixers made explicit. Component k has the k-th letter. */
export interface NetworkFlowsheet {
  flowsheet: Flowsheet;
  /** The name of each unit, by its id. Separators of one kind are numbered, as in "S1 #2". */
  names: Record<string, string>;
  /** The flow of each component, by the stream's id. */
  flows: Record<string, number[]>;
  /** In the order of flow. */
  separators: { id: string; name: string; top: string[]; bottom: string[]; inlet: number; cost: number }[];
}

export const lettersOf = (components: number[]): string[] => components.map((at) => String.fromCharCode(65 + at));

/** A share of a stream below this is rounding. */
const NEGLIGIBLE = 1e-7;

export function flowsheetOf(
  { components, feeds, products }: SeparationProblem,
  { problem, streams, roles }: Superstructure,
  structure: RankedStructure,
): NetworkFlowsheet {
  const sheet: NetworkFlowsheet = { flowsheet: { units: [], streams: [] }, names: {}, flows: {}, separators: [] };
  const counts = new Map<string, number>();
  const numbered = (prefix: string): string => prefix + counts.set(prefix, (counts.get(prefix) ?? 0) + 1).get(prefix);
  const add = (name: string, code: string, inlet: string[], outlets: Unit['outlets']): string => {
    const id = numbered('u');
    sheet.flowsheet.units.push({ id, code, inlet, outlets });
    sheet.names[id] = name;
    return id;
  };
  type Flow = Port & { flows: number[] };
  const join = ({ flows, ...port }: Flow, to: string): void => {
    sheet.flowsheet.streams.push({ ...port, to });
    sheet.flows[streamId({ ...port, to })] = flows;
  };
  const lettersIn = (flows: number[]): string[] => lettersOf(flows.flatMap((flow, at) => (flow > 0 ? [at] : [])));
  const mixed = (inlets: Flow[]): Flow => {
    if (inlets.length === 1) return inlets[0];
    const flows = components.map((_, at) => sum(inlets.map((inlet) => inlet.flows[at])));
    const from = add(numbered('M'), 'm', lettersIn(flows), [lettersIn(flows)]);
    for (const inlet of inlets) join(inlet, from);
    return { from, port: 0, flows };
  };

  const sizes = new Map(structure.units.map(({ name, size }) => [name, size]));
  const running = roles.flatMap((role, at) => {
    const size = sizes.get(problem.units[at].name);
    return size === undefined ? [] : [{ ...role, size }];
  });
  const sources = new Map<NetworkStream, Flow[]>();
  /** What enters each product, and after them the surplus. */
  const deliveries = new Map<number, Flow[]>();
  for (const stream of streams) {
    const letters = lettersOf(stream.components);
    if (problem.materials[stream.material].type === 'raw') {
      const { name, flows } = feeds[stream.feed];
      sources.set(stream, [{ from: add(name, 'i', [], [letters]), port: 0, flows }]);
    }
    const inlets = sources.get(stream);
    if (!inlets) continue;
    const whole = mixed(inlets);
    const uses: ((typeof running)[number] | { product: number; size: number })[] = running.filter(
      (role) => role.stream === stream,
    );
    const rest = sum(whole.flows) - sum(uses.map(({ size }) => size));
    if (rest > NEGLIGIBLE * sum(whole.flows)) uses.push({ product: stream.product ?? products.length, size: rest });
    const divider =
      uses.length > 1
        ? add(
            numbered('D'),
            'sp',
            letters,
            uses.map(() => letters),
          )
        : null;
    if (divider) join(whole, divider);
    // Bypasses to the first products are drawn above the separators, and those to the last ones below.
    const height = (use: (typeof uses)[number]): number =>
      'product' in use ? use.product : products.length / 2 - 0.75;
    uses
      .sort((a, b) => height(a) - height(b))
      .forEach((use, port) => {
        const flows = stream.fractions.map((fraction) => fraction * use.size);
        const flow = divider ? { from: divider, port, flows } : { ...whole, flows };
        if ('product' in use) return void cached(deliveries, use.product, () => []).push(flow);
        const { separator, outlets, size } = use;
        const id = add(
          separator.name,
          separator.family ?? 'sep',
          letters,
          outlets.map((each) => lettersOf(each.components)),
        );
        join(flow, id);
        outlets.forEach((outlet, side) => {
          const part = flows.map((each, at) => (outlet.components.includes(at) ? each : 0));
          cached(sources, outlet, () => []).push({ from: id, port: side, flows: part });
        });
        const [top, bottom] = outlets.map((outlet) => outlet.components.map((at) => components[at]));
        sheet.separators.push({ id, name: separator.name, top, bottom, inlet: size, cost: separator.cost * size });
      });
  }
  for (const [product, inlets] of [...deliveries].sort(([a], [b]) => a - b)) {
    const flow = mixed(inlets);
    join(flow, add(products.at(product)?.name ?? 'Surplus', 'o', lettersIn(flow.flows), []));
  }
  for (const { id, name } of sheet.separators) {
    const alike = sheet.separators.filter((each) => each.name === name);
    if (alike.length > 1) sheet.names[id] = `${name} #${alike.findIndex((each) => each.id === id) + 1}`;
  }
  return sheet;
}
