import type { ReactionNetworkStudy } from '../../engine/study/reactionNetworkSchema';
import { FORMAT } from '../../engine/study/schema';

export const newNetworkStudy = (): ReactionNetworkStudy => ({
  format: FORMAT,
  kind: 'reaction-network',
  title: 'New reaction network',
  components: {},
  feeds: [{ component: 'A', supply: 100 }],
  reactors: [{ conversion: '90 %', reactions: [{ name: 'R1', equation: 'A -> B' }] }],
});
