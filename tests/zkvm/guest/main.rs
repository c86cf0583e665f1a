//! Works out each case, and exits with 0 if all results are those that the host expects.
#![cfg_attr(target_os = "zkvm", no_main)]

#[allow(dead_code)]
#[path = "../job.rs"]
mod job;

use gint::{FieldElement, Mod, Secret, U256, U512, modulus};
use job::{CASES, Case, MARK, MODULI};
#[cfg(target_vendor = "risc0")]
use risc0_zkvm_platform as _;
#[cfg(target_vendor = "succinct")]
use sp1_zkvm as _;

modulus!(Bn254: U256 = U256::from_limbs(MODULI[0]), generator = 5);
modulus!(Secp256k1: U256 = U256::from_limbs(MODULI[1]));
modulus!(P256: U256 = U256::from_limbs(MODULI[2]));

#[repr(C)]
struct Job([u64; 4], [Case; CASES]);

static JOB: Job = Job(MARK, [[[0; 4]; 5]; CASES]);

#[inline(never)]
fn chain<F: FieldElement>(a: F, b: F, rounds: u64) -> F {
    (0..rounds).fold(a, |x, _| x * b)
}

fn result(operation: u64, rounds: u64, a: U256, b: U256, m: U256) -> Option<U256> {
    const HALF: Mod<Bn254> = Mod::ONE.const_add(Mod::ONE).const_inv().unwrap();
    let [x, y] = [a, b].map(Mod::<Bn254>::new);
    Some(match operation {
        1 => chain(x, y, rounds).to_int(),
        2 => chain(Mod::<Secp256k1>::new(a), Mod::new(b), rounds).to_int(),
        3 => {
            let wide: Secret<U512> = Secret::new(a).full_mul(Secret::new(m));
            chain(Secret::<Mod<P256>>::reduce(wide), Secret::reduce(Secret::new(b)), rounds)
                .to_int()
                .reveal()
        }
        4 => a.pow_mod(b, m),
        5 => {
            let mut out = [0; 32];
            gint::modexp(&a.to_be_bytes(), &b.to_be_bytes(), &m.to_be_bytes(), &mut out).ok()?;
            U256::from_be_bytes(out)
        }
        6 => x.square().sqrt()?.to_int(),
        7 => Mod::sum_of_products(&[x, y, HALF], &[y, y, x]).to_int(),
        8 => (Secret::new(x).inv().unwrap_or(Secret::ZERO) + y.inv().unwrap_or_default())
            .reveal()
            .to_int(),
        _ => U256::ZERO,
    })
}

fn run() -> u8 {
    let is_wrong = |case: &Case| {
        let [_, a, b, m, want] = case.map(U256::from_limbs);
        case[0][0] != 0 && result(case[0][0], case[0][1], a, b, m) != Some(want)
    };
    core::hint::black_box(&JOB).1.iter().position(is_wrong).map_or(0, |i| i as u8 + 1)
}

#[cfg(target_os = "zkvm")]
#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    run().into()
}

#[cfg(not(target_os = "zkvm"))]
fn main() -> std::process::ExitCode {
    run().into()
}
