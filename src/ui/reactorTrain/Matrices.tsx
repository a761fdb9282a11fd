import type { ReactElement } from 'react';
import type { SolventSequences, TrainResult } from '../../engine/reactorTrain/results';
import { capitalised, listed } from '../../engine/units/format';
import { Card } from '../controls/Card';
import { Table } from '../reactor/Tables';
import { solventName } from './words';

/** One matrix for each order of volatility that some solvent gives. */
export function Matrices({ result }: { result: TrainResult }): ReactElement {
  const orders = new Map<string, SolventSequences[]>();
  for (const each of result.solvents.filter(({ order }) => order.length > 0))
    orders.set(each.order.join(), [...(orders.get(each.order.join()) ?? []), each]);
  return (
    <div className="stack pad">
      <p className="muted">
        A row is a sequence, and an entry is how often that component passes through a column without being a key. The
        components are in falling order of volatility, which a solvent can change. Where one recovery column can serve
        two extractive columns it does; a sequence marked “a” keeps them apart.
      </p>
      {[...orders].map(([key, sharing]) => {
        const [{ order, matrix }] = sharing;
        const title = capitalised(
          `with ${listed(
            sharing.map(({ solvent }) => solventName(result, solvent)),
            'or',
          )}`,
        );
        return (
          <Card key={key} title={title}>
            <Table
              name={`Non-key component matrix ${key}`}
              headings={['Sequence', ...order.map((letter) => `${letter} ${result.names[letter]}`)]}
              rows={matrix.map(({ sequence, splits, nonKey }) => [`${sequence}: ${splits}`, ...nonKey])}
            />
          </Card>
        );
      })}
    </div>
  );
}
