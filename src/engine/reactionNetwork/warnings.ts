import { listed, significant } from '../units/format';
import { reactionNames, throughput, type Network } from './network';
import type { Plan } from './plan';

/** Below this gap between its keys, K, a column's cost hangs on the last digits of the boiling points. */
const CLOSE_BOILING = 3;

/** The reactions whose reactants no feedstock leads to. */
function unreachable({ feedstocks, reactors }: Network): string[] {
  const available = new Set(feedstocks.map(({ species }) => species));
  let waiting = reactors.map((reactor) => ({ reactor, ...throughput(reactor) }));
  for (let before = Infinity; waiting.length < before;) {
    before = waiting.length;
    waiting = waiting.filter(({ inlet, outlet }) => {
      if ([...inlet.keys()].some((each) => !available.has(each))) return true;
      for (const each of outlet.keys()) available.add(each);
      return false;
    });
  }
  return waiting.flatMap(({ reactor }) => reactionNames(reactor));
}

/** What to know before trusting the best structure. */
export function warningsOf(network: Network, best: Plan): string[] {
  const { species, feedstocks } = network;
  const traded = new Set([...best.products, ...best.feeds].map(({ letter }) => letter));
  const unpriced = species.filter(
    ({ priceSource }, at) => priceSource === 'none' && !feedstocks.some((each) => each.species === at),
  );
  const open = species.filter(({ letter, priceSource }) => priceSource === 'undetermined' && traded.has(letter));
  const names = (some: typeof species): string => listed(some.map(({ name }) => name));
  const idle = unreachable(network);
  return [
    best.active.length === 0 && 'No choice of reactions earns more than its feed and its columns cost.',
    best.potential < 0 && 'The requirements can be met only at a loss.',
    idle.length > 0 && `No feedstock leads to the reactants of ${listed(idle)}.`,
    unpriced.length > 0 && `No price is given for ${names(unpriced)}, so it is taken as zero.`,
    open.length > 0 &&
      `The market prices do not fix the estimated price of ${names(open)}: other group prices fit them equally well.`,
    ...best.columns.map(
      ({ name, boilingGap }) =>
        boilingGap < CLOSE_BOILING &&
        `The keys of ${name} boil only ${significant(boilingGap, 2)} K apart, so its cost is very uncertain.`,
    ),
  ].filter((warning) => warning !== false);
}
