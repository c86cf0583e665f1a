//! Puts gint behind revm's arithmetic opcodes and its `modexp` precompile, through revm's own hooks.

use gint::U256;
use revm::bytecode::opcode;
use revm::handler::instructions::EthInstructions;
use revm::interpreter::interpreter::EthInterpreter;
use revm::interpreter::{
    Host, Instruction, InstructionContext, InstructionExecResult, gas, popn_top,
};
use revm::precompile::{Crypto, DefaultCrypto, PrecompileHalt};

type Context<'a, H> = InstructionContext<'a, H, EthInterpreter>;

/// Replaces the arithmetic opcodes. Each keeps its price.
pub fn install<H: Host>(instructions: &mut EthInstructions<EthInterpreter, H>) {
    macro_rules! replace {
        ($($code:ident |$($x:ident),*; $last:ident| $result:expr;)*) => {$(
            instructions.instruction_table_mut()[usize::from(opcode::$code)] = Instruction::new(|context: Context<'_, H>| {
                popn_top!([$($x),*], top, context.interpreter);
                let ($($x,)* $last) = ($(U256::from($x),)* U256::from(*top));
                *top = $result.into();
                Ok(())
            });
        )*};
    }
    // The EVM gives zero for a zero divisor or modulus, where gint's operators panic.
    replace! {
        ADD |a; b| a + b;
        SUB |a; b| a - b;
        MUL |a; b| a * b;
        DIV |a; b| if b.is_zero() { b } else { a / b };
        MOD |a; b| if b.is_zero() { b } else { a % b };
        SDIV |a; b| if b.is_zero() { b } else { (a.cast_signed() / b.cast_signed()).cast_unsigned() };
        SMOD |a; b| if b.is_zero() { b } else { (a.cast_signed() % b.cast_signed()).cast_unsigned() };
        ADDMOD |a, b; n| a.checked_add_mod(b, n).unwrap_or(U256::ZERO);
        MULMOD |a, b; n| a.checked_mul_mod(b, n).unwrap_or(U256::ZERO);
        SIGNEXTEND |byte; x| if byte < 31 { x.cast_signed().wrap_to_bits(8 * byte.wrapping_to::<u32>() + 8).cast_unsigned() } else { x };
    }
    instructions.instruction_table_mut()[usize::from(opcode::EXP)] = Instruction::new(exp);
}

fn exp<H: Host>(context: Context<'_, H>) -> InstructionExecResult {
    popn_top!([base], top, context.interpreter);
    gas!(context.interpreter, context.host.gas_params().exp_cost(*top));
    *top = U256::from(base).wrapping_pow_wide(U256::from(*top)).into();
    Ok(())
}

/// The argument for `revm::install_crypto`.
#[derive(Debug)]
pub struct ModExp;

impl Crypto for ModExp {
    fn modexp(
        &self,
        base: &[u8],
        exponent: &[u8],
        modulus: &[u8],
    ) -> Result<Vec<u8>, PrecompileHalt> {
        let mut out = vec![0; modulus.len()];
        match gint::modexp(base, exponent, modulus, &mut out) {
            Ok(()) => Ok(out),
            // Blocks from before the Osaka fork may hold longer operands than gint takes.
            Err(_) => DefaultCrypto.modexp(base, exponent, modulus),
        }
    }
}
