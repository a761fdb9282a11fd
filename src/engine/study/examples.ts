/** The examples that ship with the app. Each is the study file `examples/<name>.json`. */
export const EXAMPLES = [
  { name: 'hda', title: 'Benzene from toluene', about: 'A reactor with two recycles and a purge' },
  { name: 'alkanes', title: 'Five light alkanes', about: 'Sequencing columns, and where membranes help' },
  { name: 'cumene', title: 'Cumene', about: 'Two reactions, and an inert to purge' },
  { name: 'biodiesel', title: 'Biodiesel', about: 'Vacuum columns, two liquids and a solid' },
  { name: 'bioethanol', title: 'Bioethanol', about: 'Solids, an azeotrope, and every way round it' },
  { name: 'acrylic-acid', title: 'Acrylic acid', about: 'Solvents for two dilute acids in water' },
  { name: 'dmc', title: 'Dimethyl carbonate', about: 'An azeotrope with methanol, and a dividing wall' },
  { name: 'four-components', title: 'Four components', about: 'Connectivity rules, with bare letters' },
  { name: 'extractive-column', title: 'Extractive distillation', about: 'One column with two feeds, stage by stage' },
  {
    name: 'methanol-water-hybrid',
    title: 'Methanol and water hybrid',
    about: 'A sieve or a membrane behind an existing column',
  },
  { name: 'denbigh', title: 'Denbigh’s reactions', about: 'Reactors from kinetics, and the attainable region' },
  { name: 'biomass-methanol', title: 'Methanol from biomass', about: 'A P-graph: which plants to build' },
  { name: 'mixed-products', title: 'Mixed products', about: 'A separation network with bypasses' },
  { name: 'solvent-design', title: 'Solvent design', about: 'Molecules built from groups to extract ethanol' },
  { name: 'limonene', title: 'Products from limonene', about: 'Choosing among eleven reactions, with their columns' },
  { name: 'itaconic-acid', title: 'Products from itaconic acid', about: 'A reaction network, swept over conversion' },
  {
    name: 'isobutylene-routes',
    title: 'Routes from isobutylene',
    about: 'Profit per kg of CO₂, with uncertain prices',
  },
  {
    name: 'methanol-routes',
    title: 'Routes from methanol',
    about: 'Four products, and a reaction that does not balance',
  },
  { name: 'bdo-routes', title: 'Routes to butanediol', about: 'Three raw materials, two steps each' },
] as const;
