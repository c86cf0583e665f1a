"""Compiles the LLVM IR of `calls/bare.rs` for a host, and checks its frames and calls.

usage: bare.py bpf IR OBJECT    no `u128` library call, and no frame above 4096 bytes
       bare.py stack IR         prints the deepest stack of each call, and fails above 8 KiB up to 256 bits
"""

import re
import subprocess
import sys
from functools import cache

FUNCTION = re.compile(r"^define [^@]*@([\w$.]+)\((.*?)\{\n(.*?)^\}", re.DOTALL | re.MULTILINE)

# Solana gives these as system calls. Upstream's BPF has none.
MEMORY = """
define internal void @each_memcpy(ptr %to, ptr %from, i64 %len, i1 %volatile) noinline {
start:
  br label %test
test:
  %i = phi i64 [0, %start], [%next, %step]
  %done = icmp eq i64 %i, %len
  br i1 %done, label %end, label %step
step:
  %source = getelementptr i8, ptr %from, i64 %i
  %byte = load i8, ptr %source
  %place = getelementptr i8, ptr %to, i64 %i
  store i8 %byte, ptr %place
  %next = add i64 %i, 1
  br label %test
end:
  ret void
}
"""
MEMORY += re.sub(r"  %(source|byte) = .*\n", "", MEMORY).replace("memcpy", "memset").replace("ptr %from", "i8 %byte")


def run(*command: str, text: str) -> str:
    done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(re.sub(r"(?m)^remark: .*\n", "", done.stderr)[:4000])
    return done.stdout + done.stderr


def reachable(path: str) -> str:
    with open(path) as file:
        return run("opt-22", "-S", "-passes=internalize,globaldce", "-internalize-public-api-list=entrypoint", text=file.read())


def frames(ir: str, *options: str) -> dict[str, int]:
    remarks = run("llc-22", "-filetype=obj", "-pass-remarks-analysis=prologepilog", *options, text=ir)
    return {name: int(size) for size, name in re.findall(r"(\d+) stack bytes in function '(.*)'", remarks)}


def readable(name: str) -> str:
    return run("llvm-cxxfilt-22", text=name).strip()


def bpf(path: str, out: str) -> bool:
    """The compiler itself refuses a library call, and a frame that is too large."""
    ir = reachable(path)
    # Solana's compiler passes a sixth argument on the stack, and upstream's cannot. Inlining only adds to a frame.
    crowded = [name for name, head, _ in FUNCTION.findall(ir) if len(re.findall(r" %[\w.]+[,)]", head)) > 5]
    forced = [f"-force-attribute={name}:alwaysinline" for name in crowded]
    ir = ir.replace(" noinline", "")
    ir = run("opt-22", "-S", "-passes=forceattrs,always-inline,globaldce", *forced, text=ir)
    ir = re.sub(r"(call void) @llvm\.(memcpy|memset)[\w.]+(\(.*(%[\w.]+| \d{3,}), i1 )", r"\1 @each_\2\3", ir)
    # An abort becomes a store to address 0, at which the machine stops.
    ir = ir.replace("call void @llvm.trap()", "call void @each_memset(ptr null, i8 0, i64 1, i1 true)")
    sizes = frames(ir + MEMORY, "-mcpu=v2", "-bpf-disable-trap-unreachable", "-bpf-stack-size=4096", "-o", out)
    largest = max(sizes, key=sizes.__getitem__)
    print(f"{len(sizes)} functions, with frames of at most {sizes[largest]} bytes, in {readable(largest)}")
    return sizes[largest] <= 4096


def stack(path: str) -> bool:
    ir = reachable(path)
    sizes = frames(ir, "-o", "/dev/null")
    calls = {name: set(re.findall(r"@([\w$.]+)", body)) for name, _, body in FUNCTION.findall(ir)}

    @cache
    def depth(name: str) -> int:
        return sizes.get(name, 0) + max((depth(callee) for callee in calls.get(name, ())), default=0)

    rows: dict[str, dict[int, int]] = {}
    for name in calls:
        if found := re.search(r"bare::answer::(\w+)::<.*, (\d+)>$", readable(name)):
            rows.setdefault(found[1], {})[int(found[2])] = depth(name)
    for call, row in sorted(rows.items()):
        print(f"{call:20}", *(f"{size:6} at {bits}" for bits, size in sorted(row.items())))
    return max(size for row in rows.values() for bits, size in row.items() if bits <= 256) <= 8192


if __name__ == "__main__":
    sys.exit(not {"bpf": bpf, "stack": stack}[sys.argv[1]](*sys.argv[2:]))
