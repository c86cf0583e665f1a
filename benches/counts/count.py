"""Runs the program of this folder, and prints gint's cost ÷ the cheapest peer's for each call.

usage: count.py PROGRAM MEAN WORST [WORD...]

The cost is wasmtime's fuel for WebAssembly, and else the instructions that ran. It fails if two
libraries disagree on a result, or if the geometric mean or the worst cell is above its limit.
A word keeps only the rows that hold it.
"""

import statistics
import sys
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

import unicorn
from emulator import ANSWER, NAME, START, STOP, Elf, Wasm, load
from unicorn.unicorn_py3.unicorn import Uc


class Tally:
    """Takes the program's signals."""

    def __init__(self, words: list[str]) -> None:
        self.words = words
        self.names: list[str] = []
        self.start = 0
        self.done = False
        self.costs: dict[tuple[str, ...], list[int]] = defaultdict(list)
        self.answers: dict[tuple[str, ...], list[bytes]] = defaultdict(list)

    def signal(self, kind: int, data: bytes, spent: int) -> bool:
        if kind == NAME:
            self.names = [*self.names[-2:], data.decode()]
            call = self.names[0]
            return call == "nothing" or not self.words or any(word in call for word in self.words)
        if kind == START:
            self.start = spent
        elif kind == STOP:
            self.costs[tuple(self.names)].append(spent - self.start)
        elif kind == ANSWER:
            self.answers[tuple(self.names)].append(data)
        else:
            self.done = not data
        return False


def thumb_instructions(code: bytes) -> int:
    count = at = 0
    while at < len(code):
        count, at = count + 1, at + (4 if code[at + 1] >= 0xE8 else 2)
    return count


def meter(machine: Elf) -> Callable[[], int]:
    """Gives what tells how many instructions have run."""
    if not machine.thumb:
        count = machine.hook(count=unicorn.UC_HOOK_BLOCK)
        return lambda: count.value
    spent = 0
    lengths: dict[tuple[int, int], int] = {}

    def block(cpu: Uc, address: int, size: int, _: None) -> None:
        nonlocal spent
        if (address, size) not in lengths:
            code = cpu.mem_read(address, size)
            lengths[address, size] = thumb_instructions(bytes(code))
        spent += lengths[address, size]

    machine.cpu.hook_add(unicorn.UC_HOOK_BLOCK, block)
    return lambda: spent


def report(tally: Tally) -> list[float]:
    """Prints the table, and returns its ratios."""
    empty = min(min(costs) for names, costs in tally.costs.items() if names[0] == "nothing")
    rows: dict[str, dict[str, dict[str, float]]] = defaultdict(lambda: defaultdict(dict))
    for (call, library, size), costs in tally.costs.items():
        if tally.answers[call, library, size] != tally.answers[call, "gint", size]:
            sys.exit(f"gint and {library} disagree on {call}, {size}")
        rows[call][size][library] = statistics.mean(costs) - empty
    sizes = list(rows.pop("nothing"))
    print(f"| Call | {' | '.join(sizes)} | gint's count |\n|---|---|---|---|---|")
    ratios: dict[str, list[float]] = defaultdict(list)
    for call, row in rows.items():
        counts, cells = [row[size].pop("gint") for size in sizes], []
        for size, count in zip(sizes, counts):
            peer = min(row[size], key=row[size].__getitem__, default=None)
            if peer:
                ratios[size].append(count / row[size][peer])
            cells.append(f"{ratios[size][-1]:.2f} {peer}" if peer else "")
        print(f"| {call} | {' | '.join(cells)} | {', '.join(f'{count:.0f}' for count in counts)} |")
    every = [ratio for size in sizes for ratio in ratios[size]]
    for name, reduce in ("Geometric mean", statistics.geometric_mean), ("Worst row", max):
        cells = [f"**{reduce(ratios[size]):.2f}**" for size in sizes]
        print(f"| **{name}** | {' | '.join(cells)} | all: **{reduce(every):.2f}** |")
    return every


def main(path: str, mean: str, worst: str, *words: str) -> None:
    machine, tally = load(Path(path).read_bytes()), Tally(list(words))
    spent = machine.spent if isinstance(machine, Wasm) else meter(machine)
    machine.run(lambda kind, data: tally.signal(kind, data, spent()))
    if not tally.done:
        sys.exit(f"the program panicked at {tally.names}")
    ratios = report(tally)
    if not words and (statistics.geometric_mean(ratios) > float(mean) or max(ratios) > float(worst)):
        sys.exit(f"the limits are {mean} for the mean and {worst} for a cell")


if __name__ == "__main__":
    main(*sys.argv[1:])
