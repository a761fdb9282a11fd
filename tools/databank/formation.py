"""Heats of formation and combustion, entropy and Gibbs energy (ideal gas at 298.15 K)."""

from functools import cache
from statistics import median

from .constants import nearest, tabulated
from .correlation import T_REF
from .joback import joback
from .record import Compound

# Standard state of each element: look-up function, CAS number, atoms per molecule.
ELEMENTS = {
    "C": ("S0s", "7440-44-0", 1), "S": ("S0s", "7704-34-9", 1), "Si": ("S0s", "7440-21-3", 1),
    "H": ("S0g", "1333-74-0", 2), "O": ("S0g", "7782-44-7", 2), "N": ("S0g", "7727-37-9", 2),
    "F": ("S0g", "7782-41-4", 2), "Cl": ("S0g", "7782-50-5", 2), "Br": ("S0l", "7726-95-6", 2),
    "I": ("S0s", "7553-56-2", 2),
}  # fmt: skip
# What each element burns to: CAS number, molecules per atom.
BURNS_TO = {"C": ("124-38-9", 1.0), "H": ("7732-18-5", 0.5), "S": ("7446-09-5", 1.0)}
GIBBS_TOLERANCE = 8e6
PAIRING_GAP = 4e6


@cache
def _best(function: str, cas: str) -> float:
    return tabulated(function, cas, 1e3)[0][0]


def _latent_heat(compound: Compound) -> float:
    condensed = compound.has("Hvap") and compound["Tb"] > T_REF
    curve = compound.curves.get("Hvap")
    return curve(curve.clamp(T_REF)) if curve and condensed else 0.0


def _gibbs(compound: Compound, entropy: float) -> float:
    elements = sum(
        count * _best(*ELEMENTS[symbol][:2]) / ELEMENTS[symbol][2]
        for symbol, count in compound.atoms.items()
    )
    return compound["Hf"] - T_REF * (entropy - elements)


def _gibbs_gap(compound: Compound) -> float:
    if not (compound.has("Hf", "Gf", "S0") and set(compound.atoms) <= set(ELEMENTS)):
        return 0.0
    return abs(compound["Gf"] - _gibbs(compound, compound["S0"]))


def _enthalpy(compound: Compound) -> None:
    options = tabulated("Hfg", compound.cas, 1e3)
    disputed = compound.has("Hf") and all(abs(compound["Hf"] - h) > 1e7 for h, _ in options)
    if disputed and len(options) >= 2:
        value, source = options[0]
        reason = f"{compound['Hf'] / 1e6:.1f} kJ/mol, where {source} gives {value / 1e6:.1f}"
        if _gibbs_gap(compound) > GIBBS_TOLERANCE or {"ATcT", "JANAF"} & {s for _, s in options}:
            compound.reject("Hf", reason)
            compound.discard("Gf")
        else:
            compound.notes.append(f"Hf is disputed: {reason}.")
    if latent := _latent_heat(compound):
        options += [(h + latent, "Hf liquid") for h, _ in tabulated("Hfl", compound.cas, 1e3)[:1]]
    guess = joback(compound.smiles).get("Hf") if "C" in compound.atoms else None
    measured = [option for option in options if option[1] not in ("Yaws", "TRC", "Hf liquid")]
    if any(guess is None or abs(value - guess * 1e3) < 3e7 for value, _ in measured):
        options = measured
    if options:
        # The estimate only breaks ties, and screens out the tables' sign errors.
        votes = [value for value, _ in options] + ([guess * 1e3] if guess else [])
        value, source = nearest(options, median(votes), 4e6)
        if guess is None or len(options) > 1 or abs(value - guess * 1e3) < 1.2e8:
            compound.fill("Hf", value, source)
    compound.fill("Hf", guess and guess * 1e3, "Joback")


def _entropy_and_gibbs(compound: Compound) -> None:
    options = tabulated("S0g", compound.cas, 1e3)
    if options:
        compound.fill("S0", *nearest(options, median(value for value, _ in options), 3e3))
    if not compound.has("Hf") or not set(compound.atoms) <= set(ELEMENTS):
        return
    if (gap := _gibbs_gap(compound)) > GIBBS_TOLERANCE:
        reason = f"Hf, Gf and S0 disagree by {gap / 1e6:.0f} kJ/mol"
        fitting = [o for o in options if abs(compound["Gf"] - _gibbs(compound, o[0])) < 3e6]
        if fitting:
            compound.reject("S0", reason)
            compound.put("S0", *fitting[0])
        else:
            compound.reject("Gf", reason)
    if compound.has("S0"):
        origins = [compound.origin(n) for n in ("Hf", "S0") if compound.is_estimated(n)]
        compound.fill("Gf", _gibbs(compound, compound["S0"]), origins[0] if origins else "derived")
    elif not compound.has("Gf") and (estimate := joback(compound.smiles)).get("Gf"):
        compound.put("Gf", compound["Hf"] + 1e3 * (estimate["Gf"] - estimate["Hf"]), "Joback")


def _combustion(compound: Compound) -> None:
    """Net heat of burning the liquid, or the gas if that is the state at 298.15 K."""
    if not (compound.has("Hf") and "C" in compound.atoms):
        return
    if set(compound.atoms) <= {*BURNS_TO, "O", "N"}:
        products = sum(
            compound.atoms.get(symbol, 0) * share * _best("Hfg", cas)
            for symbol, (cas, share) in BURNS_TO.items()
        )
        heat = min(products - compound["Hf"] + _latent_heat(compound), 0.0)
        if abs(compound.values.get("Hcomb", heat) - heat) > 0.05 * abs(heat) + 5e7:
            compound.reject("Hcomb", "it does not match Hf")
        compound.fill("Hcomb", heat, "Hess")


def _liquid_enthalpy(compound: Compound) -> None:
    """An acid boils to paired molecules, so Hf less Hvap is not the enthalpy of its liquid."""
    is_liquid = compound.values.get("Tm", 0.0) < T_REF
    if compound.family != "acid" or not is_liquid or not compound.has("Hf", "CpL"):
        return
    for value, source in tabulated("Hfl", compound.cas, 1e3)[:1]:
        if compound["Hf"] - _latent_heat(compound) - value > PAIRING_GAP:
            compound.put("HfL", value, source)


def complete(compound: Compound) -> None:
    _enthalpy(compound)
    _entropy_and_gibbs(compound)
    _combustion(compound)
    _liquid_enthalpy(compound)
