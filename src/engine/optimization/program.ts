/** lower ≤ Σ values[k] · x[indices[k]] ≤ upper. */
export interface Row {
  indices: number[];
  values: number[];
  lower: number;
  upper: number;
  /** For an exported model. */
  name?: string;
  /** What the user asked for that this row enforces, in their words. A conflict is reported in these. */
  requirement?: string;
}

export interface Variable {
  name: string;
  cost: number;
  lower: number;
  upper: number;
  integer: boolean;
}

/** A variable's index, and its coefficient. */
export type Term = readonly [variable: number, coefficient: number];

type Bounds = Partial<Pick<Row, 'lower' | 'upper' | 'name' | 'requirement'>>;

/** Terms of one variable are added up, since the solver refuses a repeated index. */
export function rowOf(terms: Iterable<Term>, bounds: Bounds): Row {
  const merged = new Map<number, number>();
  for (const [variable, coefficient] of terms) merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
  return { lower: -Infinity, upper: Infinity, ...bounds, indices: [...merged.keys()], values: [...merged.values()] };
}

/** A linear or mixed-integer program, to be minimised. */
export class Program {
  readonly variables: Variable[] = [];
  readonly rows: Row[] = [];

  /** Adds a variable, by default continuous and not negative, and returns its index. */
  variable(name: string, options: Partial<Omit<Variable, 'name'>> = {}): number {
    return this.variables.push({ name, cost: 0, lower: 0, upper: Infinity, integer: false, ...options }) - 1;
  }

  binary(name: string, cost = 0): number {
    return this.variable(name, { cost, upper: 1, integer: true });
  }

  /** Adds a row and returns its index. */
  row(terms: Iterable<Term>, bounds: Bounds): number {
    return this.rows.push(rowOf(terms, bounds)) - 1;
  }
}
