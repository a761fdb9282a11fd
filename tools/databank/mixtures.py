"""Mixture parameters: the Dortmund tables, and ChemSep's NRTL and Peng-Robinson pairs."""

import math
from collections import defaultdict
from collections.abc import Iterator

from scipy.constants import calorie
from thermo import unifac
from thermo.nrtl import NRTL_gammas

from . import patterns
from .correlation import R, significant
from .groups import SUBGROUPS
from .record import Compound
from .sources import SOURCES
from .tables import THERMO

MAIN_GROUPS = sorted({subgroup.main_group_id for subgroup in SUBGROUPS.values()})
FRACTIONS = (0.2, 0.5, 0.8)

Table = dict[int, dict[int, tuple[float, float, float]]]
Nrtl = tuple[float, float, float]


def _interactions(table: Table) -> list[list[float]]:
    return [
        [m, n, *(significant(x, 8) for x in table[m][n])]
        for m in MAIN_GROUPS
        for n in MAIN_GROUPS
        if m != n and n in table.get(m, {}) and m in table.get(n, {})
    ]


def _pairs(file: str, bank: dict[str, Compound]) -> Iterator[list[str]]:
    path = THERMO / "Interaction Parameters/ChemSep" / file
    for line in path.read_text(encoding="latin-1").splitlines():
        cells = line.split()
        if len(cells) > 2 and cells[0] != cells[1] and cells[0] in bank and cells[1] in bank:
            yield cells


def _gap(first: Compound, second: Compound, nrtl: Nrtl) -> float | None:
    """Root-mean-square difference in ln(gamma) from Dortmund, at the mean boiling point."""
    if not (first.dortmund and second.dortmund):
        return None
    groups = [first.dortmund, second.dortmund]
    mains = {SUBGROUPS[key].main_group_id for assignment in groups for key in assignment}
    published = all(n in unifac.DOUFIP2016.get(m, {}) for m in mains for n in mains - {m})
    table = unifac.DOUFIP2016 if published else unifac.DOUF2IP
    t = (first["Tb"] + second["Tb"]) / 2
    b12, b21, alpha = nrtl
    squares = []
    for x in FRACTIONS:
        reference = unifac.UNIFAC.from_subgroups(
            t, [x, 1 - x], groups, subgroups=unifac.DOUFSG, interaction_data=table, version=1
        ).gammas()
        gammas = NRTL_gammas([x, 1 - x], [[0, b12 / t], [b21 / t, 0]], [[0, alpha], [alpha, 0]])
        squares += [math.log(a / b) ** 2 for a, b in zip(gammas, reference, strict=True)]
    return math.sqrt(sum(squares) / len(squares))


def _nrtl(bank: dict[str, Compound], log: list[str]) -> list[dict[str, object]]:
    rows: dict[tuple[str, str], list[Nrtl]] = defaultdict(list)
    for first, second, *cells in _pairs("nrtl.ipd", bank):
        b12, b21 = (significant(float(cell) * calorie * 1e3 / R) for cell in cells[:2])
        if first > second:
            first, second, b12, b21 = second, first, b21, b12
        rows[first, second].append((b12, b21, float(cells[2])))
    result: list[dict[str, object]] = []
    for (first, second), options in sorted(rows.items()):
        a, b = bank[first], bank[second]
        gap, (b12, b21, alpha) = min(
            ((_gap(a, b, o) or 0.0, o) for o in options), key=lambda x: x[0]
        )
        reverse = _gap(a, b, (b21, b12, alpha)) or 0.0
        if gap > 0.15 and reverse < gap / 3:
            log.append(f"NRTL {a.name}/{b.name} reversed: gap {gap:.2f} becomes {reverse:.2f}")
            gap, b12, b21 = reverse, b21, b12
        if gap > 1.5:
            log.append(f"NRTL {a.name}/{b.name} dropped: {gap:.2f} from Dortmund in ln(gamma)")
            continue
        if gap > 0.6:
            log.append(f"NRTL {a.name}/{b.name} is {gap:.2f} from Dortmund in ln(gamma)")
        result.append({"cas": [first, second], "b12": b12, "b21": b21, "alpha": alpha})
    return result


def _kij(bank: dict[str, Compound]) -> list[dict[str, object]]:
    values: dict[tuple[str, ...], float] = {}
    for cells in _pairs("pr.ipd", bank):
        values.setdefault(tuple(sorted(cells[:2])), float(cells[2]))
    return [{"cas": list(pair), "kij": kij} for pair, kij in sorted(values.items())]


def build(compounds: list[Compound], log: list[str]) -> dict[str, object]:
    bank = {compound.cas: compound for compound in compounds}
    return {
        "subgroups": {
            key: {"name": sub.group, "main": sub.main_group_id, "R": sub.R, "Q": sub.Q}
            for key, sub in sorted(SUBGROUPS.items())
        },
        "mainGroups": {key: unifac.DOUFMG[key][0] for key in MAIN_GROUPS},
        "dortmund": _interactions(unifac.DOUFIP2016),
        "dortmund2": _interactions(unifac.DOUF2IP),
        "nrtl": _nrtl(bank, log),
        "kij": _kij(bank),
        **patterns.build(),
        "sources": dict(sorted(SOURCES.items())),
    }
