import { useState, type ReactElement } from 'react';
import { SEPARATION_NAMES } from '../../engine/flowsheet/codes';
import type { AnyStudy } from '../../engine/study/kinds';
import { measuresOf, MOST_NETWORK_COMPONENTS, type SeparationNetworkStudy } from '../../engine/study/pgraphSchema';
import { capitalised, headed } from '../../engine/units/format';
import { Card, RemoveButton } from '../controls/Card';
import { Check, Fault, SelectField, TextField } from '../controls/Field';
import { IconButton } from '../controls/Icon';
import { Letter } from '../controls/Letter';
import { QuantityField } from '../controls/QuantityField';
import { append, editStudy, setField, useStudyOf } from '../state/study';
import { notify } from '../state/view';
import { NameField } from './fields';
import { letterAt } from './networkDiagram';
import { freshName } from './placing';

const editNetwork = (change: (study: SeparationNetworkStudy) => void): void =>
  editStudy((draft) => change(draft as AnyStudy as SeparationNetworkStudy));

/** Renames a component wherever it is named, or without a new name removes it. */
function replaceComponent(at: number, ...name: [string] | []): void {
  editNetwork(({ components, feeds, products, separators }) => {
    const [old] = components.splice(at, 1, ...name);
    if (name.length === 0) for (const { flows } of [...feeds, ...products]) flows.splice(at, 1);
    for (const separator of separators)
      for (const side of ['top', 'bottom'] as const)
        separator[side] = separator[side].flatMap((each) => (each === old ? name : each));
  });
}

function addComponent(): void {
  editNetwork(({ components, feeds, products }) => {
    components.push(freshName('c', components));
    for (const { flows } of [...feeds, ...products]) while (flows.length < components.length) flows.push('');
  });
}

const LISTS = { feeds: ['F', 'feed'], products: ['P', 'product'] } as const;

export function Components(): ReactElement {
  const { components } = useStudyOf<'separation-network'>();
  const adding = (
    <button disabled={components.length >= MOST_NETWORK_COMPONENTS} onClick={addComponent}>
      Add a component
    </button>
  );
  return (
    <Card title="Components" actions={adding}>
      <div className="pg-components">
        {components.map((name, at) => (
          <div key={at} className="pg-named">
            <Letter letter={letterAt(at)} />
            <NameField
              path={`components.${at}`}
              label={`Name of component ${at + 1}`}
              layout="bare"
              taken={(wanted) => components.includes(wanted)}
              onRename={(wanted) => replaceComponent(at, wanted)}
            />
            <IconButton icon="close" label={`Remove ${name}`} onClick={() => replaceComponent(at)} />
          </div>
        ))}
      </div>
    </Card>
  );
}

function Stream({ list, at }: { list: keyof typeof LISTS; at: number }): ReactElement {
  const { components, [list]: streams } = useStudyOf<'separation-network'>();
  const [path, [prefix, noun]] = [`${list}.${at}`, LISTS[list]];
  const what = `${noun} ${at + 1}`;
  return (
    <div className="stack tight pg-stream">
      <div className="pg-named">
        <span className="pg-role muted">{capitalised(noun)}</span>
        <TextField path={`${path}.name`} label={`Name of ${what}`} placeholder={`${prefix}${at + 1}`} layout="bare" />
        <RemoveButton path={path} what={what} />
      </div>
      <div className="pg-flows">
        {components.map((component, k) => (
          <div key={k} className="pg-named" title={component}>
            <Letter letter={letterAt(k)} />
            <QuantityField
              path={`${path}.flows.${k}`}
              label={`Flow of ${component} in ${streams[at].name || what}`}
              layout="bare"
              placeholder="0"
              required
            />
          </div>
        ))}
      </div>
    </div>
  );
}

export function Streams(): ReactElement {
  const study = useStudyOf<'separation-network'>();
  const { components } = study;
  const lists = Object.keys(LISTS) as (keyof typeof LISTS)[];
  const add = (list: keyof typeof LISTS): void =>
    append(list, {
      name: freshName(
        LISTS[list][0],
        study[list].map(({ name }) => name),
      ),
      flows: components.map(() => ''),
    });
  return (
    <Card title={headed('Feeds and products', measuresOf(study).flow)}>
      {lists.flatMap((list) => study[list].map((_, at) => <Stream key={`${list}.${at}`} list={list} at={at} />))}
      <Fault path="products" />
      <div className="row wrap">
        {lists.map((list) => (
          <button key={list} disabled={study[list].length >= 100} onClick={() => add(list)}>
            Add a {LISTS[list][1]}
          </button>
        ))}
      </div>
      <Check checked={study.surplus ?? false} onChange={(checked) => setField('surplus', checked || undefined)}>
        Allow a surplus, which no product takes
      </Check>
    </Card>
  );
}

const FAMILIES = { '': 'any method', ...SEPARATION_NAMES };
const OUTLETS = { top: 'top', bottom: 'bottom', neither: 'barred' };

function send(separator: number, component: string, outlet: string): void {
  editNetwork(({ separators, components }) => {
    const entry = separators[separator];
    for (const side of ['top', 'bottom'] as const)
      entry[side] = components.filter((each) => (each === component ? side === outlet : entry[side].includes(each)));
  });
}

/** Adds a separator for each cut of the components in the order of some property. */
function Family(): ReactElement {
  const { components } = useStudyOf<'separation-network'>();
  const [typed, setTyped] = useState<string | null>(null);
  const [family, setFamily] = useState('dl');
  const text = typed ?? components.join(', ');
  const add = (): void => {
    const order = [
      ...new Set(
        text
          .split(/[,;]\s+/)
          .flatMap((part) => (components.includes(part.trim()) ? part : part.split(/[,;]/)))
          .flatMap((name) => name.trim() || []),
      ),
    ];
    const unknown = order.find((name) => !components.includes(name));
    if (unknown !== undefined || order.length < 2)
      return notify({
        text: unknown ? `"${unknown}" is not a component.` : 'List two components or more.',
        tone: 'error',
      });
    editNetwork(({ separators }) => {
      for (let cut = 1; cut < order.length; cut++) {
        const name = freshName(
          'S',
          separators.map((each) => each.name),
        );
        separators.push({
          name,
          ...(family && { family }),
          top: order.slice(0, cut),
          bottom: order.slice(cut),
          cost: 1,
        });
      }
    });
  };
  return (
    <details>
      <summary>Add a whole family</summary>
      <div className="stack tight">
        <p className="muted">
          Order the components by the property that the method uses, such as volatility. Each cut becomes a separator,
          at a cost of 1 until you change it.
        </p>
        <input aria-label="Order of the components" value={text} onChange={({ target }) => setTyped(target.value)} />
        <div className="row">
          <select
            className="grow"
            aria-label="Method of the family"
            value={family}
            onChange={({ target }) => setFamily(target.value)}
          >
            {Object.entries(FAMILIES).map(([code, name]) => (
              <option key={code} value={code}>
                {name}
              </option>
            ))}
          </select>
          <button onClick={add}>Add its separators</button>
        </div>
      </div>
    </details>
  );
}

export function Separators(): ReactElement {
  const { components, separators, measures: { money, amount } = {} } = useStudyOf<'separation-network'>();
  const add = (): void =>
    append('separators', {
      name: freshName(
        'S',
        separators.map(({ name }) => name),
      ),
      top: components.slice(0, 1),
      bottom: components.slice(1),
    });
  return (
    <Card
      title="Separators"
      hint="Each splits sharply, and costs in proportion to its inlet flow. It takes no stream that holds a barred component."
      actions={<button onClick={add}>Add a separator</button>}
    >
      {separators.map(({ name, top, bottom }, at) => {
        const [path, own] = [`separators.${at}`, name || `separator ${at + 1}`];
        return (
          <div key={at} className="stack tight pg-separator">
            <div className="head">
              <TextField
                path={`${path}.name`}
                label="Name"
                name={`Name of separator ${at + 1}`}
                placeholder={`S${at + 1}`}
              />
              <SelectField path={`${path}.family`} label="Method" name={`Method of ${own}`} options={FAMILIES} />
              <QuantityField
                path={`${path}.cost`}
                label={money && amount ? `Cost, ${money}/${amount}` : 'Cost per flow'}
                name={`Cost of ${own}`}
              />
              <RemoveButton path={path} what={own} />
            </div>
            <div className="row wrap">
              {components.map((component, k) => (
                <label key={k} className="check">
                  {component}
                  <select
                    aria-label={`Outlet of ${component} from ${own}`}
                    value={top.includes(component) ? 'top' : bottom.includes(component) ? 'bottom' : 'neither'}
                    onChange={({ target }) => send(at, component, target.value)}
                  >
                    {Object.entries(OUTLETS).map(([value, text]) => (
                      <option key={value} value={value}>
                        {text}
                      </option>
                    ))}
                  </select>
                </label>
              ))}
            </div>
            <Fault path={`${path}.top`} />
          </div>
        );
      })}
      <Family />
    </Card>
  );
}
