// A train as a flowsheet, with its flows and the reasons for its figures.
import { merged, type Ledger } from '../assessment/ledger';
import { annualCost } from '../assessment/totals';
import { separation, streamId, type Flowsheet, type ProcessGroup } from '../flowsheet/flowsheet';
import { sortLetters } from '../flowsheet/letters';
import type { Vector } from '../numerics/vectors';
import { solventFlowOf } from './columns';
import type { TrainProblem } from './problem';
import type { ColumnFigures, TrainDesign, TrainUnit } from './results';
import { rateTrain, type Train } from './train';

export function describeTrain(problem: TrainProblem, train: Train, solventRatio: number | null): TrainDesign {
  const { components, assumptions, network, flow } = problem;
  const { effluent, outflow, candidate, plans, columns } = train;
  const { flows: balance, ledgers, ...figures } = rateTrain(problem, train, true);
  const flowsheet: Flowsheet = { units: [], streams: [] };
  const flows: TrainDesign['flows'] = {};
  const units: TrainUnit[] = [];

  const letters = (members: number[]): string[] => sortLetters(members.map((i) => components[i].letter));
  const present = (amounts: Vector): number[] => amounts.flatMap((amount, i) => (amount > 0 ? [i] : []));
  const add = (group: ProcessGroup): string => {
    const id = `u${flowsheet.units.length + 1}`;
    flowsheet.units.push({ id, ...group });
    return id;
  };
  const book = (id: string, name: string, { totals, explanation }: Ledger, column: ColumnFigures | null): void => {
    const { facts = [], equipment = [] } = explanation ?? {};
    units.push({ id, name, annualCost: annualCost(totals, assumptions), column, facts, equipment });
  };
  const connect = (from: string, port: number, to: string, amounts: Vector): void => {
    flowsheet.streams.push({ from, port, to });
    flows[streamId({ from, port, to })] = Object.fromEntries(
      present(amounts).map((i) => [components[i].letter, amounts[i]]),
    );
  };
  const outlet = (members: number[]): string => add({ code: 'o', inlet: letters(members), outlets: [] });
  const kept = (members: number[]): number[] => effluent.flows.map((each, i) => (members.includes(i) ? each : 0));

  const { liquids, gases } = outflow;
  const fed = network.feed.amounts.map((amount) => amount * flow);
  const feed = add({ code: 'i', inlet: [], outlets: [letters(present(fed))] });
  const reactor = add({ code: 'rx', inlet: letters(present(fed)), outlets: [letters([...gases, ...liquids])] });
  connect(feed, 0, reactor, fed);
  book(reactor, 'Reactor', ledgers.reactor, null);
  const drum = gases.length > 0 ? add(separation('fl', [letters(gases), letters(liquids)])) : null;
  if (drum) {
    connect(reactor, 0, drum, kept([...gases, ...liquids]));
    connect(drum, 0, outlet(gases), kept(gases));
    book(drum, 'Drum', ledgers.drum, null);
  }

  const solventOnly = candidate ? [candidate.solvent] : [];
  const withSolvent = (extra: number, amounts: Vector = fed.map(() => 0)): number[] =>
    amounts.map((amount, i) => amount + (i === candidate?.solvent ? extra : 0));
  const ids = plans.map(({ role, top, bottom }) => {
    const sides = [top, role === 'plain' ? bottom : [...bottom, ...solventOnly]];
    return add(separation(role === 'extractive' ? 'ed' : 'dl', sides.map(letters)));
  });
  connect(drum ?? reactor, drum ? 1 : 0, ids[0], kept(liquids));
  for (const [at, { role, top, bottom, loops }] of plans.entries()) {
    const { outlets, circulating, lost } = balance[at];
    const { pressure, stages, feedStage, reflux, diameter, condenserDuty, reboilerDuty } = columns[at].design;
    const loop = columns[at].design.solvent;
    const solvent = loop ? { flow: loop.flow, stage: loop.stage, temperature: loop.inlet.T } : null;
    const column = { role, stages, feedStage, reflux, diameter, condenserDuty, reboilerDuty, solvent };
    book(ids[at], `Column ${at + 1}`, ledgers.columns[at], { ...column, pressure: pressure.P });
    for (const [port, members] of [top, bottom].entries()) {
      if (members.length === 0) continue;
      const next = plans.findIndex(({ source }) => source?.column === at && source.port === port);
      connect(ids[at], port, ids[next] ?? outlet(members), withSolvent(port * circulating, outlets[port]));
    }
    if (role !== 'recovery') continue;
    // The make-up of a loop joins its first column.
    const recovered = add({ code: 'o', inlet: letters(solventOnly), outlets: [letters(solventOnly)] });
    connect(ids[at], 1, recovered, withSolvent(circulating));
    connect(add({ code: 'i', inlet: [], outlets: [letters(solventOnly)] }), 0, ids[loops[0]], withSolvent(lost));
    for (const user of loops)
      connect(recovered, 0, ids[user], withSolvent(solventFlowOf(columns[user]) - (user === loops[0] ? lost : 0)));
  }
  const caveats = [...new Set(merged(ledgers.columns).caveats)];
  return { inletTemperature: effluent.inlet.temperature, solventRatio, ...figures, flowsheet, flows, units, caveats };
}
