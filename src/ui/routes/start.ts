import type { RoutesStudy } from '../../engine/study/routesSchema';
import { FORMAT } from '../../engine/study/schema';

export const newRoutesStudy = (): RoutesStudy => ({ format: FORMAT, kind: 'routes', title: 'New routes', target: '' });
