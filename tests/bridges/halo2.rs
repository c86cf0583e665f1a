//! A circuit over `Mod`, in one version of halo2_proofs.

use super::version::circuit::{Layouter, SimpleFloorPlanner, Value};
use super::version::dev::MockProver;
use super::version::plonk::{Advice, Circuit, Column, ConstraintSystem, Error, Instance, Selector};
use super::version::poly::{EvaluationDomain, Rotation};
use crate::fields::Fr;
use ff::Field;

/// Shows the knowledge of an `x` with `x³ + x + 5` equal to the public value.
struct Cubic(Value<Fr>);

impl Circuit<Fr> for Cubic {
    type Config = (Column<Advice>, Column<Instance>, Selector);
    type FloorPlanner = SimpleFloorPlanner;

    fn without_witnesses(&self) -> Self {
        Self(Value::unknown())
    }

    fn configure(system: &mut ConstraintSystem<Fr>) -> Self::Config {
        let (advice, public, on) =
            (system.advice_column(), system.instance_column(), system.selector());
        system.enable_equality(advice);
        system.enable_equality(public);
        system.create_gate("cubic", |cells| {
            let [x, y] =
                [Rotation::cur(), Rotation::next()].map(|at| cells.query_advice(advice, at));
            let five = super::version::plonk::Expression::Constant(Fr::from(5));
            [cells.query_selector(on) * (x.clone().square() * x.clone() + x + five - y)]
        });
        (advice, public, on)
    }

    fn synthesize(
        &self,
        (advice, public, on): Self::Config,
        mut layouter: impl Layouter<Fr>,
    ) -> Result<(), Error> {
        let y = layouter.assign_region(
            || "cubic",
            |mut region| {
                on.enable(&mut region, 0)?;
                region.assign_advice(|| "x", advice, 0, || self.0)?;
                region.assign_advice(
                    || "y",
                    advice,
                    1,
                    || self.0.map(|x| x.cube() + x + Fr::from(5)),
                )
            },
        )?;
        layouter.constrain_instance(y.cell(), public, 0)
    }
}

#[test]
fn halo2_accepts_a_circuit_and_refuses_a_wrong_witness() {
    let verify = |x: i8, y: i8| {
        MockProver::run(4, &Cubic(Value::known(Fr::reduce(x))), vec![vec![Fr::reduce(y)]])
            .unwrap()
            .verify()
    };
    assert_eq!((verify(3, 35), verify(-3, -25)), (Ok(()), Ok(())));
    assert!(verify(4, 35).is_err());
}

/// The prover multiplies polynomials so: on a coset that it finds through `ZETA`.
#[test]
fn the_evaluation_domain_multiplies_polynomials() {
    let domain = EvaluationDomain::<Fr>::new(3, 3);
    let [a, b] = [[3u64, 1, 4, 1, 5, 9, 2, 6], [2, 7, 1, 8, 2, 8, 1, 8]];
    let [x, y] =
        [a, b].map(|x| domain.coeff_to_extended(domain.coeff_from_vec(x.map(Fr::from).to_vec())));
    let mut product = domain.empty_extended();
    product.iter_mut().zip(x.iter().zip(y.iter())).for_each(|(out, (x, y))| *out = x * y);
    let want = (0..16)
        .map(|k| (0..8).filter(|i| (*i..i + 8).contains(&k)).map(|i| a[i] * b[k - i]).sum::<u64>());
    assert_eq!(domain.extended_to_coeff(product), Vec::from_iter(want.map(Fr::from)));
}
