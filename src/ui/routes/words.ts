import type { ScreenedRoute } from '../../engine/routes/results';

export const reactionsOf = ({ steps }: ScreenedRoute): string => steps.map(({ name }) => name).join(', then ');

export const titleOf = (route: ScreenedRoute): string =>
  `${route.name} (${route.proposed ? 'proposed: ' : ''}${reactionsOf(route)})`;
