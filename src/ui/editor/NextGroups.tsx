import { useCallback, useEffect, useRef, type ReactElement } from 'react';
import type { NextGroup } from '../../engine/drawing/reviewer';
import { unitName } from '../../engine/flowsheet/codes';
import { groupName, type Drawing } from '../../engine/flowsheet/flowsheet';
import type { Port } from '../../engine/flowsheet/graph';
import { isSolvent } from '../../engine/flowsheet/letters';
import { capitalised, significant } from '../../engine/units/format';
import type { Engine } from '../../worker/client';
import { SymbolIcon } from '../canvas/Shapes';
import { useStudy } from '../state/study';
import { useAnswer } from '../state/useAnswer';
import { extend } from './building';

const MOST_OFFERED = 20;

function caption({ group: { code, outlets }, speculative, penalty }: NextGroup): string {
  if (code === 'o')
    return outlets.length === 0
      ? 'Leave the process'
      : isSolvent(outlets[0][0], [])
        ? 'Return the solvent'
        : 'Recycle to the reactor';
  const standing = penalty === null ? '' : penalty < 1e-9 ? ' · best' : ` · ${significant(100 * penalty, 2)} % worse`;
  return `${capitalised(unitName(code))}${speculative ? ', speculative' : ''}${standing}`;
}

/** The groups that can follow a stream, best first. With `focus`, the keyboard goes to the best. */
export function NextGroups({
  drawing,
  port: { from, port },
  focus,
}: {
  drawing: Drawing;
  port: Port;
  focus?: boolean;
}): ReactElement {
  const study = useStudy();
  const { answer, error } = useAnswer(
    useCallback((engine: Engine) => engine.nextGroups(study, drawing, { from, port }), [study, drawing, from, port]),
  );
  const list = useRef<HTMLOListElement>(null);
  const isAnswered = answer !== undefined;
  useEffect(() => {
    if (focus && isAnswered) list.current?.querySelector('button')?.focus();
  }, [focus, isAnswered]);
  return (
    <section className="stack tight">
      <h3>What comes next</h3>
      <ol ref={list} className="next-groups stack tight" aria-label="Next groups">
        {answer?.slice(0, MOST_OFFERED).map((next) => (
          <li key={groupName(next.group)}>
            <button className="row" onClick={() => extend({ from, port }, next.group)}>
              <SymbolIcon code={next.group.code === 'o' ? 'outlet' : next.group.code} />
              <span>
                <b>{groupName(next.group)}</b>
                <br />
                <span className={next.speculative ? 'estimate' : 'muted'}>{caption(next)}</span>
              </span>
            </button>
          </li>
        ))}
      </ol>
      {answer?.length === 0 && (
        <p className="muted">
          No allowed technique leads from this stream to a whole flowsheet. You can still add a unit from the palette.
        </p>
      )}
      {error && <p className="muted">{error}</p>}
    </section>
  );
}
