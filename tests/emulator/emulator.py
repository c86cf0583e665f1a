"""Runs a bare program for WebAssembly, Arm or RISC-V, and hands on the signals of `signal.rs`."""

import ctypes
import os
import struct
from collections.abc import Callable

import unicorn
import wasmtime
from unicorn import arm64_const, arm_const, riscv_const
from unicorn.unicorn_py3.unicorn import uclib

NAME, START, STOP, ANSWER, DONE = range(5)
SIGNAL = 0x1000
MEMORY = 8 << 20
STACK = 1 << 20
FUEL = 1 << 60

# Takes a signal's kind and bytes, and gives the reply.
Listener = Callable[[int, bytes], bool]


class Wasm:
    def __init__(self, program: bytes) -> None:
        config = wasmtime.Config()
        config.consume_fuel = True
        self.store = wasmtime.Store(wasmtime.Engine(config))
        self.store.set_fuel(FUEL)
        self.module = wasmtime.Module(self.store.engine, program)

    def spent(self) -> int:
        return FUEL - self.store.get_fuel()

    def run(self, listener: Listener) -> None:
        def signal(kind: int, at: int, size: int) -> int:
            data = exports["memory"].read(self.store, at, at + size) if size else b""
            return int(listener(kind, bytes(data)))

        i32 = wasmtime.ValType.i32()
        host = wasmtime.Func(self.store, wasmtime.FuncType([i32] * 3, [i32]), signal)
        exports = wasmtime.Instance(self.store, self.module, [host]).exports(self.store)
        exports["_start"](self.store)


class Elf:
    def __init__(self, program: bytes) -> None:
        (machine,) = struct.unpack_from("<H", program, 18)
        self.thumb, wide = machine == 40, program[4] == 2
        if self.thumb:
            self.cpu = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB | unicorn.UC_MODE_MCLASS)
            self.cpu.ctl_set_cpu_model(arm_const.UC_CPU_ARM_CORTEX_M4)
            self.first, stack, back = arm_const.UC_ARM_REG_R0, arm_const.UC_ARM_REG_SP, "7047"
        elif machine == 183:
            self.cpu = unicorn.Uc(unicorn.UC_ARCH_ARM64, unicorn.UC_MODE_ARM)
            self.first, stack, back = arm64_const.UC_ARM64_REG_X0, arm64_const.UC_ARM64_REG_SP, "c0035fd6"
        else:
            self.cpu = unicorn.Uc(unicorn.UC_ARCH_RISCV, unicorn.UC_MODE_RISCV64 if wide else unicorn.UC_MODE_RISCV32)
            self.first, stack, back = riscv_const.UC_RISCV_REG_A0, riscv_const.UC_RISCV_REG_SP, "67800000"
        # A write to a page that may hold code is many times slower.
        self.cpu.mem_map(0, MEMORY - STACK)
        self.cpu.mem_map(MEMORY - STACK, STACK, unicorn.UC_PROT_READ | unicorn.UC_PROT_WRITE)
        self.cpu.mem_write(SIGNAL, bytes.fromhex(back))
        self.cpu.reg_write(stack, MEMORY)
        header, segment = ("<QQ14xHH", "<I4xQQ8xQ") if wide else ("<II10xHH", "<III4xI")
        self.entry, table, step, count = struct.unpack_from(header, program, 24)
        for i in range(count):
            kind, offset, address, size = struct.unpack_from(segment, program, table + step * i)
            if kind == 1:
                self.cpu.mem_write(address, program[offset : offset + size])

    def hook(self, **kinds: int) -> ctypes.c_uint64:
        """Adds these functions of `hooks.rs`, and gives the number that they share."""
        state, library = ctypes.c_uint64(), ctypes.CDLL(os.environ["GINT_HOOKS"])
        for name, kind in kinds.items():
            handle, everywhere = ctypes.c_size_t(), (ctypes.c_uint64(1), ctypes.c_uint64(0))
            if uclib.uc_hook_add(self.cpu._uch, ctypes.byref(handle), kind, getattr(library, name),
                                 ctypes.byref(state), *everywhere):
                raise RuntimeError("the emulator refused a hook")
        return state

    def run(self, listener: Listener) -> None:
        def signal(cpu: unicorn.Uc, *_: object) -> None:
            kind, at, size = (cpu.reg_read(self.first + i) for i in range(3))
            cpu.reg_write(self.first, int(listener(kind, bytes(cpu.mem_read(at, size)) if size else b"")))
            if kind == DONE:
                cpu.emu_stop()

        self.cpu.hook_add(unicorn.UC_HOOK_BLOCK, signal, begin=SIGNAL, end=SIGNAL)
        self.cpu.emu_start(self.entry, 0)


def load(program: bytes) -> Wasm | Elf:
    return Wasm(program) if program.startswith(b"\0asm") else Elf(program)
