import { Component, lazy, Suspense, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../../engine/errors';
import { Alternatives } from '../alternatives/Alternatives';
import { useShortcuts } from '../controls/useShortcuts';
import { StorageWarning } from '../library/StorageWarning';
import { saveFile } from '../sharing/download';
import { travel, useKind, useStudyStore } from '../state/study';
import { useView } from '../state/view';
import './app.css';
import { KINDS } from './kinds';
import { Masthead } from './Masthead';
import { NoticeBar } from './NoticeBar';
import { Steps } from './Steps';
import { useIncoming } from './useIncoming';

const PAGES = {
  Define: lazy(() => import('../define/Define')),
  Analyse: lazy(() => import('../analyse/Analyse')),
  Groups: lazy(() => import('../groups/Groups')),
  Alternatives,
  Design: lazy(() => import('../design/DesignStep')),
  Assess: lazy(() => import('../assess/Assess')),
  Improve: lazy(() => import('../improve/Improve')),
};

/** Keeps a fault in one step from taking the header, and with it Export and Share, off the screen. */
class Guard extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (this.state.error === undefined) return this.props.children;
    return (
      <div className="centred" role="alert">
        <p>
          This step could not be shown: {messageOf(this.state.error)}. Your study is safe; reload the page to go on.
        </p>
      </div>
    );
  }
}

export function App(): ReactElement {
  const step = useView((view) => view.step);
  const opened = useStudyStore((state) => state.opened);
  const Page = KINDS[useKind()].Page ?? PAGES[step];
  useShortcuts({
    'mod+z': () => travel('undo'),
    'mod+shift+z': () => travel('redo'),
    'mod+y': () => travel('redo'),
    'mod+s': saveFile,
  });
  useIncoming();
  return (
    <div className="app">
      <Masthead />
      <Steps />
      <StorageWarning />
      <main>
        <Guard key={`${step} ${opened}`}>
          <Suspense>
            <Page />
          </Suspense>
        </Guard>
      </main>
      <NoticeBar />
    </div>
  );
}
