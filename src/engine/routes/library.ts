// Industrial reactions, model-labelled and from no one source. Tests balance the atoms of each. The conditions and
// conversions are typical values, and count as assumptions. Compounds go by their names in the databank.

export interface LibraryReaction {
  name: string;
  /** The key reactant and the main product are written first. */
  equation: string;
  celsius: number;
  bar: number;
  /** Of the key reactant in one pass, %. */
  conversion: number;
  /** The multiple of its proportion at which the second reactant is fed, to keep the product from reacting on. */
  excess?: number;
  /** A second product for which plants run it. */
  coproduct?: string;
}

// Name | equation | °C | bar | conversion, and for some | excess | co-product.
const TABLE = `
Methanol synthesis | carbon monoxide + 2 hydrogen -> methanol | 250 | 80 | 25
Methanol from carbon dioxide | carbon dioxide + 3 hydrogen -> methanol + water | 250 | 70 | 20
Steam reforming | methane + water -> carbon monoxide + 3 hydrogen | 850 | 25 | 75 | 1 | hydrogen
Water-gas shift | carbon monoxide + water -> hydrogen + carbon dioxide | 350 | 25 | 75
Methanation | carbon dioxide + 4 hydrogen -> methane + 2 water | 320 | 20 | 90
Haber–Bosch | nitrogen + 3 hydrogen -> 2 ammonia | 450 | 200 | 20
Urea synthesis | carbon dioxide + 2 ammonia -> urea + water | 185 | 150 | 60
Andrussow process | 2 methane + 2 ammonia + 3 oxygen -> 2 hydrogen cyanide + 6 water | 1100 | 1.5 | 65
Phosgene synthesis | carbon monoxide + chlorine -> phosgene | 100 | 3 | 99
Deacon process | 4 hydrogen chloride + oxygen -> 2 chlorine + 2 water | 350 | 4 | 85
Acetylene from methane | 2 methane -> acetylene + 3 hydrogen | 1500 | 1 | 50
Formox process | 2 methanol + oxygen -> 2 formaldehyde + 2 water | 350 | 1.2 | 98
Methanol dehydration | 2 methanol -> dimethyl ether + water | 300 | 12 | 80
Methanol carbonylation | methanol + carbon monoxide -> acetic acid | 185 | 30 | 95
Methyl formate synthesis | methanol + carbon monoxide -> methyl formate | 80 | 45 | 30
Methyl formate hydrolysis | methyl formate + water -> formic acid + methanol | 120 | 9 | 30
Formamide synthesis | methyl formate + ammonia -> formamide + methanol | 90 | 5 | 95
Dimethylformamide synthesis | dimethylamine + carbon monoxide -> N,N-dimethylformamide | 100 | 20 | 95
Methanol hydrochlorination | methanol + hydrogen chloride -> methyl chloride + water | 300 | 4 | 95
Methylamine synthesis | methanol + ammonia -> methylamine + water | 400 | 20 | 90 | 4
Dimethylamine synthesis | 2 methanol + ammonia -> dimethylamine + 2 water | 400 | 20 | 90
Methanol thiolation | methanol + hydrogen sulfide -> methyl mercaptan + water | 380 | 10 | 90
Methanol to ethylene | 2 methanol -> ethylene + 2 water | 470 | 2 | 99
Methanol to propylene | 3 methanol -> propylene + 3 water | 470 | 1.5 | 99
Methylal synthesis | formaldehyde + 2 methanol -> methylal + water | 70 | 2 | 85
Trioxane synthesis | 3 formaldehyde -> 1,3,5-trioxane | 100 | 1 | 20
Methane chlorination | methane + chlorine -> methyl chloride + hydrogen chloride | 420 | 3 | 30
Methyl chloride chlorination | methyl chloride + chlorine -> dichloromethane + hydrogen chloride | 400 | 8 | 40
Dichloromethane chlorination | dichloromethane + chlorine -> chloroform + hydrogen chloride | 400 | 8 | 40
Propylene carbonate transesterification | propylene carbonate + 2 methanol -> dimethyl carbonate + propylene glycol | 130 | 10 | 60 | 1 | propylene glycol
Ethylene carbonate transesterification | ethylene carbonate + 2 methanol -> dimethyl carbonate + ethylene glycol | 130 | 10 | 60 | 1 | ethylene glycol
Direct carbonation of methanol | 2 methanol + carbon dioxide -> dimethyl carbonate + water | 140 | 50 | 10
Urea methanolysis | urea + 2 methanol -> dimethyl carbonate + 2 ammonia | 180 | 20 | 50
Methanol phosgenation | 2 methanol + phosgene -> dimethyl carbonate + 2 hydrogen chloride | 60 | 2 | 95
Oxidative carbonylation of methanol | 4 methanol + 2 carbon monoxide + oxygen -> 2 dimethyl carbonate + 2 water | 130 | 25 | 30
Diethyl carbonate transesterification | dimethyl carbonate + 2 ethanol -> diethyl carbonate + 2 methanol | 100 | 3 | 60
Diphenyl carbonate transesterification | dimethyl carbonate + 2 phenol -> diphenyl carbonate + 2 methanol | 200 | 4 | 30
Oxidative coupling to oxalate | 4 methanol + 4 carbon monoxide + oxygen -> 2 dimethyl oxalate + 2 water | 130 | 4 | 50
Oxalate hydrogenation | dimethyl oxalate + 4 hydrogen -> ethylene glycol + 2 methanol | 200 | 25 | 99
Ethane cracking | ethane -> ethylene + hydrogen | 840 | 2 | 65
Ethanol dehydration | ethanol -> ethylene + water | 400 | 3 | 98
Ethylene hydration | ethylene + water -> ethanol | 300 | 70 | 5
Ethylene epoxidation | 2 ethylene + oxygen -> 2 ethylene oxide | 250 | 20 | 10
Ethylene oxide hydrolysis | ethylene oxide + water -> ethylene glycol | 190 | 18 | 99 | 20
Diethylene glycol synthesis | ethylene oxide + ethylene glycol -> diethylene glycol | 170 | 10 | 95
Ethylene oxide carbonation | ethylene oxide + carbon dioxide -> ethylene carbonate | 150 | 30 | 98
Ethylene carbonate hydrolysis | ethylene carbonate + water -> ethylene glycol + carbon dioxide | 150 | 5 | 99
Ethanolamine synthesis | ethylene oxide + ammonia -> monoethanolamine | 80 | 60 | 98 | 10
Ethanolamine amination | monoethanolamine + ammonia -> ethylenediamine + water | 200 | 150 | 50 | 10
Butanol ethoxylation | ethylene oxide + 1-butanol -> 2-butoxyethanol | 170 | 12 | 98
Wacker process | 2 ethylene + oxygen -> 2 acetaldehyde | 125 | 4 | 35
Ethanol dehydrogenation | ethanol -> acetaldehyde + hydrogen | 280 | 1.5 | 45
Acetaldehyde oxidation | 2 acetaldehyde + oxygen -> 2 acetic acid | 60 | 3 | 92
Tishchenko reaction | 2 acetaldehyde -> ethyl acetate | 5 | 1 | 95
Acetaldehyde condensation | 2 acetaldehyde -> crotonaldehyde + water | 90 | 2 | 60
Lebedev process | 2 ethanol -> 1,3-butadiene + 2 water + hydrogen | 400 | 1.2 | 45
Diethyl ether synthesis | 2 ethanol -> diethyl ether + water | 200 | 5 | 75
Ethylamine synthesis | ethanol + ammonia -> ethylamine + water | 200 | 20 | 85 | 4
Glucose fermentation | glucose -> 2 ethanol + 2 carbon dioxide | 32 | 1 | 92
Ethylene chlorination | ethylene + chlorine -> 1,2-dichloroethane | 90 | 2 | 99
Ethylene oxychlorination | 2 ethylene + 4 hydrogen chloride + oxygen -> 2 1,2-dichloroethane + 2 water | 230 | 4 | 96
Dichloroethane cracking | 1,2-dichloroethane -> vinyl chloride + hydrogen chloride | 500 | 20 | 55
Acetylene hydrochlorination | acetylene + hydrogen chloride -> vinyl chloride | 160 | 1.5 | 98
Ethylene acetoxylation | 2 ethylene + 2 acetic acid + oxygen -> 2 vinyl acetate + 2 water | 170 | 8 | 10
Ethylene dimerisation | 2 ethylene -> 1-butene | 55 | 25 | 85
Ethylene trimerisation | 3 ethylene -> 1-hexene | 115 | 50 | 75
Ethylene hydroformylation | ethylene + carbon monoxide + hydrogen -> propanal | 100 | 20 | 95
Propanal hydrogenation | propanal + hydrogen -> 1-propanol | 130 | 10 | 98
Propanal oxidation | 2 propanal + oxygen -> 2 propionic acid | 45 | 3 | 95
Ethylene methoxycarbonylation | ethylene + carbon monoxide + methanol -> methyl propionate | 100 | 10 | 95
Methyl propionate condensation | methyl propionate + formaldehyde -> methyl methacrylate + water | 330 | 2 | 20
Methyl acetate esterification | acetic acid + methanol -> methyl acetate + water | 70 | 1.5 | 70
Ethyl acetate esterification | acetic acid + ethanol -> ethyl acetate + water | 80 | 1.5 | 65
Butyl acetate esterification | acetic acid + 1-butanol -> n-butyl acetate + water | 110 | 1.5 | 68
Methyl acetate carbonylation | methyl acetate + carbon monoxide -> acetic anhydride | 190 | 50 | 70
Acetic acid pyrolysis | acetic acid -> ketene + water | 720 | 0.2 | 85
Ketene addition | ketene + acetic acid -> acetic anhydride | 40 | 1 | 99
Acetic acid chlorination | acetic acid + chlorine -> chloroacetic acid + hydrogen chloride | 100 | 4 | 80
Reppe ethynylation | acetylene + 2 formaldehyde -> 1,4-butynediol | 95 | 5 | 95
Butynediol hydrogenation | 1,4-butynediol + 2 hydrogen -> 1,4-butanediol | 130 | 200 | 97
Propane dehydrogenation | propane -> propylene + hydrogen | 600 | 1.5 | 40
Olefin metathesis | trans-2-butene + ethylene -> 2 propylene | 300 | 30 | 65
Propylene hydration | propylene + water -> isopropanol | 150 | 80 | 70
Isopropanol dehydrogenation | isopropanol -> acetone + hydrogen | 350 | 2 | 90
Peroxide epoxidation of propylene | propylene + hydrogen peroxide -> propylene oxide + water | 50 | 25 | 95
Hydroperoxide epoxidation of propylene | propylene + tert-butyl hydroperoxide -> propylene oxide + tert-butanol | 110 | 40 | 90 | 1 | tert-butanol
Propylene oxide hydrolysis | propylene oxide + water -> propylene glycol | 180 | 20 | 99 | 15
Propylene oxide carbonation | propylene oxide + carbon dioxide -> propylene carbonate | 150 | 30 | 98
Propylene oxide methanolysis | propylene oxide + methanol -> 1-methoxy-2-propanol | 130 | 10 | 98
Propylene oxide isomerisation | propylene oxide -> allyl alcohol | 280 | 1.5 | 60
Allyl alcohol hydroformylation and hydrogenation | allyl alcohol + carbon monoxide + 2 hydrogen -> 1,4-butanediol | 80 | 20 | 93
Propylene oxidation | propylene + oxygen -> acrolein + water | 340 | 2 | 95
Acrolein oxidation | 2 acrolein + oxygen -> 2 acrylic acid | 270 | 2 | 98
Methyl acrylate esterification | acrylic acid + methanol -> methyl acrylate + water | 80 | 1.5 | 70
Butyl acrylate esterification | acrylic acid + 1-butanol -> n-butyl acrylate + water | 105 | 1 | 70
Propylene ammoxidation | 2 propylene + 2 ammonia + 3 oxygen -> 2 acrylonitrile + 6 water | 440 | 2 | 97
Propylene chlorination | propylene + chlorine -> allyl chloride + hydrogen chloride | 500 | 2 | 25
Propylene hydroformylation | propylene + carbon monoxide + hydrogen -> butanal | 100 | 18 | 90
Butanal hydrogenation | butanal + hydrogen -> 1-butanol | 140 | 20 | 99
Butanal condensation and hydrogenation | 2 butanal + 2 hydrogen -> 2-ethylhexanol + water | 140 | 30 | 95
Acetone aldol addition | 2 acetone -> diacetone alcohol | 15 | 1 | 12
Diacetone alcohol dehydration | diacetone alcohol -> mesityl oxide + water | 110 | 1 | 90
Mesityl oxide hydrogenation | mesityl oxide + hydrogen -> methyl isobutyl ketone | 120 | 8 | 97
Glycerol hydrogenolysis | glycerol + hydrogen -> propylene glycol + water | 210 | 40 | 90
Glycerol dehydration | glycerol -> acrolein + 2 water | 300 | 1.2 | 95
Glycerol to epichlorohydrin | glycerol + hydrogen chloride -> epichlorohydrin + 2 water | 110 | 5 | 90
Butane isomerisation | n-butane -> isobutane | 170 | 25 | 55
Isobutane dehydrogenation | isobutane -> isobutene + hydrogen | 580 | 1.5 | 50
Isobutane oxidation | isobutane + oxygen -> tert-butyl hydroperoxide | 135 | 30 | 25
Oxidative dehydrogenation of butene | 2 1-butene + oxygen -> 2 1,3-butadiene + 2 water | 380 | 1.5 | 75
Butene hydration | 1-butene + water -> 2-butanol | 160 | 60 | 10
Butanol dehydrogenation | 2-butanol -> methyl ethyl ketone + hydrogen | 280 | 2 | 88
MTBE synthesis | isobutene + methanol -> methyl tert-butyl ether | 60 | 12 | 94
ETBE synthesis | isobutene + ethanol -> ethyl tert-butyl ether | 60 | 12 | 88
Isobutene hydration | isobutene + water -> tert-butanol | 80 | 15 | 60
Koch reaction | isobutene + carbon monoxide + water -> pivalic acid | 50 | 70 | 80
Prins reaction to isoprenol, and isomerisation | isobutene + formaldehyde -> prenol | 250 | 200 | 80
Prins reaction to isoprene | isobutene + formaldehyde -> isoprene + water | 300 | 5 | 60
Isobutene amination | isobutene + ammonia -> tert-butylamine | 280 | 200 | 20
Isobutene oxidation | isobutene + oxygen -> methacrolein + water | 360 | 2 | 96
Isobutene ammoxidation | 2 isobutene + 2 ammonia + 3 oxygen -> 2 methacrylonitrile + 6 water | 430 | 2 | 95
Isobutene dimerisation | 2 isobutene -> 2,4,4-trimethyl-1-pentene | 80 | 15 | 85
Isobutane alkylation | isobutene + isobutane -> 2,2,4-trimethylpentane | 10 | 5 | 98
Methacrolein oxidation | 2 methacrolein + oxygen -> 2 methacrylic acid | 290 | 2 | 80
Methacrylic acid esterification | methacrylic acid + methanol -> methyl methacrylate + water | 90 | 2 | 70
Butane oxidation | 2 n-butane + 7 oxygen -> 2 maleic anhydride + 8 water | 410 | 2 | 82
Maleic anhydride hydrolysis | maleic anhydride + water -> maleic acid | 60 | 1 | 100
Maleic acid hydrogenation | maleic acid + 5 hydrogen -> 1,4-butanediol + 2 water | 170 | 170 | 97
Maleic anhydride esterification | maleic anhydride + 2 methanol -> dimethyl maleate + water | 110 | 4 | 95
Dimethyl maleate hydrogenation | dimethyl maleate + 5 hydrogen -> 1,4-butanediol + 2 methanol | 185 | 60 | 98
Butanediol dehydration | 1,4-butanediol -> tetrahydrofuran + water | 120 | 1.5 | 95
Butanediol dehydrogenation | 1,4-butanediol -> gamma-butyrolactone + 2 hydrogen | 220 | 1.5 | 97
Methylpyrrolidone synthesis | gamma-butyrolactone + methylamine -> N-methyl-2-pyrrolidone + water | 270 | 80 | 98
Butadiene hydrocyanation | 1,3-butadiene + 2 hydrogen cyanide -> adiponitrile | 90 | 15 | 90
Adiponitrile hydrogenation | adiponitrile + 4 hydrogen -> hexamethylenediamine | 120 | 250 | 99
Furfural hydrogenation | furfural + hydrogen -> furfuryl alcohol | 140 | 2 | 98
Furfural decarbonylation | furfural -> furan + carbon monoxide | 250 | 1.5 | 92
Furan hydrogenation | furan + 2 hydrogen -> tetrahydrofuran | 110 | 25 | 98
Levulinic acid hydrogenation | levulinic acid + hydrogen -> gamma-valerolactone + water | 170 | 35 | 98
Toluene hydrodealkylation | toluene + hydrogen -> benzene + methane | 620 | 35 | 75
Toluene disproportionation | 2 toluene -> p-xylene + benzene | 430 | 25 | 30 | 1 | benzene
Benzene ethylation | benzene + ethylene -> ethylbenzene | 220 | 35 | 90
Ethylbenzene dehydrogenation | ethylbenzene -> styrene + hydrogen | 620 | 0.6 | 65
Benzene propylation | benzene + propylene -> cumene | 180 | 30 | 90
Cumene oxidation | cumene + oxygen -> cumene hydroperoxide | 105 | 5 | 25
Hock cleavage | cumene hydroperoxide -> phenol + acetone | 70 | 1.5 | 99 | 1 | acetone
Bisphenol A condensation | 2 phenol + acetone -> bisphenol A + water | 70 | 1.5 | 55
Benzene hydrogenation | benzene + 3 hydrogen -> cyclohexane | 200 | 30 | 99
Partial hydrogenation of benzene | benzene + 2 hydrogen -> cyclohexene | 150 | 50 | 40
Cyclohexene hydration | cyclohexene + water -> cyclohexanol | 120 | 6 | 12
Cyclohexane oxidation | cyclohexane + oxygen -> cyclohexanone + water | 155 | 12 | 5
Cyclohexanol dehydrogenation | cyclohexanol -> cyclohexanone + hydrogen | 260 | 1.5 | 55
Phenol hydrogenation | phenol + 2 hydrogen -> cyclohexanone | 160 | 2 | 95
Ammoximation and rearrangement | cyclohexanone + ammonia + hydrogen peroxide -> caprolactam + 2 water | 90 | 3 | 98
Nitric oxidation of cyclohexanol | cyclohexanol + 2 nitric acid -> adipic acid + nitrous oxide + 2 water | 75 | 3 | 98
Benzene nitration | benzene + nitric acid -> nitrobenzene + water | 100 | 3 | 97
Nitrobenzene hydrogenation | nitrobenzene + 3 hydrogen -> aniline + 2 water | 280 | 3 | 99
Benzene chlorination | benzene + chlorine -> chlorobenzene + hydrogen chloride | 40 | 2 | 50
Toluene oxidation | 2 toluene + 3 oxygen -> 2 benzoic acid + 2 water | 160 | 9 | 35
Toluene chlorination | toluene + chlorine -> benzyl chloride + hydrogen chloride | 100 | 1.2 | 35
p-Xylene oxidation | p-xylene + 3 oxygen -> terephthalic acid + 2 water | 200 | 18 | 98
Terephthalic acid esterification | terephthalic acid + 2 methanol -> dimethyl terephthalate + 2 water | 260 | 25 | 95
o-Xylene oxidation | o-xylene + 3 oxygen -> phthalic anhydride + 3 water | 380 | 1.5 | 99
Oleic acid esterification | oleic acid + methanol -> methyl oleate + water | 100 | 5 | 90
`;

export const LIBRARY: readonly LibraryReaction[] = TABLE.trim()
  .split('\n')
  .map((line) => {
    const [name, equation, ...figures] = line.split(' | ');
    const [celsius, bar, conversion, excess = 1] = figures.slice(0, 4).map(Number);
    return { name, equation, celsius, bar, conversion, ...(excess > 1 && { excess }), coproduct: figures.at(4) };
  });

/** Small molecules that a route takes up or gives off. A search does not run through them. */
export const REAGENTS: readonly string[] = [
  ...['water', 'hydrogen', 'oxygen', 'nitrogen', 'carbon monoxide', 'carbon dioxide', 'ammonia', 'chlorine'],
  ...['hydrogen chloride', 'hydrogen peroxide', 'hydrogen sulfide', 'nitric acid'],
];

/** These need no LC50. */
export const HARMLESS: readonly string[] = ['water', 'hydrogen', 'oxygen', 'nitrogen'];

/** What counts as available in bulk, unless a study says otherwise. Model-labelled. */
export const BULK: readonly string[] = [
  ...REAGENTS,
  ...['methane', 'ethane', 'propane', 'n-butane', 'isobutane', 'ethylene', 'propylene', '1-butene', 'trans-2-butene'],
  ...['isobutene', '1,3-butadiene', 'acetylene', 'benzene', 'toluene', 'o-xylene', 'p-xylene', 'ethylbenzene'],
  ...['styrene', 'cumene', 'cyclohexane', 'phenol', 'aniline', 'methanol', 'ethanol', 'isopropanol', '1-butanol'],
  ...['formaldehyde', 'acetaldehyde', 'acetone', 'acetic acid', 'acrylic acid', 'adipic acid', 'terephthalic acid'],
  ...['maleic anhydride', 'ethylene oxide', 'propylene oxide', 'ethylene glycol', 'propylene glycol', 'glycerol'],
  ...['ethylene carbonate', 'propylene carbonate', 'urea', 'phosgene', 'hydrogen cyanide', 'acrylonitrile'],
  ...['1,2-dichloroethane', 'methylamine', 'dimethylamine', 'glucose', 'furfural', 'oleic acid'],
  ...['vinyl acetate', 'methyl acetate', 'ethyl acetate', 'n-butyl acetate', 'methyl acrylate', 'n-butyl acrylate'],
  ...['methyl methacrylate', 'acetic anhydride', 'phthalic anhydride', 'formic acid', 'propionic acid', 'benzoic acid'],
  ...['nitrobenzene', 'chlorobenzene', 'vinyl chloride', 'methyl chloride', 'dichloromethane', 'chloroform'],
  ...['cyclohexanone', 'cyclohexanol', 'methyl ethyl ketone', 'tert-butanol', '2-ethylhexanol', '1,4-butanediol'],
  ...['dimethyl ether', 'methyl tert-butyl ether', 'tetrahydrofuran', 'monoethanolamine', 'diethylene glycol'],
  ...['bisphenol A', 'caprolactam', 'epichlorohydrin', 'dimethyl terephthalate', 'hexamethylenediamine'],
];
