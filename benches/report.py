"""Writes the benchmarks' tables to benches/results.jsonl, and their summary to a page and a chart in docs/.

usage: report.py FOLDER-OF-TABLES
"""

import json
import math
import re
import statistics
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

SETS: dict[str, str] = {
    "programs": "Whole programs", "api": "The whole API",
    "strict": "The programs on `Strict`, beside `Int`", "calls": "Common calls",
    "further": "Further calls", "money": "Money", "fields": "Fields", "crypto": "Fields, powers and secrets",
    "widths": "Full-width values",
}
BUILDS: dict[str, str] = {
    "release": "x86-64 time", "lto": "x86-64 time with LTO", "debug": "some, in a debug build, beside ruint",
    "aarch64": "aarch64 instructions", "riscv64im": "riscv64im instructions", "riscv32im": "riscv32im instructions",
    "cortex-m4": "Cortex-M4 instructions", "wasm32": "wasm32 fuel", "wasm32-checked": "wasm32 fuel with overflow-checks",
    "wasm32-cosmwasm": "wasm32 fuel under cosmwasm", "wasm32-small": "wasm32 fuel, built for size",
    "wasm32-solana": "wasm32 fuel on Solana's path, a model",
}

# The tables that have a shape of their own.
OTHERS: dict[str, str] = {
    "evm": "The EVM's slowest operands", "revm": "Gas per second on revm", "firmware": "Firmware", "weight": "Weight",
    "build": "Cold build of an empty program",
}

# The firmware's programs, by how their names start.
FIRMWARE: dict[str, tuple[str, ...]] = {
    "Curves of 256 bits": ("secp256k1's", "P-256's k", "X25519"), "Curves of 381 to 521 bits": ("P-384", "P-521", "X448", "BLS"),
    "A secret power of 1024 bits": ("A secret",), "RSA-2048's public operation": ("RSA",),
}


def rows(text: str) -> Iterator[dict[str, str]]:
    """Each row of each Markdown table in the text, by its columns' names."""
    for table in re.findall(r"(?:^\|.*\n?)+", text, re.MULTILINE):
        names, _, *body = ([cell.strip(" *") for cell in line.split("|")[1:-1]] for line in table.splitlines())
        yield from (dict(zip(names, cells)) for cells in body)


def spread(ratios: list[float], between: str) -> str:
    return f"{statistics.geometric_mean(ratios):.2f}{between}{max(ratios):.2f}"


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
        return left + (right - left) * (math.log2(min(max(ratio, 1 / 16), 4)) + 4) / 6

    parts = [f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 850 {bottom + 8}' font-family='sans-serif' font-size='11'>",
             "<rect width='100%' height='100%' fill='white'/>",
             ("<text x='10' y='18' font-size='13'>gint's cost ÷ the best peer's. A dot is one measurement, and a bar their"
             " geometric mean. Left of 1, gint wins.</text>")]
    for ratio, label in (1 / 16, "≤ 1/16"), (1 / 8, "1/8"), (1 / 4, "1/4"), (1 / 2, "1/2"), (1, "1"), (2, "2"), (4, "≥ 4"):
        parts.append(f"<path d='M{x(ratio):.0f} 46V{bottom}' stroke='{'#333' if ratio == 1 else '#ddd'}'/>"
                     f"<text x='{x(ratio):.0f}' y='40' text-anchor='middle'>{label}</text>")
    for i, suite in enumerate(suites):
        y, ratios = 60 + 18 * i, sorted({ratio for ratio, _ in suite.cells()})
        parts.append(f"<text x='{left - 12}' y='{y + 4}' text-anchor='end'>{suite.title.replace('`', '')}</text>")
        for colour, kept in ("#2a7f9e", [r for r in ratios if r <= 1.1]), ("#c8553d", [r for r in ratios if r > 1.1]):
            dots = "".join(f"M{x(ratio):.0f} {y}h0" for ratio in kept)
            parts.append(f"<path d='{dots}' stroke='{colour}' stroke-width='6' stroke-linecap='round' opacity='.6'/>")
        parts.append(f"<path d='M{x(suite.mean()):.0f} {y - 7}v14' stroke='black' stroke-width='3'/>")
    return "".join([*parts, "</svg>\n"])


def firmware(text: str) -> Iterator[str]:
    processors = "cortex-m4", "cortex-m0", "riscv32imc"
    yield f"| Program | {' | '.join(f'{name}: instructions | flash' for name in processors)} |\n" + "|---" * 7 + "|"
    for title, starts in FIRMWARE.items():
        cells = [title]
        for processor in processors:
            lines = [line.split(" | ") for line in text.splitlines() if line[2:].startswith(starts) and processor in line]
            steps, flash = [float(x[3].split()[0]) for x in lines], [int(x[4]) / int(x[5]) for x in lines]
            cells += [spread(steps, ", "), spread(flash, ", ")]
        yield f"| {' | '.join(cells)} |"


def page(suites: list[Suite], others: dict[str, str], compiler: str) -> Iterator[str]:
    yield "# Benchmarks\n"
    yield "Each ratio is gint's cost ÷ that of the best peer, so below 1 gint wins, and each mean is geometric."
    yield "[Performance](performance.md) explains the method, and [`benches/results.jsonl`](../benches/results.jsonl) has every row."
    yield f"`scripts/benchmarks` writes both files. The times are from one machine, on {compiler}.\n"
    yield from (f"- {line}" for suite in suites for line in suite.text.splitlines() if line.startswith(("Processor:", "Peers:")))
    yield "\n| Benchmark | Mean | Worst cell | Its row |\n|---|---|---|---|"
    for suite in suites:
        yield f"| {suite.title} | {suite.mean():.2f} | {max(suite.cells())[0]:.2f} | {max(suite.cells())[1]} |"
    for name, column in ("evm", "gint ÷ ruint"), ("revm", "gint's time ÷ stock"):
        cells = [(float(row[column]), row["Opcode"]) for row in rows(others[name]) if row["Opcode"] != "Geometric mean"]
        yield f"| {OTHERS[name]} | {spread([ratio for ratio, _ in cells], ' | ')} | {max(cells)[1]} |"
    yield '\n## Firmware\n\nEach cell has the mean and the worst, over the levels `"z"`, `"s"` and 3.\n'
    yield from firmware(others["firmware"])
    for name in "weight", "build":
        yield f"\n## {OTHERS[name]}\n\n{others[name]}"


def main(folder: Path) -> None:
    def read(name: str) -> str:
        return (folder / name).read_text().strip()

    suites = [Suite(f"{what}: {how}", read(f"{name}-{build}"))
              for name, what in SETS.items() for build, how in BUILDS.items() if (folder / f"{name}-{build}").exists()]
    others = {name: read(name) for name in OTHERS}
    tables = suites + [Suite(OTHERS[name], text) for name, text in others.items()]
    data = (json.dumps({"benchmark": table.title} | row, ensure_ascii=False) for table in tables for row in rows(table.text))
    Path("benches/results.jsonl").write_text("\n".join([*data, ""]))
    Path("docs/benchmarks.md").write_text("\n".join([*page(suites, others, read("compiler")), ""]))
    Path("docs/performance.svg").write_text(chart(suites))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
