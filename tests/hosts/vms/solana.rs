//! The calls of `tests/hosts/calls/bare.rs`, built for BPF, on Solana's virtual machine against num-bigint.

#[allow(unused_imports)]
#[path = "../../common/mod.rs"]
mod common;

use common::*;
use num_integer::Integer;
use object::{Object, ObjectSection, ObjectSymbol, RelocationTarget, SectionKind};
use solana_sbpf::aligned_memory::AlignedMemory;
use solana_sbpf::ebpf::{HOST_ALIGN, MM_HEAP_START, MM_INPUT_START, MM_STACK_START};
use solana_sbpf::elf::Executable;
use solana_sbpf::memory_region::{MemoryMapping, MemoryRegion};
use solana_sbpf::program::{BuiltinProgram, FunctionRegistry, SBPFVersion};
use solana_sbpf::verifier::RequisiteVerifier;
use solana_sbpf::vm::{CallFrame, ContextObject, EbpfVm, ExecutionMode};
use std::collections::HashMap;
use std::ptr::NonNull;
use std::sync::Arc;

const VERSION: SBPFVersion = SBPFVersion::V3;

struct Context {
    left: u64,
    memory: MemoryMapping,
}

impl ContextObject for Context {
    fn consume(&mut self, amount: u64) {
        self.left = self.left.saturating_sub(amount);
    }

    fn get_remaining(&self) -> u64 {
        self.left
    }

    fn active_mapping_ptr(&mut self) -> NonNull<MemoryMapping> {
        NonNull::from(&mut self.memory)
    }
}

/// Links one object file: its code, its constants for the heap's address, and where it starts.
fn link(file: &object::File<'_>) -> (Vec<u8>, Vec<u8>, usize) {
    let (mut code, mut data, mut places) = (Vec::new(), Vec::new(), HashMap::new());
    for section in file.sections() {
        let all = match section.kind() {
            SectionKind::Text => &mut code,
            SectionKind::ReadOnlyData | SectionKind::ReadOnlyString | SectionKind::Data => {
                &mut data
            }
            _ => continue,
        };
        all.resize(all.len().next_multiple_of(8), 0);
        places.insert(section.index(), all.len());
        all.extend(section.data().unwrap());
    }
    let place = |symbol: object::Symbol<'_, '_>| {
        let section =
            symbol.section_index().unwrap_or_else(|| panic!("{:?} is undefined", symbol.name()));
        places[&section] + symbol.address() as usize
    };
    for section in file.sections().filter(|section| places.contains_key(&section.index())) {
        for (offset, relocation) in section.relocations() {
            let RelocationTarget::Symbol(index) = relocation.target() else {
                panic!("{relocation:?}")
            };
            let (at, target) = (
                places[&section.index()] + offset as usize,
                place(file.symbol_by_index(index).unwrap()),
            );
            if section.kind() != SectionKind::Text {
                // A constant holds the address of another, as a modulus does that of its limbs.
                let written = u64::from_le_bytes(data[at..at + 8].try_into().unwrap());
                let address = MM_HEAP_START + target as u64 + written;
                data[at..at + 8].copy_from_slice(&address.to_le_bytes());
                continue;
            }
            let written = i32::from_le_bytes(code[at + 4..at + 8].try_into().unwrap());
            if code[at] == 0x85 {
                // A call counts instructions from the next one.
                code[at + 4..at + 8]
                    .copy_from_slice(&(written + (target as i32 - at as i32) / 8).to_le_bytes());
            } else {
                // A load of 64 bits has a half in each of its two slots.
                let address = (MM_HEAP_START + target as u64 + written as u64).to_le_bytes();
                code[at + 4..at + 8].copy_from_slice(&address[..4]);
                code[at + 12..at + 16].copy_from_slice(&address[4..]);
            }
        }
    }
    (code, data, place(file.symbol_by_name("entrypoint").unwrap()) / 8)
}

/// Runs the program on `input`, and gives its result and its compute units.
fn run(program: &Executable<Context>, data: &[u8], input: &mut [u8]) -> (u64, u64) {
    let config = program.get_config();
    let mut stack = AlignedMemory::<HOST_ALIGN>::zero_filled(config.stack_size());
    let regions = vec![
        program.get_ro_region(),
        MemoryRegion::new(&mut stack, MM_STACK_START),
        MemoryRegion::new(&raw const *data, MM_HEAP_START),
        MemoryRegion::new(&raw mut *input, MM_INPUT_START),
    ];
    // SAFETY: each region outlives the mapping.
    let memory = unsafe { MemoryMapping::new(regions, config, VERSION) }.unwrap();
    let mut context = Context { left: 1 << 40, memory };
    let mut vm = EbpfVm::new(program.get_loader().clone(), VERSION, &mut context, stack.len());
    vm.registers[1] = MM_INPUT_START;
    let mut frames = vec![CallFrame::default(); config.max_call_depth];
    let (units, result) = vm.execute_program(program, &mut ExecutionMode::Interpreted, &mut frames);
    (result.unwrap(), units)
}

/// The name and the true result of the call of this number.
fn oracle(call: u64, r: Range, [a, b, c]: &[BigInt; 3]) -> (&'static str, Option<BigInt>) {
    let (wad, signed) =
        (BigInt::from(10).pow(18), |x: &BigInt| range(r.bits, true).wrap(x.clone()));
    let low = |x: &BigInt, bound: u32| usize::try_from(x % bound).unwrap();
    let (name, result) = match call {
        0 => ("a + b - c", r.wrap(a + b - c)),
        1 => ("a * b", r.wrap(a * b)),
        2 => ("a / b", a / b),
        3 => ("a % b", a % b),
        4 => ("checked_mul", a * b),
        5 => ("mul_div", rounded(&(a * b), c, Rounding::HalfEven).unwrap()),
        6 => ("signed a / b", r.wrap(signed(a) / signed(b))),
        7 => ("shifts", r.wrap(a << low(b, 2000)) ^ (a >> low(c, 2000))),
        8 => ("a / 10^18", a / wad),
        9 => ("isqrt", a.sqrt()),
        10 => ("nth_root", a.cbrt()),
        11 => ("gcd", a.gcd(b)),
        12 => ("mul_mod", a * b % c),
        13 => ("pow_mod", a.modpow(&(b % 1000), c)),
        14 => return ("inv_mod", a.modinv(c)),
        15 => ("checked_pow", a.pow(3)),
        16 => ("ilog10", (a.to_string().len() - 1).into()),
        17 => ("mul_decimal", (a * b).div_ceil(&wad)),
        18 => ("Decimal /", a * wad / b),
        19 => ("Decimal sqrt", (a * wad).sqrt()),
        20 => ("Decimal pow", rounded(&(a * a), &wad, Rounding::HalfEven).unwrap()),
        21 => ("Decimal ln and exp", a.clone()),
        22 => ("Mod", (a * b - c.pow(5)).mod_floor(&(r.max() / 3))),
        23 => ("print and parse", a.clone()),
        _ => ("is_probable_prime", u8::from(a == &(two_to(127) - 1)).into()),
    };
    (name, r.checked(result))
}

#[test]
fn every_call_agrees_with_the_oracle() {
    let bytes = std::fs::read(std::env::var("BPF_OBJECT").expect("scripts/hosts names the object"))
        .unwrap();
    let (code, data, entry) = link(&object::File::parse(&*bytes).unwrap());
    let mut functions = FunctionRegistry::default();
    functions.register_function(0, *b"entrypoint", entry).unwrap();
    let program = Executable::from_text_bytes(
        &code,
        Arc::new(BuiltinProgram::new_mock()),
        VERSION,
        functions,
    )
    .unwrap();
    program.verify::<RequisiteVerifier>().unwrap();
    let mut g = Gen::seeded(1);
    for (bits, call) in
        [128, 256, 512, 1024].into_iter().flat_map(|bits| (0..25).map(move |call| (bits, call)))
    {
        let (r, mut spent) = (range(bits, false), 0);
        // The first cases are balances, whose cost is shown.
        for case in 0..if bits > 256 { 12 } else { 60 } {
            let mut operands = [(); 3].map(|()| match case {
                ..8 => BigInt::from(u128::from(g.word()) << 30 >> g.below(30)),
                _ => r.any(&mut g).max(2.into()),
            });
            match call {
                21 => operands[0] = &operands[0] % 10u64.pow(18) + 10u64.pow(18),
                24 => {
                    operands[0] =
                        (two_to(127) - 1) * if case % 2 == 0 || bits == 128 { 1 } else { 1_000_003 }
                }
                _ => {}
            }
            let limbs = operands.iter().flat_map(|x| generate::limbs_of(x.magnitude(), 16));
            let mut input: Vec<u8> = [bits as u64, call]
                .into_iter()
                .chain(limbs)
                .chain([0; 16])
                .flat_map(u64::to_le_bytes)
                .collect();
            let (found, units) = run(&program, &data, &mut input);
            let (got, (name, want)) = (
                BigInt::from_bytes_le(num_bigint::Sign::Plus, &input[400..]),
                oracle(call, r, &operands),
            );
            // The logarithm is rounded, so its exponential may be two units off.
            let got = if call == 21 && (&got - &operands[0]).abs() <= 2.into() {
                operands[0].clone()
            } else {
                got
            };
            assert_eq!((found == 1).then_some(got), want, "{name} at {bits} bits of {operands:x?}");
            spent += units;
            if bits == 256 && case == 7 {
                println!("{name}: {} compute units", spent / 8);
            }
        }
    }
}
