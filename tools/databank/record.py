"""A compound under construction, with the origin of each of its values."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

from .correlation import Correlation, significant
from .sources import ESTIMATES

CONSTANTS = (
    "Mw", "Tb", "Tm", "Tc", "Pc", "Vc", "Zc", "omega", "Tt", "Pt", "Hfus", "Vliq", "dipole",
    "radiusOfGyration", "solubilityParameter", "vdwVolume", "vdwArea", "Hf", "Gf", "S0", "Hcomb",
    "kineticDiameter", "polarizability", "flashPoint", "LFL", "UFL", "GWP", "exposureLimit",
)  # fmt: skip
CURVES = ("Psat", "Hvap", "CpIG", "CpL", "rhoL", "muL", "sigma")
FOR_DISTILLATION = ("Mw", "Tb", "Tc", "Pc", "omega", "Psat", "Hvap", "CpIG", "rhoL")

Candidate = tuple[str, Correlation]


@dataclass
class Compound:
    cas: str
    name: str
    source: str
    smiles: str = ""
    mol: Any = None
    formula: str = ""
    family: str = ""
    atoms: dict[str, int] = field(default_factory=dict)
    synonyms: list[str] = field(default_factory=list)
    values: dict[str, float] = field(default_factory=dict)
    curves: dict[str, Correlation] = field(default_factory=dict)
    antoine: Correlation | None = None
    dortmund: dict[int, int] | None = None
    approximate_groups: bool = False
    flag: str = ""
    origins: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    def __getitem__(self, name: str) -> float:
        return self.values[name]

    def has(self, *names: str) -> bool:
        return all(name in self.values or name in self.curves for name in names)

    def origin(self, name: str) -> str:
        return self.origins.get(name, self.source)

    def is_estimated(self, name: str) -> bool:
        return self.origin(name) in ESTIMATES

    def put(self, name: str, value: float, source: str) -> None:
        self.values[name] = significant(value, 4 if source in ESTIMATES else 6)
        self.origins[name] = source

    def fill(self, name: str, value: float | None, source: str) -> None:
        if value is not None and not self.has(name):
            self.put(name, value, source)

    def reject(self, name: str, reason: str) -> None:
        self.notes.append(f"{self.origin(name)} {name} rejected: {reason}.")
        self.discard(name)

    def discard(self, name: str) -> None:
        self.values.pop(name, None)
        self.curves.pop(name, None)
        self.origins.pop(name, None)

    def put_curve(self, name: str, curve: Correlation, source: str) -> None:
        self.curves[name] = curve
        self.origins[name] = source

    def choose_curve(
        self, name: str, others: Iterable[Candidate], fault: Callable[[Correlation], str | None]
    ) -> None:
        """Keep the present curve if it is sound, else take the first sound alternative."""
        if name in self.curves:
            reason = fault(self.curves[name])
            if reason is None:
                return
            self.reject(name, reason)
        for source, curve in others:
            if fault(curve) is None:
                self.put_curve(name, curve, source)
                return

    def lowest_liquid_temperature(self) -> float:
        """Where a fitted or estimated liquid curve starts; a little supercooling is allowed."""
        melting = self.values.get("Tm", 0.4 * self["Tc"])
        return round(min(max(melting, 0.3 * self["Tc"]), 0.85 * self["Tb"]), 2)

    def to_json(self) -> dict[str, object]:
        known = [name for name in (*CONSTANTS, "HfL", *CURVES) if self.has(name)]
        known += ["dortmund"] if self.dortmund else []
        return {
            "cas": self.cas,
            "name": self.name,
            "synonyms": self.synonyms,
            "formula": self.formula,
            "atoms": self.atoms,
            "smiles": self.smiles,
            "family": self.family,
            **{n: significant(self[n]) if self.has(n) else None for n in CONSTANTS},
            **({"HfL": self["HfL"]} if self.has("HfL") else {}),
            **{n: self.curves[n].to_json() if self.has(n) else None for n in CURVES},
            "dortmund": dict(sorted(self.dortmund.items())) if self.dortmund else None,
            "approximateGroups": self.approximate_groups,
            "source": self.source,
            "sources": {n: self.origin(n) for n in known if self.origin(n) != self.source},
            "estimated": [n for n in known if self.is_estimated(n)],
            "notes": self.notes,
        }
