// The balances and costs, over sets of components. An effluent has a fixed composition, so every stream cut from it
// is one flow variable, may be divided freely, and needs no binary. Only a passenger is a flow of its own.
import { InputError } from '../errors';
import { Program, type Term } from '../optimization/program';
import {
  columnCost,
  purchasePrice,
  reactionNames,
  showFlow,
  type Amounts,
  type Feedstock,
  type Network,
} from './network';
import { LEAST_GAP, runsOf, superstructureOf, type Effluent, type Superstructure } from './superstructure';

const MOST_VARIABLES = 100_000;

/** The model's units: of flow in kmol/s, and of cost in $/s. */
export interface Scale {
  flow: number;
  cost: number;
  /** Charged on every flow through a reactor, so that one which gains nothing is left out. */
  tieBreak: number;
}

/** A flow of fixed composition: what the reactor makes, or one passenger. */
export interface Part {
  variable: number;
  passenger: number | null;
  /** For each unit of the variable. */
  amounts: Amounts;
}

export type Destination = { to: 'waste' } | { to: 'column'; cut: number } | { to: 'reactor'; reactor: number };

/** A run of two or more of an effluent's members, and each way that it may go. */
export interface Mixture {
  effluent: number;
  members: number[];
  routes: (Destination & { parts: Part[] })[];
}

/** The program of a network, and its variables by what they stand for. */
export class NetworkModel {
  readonly program = new Program();
  readonly superstructure: Superstructure;
  /** By reactor: the key reactant that is converted. */
  readonly converted: number[];
  /** By effluent. */
  readonly outflows: Part[][] = [];
  readonly mixtures: Mixture[] = [];
  /** By feedstock. */
  readonly bought: number[];
  /** By species, as pure compounds. */
  readonly sold: number[] = [];
  readonly discarded: number[] = [];
  /** Pure compounds that go to a reactor. */
  readonly drawn: { reactor: number; species: number; variable: number }[] = [];

  /** By species: what the reactors and columns give pure. */
  private readonly purified: Term[][];
  /** By reactor and species: what mixtures bring, less what passes through. */
  private readonly delivered: Map<number, Term[]>[];

  constructor(
    readonly network: Network,
    readonly scale: Scale,
  ) {
    const { species, reactors, feedstocks } = network;
    this.superstructure = superstructureOf(network);
    this.purified = species.map(() => []);
    this.delivered = reactors.map(() => new Map());
    this.converted = reactors.map((_, at) =>
      this.program.variable(`converted in ${this.nameOf(at)}`, { cost: scale.tieBreak }),
    );
    this.bought = feedstocks.map((feedstock) => this.addFeedstock(feedstock));
    this.superstructure.effluents.forEach((effluent, at) => this.addEffluent(effluent, at));
    reactors.forEach((_, at) => this.addReactor(at));
    species.forEach((_, at) => this.addMarket(at));
  }

  nameOf(reactor: number): string {
    return reactionNames(this.network.reactors[reactor]).join(' ');
  }

  private letters(members: number[]): string {
    return members.map((each) => this.network.species[each].letter).join('');
  }

  /** A price in $/kmol, as the cost of a flow variable. */
  private priced(price: number): number {
    return (price * this.scale.flow) / this.scale.cost;
  }

  private require(variable: number, side: 'lower' | 'upper', flow: number, what: string): void {
    if (flow === (side === 'lower' ? 0 : Infinity)) return;
    const requirement = `${side === 'lower' ? 'at least' : 'at most'} ${showFlow(this.network, flow)} of ${what}`;
    this.program.row([[variable, 1]], { [side]: flow / this.scale.flow, requirement });
  }

  private balance(name: string, terms: Term[]): void {
    this.program.row(terms, { lower: 0, upper: 0, name });
  }

  private deliver(reactor: number, species: number, term: Term): void {
    const terms = this.delivered[reactor].get(species) ?? [];
    terms.push(term);
    this.delivered[reactor].set(species, terms);
  }

  private addFeedstock(feedstock: Feedstock): number {
    const { letter, name } = this.network.species[feedstock.species];
    const cost = this.priced(purchasePrice(this.network, feedstock));
    const variable = this.program.variable(`bought ${letter}`, { cost });
    this.require(variable, 'upper', feedstock.supply, `${name} supplied`);
    this.require(variable, 'lower', feedstock.least, `${name} processed`);
    return variable;
  }

  private destinations(reactor: number, members: number[]): Destination[] {
    const { species } = this.network;
    const cuts = [...members.keys()].filter(
      (cut) => cut > 0 && species[members[cut]].Tb - species[members[cut - 1]].Tb >= LEAST_GAP,
    );
    return [
      { to: 'waste' },
      ...cuts.map((cut) => ({ to: 'column' as const, cut })),
      ...this.superstructure.takers(reactor, members).map((taker) => ({ to: 'reactor' as const, reactor: taker })),
    ];
  }

  private addEffluent({ reactor, members, passengers }: Effluent, effluent: number): void {
    const { program } = this;
    const label = this.nameOf(reactor) + (passengers.length > 0 ? ` with ${this.letters(passengers)}` : '');
    const whole: Part[] = [null, ...passengers].map((passenger) => ({
      variable: program.variable(
        `${label} ${passenger === null ? 'effluent' : `passes ${this.letters([passenger])}`}`,
        {
          cost: passenger === null ? 0 : this.scale.tieBreak,
        },
      ),
      passenger,
      amounts: passenger === null ? this.superstructure.throughputs[reactor].outlet : new Map([[passenger, 1]]),
    }));
    this.outflows.push(whole);
    for (const { variable, passenger } of whole)
      if (passenger !== null) this.deliver(reactor, passenger, [variable, -1]);

    const arriving = new Map([[members.join(), [...whole]]]);
    for (const [start, end] of runsOf(members.length)) {
      const run = members.slice(start, end);
      const inflows = arriving.get(run.join());
      if (!inflows) continue;
      if (run.length === 1) {
        for (const { variable, amounts } of inflows) this.purified[run[0]].push([variable, amounts.get(run[0]) ?? 0]);
        continue;
      }
      const present = whole
        .map((part) => ({ ...part, amounts: new Map([...part.amounts].filter(([each]) => run.includes(each))) }))
        .filter(({ amounts }) => amounts.size > 0);
      const routes = this.destinations(reactor, run).map((way) => ({
        ...way,
        parts: present.map((part) => this.addRoute(label, run, way, part)),
      }));
      for (const route of routes) {
        for (const side of route.to === 'column' ? [run.slice(0, route.cut), run.slice(route.cut)] : [])
          arriving.set(side.join(), [...(arriving.get(side.join()) ?? []), ...route.parts]);
      }
      present.forEach(({ passenger }, at) =>
        this.balance(`${label} stream ${this.letters(run)}`, [
          ...inflows.filter((part) => part.passenger === passenger).map(({ variable }): Term => [variable, 1]),
          ...routes.map(({ parts }): Term => [parts[at].variable, -1]),
        ]),
      );
      this.mixtures.push({ effluent, members: run, routes });
    }
    if (program.variables.length > MOST_VARIABLES)
      throw new InputError('The network has too many possible streams. Use fewer reactions, or fewer inerts.');
  }

  private addRoute(label: string, run: number[], way: Destination, { passenger, amounts }: Part): Part {
    let [name, cost] = [`${this.letters(run)} to ${way.to === 'reactor' ? this.nameOf(way.reactor) : 'waste'}`, 0];
    if (way.to === 'column') {
      name = `column ${this.letters(run.slice(0, way.cut))}/${this.letters(run.slice(way.cut))}`;
      for (const amount of amounts.values())
        cost += amount * this.priced(columnCost(this.network, run[way.cut - 1], run[way.cut]));
    }
    const variable = this.program.variable(`${label} ${name}`, { cost });
    if (way.to === 'reactor') for (const [each, amount] of amounts) this.deliver(way.reactor, each, [variable, amount]);
    return { variable, passenger, amounts };
  }

  private addReactor(reactor: number): void {
    const { effluents, throughputs } = this.superstructure;
    const [name, converted] = [this.nameOf(reactor), this.converted[reactor]];
    const own = this.outflows.filter((_, at) => effluents[at].reactor === reactor);
    this.balance(`${name} outlet`, [[converted, -1], ...own.map(([{ variable }]): Term => [variable, 1])]);
    for (const [species, amount] of throughputs[reactor].inlet) {
      const variable = this.program.variable(`${this.letters([species])} to ${name}`);
      this.drawn.push({ reactor, species, variable });
      const terms: Term[] = [
        [variable, 1],
        [converted, -amount],
      ];
      for (const term of terms) this.deliver(reactor, species, term);
      // An excess comes only with a mixture. Otherwise a feedstock could be passed through and sold.
      if (own.some((parts) => parts.some(({ passenger }) => passenger === species)))
        this.program.row(terms, { upper: 0, name: `${name} no pure excess` });
    }
    for (const [species, terms] of this.delivered[reactor])
      this.balance(`${name} inlet ${this.letters([species])}`, terms);
  }

  private addMarket(species: number): void {
    const { letter, name, price, least, most } = this.network.species[species];
    const sold = this.program.variable(`sold ${letter}`, { cost: -this.priced(price) });
    const discarded = this.program.variable(`discarded ${letter}`);
    this.sold.push(sold);
    this.discarded.push(discarded);
    this.require(sold, 'lower', least, `${name} sold`);
    this.require(sold, 'upper', most, `${name} sold`);
    const kept: Term[] = [...this.purified[species], [sold, -1], [discarded, -1]];
    const bought = this.bought.filter((_, at) => this.network.feedstocks[at].species === species);
    this.balance(`pure ${letter}`, [
      ...kept,
      ...bought.map((variable): Term => [variable, 1]),
      ...this.drawn.filter((each) => each.species === species).map(({ variable }): Term => [variable, -1]),
    ]);
    if (bought.length > 0) this.program.row(kept, { lower: 0, name: `no resale of ${letter}` });
  }
}
