import type { Region } from '../../engine/kinetics/region';
import type { AnyStudy } from '../../engine/study/kinds';
import type { Kinetics, ReactorStudy } from '../../engine/study/reactorSchema';
import { FORMAT } from '../../engine/study/schema';
import { toDigits } from '../../engine/units/format';
import { isBlank } from '../../engine/units/quantity';
import { editStudy } from '../state/study';

export const newReactorStudy = (): ReactorStudy => ({
  format: FORMAT,
  kind: 'reactor',
  title: 'New reactor study',
  components: { A: null, B: null },
  feed: { flow: 1, temperature: '25 °C' },
  reactions: [{ equation: 'A -> B' }],
  reactors: [{ type: 'pfr' }],
});

const edit = (change: (study: ReactorStudy) => void): void =>
  editStudy((study) => change(study as AnyStudy as ReactorStudy));

/** Drops a species and what refers only to it. Equations are left for the user to rewrite, and are marked. */
export function dropSpecies(study: Kinetics & Pick<ReactorStudy, 'components' | 'key'>, letter: string): void {
  const orders = study.reactions.flatMap((reaction) => [reaction.orders, reaction.reverse?.orders]);
  for (const record of [study.components, study.feed.concentrations, study.feed.fractions, ...orders]) {
    if (record) Reflect.deleteProperty(record, letter);
  }
  if (study.key === letter) delete study.key;
}

export function removeSpecies(letter: string): void {
  edit((study) => {
    dropSpecies(study, letter);
    if (study.region?.x === letter) delete study.region.x;
    if (study.region?.y === letter) delete study.region.y;
  });
}

/** Replaces the reactors by the sequence that reaches the region's best point, at the region's temperature. */
export function adopt({ sequence }: Region['best']): void {
  edit((study) => {
    const [{ heat = 'isothermal', temperature: first }] = study.reactors;
    const given = [study.region?.temperature, heat === 'isothermal' ? first : undefined];
    const temperature = given.find((each) => each !== undefined && !isBlank(each, 'temperature'));
    study.reactors = sequence.map(({ type, residenceTime, state }) => ({
      type,
      // A tank with several states may be sized at the very edge of the one that is wanted.
      residenceTime: toDigits(residenceTime, state === undefined ? 4 : 10),
      ...(temperature === undefined ? {} : { temperature }),
      ...(state === undefined ? {} : { state }),
    }));
  });
}
