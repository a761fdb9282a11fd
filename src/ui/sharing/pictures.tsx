import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Box } from '../../engine/flowsheet/layout';
import { Picture } from '../canvas/Picture';
import { diagramOf } from '../canvas/useDiagram';
import { colourOf, currentNames } from '../controls/Letter';
import { shortened } from '../controls/words';
import type { Shown } from '../state/selection';
import { currentStudy } from '../state/study';
import { download } from './download';

/** A file cannot use the page's style sheets, so these are written on each element. */
const PAINT = [
  'fill',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linejoin',
  'font-size',
  'font-weight',
  'font-style',
];
const LINE = 18;
const CHARACTER = 7;
const PNG = { scale: 3, longestSide: 8000 };

/** Places the names in lines below `top`. */
function wrapped(
  names: [string, string][],
  width: number,
  top: number,
): { letter: string; name: string; x: number; y: number }[] {
  let [x, y] = [16, top + LINE];
  return names.map(([letter, name]) => {
    const room = (letter.length + name.length + 3) * CHARACTER;
    if (x + room > width && x > 16) [x, y] = [16, y + LINE];
    return { letter, name, x: (x += room) - room, y };
  });
}

/** A still SVG that fills its bounds, and the names of the letters in it. */
export interface Figure {
  picture: ReactElement;
  bounds: Box;
  names?: [string, string][];
}

/** The figure under the study's title, with the names of its letters below. */
function Sheet({ picture, bounds, names = [], title }: Figure & { title: string }): ReactElement {
  const width = Math.max(bounds.width, 360);
  const legend = wrapped(names, width, 2 * LINE + bounds.height);
  const height = (legend.at(-1)?.y ?? 2 * LINE + bounds.height) + LINE;
  return (
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      fontFamily="Inter, Helvetica, Arial, sans-serif"
    >
      <rect width={width} height={height} style={{ fill: 'var(--panel)' }} />
      <text x={16} y={1.4 * LINE} style={{ fill: 'var(--text)', fontSize: 15, fontWeight: 600 }}>
        {shortened(title, Math.floor(width / 8.5))}
      </text>
      <svg y={2 * LINE} width={width} height={bounds.height}>
        {picture}
      </svg>
      {legend.map(({ letter, name, ...place }) => (
        <text key={letter} {...place} style={{ fill: 'var(--text)', fontSize: 12 }}>
          <tspan style={{ fill: colourOf(letter), fontWeight: 700 }}>{letter}</tspan> {name}
        </text>
      ))}
    </svg>
  );
}

/** A free-standing SVG in the light colours. The serialiser keeps users' text as text. */
function render(figure: Figure): { text: string; width: number; height: number } {
  const stage = document.body.appendChild(document.createElement('div'));
  stage.style.cssText = 'position: fixed; left: 100vw; color-scheme: light';
  const root = createRoot(stage);
  try {
    flushSync(() => root.render(<Sheet {...figure} title={currentStudy().title ?? ''} />));
    const svg = stage.firstElementChild as SVGSVGElement;
    const copy = svg.cloneNode(true) as SVGSVGElement;
    const [live, copies] = [svg, copy].map((each) => [...each.querySelectorAll('path, rect, circle, text, tspan')]);
    copies.forEach((element, at) => {
      const style = getComputedStyle(live[at]);
      element.removeAttribute('style');
      for (const name of PAINT) element.setAttribute(name, style.getPropertyValue(name));
      // Not every program can draw a halo behind its text.
      if (element.matches('text, tspan')) element.setAttribute('stroke', 'none');
    });
    for (const element of copy.querySelectorAll('.reach')) element.remove();
    // XML forbids most control characters, even escaped.
    const text = new XMLSerializer().serializeToString(copy).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
    return { text, width: svg.width.baseVal.value, height: svg.height.baseVal.value };
  } finally {
    root.unmount();
    stage.remove();
  }
}

export async function saveFigure(figure: Figure, format: 'svg' | 'png'): Promise<void> {
  const { text, width, height } = render(figure);
  if (format === 'svg') return download(text, 'image/svg+xml', 'svg');
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const scale = Math.min(PNG.scale, PNG.longestSide / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(await canvas.convertToBlob(), 'image/png', 'png');
}

function figureOf({ flowsheet, alternative }: Shown): Figure {
  const names = currentNames();
  const legend = flowsheet.dialect === 'sfiles2' ? [] : Object.entries(names).filter(([, name]) => name !== '');
  const diagram = diagramOf(flowsheet, { names, alternative });
  return { picture: <Picture diagram={diagram} />, bounds: diagram.bounds, names: legend };
}

export const saveSvg = (shown: Shown): Promise<void> => saveFigure(figureOf(shown), 'svg');

export const savePng = (shown: Shown): Promise<void> => saveFigure(figureOf(shown), 'png');
