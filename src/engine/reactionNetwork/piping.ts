import { streamId, type Flowsheet, type ProcessGroup, type Stream } from '../flowsheet/flowsheet';
import { sortLetters } from '../flowsheet/letters';
import { cached } from '../numerics/cached';
import { sum } from '../numerics/vectors';

/** kmol/s by letter. */
export type Flows = Record<string, number>;

export const totalOf = (flows: Flows): number => sum(Object.values(flows));

interface Source {
  from: string;
  port: number;
  flows: Flows;
  /** The reactor that it comes from, if any. */
  origin?: string;
}

interface Sink {
  /** A unit's id, or what makes an outlet for each stream that leaves. */
  to: string | (() => string);
  flow: number;
}

/** Joins units into a flowsheet. Streams of one composition meet at a junction, which puts in the dividers that it needs. */
export class Piping {
  readonly flowsheet: Flowsheet = { units: [], streams: [] };
  /** By `streamId`. */
  readonly flows: Record<string, Flows> = {};
  private readonly junctions = new Map<string, { sources: Source[]; sinks: Sink[] }>();

  /** Flows below `negligible` are rounding errors. */
  constructor(private readonly negligible: number) {}

  unit(group: ProcessGroup): string {
    const id = `u${this.flowsheet.units.length + 1}`;
    this.flowsheet.units.push({ id, ...group });
    return id;
  }

  at(junction: string): { sources: Source[]; sinks: Sink[] } {
    return cached(this.junctions, junction, () => ({ sources: [], sinks: [] }));
  }

  /** Lays the streams. A reactor gets its own unreacted feed first; otherwise sinks and sources pair in their order. */
  connect(): void {
    for (const { sources, sinks } of this.junctions.values()) {
      const spare = sources.map(({ flows }) => totalOf(flows));
      const wanted = sinks.map(({ flow }) => flow);
      const shares = sources.map((): { to: string; flow: number }[] => []);
      for (const ownOnly of [true, false]) {
        sinks.forEach(({ to }, sink) =>
          sources.forEach(({ origin }, source) => {
            const flow = Math.min(spare[source], wanted[sink]);
            if (flow <= this.negligible || (ownOnly && origin !== to)) return;
            spare[source] -= flow;
            wanted[sink] -= flow;
            shares[source].push({ to: typeof to === 'string' ? to : to(), flow });
          }),
        );
      }
      sources.forEach((source, at) => this.divide(source, shares[at]));
    }
  }

  private divide({ from, port, flows }: Source, shares: { to: string; flow: number }[]): void {
    const [letters, total] = [sortLetters(Object.keys(flows)), totalOf(flows)];
    const lay = (stream: Stream, flow: number): void => {
      this.flowsheet.streams.push(stream);
      this.flows[streamId(stream)] = Object.fromEntries(letters.map((each) => [each, (flows[each] * flow) / total]));
    };
    let end = { from, port };
    shares.forEach(({ to, flow }, at) => {
      if (at === shares.length - 1) return lay({ ...end, to }, flow);
      const divider = this.unit({ code: 'sp', inlet: letters, outlets: [letters, letters] });
      const rest = sum(shares.slice(at).map((share) => share.flow));
      this.flowsheet.units[this.flowsheet.units.length - 1].share = flow / rest;
      lay({ ...end, to: divider }, rest);
      lay({ from: divider, port: 0, to }, flow);
      end = { from: divider, port: 1 };
    });
  }
}
