"""Seeded random sections, each with its twin in strips."""

import math
import random

from rcteach import Section
from support import strips

KINDS = ["rectangle", "tee", "i_beam", "box", "hollow_core", "circle", "ring"]
STRENGTHS = [12, 20, 30, 45, 50, 55, 70, 90]
REFERENCE = dict(
    b=300, h=500, bars=[("4Ø20", 450), ("2Ø12", 50)], concrete="C30/37", steel="B500", code="en1992"
)


def _sizes(kind, between):
    b, h = between(150, 500), between(250, 1000)
    top = dict(b_f=b * between(1, 5), h_f=h * between(0.08, 0.3))
    return {
        "rectangle": dict(b=b, h=h),
        "tee": dict(b=b, h=h, **top),
        "i_beam": dict(b=b, h=h, **top, b_f2=b * between(1, 4), h_f2=h * between(0.08, 0.3)),
        "box": dict(b=b + 300, h=h, wall=between(50, 110)),
        "hollow_core": dict(b=1200, h=h / 10 + 190, cores=6, core_diameter=between(100, 180)),
        "circle": dict(diameter=h),
        "ring": dict(diameter=h, wall=h * between(0.1, 0.3)),
    }[kind]


class Sample:
    def __init__(self, seed):
        self.random = chance = random.Random(seed)
        between, self.kind = chance.uniform, KINDS[seed % len(KINDS)]
        self.size, self.f_ck = _sizes(self.kind, between), chance.choice(STRENGTHS)
        self.h = h = self.size.get("h") or self.size["diameter"]
        self.bars = [(h * 10 ** between(-1, 0.8), h * between(0.75, 0.95))]
        self.bars += [(h * between(0.1, 3), h * between(0.05, 0.9)) for _ in range(seed % 3)]
        self.tendons = [(h * between(0.2, 1), 0.8 * h, 0.004)] if chance.random() < 0.25 else []
        self.frp = [(h * between(0.2, 2), 0.9 * h, 45_000, 600)] if chance.random() < 0.2 else []
        self.hardening, self.displaced = chance.random() < 0.3, chance.random() < 0.3

    def section(self, turned=False):
        size, h = dict(self.size), self.h
        kind = "i_beam" if self.kind == "tee" and turned else self.kind
        if turned and "b_f" in size:
            size["b_f"], size["b_f2"] = size.get("b_f2", size["b"]), size["b_f"]
            size["h_f"], size["h_f2"] = size.get("h_f2", h / 10), size["h_f"]
        rows = {
            name: [
                (area, h - at if turned else at, *rest) for area, at, *rest in getattr(self, name)
            ]
            for name in ("bars", "tendons", "frp")
        }
        return getattr(Section, kind, Section)(
            **size, **rows, concrete=self.f_ck, steel="B500A", tendon_steel=1500, code="en1992",
            hardening=self.hardening, bars_displace_concrete=self.displaced,
        )  # fmt: skip

    def strips(self, concrete, mean=False):
        factor = 1 if mean else 1.15
        f_y, tendon = 500 / factor, strips.steel(1500 / factor)
        slope = 0.05 * f_y / (0.025 - f_y / 2e5) * self.hardening
        breaks = (0.025 if mean else 0.0225) if self.hardening else math.inf
        bars = [(*row, strips.steel(f_y, slope), breaks) for row in self.bars]
        bars += [(*row[:2], lambda e: tendon(e - 0.004), math.inf) for row in self.tendons]
        bars += [(*row[:2], lambda e: 45_000 * min(e, 0), 600 / 45_000) for row in self.frp]
        return strips.Strips(self.kind, self.size, concrete, bars, self.displaced)
