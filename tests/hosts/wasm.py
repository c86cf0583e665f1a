"""Checks WebAssembly against a host's limits.

usage: wasm.py locals FILE...    no function has more than CosmWasm's 100 locals
       wasm.py floats FILE...    there is no float instruction
"""

import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator

LIMIT = 100


def functions(path: str) -> Iterator[tuple[str, str]]:
    """Each function's name and text."""
    command = ["llvm-objdump-22", "--disassemble", "--demangle", "--no-show-raw-insn", path]
    listing = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    parts = re.split(r"^[0-9a-f]+ <(.*)>:$", listing, flags=re.MULTILINE)
    yield from zip(parts[1::2], parts[2::2])


def count_locals(path: str) -> bool:
    counts = [(sum(line.count(",") + 1 for line in re.findall(r"\.local .*", text)), name)
              for name, text in functions(path)]
    counts.sort(reverse=True)
    print(f"{len(counts)} functions, with at most {counts[0][0]} locals, in {counts[0][1]}")
    for (count, name), times in Counter(entry for entry in counts if entry[0] > LIMIT).items():
        print(f"  {count} locals in {name}, {times} times")
    return 0 < counts[0][0] <= LIMIT


def find_floats(path: str) -> bool:
    every = list(functions(path))
    # The disassembler prints every `select` as `f32.select`.
    found = [name for name, text in every if re.search(r"\bf(32|64)\.(?!select)|\.\w+_f(32|64)", text)]
    print(f"{len(found)} of {len(every)} functions have a float instruction", *found, sep="\n  ")
    return len(every) > 1 and not found


if __name__ == "__main__":
    check = {"locals": count_locals, "floats": find_floats}[sys.argv[1]]
    sys.exit(not all(check(path) for path in sys.argv[2:]))
