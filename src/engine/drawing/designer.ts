import { buildNetwork } from '../design/network';
import { report } from '../design/report';
import type { Design } from '../design/results';
import { stageByStage } from '../design/rigorous';
import { simulate, type Simulation } from '../design/simulate';
import { InputError } from '../errors';
import { hasShortcutColumns } from '../flowsheet/codes';
import { connectionFaults, namer } from '../flowsheet/faults';
import type { Flowsheet } from '../flowsheet/flowsheet';
import type { Synthesis } from '../synthesis/synthesis';
import { settingsOf } from './settings';
import { withLoopsClosed } from './solventLoops';

/** Balances and sizes a flowsheet as it is drawn. Throws an InputError that names the cause if that cannot be done. */
export function designFlowsheet(synthesis: Synthesis, flowsheet: Flowsheet, rigorous = false): Design {
  return simulateFlowsheet(synthesis, flowsheet, rigorous).design;
}

/** The design, with the simulation whose ledgers hold its exchanges. */
export function simulateFlowsheet(
  synthesis: Synthesis,
  flowsheet: Flowsheet,
  rigorous: boolean,
): { design: Design; simulation: Simulation } {
  const { basis, problem } = synthesis;
  if (flowsheet.dialect === 'sfiles2')
    throw new InputError('An SFILES 2.0 flowsheet names no components, so it cannot be balanced.');
  if (!basis) throw new InputError('Some components are bare letters. Give each a compound to balance a flowsheet.');
  if (flowsheet.units.filter(({ code }) => code === 'rx').length > 1)
    throw new InputError('The study has only one reactor.');
  const { settings, groups, faults } = settingsOf(flowsheet, synthesis);
  const fault = [...connectionFaults(flowsheet, namer(problem.components)), ...faults].find(
    ({ level }) => level !== 'warning',
  );
  if (fault) throw new InputError(fault.message);
  const network = buildNetwork(basis, withLoopsClosed(flowsheet, groups, problem), settings);
  const shortcut = simulate(basis, network);
  const simulation = rigorous ? simulate(basis, network, stageByStage(), shortcut) : shortcut;
  const design = report(basis, network, simulation);
  const unchecked = design.units.filter(({ code }) => rigorous && hasShortcutColumns(code));
  const remarks = unchecked.map(({ group }) => `The columns within ${group} keep their shortcut design.`);
  return { design: { ...design, warnings: [...design.warnings, ...remarks, ...synthesis.warnings()] }, simulation };
}
