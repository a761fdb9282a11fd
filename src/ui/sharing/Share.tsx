import { lazy, Suspense, useState, type ReactElement } from 'react';
import { lettersIn } from '../../engine/study/fromSfiles';
import { writeSfiles } from '../../engine/sfiles/write';
import { packStudy, sfilesFragment } from '../../engine/study/link';
import { CopyButton } from '../controls/CopyButton';
import { Flyout } from '../controls/Flyout';
import { useNames } from '../controls/Letter';
import { useSelected } from '../state/selection';
import { useStudy } from '../state/study';
import { useView } from '../state/view';

const QrCode = lazy(() => import('./QrCode'));

function LinkRow({
  name,
  about,
  fragment,
  onScan,
}: {
  name: string;
  about: string;
  fragment: string;
  onScan(link: string): void;
}): ReactElement {
  const link = `${location.href.split('#')[0]}#${fragment}`;
  return (
    <div className="stack tight">
      <p className="muted">{about}</p>
      <div className="row" style={{ gap: 4 }}>
        <input className="grow" readOnly aria-label={name} value={link} onFocus={({ target }) => target.select()} />
        <CopyButton text={link} label={`Copy: ${name}`} />
        <button aria-label={`QR code: ${name}`} onClick={() => onScan(link)}>
          QR
        </button>
      </div>
    </div>
  );
}

function Links({ onScan }: { onScan(link: string): void }): ReactElement {
  const study = useStudy();
  const [own, all] = [useNames('own'), useNames()];
  const shown = useSelected();
  const selected = useView((view) => view.selected);
  const sfiles = shown && writeSfiles(shown.flowsheet);
  const used = shown ? lettersIn(shown.flowsheet) : [];
  const names = Object.fromEntries(Object.entries(all).filter(([letter]) => letter in own || used.includes(letter)));
  const compounds = shown?.flowsheet.dialect === 'sfiles2' ? {} : names;
  return (
    <div className="stack">
      <h2>Share this study</h2>
      <LinkRow
        name="Link"
        about="The whole study as it is now. Nothing is sent to a server."
        fragment={
          packStudy(study) +
          (selected
            ? `&show=${encodeURIComponent(selected).replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'))}`
            : '')
        }
        onScan={onScan}
      />
      {sfiles && (
        <LinkRow
          name="Readable link"
          about="Only the selected flowsheet and its compounds, in a form that you can read and write."
          fragment={sfilesFragment(sfiles, compounds)}
          onScan={onScan}
        />
      )}
    </div>
  );
}

export function Share(): ReactElement {
  const [scanned, setScanned] = useState<string | null>(null);
  return (
    <>
      <Flyout label="Share" trigger={<button className="primary">Share</button>} align="end">
        <Links onScan={setScanned} />
      </Flyout>
      <Suspense>{scanned && <QrCode link={scanned} onClose={() => setScanned(null)} />}</Suspense>
    </>
  );
}
