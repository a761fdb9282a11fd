import type { HeatStudy } from '../../engine/study/heatSchema';
import { FORMAT } from '../../engine/study/schema';

export const newHeatStudy = (): HeatStudy => ({
  format: FORMAT,
  kind: 'heat',
  title: 'New heat recovery',
  temperatureUnit: 'K',
  streams: [],
});
