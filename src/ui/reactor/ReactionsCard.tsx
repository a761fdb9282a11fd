import type { ReactElement } from 'react';
import type { ReactorResult } from '../../engine/kinetics/report';
import { sum } from '../../engine/numerics/vectors';
import { parseEquation, type Equation } from '../../engine/study/equation';
import type { RateLawSpec, ReactionSpec } from '../../engine/study/reactorSchema';
import type { Component } from '../../engine/synthesis/problem';
import { significant } from '../../engine/units/format';
import { Card, RemoveButton } from '../controls/Card';
import { Fault, TextField } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { useComputed, useOutcome } from '../state/outcome';
import { append, useStudyOf } from '../state/study';

/** Null for an equation that is at fault, which its field already says. */
function readEquation(text: string, components: Component[]): Equation | null {
  try {
    return parseEquation(text, components);
  } catch {
    return null;
  }
}

/** The species in a rate law, each with its usual order and the order that applies. */
function termsOf(
  spec: RateLawSpec,
  side: number[],
  letters: string[],
): { letter: string; usual: number; order: number }[] {
  return [...new Set([...letters.filter((_, i) => side[i] > 0), ...Object.keys(spec.orders ?? {})])].map((letter) => {
    const usual = side[letters.indexOf(letter)] ?? 0;
    const typed = Number.parseFloat(String(spec.orders?.[letter]));
    return { letter, usual, order: Number.isFinite(typed) ? typed : usual };
  });
}

interface LawProps {
  path: string;
  /** Such as "Reaction 2 reverse". */
  title: string;
  spec: RateLawSpec;
  terms: ReturnType<typeof termsOf>;
}

const Power = ({ of }: { of: number }): ReactElement | null => (of === 1 ? null : <sup>{significant(of)}</sup>);

function Constant({ path, title, spec, terms }: LawProps): ReactElement {
  const power = sum(terms.map(({ order }) => order)) - 1;
  const isFactor = spec.activationEnergy !== undefined && spec.referenceTemperature === undefined;
  const k = isFactor ? 'k₀' : 'k';
  const label = (
    <>
      {path.endsWith('reverse') ? 'Reverse rate' : 'Rate'} = {k}
      {isFactor && (
        <>
          ·e<sup>−E/RT</sup>
        </>
      )}
      {terms
        .filter(({ order }) => order !== 0)
        .map(({ letter, order }) => (
          <span key={letter}>
            ·[{letter}]<Power of={order} />
          </span>
        ))}
      {terms.length > 0 && Math.abs(power) > 1e-9 && (
        <>
          , {k} in ({power > 0 ? 'L/mol' : 'mol/L'})<Power of={Math.abs(power)} />
        </>
      )}
    </>
  );
  return (
    <QuantityField
      path={`${path}.k`}
      label={label}
      name={`${title} rate constant`}
      layout="inline"
      kind="rateConstant"
    />
  );
}

function Dependence({ path, title, terms, letters }: LawProps & { letters: string[] }): ReactElement {
  return (
    <>
      <div className="reactor-orders">
        {[...new Set([...letters, ...terms.map(({ letter }) => letter)])].map((letter) => (
          <QuantityField
            key={letter}
            path={`${path}.orders.${letter}`}
            label={`Order in ${letter}`}
            name={`${title} order in ${letter}`}
            placeholder={significant(terms.find((term) => term.letter === letter)?.usual ?? 0)}
          />
        ))}
      </div>
      <div className="fields pairs">
        <QuantityField
          path={`${path}.activationEnergy`}
          label="Activation energy"
          name={`${title} activation energy`}
          kind="molarEnergy"
          placeholder="0"
        />
        <QuantityField
          path={`${path}.referenceTemperature`}
          label="Temperature at which k holds"
          name={`${title} reference temperature`}
          kind="temperature"
          placeholder="none: k is k₀"
        />
      </div>
    </>
  );
}

function Reaction({ spec, at, omit }: { spec: ReactionSpec; at: number; omit: string[] }): ReactElement {
  const outcome = useOutcome();
  const heat = useComputed<Pick<ReactorResult, 'heatsOfReaction'>>()?.heatsOfReaction[at] ?? null;
  const components = outcome?.components ?? [];
  const letters = components.map(({ letter }) => letter);
  const species = letters.filter((letter) => !omit.includes(letter));
  const equation = readEquation(spec.equation, components);
  const [path, title] = [`reactions.${at}`, `Reaction ${at + 1}`];
  const forward = { path, title, spec, terms: termsOf(spec, equation?.left ?? [], letters) };
  const back = spec.reverse ?? {};
  const reverse = (equation?.reversible || back.k !== undefined) && {
    path: `${path}.reverse`,
    title: `${title} reverse`,
    spec: back,
    terms: termsOf(back, equation?.right ?? [], letters),
  };
  const hidesFault = outcome?.issues.some(
    (issue) => issue.path.startsWith(`${path}.`) && !/\.(k|equation)$/.test(issue.path),
  );
  return (
    <div className="item stack tight reactor-reaction">
      <div className="row top">
        <div className="grow">
          <TextField path={`${path}.equation`} label={title} layout="bare" placeholder="A + 2 B -> C, or A <=> B" />
        </div>
        <RemoveButton path={path} what={title.toLowerCase()} />
      </div>
      <Constant {...forward} />
      {reverse && <Constant {...reverse} />}
      <details ref={(fold) => void (fold && hidesFault && (fold.open = true))}>
        <summary className="muted" aria-label={`${title}: orders, temperature and heat`}>
          Orders, temperature and heat
        </summary>
        <div className="stack">
          <Dependence {...forward} letters={species} />
          {reverse && <h3>Reverse</h3>}
          {reverse && <Dependence {...reverse} letters={species} />}
          <QuantityField
            path={`${path}.heatOfReaction`}
            label="Heat of reaction, negative if released"
            name={`${title} heat of reaction`}
            layout="inline"
            kind="molarEnergy"
            placeholder={heat === null ? undefined : significant(heat / 1e6, 4)}
          />
        </div>
      </details>
    </div>
  );
}

/** `omit` lists components that take no part in a rate. */
export function ReactionsCard({ omit = [] }: { omit?: string[] }): ReactElement {
  const { reactions } = useStudyOf<'reactor'>();
  return (
    <Card
      title="Reactions"
      actions={<button onClick={() => append('reactions', { equation: '' })}>Add a reaction</button>}
    >
      {reactions.map((spec, at) => (
        <Reaction key={at} spec={spec} at={at} omit={omit} />
      ))}
      <Fault path="reactions" />
      <p className="muted">A species reacts at the rate times its coefficient: 2 A → B uses A at twice the rate.</p>
    </Card>
  );
}
