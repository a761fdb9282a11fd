import { useEffect, useMemo, useState, type FormEvent, type ReactElement } from 'react';
import { measureFor } from '../../engine/design/summary';
import { InputError, messageOf } from '../../engine/errors';
import type { Study } from '../../engine/study/schema';
import { evenlySpaced, sweep, sweepInputs, varied, type SweepInput } from '../../engine/study/sweep';
import { inRange, parseQuantity } from '../../engine/units/quantity';
import { ask } from '../../worker/client';
import { ENERGY_LABELS, energyUnit } from '../alternatives/labels';
import { Card } from '../controls/Card';
import { useNames } from '../controls/Letter';
import { useStudy } from '../state/study';
import { SweepResult, type Swept } from './SweepResult';

const POINTS = { least: 2, most: 101, message: 'A sweep has 2 to 101 points.' };
const FIELDS = { from: 'From', to: 'To', count: 'Points' };

type Typed = Record<keyof typeof FIELDS, string>;

interface Request {
  study: Study;
  input: SweepInput;
  values: number[];
}

function valuesOf(typed: Typed): number[] {
  const [from, to] = [typed.from, typed.to].map((text) => parseQuantity(text, 'number').value);
  if (from === to) throw new InputError('The two ends of the sweep are the same.');
  return evenlySpaced(from, to, Math.round(inRange(typed.count, 'number', POINTS).value));
}

function measureOf({ ranking: { by = 'energy', energyModel = 'shortcut' } = {} }: Study): Swept['measure'] {
  if (by === 'weighted') return { label: 'Weighted score', unit: '' };
  return by === 'energy' ? { label: ENERGY_LABELS[energyModel], unit: energyUnit(energyModel) } : measureFor(by);
}

/** Runs a sweep point by point. It stops when the request changes or the page is left. */
function useSwept(request: Request | null): Swept | null {
  const [state, setState] = useState<Pick<Swept, 'points' | 'isDone'> & { request: Request }>();
  useEffect(() => {
    if (!request) return undefined;
    const { study, input, values } = request;
    let wanted = true;
    const solve = async (at: number): ReturnType<Parameters<typeof sweep>[1]> => {
      try {
        return {
          best:
            (await ask(
              (engine) => engine.contenders(varied(study, input, at)),
              () => wanted,
            )) ?? [],
        };
      } catch (error) {
        return { best: [], failure: messageOf(error) };
      }
    };
    void (async () => {
      for await (const points of sweep(values, solve)) {
        if (!wanted) return;
        setState({ request, points, isDone: false });
      }
      setState((last) => (last?.request === request ? { ...last, isDone: true } : last));
    })();
    return () => {
      wanted = false;
    };
  }, [request]);
  const progress = state?.request === request ? state : { points: [], isDone: false };
  return request && { input: request.input, measure: measureOf(request.study), ...progress };
}

export function Sweep(): ReactElement {
  const [study, names] = [useStudy(), useNames('own')];
  const inputs = useMemo(() => sweepInputs(study, names), [study, names]);
  const [path, setPath] = useState('');
  const [edits, setEdits] = useState<Partial<Typed>>({});
  const [request, setRequest] = useState<Request | null>(null);
  const [error, setError] = useState('');
  const swept = useSwept(request?.study === study ? request : null);
  const input = inputs.find((each) => each.path === path) ?? inputs[0];
  const typed = { from: String(input.range[0]), to: String(input.range[1]), count: '11', ...edits };
  const start = (event: FormEvent): void => {
    event.preventDefault();
    try {
      setRequest({ study, input, values: valuesOf(typed) });
      setError('');
    } catch (fault) {
      setError(messageOf(fault));
    }
  };
  const choose = (chosen: string): void => {
    setPath(chosen);
    setEdits({ count: typed.count });
  };
  return (
    <div className="pad">
      <Card
        title="Where does the best flowsheet change?"
        hint="The whole study is generated and ranked again at each value of one input. The study itself stays as it is."
      >
        <form className="sweep-form row wrap" onSubmit={start}>
          <label className="field stacked">
            <span className="label">Input</span>
            <select aria-label="Input to sweep" value={input.path} onChange={({ target }) => choose(target.value)}>
              {[...new Set(inputs.map(({ section }) => section))].map((section) => (
                <optgroup key={section} label={section}>
                  {inputs
                    .filter((each) => each.section === section)
                    .map((each) => (
                      <option key={each.path} value={each.path}>
                        {each.label} ({`${each.value} ${each.shownUnit}`.trim()})
                      </option>
                    ))}
                </optgroup>
              ))}
            </select>
          </label>
          {(Object.keys(FIELDS) as (keyof Typed)[]).map((field) => (
            <label key={field} className="field stacked">
              <span className="label">
                {[FIELDS[field], field !== 'count' && input.shownUnit].filter(Boolean).join(', ')}
              </span>
              <input
                className="number"
                inputMode="decimal"
                aria-label={FIELDS[field]}
                value={typed[field]}
                onChange={({ target }) => setEdits({ ...edits, [field]: target.value })}
              />
            </label>
          ))}
          <button className="primary">Run the sweep</button>
          {swept && !swept.isDone && (
            <button type="button" onClick={() => setRequest(null)}>
              Cancel
            </button>
          )}
        </form>
        {error && (
          <p className="fault" role="alert">
            {error}
          </p>
        )}
        {swept && <SweepResult {...swept} />}
      </Card>
    </div>
  );
}
