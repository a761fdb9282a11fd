"""Joback's estimates and solvent measures by the package thermo, for tests/fixtures.

Needs the databank builder's packages: python tools/peers/joback_check.py
"""

import json
from pathlib import Path

from thermo import unifac
from thermo.group_contribution.joback import Joback

ROOT = Path(__file__).resolve().parents[2]
# From thermo's mol basis to the databank's kmol basis.
SCALES = {"Tb": 1, "Tm": 1, "Tc": 1, "Pc": 1, "Vc": 1e3, "Hf": 1e3, "Gf": 1e3}
SOLVENTS = ("heptanal", "1-octanol", "2-heptanone", "n-hexyl acetate")
TEMPERATURE = 298.15


def estimates(smiles: str) -> list[object] | None:
    method = Joback(smiles)
    if method.status != "OK":
        return None
    found = method.estimate(callables=False)
    if any(found[name] is None for name in (*SCALES, "Cpig_coeffs")):
        return None
    values = [found[name] * scale for name, scale in SCALES.items()] + [1e3 * method.Cpig(400)]
    return [smiles, *(float(f"{value:.6g}") for value in values)]


def dilute(groups: list[dict[str, int]], solvent: int) -> list[float]:
    """Activity coefficients at infinite dilution in one of the compounds."""
    model = unifac.UNIFAC.from_subgroups(
        TEMPERATURE,
        [1.0 if at == solvent else 0.0 for at in range(len(groups))],
        [{int(key): count for key, count in each.items()} for each in groups],
        subgroups=unifac.DOUFSG,
        interaction_data=unifac.DOUFIP2016,
        version=1,
    )
    return [float(f"{gamma:.6g}") for gamma in model.gammas()]


def main() -> None:
    compounds = json.loads((ROOT / "public/databank/compounds.json").read_text(encoding="utf-8"))
    groups = {compound["name"]: compound["dortmund"] for compound in compounds}
    rows = [row for each in compounds if "C" in each["atoms"] if (row := estimates(each["smiles"]))]
    gammas = {}
    for name in SOLVENTS:
        mixture = [groups["ethanol"], groups["water"], groups[name]]
        gammas[name] = {"inWater": dilute(mixture, 1), "inSolvent": dilute(mixture, 2)}
    lines = ",\n".join(json.dumps(row, separators=(",", ":")) for row in rows)
    text = f'{{"gammas": {json.dumps(gammas)},\n"joback": [\n{lines}\n]}}\n'
    (ROOT / "tests/fixtures/groups-thermo.json").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
