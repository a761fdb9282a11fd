import { namesOfReactions, type ReactionNetworkStudy } from '../../engine/study/reactionNetworkSchema';
import { editStudy } from '../state/study';

const edit = (change: (draft: ReactionNetworkStudy) => void): void =>
  editStudy((draft) => change(draft as unknown as ReactionNetworkStudy));

/** Gives the compound the first free label: A to Z, then A1 and so on. */
export function addCompound(name: string): void {
  edit(({ components }) => {
    const labelAt = (at: number): string => String.fromCharCode(65 + (at % 26)) + (Math.floor(at / 26) || '');
    let at = 0;
    while (labelAt(at) in components) at++;
    components[labelAt(at)] = { name };
  });
}

/** Its reactions are left for the user to rewrite, and are marked. */
export function removeCompound(letter: string): void {
  edit((study) => {
    Reflect.deleteProperty(study.components, letter);
    study.feeds = study.feeds.filter(({ component }) => component !== letter);
    if (study.sweep?.component === letter) delete study.sweep;
  });
}

/** Adds a reaction in a reactor of its own, or one that competes in the reactor `at`. */
export function addReaction(at?: number): void {
  edit((study) => {
    const taken = namesOfReactions(study).flat();
    let number = taken.length + 1;
    while (taken.includes(`R${number}`)) number++;
    const reaction = { name: `R${number}`, equation: '' };
    if (at === undefined) study.reactors.push({ conversion: '90 %', reactions: [reaction] });
    else study.reactors[at].reactions.push(reaction);
  });
}

export function removeReaction(at: number, which: number): void {
  edit(({ reactors }) => {
    const { reactions } = reactors[at];
    reactions.splice(which, 1);
    if (reactions.length === 1) delete reactions[0].selectivity;
    if (reactions.length === 0) reactors.splice(at, 1);
  });
}
