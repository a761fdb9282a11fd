import type { ReactElement } from 'react';
import type { Remark } from '../../engine/pgraph/maximal';
import type { NetworkResult } from '../../engine/pgraph/report';
import { IconButton } from '../controls/Icon';
import { counted } from '../controls/words';
import { useStudyOf } from '../state/study';
import { pick, useView } from '../state/view';
import { parsePath, removeParts } from './edits';
import { ArcList, NodeName, NodeNumber, NodeType, numberColumns } from './nodeFields';
import { reveal } from './reveal';
import { SIDES } from './scene';

const AXIOMS = [
  'Every product is made',
  'A material is raw if, and only if, no unit makes it',
  'Every unit is defined',
  'A path leads from every unit to a product',
  'Every material belongs to a unit',
];

/** Each remark with a link to its node. `onShow` is called when one is followed. */
export function Remarks({
  remarks,
  label,
  onShow,
}: {
  remarks: Remark[];
  label: string;
  onShow?(): void;
}): ReactElement | false {
  const study = useStudyOf<'p-graph'>();
  const show = ({ node, name }: Remark): void =>
    reveal(`${node}s.${study[`${node}s`].findIndex((each) => each.name === name)}`);
  return (
    remarks.length > 0 && (
      <ul className="stack tight pg-remarks" aria-label={label}>
        {remarks.map((remark, at) => (
          <li key={at}>
            <button className="link" onClick={() => (onShow?.(), show(remark))}>
              {remark.name}
            </button>
            : {remark.text}
          </li>
        ))}
      </ul>
    )
  );
}

const isAmong = (remarks: Remark[], { node, name }: Remark): boolean =>
  remarks.some((each) => each.node === node && each.name === name);

function Checks({ result: { violations, removed, maximalStructure } }: { result: NetworkResult }): ReactElement {
  const { units } = useStudyOf<'p-graph'>();
  return (
    <>
      <h2>Maximal structure</h2>
      <p>
        {maximalStructure.length} of {counted(units.length, 'operating unit')}.{' '}
        {removed.length > 0 ? 'Algorithm MSG removed:' : maximalStructure.length > 0 && 'Algorithm MSG removed none.'}
      </p>
      <Remarks remarks={removed} label="Removed units" />
      <h2>Axioms</h2>
      <ol className="stack tight" aria-label="Axioms">
        {AXIOMS.map((text, at) => {
          const broken = violations.filter(({ axiom }) => axiom === at + 1);
          const unlisted = broken.filter((each) => !isAmong(removed, each));
          return (
            <li key={text} className="stack tight">
              <span className="row top">
                <span className="grow">
                  {at + 1}. {text}
                </span>
                <span className={`badge ${broken.length > 0 ? 'error' : ''}`}>
                  {broken.length > 0 ? 'broken' : 'holds'}
                </span>
              </span>
              {unlisted.length < broken.length && (
                <span className="muted">
                  By {counted(broken.length - unlisted.length, 'removed unit')}, listed above.
                </span>
              )}
              <Remarks remarks={unlisted} label={`Breaches of axiom ${at + 1}`} />
            </li>
          );
        })}
      </ol>
    </>
  );
}

function NodeForm({ node, result }: { node: string; result: NetworkResult | null }): ReactElement {
  const study = useStudyOf<'p-graph'>();
  const [list, at] = parsePath(node);
  const { name } = study[list][at];
  const isOwn = (remark: Remark): boolean => `${remark.node}s` === list && remark.name === name;
  const remarks = [
    ...(result?.violations
      .filter((each) => isOwn(each) && !isAmong(result.removed, each))
      .map(({ axiom, text }) => `Axiom ${axiom}: ${text}`) ?? []),
    ...(result?.removed.filter(isOwn).map(({ text }) => `Removed by MSG: ${text}`) ?? []),
    ...(result?.conflicting.filter(isOwn).map(({ text }) => `In conflict: ${text}.`) ?? []),
  ];
  return (
    <>
      <div className="row">
        <h2 className="grow">{list === 'units' ? 'Operating unit' : 'Material'}</h2>
        <IconButton icon="bin" label={`Remove ${name}`} onClick={() => removeParts([node])} />
        <IconButton icon="close" label="Back to the checks" onClick={() => pick([])} />
      </div>
      <NodeName node={node} />
      {list === 'materials' && <NodeType node={node} of={name} />}
      {list === 'units' &&
        SIDES.map((side) => (
          <div key={side} className="stack tight">
            <h3>{side === 'inputs' ? 'Uses' : 'Makes'}, per size</h3>
            <ArcList unit={at} side={side} />
          </div>
        ))}
      <div className="pg-form">
        {numberColumns(study, list).map((column) => (
          <NodeNumber key={column.key} node={node} of={name} column={column} layout="inline" />
        ))}
      </div>
      {remarks.map((text) => (
        <p key={text} className="message error">
          {text}
        </p>
      ))}
    </>
  );
}

/** The form of the selected node, or of the selected arc's unit. With nothing selected, the checks of the whole. */
export function GraphInspector({ result }: { result: NetworkResult | null }): ReactElement {
  const study = useStudyOf<'p-graph'>();
  const parts = useView((view) => view.parts);
  const [list, at] = parsePath(parts[0] ?? 'units.-1');
  return (
    <aside className="side scroll pad stack" aria-label="Inspector" tabIndex={0}>
      {parts.length === 1 && study[list][at] ? (
        <NodeForm key={`${list}.${at}`} node={`${list}.${at}`} result={result} />
      ) : (
        <>
          {result && <Checks result={result} />}
          <p className="muted">
            Select a node or an arc to edit it. To draw an arc, drag from the dot below a node onto another. Delete
            removes the selection, and Ctrl+D duplicates it.
          </p>
        </>
      )}
    </aside>
  );
}
