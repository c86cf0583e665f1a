//! What an operator says when it refuses to give a wrong result. The words are those of `core`.

#[derive(Clone, Copy)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Neg,
    BitAnd,
    BitOr,
    BitXor,
    Shl,
    Shr,
}

impl Operator {
    /// Each at its own index. A const parameter can be an index, but not an enum.
    pub const ALL: [Self; 11] = {
        use Operator::*;
        [Add, Sub, Mul, Div, Rem, Neg, BitAnd, BitOr, BitXor, Shl, Shr]
    };

    /// The same in words.
    #[inline(always)]
    pub const fn fault(self, by_zero: bool) -> &'static str {
        match self {
            Self::Add => "attempt to add with overflow",
            Self::Sub => "attempt to subtract with overflow",
            Self::Mul => "attempt to multiply with overflow",
            Self::Div if by_zero => "attempt to divide by zero",
            Self::Div => "attempt to divide with overflow",
            Self::Rem if by_zero => "attempt to calculate the remainder with a divisor of zero",
            Self::Rem => "attempt to calculate the remainder with overflow",
            Self::Neg => "attempt to negate with overflow",
            Self::BitAnd | Self::BitOr | Self::BitXor => {
                "attempt to convert an operand with overflow"
            }
            Self::Shl => "attempt to shift left with overflow",
            Self::Shr => "attempt to shift right with overflow",
        }
    }
}

#[cold]
#[inline(never)]
#[track_caller]
pub const fn fail(cause: &str) -> ! {
    panic!("{}", cause)
}
