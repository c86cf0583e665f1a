//! Rewrites code so that a `u64` has so many bits and a `u128` twice as many. The types stay, and each
//! operation that depends on their width goes to its stand-in in `src/small.rs`.

use quote::{format_ident, quote};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Expr, LitInt, Token, UnOp, parse_quote};

pub struct Narrow {
    bits: u32,
    /// Whether the compiler works this code out, so that only its numbers may change.
    constant: bool,
}

impl Narrow {
    pub fn new(bits: u32) -> Self {
        Self { bits, constant: false }
    }

    /// Keeps the arithmetic as it is, for code that can be run on every operand at its true width.
    pub fn unchanged() -> Self {
        Self { bits: 64, constant: true }
    }

    fn as_constant(&mut self, visit: impl FnOnce(&mut Self)) {
        let before = std::mem::replace(&mut self.constant, true);
        visit(self);
        self.constant = before;
    }

    fn stand_in(&self, expr: &Expr) -> Option<Expr> {
        let bits = self.bits;
        let (all, half) = (u64::MAX >> (64 - bits), u32::MAX >> (32 - bits / 2));
        Some(match expr {
            _ if *expr == parse_quote!(u64::MAX) => parse_quote!(#all),
            _ if *expr == parse_quote!(u32::MAX) => parse_quote!(#half),
            _ if self.constant => return None,
            Expr::Const(syn::ExprConst { block, .. }) => parse_quote!((#block)),
            Expr::Cast(cast) if *cast.ty == parse_quote!(u64) => parse_quote!(((#expr) & #all)),
            Expr::Unary(syn::ExprUnary { op: UnOp::Not(_), expr, .. }) => {
                parse_quote!(small_not::<#bits, _>(#expr))
            }
            Expr::Binary(syn::ExprBinary { left, op, right, .. }) => match op {
                BinOp::Shl(_) => parse_quote!(small_shl::<#bits, _>(#left, (#right) as u32)),
                BinOp::Add(_) | BinOp::Mul(_) => parse_quote!(fitting::<#bits, _>(#expr)),
                BinOp::AddAssign(_) => parse_quote!(#left = fitting::<#bits, _>(#left + (#right))),
                _ => return None,
            },
            Expr::MethodCall(syn::ExprMethodCall { receiver, method, args, .. }) => {
                let name = method.to_string();
                let kinds = ["wrapping_", "overflowing_", "saturating_add", "leading_zeros"];
                kinds.iter().find(|kind| name.starts_with(*kind))?;
                let stand_in = format_ident!("small_{name}");
                parse_quote!(#receiver.#stand_in::<#bits>(#args))
            }
            _ => return None,
        })
    }
}

impl VisitMut for Narrow {
    fn visit_lit_int_mut(&mut self, literal: &mut LitInt) {
        let bits = u64::from(self.bits);
        let scaled = match literal.base10_parse::<u64>() {
            Ok(16) => bits / 4,
            Ok(n @ (31..=33 | 36)) => bits / 2 + n - 32,
            Ok(n @ 63..=65) => bits + n - 64,
            Ok(n @ (128 | 256)) => bits * n / 64,
            Ok(0xffff) => (1 << (bits / 4)) - 1,
            _ => return,
        };
        *literal = LitInt::new(&scaled.to_string(), literal.span());
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        // `& 63` takes a shift amount modulo the width, which here need not be a power of two.
        if let Expr::Binary(syn::ExprBinary { left, op: BinOp::BitAnd(_), right, .. }) = expr
            && **right == parse_quote!(63)
        {
            *expr = parse_quote!(((#left) as i32).rem_euclid(64).unsigned_abs());
        }
        if let Expr::Repeat(repeat) = expr {
            self.visit_expr_mut(&mut repeat.expr);
            return self.as_constant(|this| this.visit_expr_mut(&mut repeat.len));
        }
        visit_mut::visit_expr_mut(self, expr);
        if let Some(stand_in) = self.stand_in(expr) {
            *expr = stand_in;
        }
    }

    /// The only modules inside a file are tables of lengths, which stay as they are.
    fn visit_item_mod_mut(&mut self, _: &mut syn::ItemMod) {}

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        let parser = Punctuated::<Expr, Token![,]>::parse_terminated;
        let Ok(mut arguments) = call.parse_body_with(parser) else {
            return assert!(
                ["macro_rules", "modes", "left_out"].iter().any(|name| call.path.is_ident(name)),
                "a macro was not narrowed"
            );
        };
        arguments.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
        call.tokens = quote!(#arguments);
    }

    fn visit_item_const_mut(&mut self, item: &mut syn::ItemConst) {
        item.vis = parse_quote!(pub);
        self.as_constant(|this| visit_mut::visit_item_const_mut(this, item));
    }

    fn visit_item_static_mut(&mut self, item: &mut syn::ItemStatic) {
        self.as_constant(|this| visit_mut::visit_item_static_mut(this, item));
    }

    fn visit_generic_argument_mut(&mut self, argument: &mut syn::GenericArgument) {
        self.as_constant(|this| visit_mut::visit_generic_argument_mut(this, argument));
    }

    fn visit_type_mut(&mut self, ty: &mut syn::Type) {
        self.as_constant(|this| visit_mut::visit_type_mut(this, ty));
    }

    fn visit_item_fn_mut(&mut self, function: &mut syn::ItemFn) {
        function.vis = parse_quote!(pub);
        visit_mut::visit_item_fn_mut(self, function);
    }

    fn visit_impl_item_fn_mut(&mut self, function: &mut syn::ImplItemFn) {
        function.vis = parse_quote!(pub);
        visit_mut::visit_impl_item_fn_mut(self, function);
    }

    fn visit_item_struct_mut(&mut self, item: &mut syn::ItemStruct) {
        item.fields.iter_mut().for_each(|field| field.vis = parse_quote!(pub));
    }

    fn visit_signature_mut(&mut self, signature: &mut syn::Signature) {
        let is_for_tables =
            ["by_build", "by_stack", "unrolled"].iter().any(|name| signature.ident == name);
        signature.constness.take_if(|_| !is_for_tables);
    }
}
