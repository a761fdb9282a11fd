import { FORMAT } from '../../engine/study/schema';
import type { SolventDesignStudy } from '../../engine/study/solventDesignSchema';

export const newSolventDesign = (): SolventDesignStudy => ({
  format: FORMAT,
  kind: 'solvent-design',
  title: 'New solvent design',
  components: {},
  groups: ['CH3', 'CH2', 'CH', 'OH', 'O', 'CHO', 'CO', 'COO'],
  // A liquid that is easy to handle, takes up a fair share of the solute, and is not lost in the carrier.
  targets: {
    Tb: { min: '50 °C' },
    Tm: { max: '0 °C' },
    selectivity: { min: 3 },
    distribution: { min: 0.3 },
    solventLoss: { max: 5 },
    secondLiquid: 'required',
  },
});
