"""Gathers the benchmarks' tables into one page, and draws their summary.

usage: report.py FOLDER-OF-TABLES DOCS
"""

import math
import re
import statistics
import sys
from dataclasses import dataclass
from pathlib import Path

SETS = {"programs": "Whole programs", "calls": "Common calls", "further": "Further calls", "money": "Money",
        "fields": "Fields", "crypto": "Fields, powers and secrets", "widths": "Full-width values"}
BUILDS = {"release": "x86-64 time", "lto": "x86-64 time with LTO", "debug": "some, in a debug build, beside ruint",
          "aarch64": "aarch64 instructions", "riscv64im": "riscv64im instructions",
          "riscv32im": "riscv32im instructions", "cortex-m4": "Cortex-M4 instructions", "wasm32": "wasm32 fuel",
          "wasm32-checked": "wasm32 fuel with overflow-checks", "wasm32-cosmwasm": "wasm32 fuel under cosmwasm",
          "wasm32-small": "wasm32 fuel, built for size", "wasm32-solana": "wasm32 fuel on Solana's path, a model"}

# The tables that have a shape of their own.
OTHERS = {"evm": "The EVM's slowest operands", "revm": "Gas per second on revm", "firmware": "Firmware", "weight": "Weight",
          "build": "Cold build of an empty program"}


@dataclass
class Suite:
    title: str
    text: str

    def cells(self) -> list[tuple[float, str]]:
        """Each cell's ratio to its best peer, and its row."""
        rows = [line.split(" | ") for line in self.text.splitlines() if line.startswith("| ") and "**" not in line]
        found = [(re.findall(r"(\d+\.\d\d) [A-Za-z]", cell), row[0][2:]) for row in rows for cell in row[1:]]
        return [(max(*map(float, ratios), 0.005), name) for ratios, name in found if ratios]

    def mean(self) -> float:
        """A table's own mean is of ratios that were not yet rounded."""
        own = re.search(r"all: \*\*([\d.]+)", self.text)
        return float(own[1]) if own else statistics.geometric_mean(ratio for ratio, _ in self.cells())


def chart(suites: list[Suite]) -> str:
    """A dot for each cell and a bar for each mean, on a logarithmic scale."""
    left, right, bottom = 350, 830, 56 + 18 * len(suites)

    def x(ratio: float) -> float:
        return left + (right - left) * (math.log2(max(ratio, 1 / 16)) + 4) / 6

    parts = [f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 850 {bottom + 8}' font-family='sans-serif' font-size='11'>",
             "<rect width='100%' height='100%' fill='white'/>",
             "<text x='10' y='18' font-size='13'>gint's cost ÷ the best peer's. A dot is one measurement, and a bar their"
             " geometric mean. Left of 1, gint wins.</text>"]
    for ratio, label in (1 / 16, "≤ 1/16"), (1 / 8, "1/8"), (1 / 4, "1/4"), (1 / 2, "1/2"), (1, "1"), (2, "2"):
        parts.append(f"<path d='M{x(ratio):.0f} 46V{bottom}' stroke='{'#333' if ratio == 1 else '#ddd'}'/>"
                     f"<text x='{x(ratio):.0f}' y='40' text-anchor='middle'>{label}</text>")
    for i, suite in enumerate(suites):
        y, ratios = 60 + 18 * i, sorted({ratio for ratio, _ in suite.cells()})
        parts.append(f"<text x='{left - 12}' y='{y + 4}' text-anchor='end'>{suite.title}</text>")
        for colour, kept in ("#2a7f9e", [r for r in ratios if r <= 1.1]), ("#c8553d", [r for r in ratios if r > 1.1]):
            dots = "".join(f"M{x(ratio):.0f} {y}h0" for ratio in kept)
            parts.append(f"<path d='{dots}' stroke='{colour}' stroke-width='6' stroke-linecap='round' opacity='.6'/>")
        parts.append(f"<path d='M{x(suite.mean()):.0f} {y - 7}v14' stroke='black' stroke-width='3'/>")
    return "\n".join([*parts, "</svg>\n"])


def main(folder: Path, docs: Path) -> None:
    suites = [Suite(f"{what}: {how}", (folder / f"{name}-{build}").read_text().strip())
              for name, what in SETS.items() for build, how in BUILDS.items() if (folder / f"{name}-{build}").exists()]
    lines = ["# Benchmark tables", "",
             "`scripts/benchmarks` writes this page; do not edit it. [Performance](performance.md) explains the method.",
             "Each ratio is gint's cost ÷ that of the peer that is named beside it, so below 1 gint wins. The times are from",
             f"one machine, on {(folder / 'compiler').read_text().strip()}, and the processor is named under the full-width values.",
             "", "## Summary", "", "| Benchmark | Geometric mean | Worst cell | Its row |", "|---|---|---|---|"]
    lines += [f"| {suite.title} | {suite.mean():.2f} | {max(suite.cells())[0]:.2f} | {max(suite.cells())[1]} |" for suite in suites]
    for suite in suites:
        lines += ["", f"## {suite.title}", "", suite.text]
    for name, title in OTHERS.items():
        lines += ["", f"## {title}", "", (folder / name).read_text().strip()]
    (docs / "benchmarks.md").write_text("\n".join([*lines, ""]))
    (docs / "performance.svg").write_text(chart(suites))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
