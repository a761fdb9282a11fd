import type { PGraphStudy } from '../../engine/study/pgraphSchema';
import { listed } from '../../engine/units/format';
import type { MenuItem } from '../controls/Menu';
import { download } from '../sharing/download';
import { figureExports } from '../sharing/figureExports';
import type { Figure } from '../sharing/pictures';
import { complain, notify } from '../state/view';
import { ScenePicture } from './Notation';
import { placed, type Scene } from './scene';

export const figureOf = (scene: Scene): Figure => ({ picture: <ScenePicture scene={scene} />, bounds: scene.bounds });

const MOST_TOLD = 4;

function tellOf(renamed: { from: string; to: string }[]): void {
  if (renamed.length === 0) return;
  const told = renamed.slice(0, MOST_TOLD).map(({ from, to }) => `"${from}" as "${to}"`);
  if (renamed.length > MOST_TOLD) told.push(`${renamed.length - MOST_TOLD} more likewise`);
  const text = `A name in an .in file cannot hold spaces or , : = + #. The file has ${listed(told)}.`;
  notify({ text, tone: 'info', lasting: true });
}

/** The entries of the Export menu, for the picture that is shown and the P-graph behind it. */
export function graphExports(figure: Figure | undefined, study: PGraphStudy | undefined): MenuItem[] {
  const item = <T,>(
    label: string,
    about: string,
    subject: T | undefined,
    save: (subject: T) => Promise<void>,
  ): MenuItem => ({
    label,
    about,
    disabled: !subject,
    run: () => void (subject && save(subject).catch(complain)),
  });
  return [
    ...figureExports('Diagram', figure && (() => figure)),
    item('P-Graph Studio file', 'A .pgsx file, with the drawing', study, async (each) => {
      const { writeStudio } = await import('../../engine/study/pgraphFiles/writeStudio');
      download(writeStudio(placed(each)), 'application/xml', 'pgsx');
    }),
    item('PNS solver input', 'An .in file, with the numbers only', study, async (each) => {
      const { renamedInSolverInput, writeSolverInput } =
        await import('../../engine/study/pgraphFiles/writeSolverInput');
      download(writeSolverInput(each), 'application/octet-stream', 'in');
      tellOf(renamedInSolverInput(each));
    }),
  ];
}
