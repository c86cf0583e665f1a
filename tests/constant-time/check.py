"""Checks the machine code of the program in this folder. Each check must catch its planted leak alone.

usage: check.py valgrind PROGRAM adx|fallback|portable|model OPT-LEVEL
       check.py steps PROGRAM
       check.py trace PROGRAM TARGET
"""

import ctypes
import functools
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import unicorn
from emulator import DONE, NAME, START, STOP, Wasm, load

PLANTED = 4


def expect(check: str, caught: set[str], planted: set[str], allowed: frozenset[str] = frozenset()) -> None:
    if missed := planted - caught:
        sys.exit(f"{check} missed {sorted(missed)}")
    if leaks := caught - planted - allowed:
        sys.exit(f"{check} found leaks in:\n  " + "\n  ".join(sorted(leaks)))


def output(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


@functools.cache
def mnemonics(path: str) -> dict[int, str]:
    listing = output("objdump", "--disassemble", "--no-show-raw-insn", "-M", "intel", path)
    return {int(at, 16): name for at, name in re.findall(r"^ *([0-9a-f]+):\t(\w+)", listing, re.MULTILINE)}


def instructions_run(program: str) -> dict[str, set[str]]:
    """The kinds of instruction that each operation ran, in any library."""
    ran: dict[str, set[str]] = defaultdict(set)
    with tempfile.NamedTemporaryFile("r") as dump:
        options = "--collect-atstart=no --dump-instr=yes --dump-line=no --combine-dumps=yes"
        plain = ["--compress-pos=no", "--compress-strings=no", f"--callgrind-out-file={dump.name}"]
        output("valgrind", "--tool=callgrind", *options.split(), *plain, program)
        name, library = "", program
        for line in Path(dump.name).read_text().splitlines():
            if line.startswith("desc: Trigger: "):
                name = line.partition("Client Request: ")[2]
            elif line.startswith("ob="):
                library = line[3:]
            elif line.startswith("0x") and name and Path(library).is_file():
                ran[name].add(mnemonics(library).get(int(line.split()[0], 16), ""))
    return ran


def memcheck(program: str, block: int) -> dict[str, int]:
    """Each operation's count of errors, when valgrind translates so many instructions at a time."""
    lines = output("valgrind", "--error-limit=no", f"--vex-guest-max-insns={block}", program).splitlines()
    return {name: int(count) for count, name in (line.split(" ", 1) for line in lines)}


def under_valgrind(program: str, kernels: str, level: str) -> int:
    # Where a block ends between a `bt` and its branch, memcheck blames the branch for flags that it does not read.
    # A leak shows wherever the blocks end.
    errors, again = memcheck(program, 60), memcheck(program, 47)
    expect("memcheck", {name for name in errors if errors[name] and again[name]}, {"leak: branch", "leak: address"},
           frozenset({"leak: divide"}))
    ran = instructions_run(program)
    if set(ran) != set(errors):
        sys.exit("callgrind did not see every operation")
    dividing = {name for name in ran if any("div" in mnemonic for mnemonic in ran[name])}
    expect("the search for divides", dividing, {"leak: divide"}, frozenset({"leak: branch"}))
    for name in "U2048: a.pow_mod(e, m)", "U256: a.pow_mod(e, m)", "Mod 256 Spare: a * b":
        # A build for size has no kernel for short numbers.
        if ("adox" in ran[name]) != (kernels in ("adx", "model") and (level not in "sz" or "2048" in name)):
            sys.exit(f"{name} did not take the {kernels} path")
    if kernels == "model" and "ifma" not in output("nm", "--demangle", program):
        sys.exit("the model of AVX-512 is not linked")
    return len(errors) - PLANTED


def long_multiplies(program: str) -> list[int]:
    """The addresses of the instructions that end early on a Cortex-M3."""
    listing = output("llvm-objdump-22", "--disassemble", "--no-show-raw-insn", program)
    return [int(at, 16) for at in re.findall(r"^ *([0-9a-f]+):\s+(?:[su]m(?:ull|lal)|[su]div)", listing, re.MULTILINE)]


def by_traces(program: str, target: str) -> int:
    machine = load(Path(program).read_bytes())
    accesses = unicorn.UC_HOOK_MEM_READ | unicorn.UC_HOOK_MEM_WRITE
    state = ctypes.c_uint64() if isinstance(machine, Wasm) else machine.hook(block=unicorn.UC_HOOK_BLOCK, access=accesses)
    names: list[str] = []
    traces: dict[str, set[int]] = defaultdict(set)
    ended_early: set[str] = set()
    done = running = False

    def note(*_: object) -> None:
        if running:
            ended_early.add(": ".join(names[-2:]))

    if on_m3 := target.startswith("thumbv7m"):
        assert not isinstance(machine, Wasm)
        for at in long_multiplies(program):
            machine.cpu.hook_add(unicorn.UC_HOOK_CODE, note, begin=at, end=at)

    def listen(kind: int, data: bytes) -> bool:
        nonlocal done, running
        fuel = machine.spent() if isinstance(machine, Wasm) else 0
        if kind == NAME:
            names.append(data.decode())
        elif kind == START:
            state.value = fuel
        elif kind == STOP:
            traces[": ".join(names[-2:])].add(state.value - fuel)
        running, done = kind == START, kind == DONE and not data
        return True

    machine.run(listen)
    if not done:
        sys.exit(f"the program failed at {names[-2:]}")
    planted = {"leak: branch"} if isinstance(machine, Wasm) else {"leak: branch", "leak: address"}
    expect("the trace", {name for name in traces if len(traces[name]) > 1}, planted,
           frozenset({"leak: divide"}))
    if on_m3:
        expect("the search for long multiplies", ended_early, {"leak: multiply"}, frozenset({"leak: branch", "leak: divide"}))
    return len(traces) - PLANTED


def by_steps(program: str) -> int:
    traces: dict[str, set[str]] = defaultdict(set)
    for line in output("env", "STEPPED=1", program).splitlines():
        trace, name = line.split(" ", 1)
        traces[name].add(trace)
    expect("the steps", {name for name in traces if len(traces[name]) > 1}, {"leak: branch"})
    if len(traces) < 2:
        sys.exit("no power was stepped through")
    return len(traces) - 1


if __name__ == "__main__":
    count = {"valgrind": under_valgrind, "trace": by_traces, "steps": by_steps}[sys.argv[1]](*sys.argv[2:])
    print(f"{count} operations pass, and the planted leaks are caught")
