import type { Flowsheet, Unit } from '../flowsheet/flowsheet';
import { FlowsheetGraph } from '../flowsheet/graph';
import { mainLetters, sortLetters } from '../flowsheet/letters';
import { bringsSolvent } from '../flowsheet/solventUser';
import { FORMAT } from './migrations';
import type { Study } from './schema';

/** SFILES holds no amounts, so each fed component gets this flow in kmol/h until the user gives one. */
const NOMINAL_FLOW = 10;

const ORIGIN = 'Made from an SFILES string, which holds no amounts.';

/** Says so beside the numbers, for as long as the flows are those that `studyAround` made up. */
export function placeholderWarnings({ note, feeds, components }: Study): string[] {
  const isUntouched = feeds.every(({ flows }) => flows && Object.values(flows).every((flow) => flow === NOMINAL_FLOW));
  return note?.startsWith(ORIGIN) && isUntouched && !Object.values(components).includes(null)
    ? [
        `SFILES holds no amounts, so these numbers are for ${NOMINAL_FLOW} kmol/h of each fed component. Enter your own in Define.`,
      ]
    : [];
}

export const lettersIn = ({ units }: Flowsheet): string[] =>
  mainLetters(units.flatMap(({ inlet, outlets }) => [...inlet, ...outlets.flat()]));

/** The study that a flowsheet implies: bare letters, its feeds, its reaction, and its outlets as products. */
export function studyAround(flowsheet: Flowsheet): Study {
  const { units } = flowsheet;
  const study: Study = { format: FORMAT, kind: 'synthesis', components: {}, feeds: [], products: [] };
  if (flowsheet.dialect === 'sfiles2') return study;

  const graph = new FlowsheetGraph(flowsheet);
  const isMakeUp = ({ id }: Unit): boolean => graph.outOf(id).some((stream) => bringsSolvent(graph, stream));
  const fed = units
    .filter((unit) => unit.code === 'i' && !isMakeUp(unit))
    .map(({ outlets }) => mainLetters(outlets[0]));
  const reactions = units.flatMap(({ code, inlet, outlets }) => {
    const made = mainLetters(outlets[0] ?? []).filter((letter) => ![...inlet, ...fed.flat()].includes(letter));
    return code === 'rx' && made.length > 0 ? [{ reactants: mainLetters(inlet), made }] : [];
  });
  const taken = new Set<string>();
  const present = sortLetters([...fed.flat(), ...reactions.flatMap(({ made }) => made)]);
  const together: string[] = [];
  // What a splitter sends back is only a part of a stream, and says nothing of what is parted.
  const isSplitBack = ({ id, outlets }: Unit): boolean =>
    outlets.length > 0 && graph.into(id).some(({ from }) => graph.unit(from).code === 'sp');
  for (const { inlet, outlets } of units.filter((unit) => unit.code === 'o' && !isSplitBack(unit))) {
    const letters = inlet.filter((letter) => present.includes(letter) && !taken.has(letter));
    for (const letter of letters) taken.add(letter);
    const returns =
      outlets.length > 0 || reactions.some(({ reactants }) => letters.some((letter) => reactants.includes(letter)));
    if (letters.length > 0 && !returns) study.products.push({ components: letters.join('') });
    else if (letters.length > 1) together.push(letters.join(''));
  }
  const equations = reactions.map(({ reactants, made }) => ({
    equation: `${reactants.join(' + ')} -> ${made.join(' + ')}`,
    conversion: '50 %',
  }));
  return {
    ...study,
    note: `${ORIGIN} The flows${equations.length > 0 ? ', the reaction and its conversion' : ''} are placeholders.`,
    components: Object.fromEntries(lettersIn(flowsheet).map((letter) => [letter, null])),
    feeds: fed.map((letters) => ({ flows: Object.fromEntries(letters.map((letter) => [letter, NOMINAL_FLOW])) })),
    ...(equations.length > 0 && { reactor: { reactions: equations } }),
    ...(together.length > 0 && { together }),
  };
}
