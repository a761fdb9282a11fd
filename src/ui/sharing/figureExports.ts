import type { MenuItem } from '../controls/Menu';
import { complain } from '../state/view';
import type { Figure } from './pictures';

const FORMATS = { svg: 'For documents and slides', png: 'For anything else' };

/** The entries of the Export menu for a picture. They are disabled while there is nothing to draw. */
export const figureExports = (name: string, draw: (() => Figure) | undefined): MenuItem[] =>
  (['svg', 'png'] as const).map((format) => ({
    label: `${name} as ${format.toUpperCase()}`,
    about: FORMATS[format],
    disabled: !draw,
    run: () => void import('./pictures').then(({ saveFigure }) => draw && saveFigure(draw(), format)).catch(complain),
  }));
