//! Runs a guest on its zkVM's own executor, against num-bigint, and prints its cycles.
//!
//! usage: gint-zkvm-host sp1|risc0 PLAIN-GUEST GUEST-WITH-THE-PRECOMPILE

mod job;

use anyhow::{Context, Result, ensure};
use job::{CASES, Case, MARK, MODULI, OPERATIONS};
use num_bigint::BigUint;
use risc0_circuit_rv32im::execute::{CycleLimit, testutil};

/// Runs an image, and gives its exit code and its cycles.
type Executor = fn(&[u8]) -> Result<(u32, u64)>;

fn sp1(elf: &[u8]) -> Result<(u32, u64)> {
    let program = sp1_core_executor::Program::from(elf).map_err(anyhow::Error::msg)?;
    let mut executor = sp1_core_executor::MinimalExecutorEnum::new(program.into(), false, None);
    while executor.execute_chunk().is_some() {}
    Ok((executor.exit_code(), executor.global_clk()))
}

fn risc0(elf: &[u8]) -> Result<(u32, u64)> {
    let image =
        risc0_binfmt::ProgramBinary::new(elf, risc0_zkos_v1compat::V1COMPAT_ELF).to_image()?;
    let result =
        testutil::execute(image, 22, 25_000, CycleLimit::None, &testutil::NullSyscall, None)?
            .result;
    let state = result.claim.terminate_state.context("the guest did not end")?;
    Ok((state.a0.0.into(), result.user_cycles))
}

fn bytes(limbs: &[u64]) -> Vec<u8> {
    limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect()
}

/// A case, with the oracle's result.
fn case(operation: u64, rounds: u64, operands: [[u64; 4]; 3]) -> Case {
    let number = |limbs: [u64; 4]| BigUint::from_bytes_le(&bytes(&limbs));
    let ([a, b, m], [r, k, p]) = (operands.map(number), MODULI.map(number));
    let inverse = |x: &BigUint| x.modinv(&r).unwrap_or_default();
    let want = match operation {
        1 => a * b.modpow(&rounds.into(), &r) % &r,
        2 => a * b.modpow(&rounds.into(), &k) % &k,
        3 => a * m * b.modpow(&rounds.into(), &p) % &p,
        4 | 5 if m == BigUint::ZERO => m,
        4 | 5 => a.modpow(&b, &m),
        6 => (&a % &r).min(&r - &a % &r),
        7 => (&a * &b + &b * &b + a * inverse(&2u8.into())) % &r,
        _ => (inverse(&a) + inverse(&b)) % &r,
    };
    let mut digits = want.iter_u64_digits();
    [
        [operation, rounds, 0, 0],
        operands[0],
        operands[1],
        operands[2],
        [(); 4].map(|()| digits.next().unwrap_or(0)),
    ]
}

fn run(executor: Executor, elf: &[u8], cases: &[Case]) -> Result<(u32, u64)> {
    let (mark, job, mut elf) =
        (bytes(&MARK), bytes(cases.as_flattened().as_flattened()), elf.to_vec());
    let at = elf
        .windows(mark.len())
        .position(|window| window == mark)
        .context("the guest has no job")?;
    elf[at + mark.len()..][..job.len()].copy_from_slice(&job);
    executor(&elf)
}

fn main() -> Result<()> {
    let args = Vec::from_iter(std::env::args().skip(1));
    let [name, plain, quick] = &args[..] else {
        anyhow::bail!("usage: gint-zkvm-host sp1|risc0 PLAIN QUICK")
    };
    let executor: Executor = if name == "sp1" { sp1 } else { risc0 };
    let guests = [std::fs::read(plain)?, std::fs::read(quick)?];

    let mut state = 1u64;
    let mut random = || {
        state = state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(0x1405_7b7e_f767_814f);
        state ^ state >> 29
    };
    let full = [(); 3].map(|()| [(); 4].map(|()| random() | 1));
    let mut operand = || match random() % 8 {
        0 => [random() % 3, 0, 0, 0],
        1 => [u64::MAX; 4],
        2 => MODULI[random() as usize % 3],
        3 => [random(), random(), 0, 0],
        _ => [(); 4].map(|()| random()),
    };
    let cases = Vec::from_iter(
        (0..CASES as u64).map(|i| case(1 + i % 8, i / 8, [(); 3].map(|()| operand()))),
    );
    for guest in &guests {
        let code = run(executor, guest, &cases)?.0;
        ensure!(code == 0, "the guest exits with {code}, which is 1 above the first wrong case");
        let mut wrong = case(1, 1, full);
        wrong[4][3] ^= 1;
        ensure!(run(executor, guest, &[wrong])?.0 == 1, "a wrong result was not noticed");
    }

    println!("| Cycles on {name} | Without | With the precompile | Ratio |\n|---|---|---|---|");
    for (operation, label) in (1..).zip(OPERATIONS) {
        let cost = |guest: &[u8]| -> Result<u64> {
            let (before, times) =
                if operation <= 3 { (case(operation, 0, full), 1000) } else { ([[0; 4]; 5], 1) };
            let (code, cycles) = run(executor, guest, &[case(operation, times, full)])?;
            ensure!(code == 0, "{label} is wrong");
            Ok((cycles - run(executor, guest, &[before])?.1) / times)
        };
        let (without, with) = (cost(&guests[0])?, cost(&guests[1])?);
        println!("| {label} | {without} | {with} | {:.2} |", with as f64 / without as f64);
    }
    Ok(())
}
