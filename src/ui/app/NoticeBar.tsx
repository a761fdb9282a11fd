import { useEffect, type ReactElement } from 'react';
import { IconButton } from '../controls/Icon';
import { useStudyStore } from '../state/study';
import { notify, useView } from '../state/view';

/** How long news stays. */
const INFO_MS = 8000;

export function NoticeBar(): ReactElement | null {
  const notice = useView((view) => view.notice);
  useEffect(() => {
    if (notice?.tone !== 'info' || notice.lasting) return undefined;
    const timer = setTimeout(() => notify(null), INFO_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  // An error that offers no action has been dealt with, or given up on, by the next edit.
  useEffect(
    () =>
      notice?.tone === 'error' && !notice.action && !notice.lasting
        ? useStudyStore.subscribe((now, before) => now.opened === before.opened && notify(null))
        : undefined,
    [notice],
  );
  if (!notice) return null;
  const { text, tone, action } = notice;
  const act = (): void => {
    notify(null);
    action?.run();
  };
  return (
    <div className={`notice row ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <span className="grow">{text}</span>
      {action && <button onClick={act}>{action.label}</button>}
      <IconButton icon="close" label="Dismiss" onClick={() => notify(null)} />
    </div>
  );
}
