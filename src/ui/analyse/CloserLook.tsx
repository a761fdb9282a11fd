import type { ReactElement } from 'react';
import { usesSolvent } from '../../engine/flowsheet/codes';
import { hybridStudy } from '../../engine/study/newHybrid';
import { solventStudyOf, type SolventStudy } from '../../engine/study/solventSchema';
import { listed } from '../../engine/units/format';
import { useNames } from '../controls/Letter';
import { openAndKeep } from '../library/opening';
import { useStudy } from '../state/study';

/** The new study starts from an equimolar feed of this many kmol/h of each, and these purities. */
const FLOWS = [50, 50] as const;
const PURITIES = ['99.5 mol %', '99.5 mol %'] as const;

/** Leads from a verdict to the kind of study that looks at its technique in detail, if there is one. */
export function CloserLook({ code, letters }: { code: string; letters: [string, string] }): ReactElement | null {
  const [{ components }, names] = [useStudy(), useNames()];
  const pair = [components[letters[0]], components[letters[1]]] as const;
  if (usesSolvent(code)) {
    const settings = {
      title: `Solvents for ${listed(letters.map((letter) => names[letter]))}`,
      use: code as SolventStudy['use'],
    };
    return (
      <button onClick={() => openAndKeep(solventStudyOf(pair, FLOWS, settings))}>Search the whole databank</button>
    );
  }
  if (!['dlpv', 'dlad'].includes(code)) return null;
  return <button onClick={() => openAndKeep(hybridStudy(pair, FLOWS, '1 atm', PURITIES))}>Study this hybrid</button>;
}
