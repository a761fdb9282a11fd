import type { ReactorTrainStudy } from '../../engine/study/reactorTrainSchema';
import { FORMAT } from '../../engine/study/schema';

export const newReactorTrain = (): ReactorTrainStudy => ({
  format: FORMAT,
  kind: 'reactor-train',
  title: 'New reactor with columns',
  components: {},
  feed: { flow: 10, temperature: '25 °C' },
  reactions: [{ equation: '' }],
});
