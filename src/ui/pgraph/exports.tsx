import type { PGraphStudy } from '../../engine/study/pgraphSchema';
import type { MenuItem } from '../controls/Menu';
import { download } from '../sharing/download';
import type { Figure } from '../sharing/pictures';
import { complain } from '../state/view';
import { ScenePicture } from './Notation';
import { placed, type Scene } from './scene';

export const figureOf = (scene: Scene): Figure => ({ picture: <ScenePicture scene={scene} />, bounds: scene.bounds });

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
    item('Diagram as SVG', 'For documents and slides', figure, async (each) =>
      (await import('../sharing/pictures')).saveFigure(each, 'svg'),
    ),
    item('Diagram as PNG', 'For anything else', figure, async (each) =>
      (await import('../sharing/pictures')).saveFigure(each, 'png'),
    ),
    item('P-Graph Studio file', 'A .pgsx file, with the drawing', study, async (each) => {
      const { writeStudio } = await import('../../engine/study/pgraphFiles/writeStudio');
      download(writeStudio(placed(each)), 'application/xml', 'pgsx');
    }),
    item('PNS solver input', 'An .in file, with the numbers only', study, async (each) => {
      const { writeSolverInput } = await import('../../engine/study/pgraphFiles/writeSolverInput');
      download(writeSolverInput(each), 'application/octet-stream', 'in');
    }),
  ];
}
