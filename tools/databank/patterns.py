"""The tables by which the app finds the groups of a structure that is not in the bank."""

from thermo.group_contribution.joback import JOBACK_GROUPS

from .groups import ATOMS, NO_GROUPS, PATTERNS, STAND_IN, SUBGROUPS
from .structure import FAMILIES

INCREMENTS = ("Tb", "Tm", "Tc", "Pc", "Vc", "Hform", "Gform", "Hfus", "Cpa", "Cpb", "Cpc", "Cpd")

# Model-labelled: looser patterns for Joback's ether, carbonyl and ester groups, in thermo's
# numbering. They serve for carbonates, anhydrides, formates, formamides and aryl aldehydes.
JOBACK_STAND_INS = {
    22: "[OX2H0;!R]",
    23: "[#8X2H0;R]",
    24: "[CX3H0;!R]=O",
    25: "[#6X3H0;R]=O",
    26: "[CX3H1]=O",
    28: "[#6X3H0](=O)[#8X2H0]",
}

# As DDBST assigns them: a ring carbon on an aromatic ring stays cyclic, and a lactam is no amide.
DORTMUND_PATTERNS = PATTERNS | {
    12: "[cX3;H0][CX4;H2;!R]",
    13: "[cX3;H0][CX4;H1;!R]",
    102: "[CX3;H0;!R](=[OX1])[NX3;H0]([CX4;H3])[CX4;H2]",
}


def _present(atoms: dict[str, float]) -> dict[str, float]:
    return {symbol: count for symbol, count in sorted(atoms.items()) if count}


def build() -> dict[str, object]:
    return {
        "jobackGroups": {
            key: {
                "name": group.group,
                "smarts": group.smarts,
                **({"standIn": JOBACK_STAND_INS[key]} if key in JOBACK_STAND_INS else {}),
                "atoms": _present(group.atoms),
                "priority": group.priority,
                **{name: getattr(group, name) for name in INCREMENTS},
            }
            for key, group in sorted(JOBACK_GROUPS.items())
            if group.Tc is not None
        },
        "dortmundGroups": {
            key: {
                "smarts": smarts,
                "atoms": _present(ATOMS.get(key, subgroup.atoms)),
                "priority": subgroup.priority,
            }
            for key, subgroup in sorted(SUBGROUPS.items())
            if (smarts := DORTMUND_PATTERNS.get(key, subgroup.smarts))
        },
        "dortmundScope": {"outside": NO_GROUPS, "approximate": STAND_IN},
        "families": dict(FAMILIES),
    }
