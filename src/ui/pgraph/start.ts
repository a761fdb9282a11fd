import type { PGraphStudy, SeparationNetworkStudy } from '../../engine/study/pgraphSchema';
import { FORMAT } from '../../engine/study/schema';

export const newPGraph = (): PGraphStudy => ({
  format: FORMAT,
  kind: 'p-graph',
  title: 'New P-graph',
  measures: { amount: 't', time: 'y', money: 'USD' },
  materials: [],
  units: [],
});

export const newSeparationNetwork = (): SeparationNetworkStudy => ({
  format: FORMAT,
  kind: 'separation-network',
  title: 'New separation network',
  measures: { amount: 'kg', time: 's', money: 'USD' },
  components: ['c1', 'c2'],
  feeds: [{ name: 'F1', flows: ['', ''] }],
  products: ['P1', 'P2'].map((name) => ({ name, flows: ['', ''] })),
  separators: [],
});
