import { FORMAT } from '../../engine/study/schema';
import type { SolventDesignStudy } from '../../engine/study/solventDesignSchema';

export const newSolventDesign = (): SolventDesignStudy => ({
  format: FORMAT,
  kind: 'solvent-design',
  title: 'New solvent design',
  components: {},
  groups: ['CH3', 'CH2', 'CH', 'OH', 'O', 'CHO', 'CO', 'COO'],
  targets: { Tm: { max: '0 °C' }, secondLiquid: 'required' },
});
