import type { ReactElement } from 'react';
import { toSfiles2 } from '../../engine/sfiles/sfiles2/convert';
import { writeSfiles } from '../../engine/sfiles/write';
import { madeExplicit } from '../../engine/flowsheet/explicit';
import { ask } from '../../worker/client';
import { Menu } from '../controls/Menu';
import { addDrawing } from '../editor/drawings';
import { useSelected, type Shown } from '../state/selection';
import { currentStudy } from '../state/study';
import { complain } from '../state/view';
import { download, saveFile } from './download';
import { useExports } from './ownExports';

function asPlant({ flowsheet, alternative }: Shown): Shown['flowsheet'] {
  return flowsheet.dialect === 'sfiles2'
    ? flowsheet
    : toSfiles2(madeExplicit(flowsheet), (id) => alternative?.purges[id] !== undefined);
}

/** The second dot keeps a study called "Chemicals" from hiding the Python package of that name. */
async function saveBiosteam({ flowsheet }: Shown): Promise<void> {
  const study = currentStudy();
  const script = await ask((engine) => engine.biosteamScript(study, flowsheet));
  if (script !== undefined) download(script, 'text/x-python', 'biosteam.py');
}

export function ExportMenu(): ReactElement {
  const shown = useSelected();
  const own = useExports((exports) => exports.own);
  const ofFlowsheet = (
    label: string,
    about: string,
    run: (shown: Shown) => unknown,
  ): Parameters<typeof Menu>[0]['items'][number] => ({
    label,
    about,
    disabled: !shown || shown.flowsheet.units.length === 0,
    run: () => void Promise.resolve(shown && run(shown)).catch(complain),
  });
  const items = [
    { label: 'Study file', about: 'JSON, which the command line reads too', run: saveFile },
    ofFlowsheet('Diagram as SVG', 'For documents and slides', async (each) =>
      (await import('./pictures')).saveSvg(each),
    ),
    ofFlowsheet('Diagram as PNG', 'For anything else', async (each) => (await import('./pictures')).savePng(each)),
    ofFlowsheet('SFILES 2.0 file', 'The units and streams, without components', (each) =>
      download(`${writeSfiles(asPlant(each))}\n`, 'text/plain', 'sfiles'),
    ),
    ofFlowsheet('SFILES 2.0 drawing', 'A copy on the canvas, to add pumps and controls to', (each) =>
      addDrawing(asPlant(each), 'SFILES 2.0 copy'),
    ),
    ofFlowsheet('BioSTEAM script', 'Python that runs the flowsheet in that simulator', saveBiosteam),
  ];
  return <Menu label="Export" items={own ? [items[0], ...own] : items} />;
}
