"""Runs the program of this folder, and prints gint's cost ÷ the cheapest peer's for each call.

usage: count.py PROGRAM MEAN WORST [WORD...]

The cost is wasmtime's fuel for WebAssembly, and else the instructions that ran. It fails if two
libraries disagree on a result, or if the geometric mean or the worst cell is above its limit.
A word keeps only the rows that hold it.
"""

import statistics
import struct
import sys
from collections import defaultdict
from pathlib import Path

import unicorn
import wasmtime
from unicorn import arm_const, riscv_const

NAME, START, STOP, ANSWER, DONE = range(5)
SIGNAL = 0x1000
MEMORY = 8 << 20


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


def run_wasm(program: bytes, tally: Tally) -> None:
    config, fuel = wasmtime.Config(), 1 << 60
    config.consume_fuel = True
    store = wasmtime.Store(wasmtime.Engine(config))
    store.set_fuel(fuel)

    def signal(kind: int, at: int, size: int) -> int:
        data = bytes(exports["memory"].read(store, at, at + size)) if size else b""
        return int(tally.signal(kind, data, fuel - store.get_fuel()))

    i32 = wasmtime.ValType.i32()
    host = wasmtime.Func(store, wasmtime.FuncType([i32] * 3, [i32]), signal)
    exports = wasmtime.Instance(store, wasmtime.Module(store.engine, program), [host]).exports(store)
    exports["_start"](store)


def thumb_instructions(code: bytes) -> int:
    count = at = 0
    while at < len(code):
        count, at = count + 1, at + (4 if code[at + 1] >= 0xE8 else 2)
    return count


def run_elf(program: bytes, tally: Tally) -> None:
    machine, _, entry, headers = struct.unpack_from("<HIII", program, 18)
    arm = machine == 40
    if arm:
        cpu = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB | unicorn.UC_MODE_MCLASS)
        cpu.ctl_set_cpu_model(arm_const.UC_CPU_ARM_CORTEX_M4)
        first, stack, back = arm_const.UC_ARM_REG_R0, arm_const.UC_ARM_REG_SP, b"\x70\x47"
    else:
        cpu = unicorn.Uc(unicorn.UC_ARCH_RISCV, unicorn.UC_MODE_RISCV32)
        first, stack, back = riscv_const.UC_RISCV_REG_A0, riscv_const.UC_RISCV_REG_SP, b"\x67\x80\0\0"
    cpu.mem_map(0, MEMORY)
    cpu.mem_write(SIGNAL, back)
    cpu.reg_write(stack, MEMORY)
    for i in range(struct.unpack_from("<H", program, 44)[0]):
        kind, offset, address, _, size = struct.unpack_from("<5I", program, headers + 32 * i)
        if kind == 1:
            cpu.mem_write(address, program[offset : offset + size])

    spent = 0
    lengths: dict[tuple[int, int], int] = {}

    def block(_: unicorn.Uc, address: int, size: int, __: None) -> None:
        nonlocal spent
        if address == SIGNAL:
            kind, at, size = (cpu.reg_read(first + i) for i in range(3))
            data = bytes(cpu.mem_read(at, size)) if size else b""
            cpu.reg_write(first, int(tally.signal(kind, data, spent)))
            if kind == DONE:
                cpu.emu_stop()
        elif not arm:
            spent += size >> 2
        else:
            if (address, size) not in lengths:
                lengths[address, size] = thumb_instructions(cpu.mem_read(address, size))
            spent += lengths[address, size]

    cpu.hook_add(unicorn.UC_HOOK_BLOCK, block)
    cpu.emu_start(entry, 0)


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
    program, tally = Path(path).read_bytes(), Tally(list(words))
    (run_wasm if program.startswith(b"\0asm") else run_elf)(program, tally)
    if not tally.done:
        sys.exit(f"the program panicked at {tally.names}")
    ratios = report(tally)
    if not words and (statistics.geometric_mean(ratios) > float(mean) or max(ratios) > float(worst)):
        sys.exit(f"the limits are {mean} for the mean and {worst} for a cell")


if __name__ == "__main__":
    main(*sys.argv[1:])
