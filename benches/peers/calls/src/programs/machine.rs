//! A stack machine of 256-bit words, with about the mix of operations that compiled Solidity runs.

use super::{Draw, Word};

#[derive(Clone, Copy)]
enum Op {
    Push,
    Dup,
    Swap,
    Add,
    Sub,
    Mul,
    Div,
    And,
    Or,
    Not,
    Shl,
    Shr,
    Lt,
    Eq,
    IsZero,
    Store,
    Load,
}

/// Each operation, and how often it comes in a hundred.
#[rustfmt::skip]
const MIX: [(Op, u128); 17] = {
    use Op::*;
    [(Push, 27), (Dup, 17), (Swap, 12), (Add, 8), (Sub, 3), (Mul, 2), (Div, 1), (And, 5), (Or, 1), (Not, 1),
        (Shl, 2), (Shr, 2), (Lt, 4), (Eq, 3), (IsZero, 5), (Store, 4), (Load, 3)]
};

#[derive(Clone, Copy)]
pub struct Input<T> {
    /// Offsets, amounts, an address's mask and a hash.
    constants: [T; 8],
    code: [(Op, u8); 200],
}

pub fn input<T: Word>(draw: &mut Draw) -> Input<T> {
    let [a, b, c, d, e] = [4, 32, draw.below(1000), draw.part(), draw.part()].map(T::of);
    let hash = T::from_limbs([(); 4].map(|()| draw.below(1 << 64) as u64));
    let code = [(); 200].map(|()| {
        let mut at = draw.below(100);
        let found =
            MIX.iter().find(|(_, share)| at.checked_sub(*share).map(|rest| at = rest).is_none());
        (found.unwrap().0, draw.below(256) as u8)
    });
    Input { constants: [T::of(0), a, b, c, d, e, !T::of(0) >> 96, hash], code }
}

/// The stack is a ring, so that any code runs.
pub fn run<T: Word>(input: &Input<T>) -> T {
    let (mut stack, mut top, mut memory) = (input.constants, 0usize, [[0; 32]; 4]);
    let (zero, flag) = (T::of(0), |condition: bool| T::of(condition.into()));
    for (op, n) in input.code {
        let (at, below, other) = (top % 8, top.wrapping_sub(1) % 8, usize::from(n) % 8);
        let (step, result) = match op {
            Op::Push => (1, input.constants[other]),
            Op::Dup => (1, stack[other]),
            Op::Swap => {
                stack.swap(at, other);
                continue;
            }
            Op::Add => (-1, stack[at].wrapping_add(stack[below])),
            Op::Sub => (-1, stack[at].wrapping_sub(stack[below])),
            Op::Mul => (-1, stack[at].wrapping_mul(stack[below])),
            Op::Div => (-1, if stack[below] == zero { zero } else { stack[at] / stack[below] }),
            Op::And => (-1, stack[at] & stack[below]),
            Op::Or => (-1, stack[at] | stack[below]),
            Op::Not => (0, !stack[at]),
            Op::Shl => (0, stack[at] << u32::from(n)),
            Op::Shr => (0, stack[at] >> u32::from(n)),
            Op::Lt => (-1, flag(stack[at] < stack[below])),
            Op::Eq => (-1, flag(stack[at] == stack[below])),
            Op::IsZero => (0, flag(stack[at] == zero)),
            Op::Store => {
                (memory[other % 4], top) = (stack[at].to_be_bytes(), top.wrapping_sub(1));
                continue;
            }
            Op::Load => (1, T::from_be_bytes(memory[other % 4])),
        };
        top = top.wrapping_add_signed(step);
        stack[top % 8] = result;
    }
    stack.into_iter().fold(zero, T::wrapping_add)
}
