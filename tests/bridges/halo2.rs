//! A circuit over `Mod`, in one version of halo2_proofs.

use super::version::circuit::{Layouter, SimpleFloorPlanner, Value};
use super::version::dev::MockProver;
use super::version::plonk::{Advice, Circuit, Column, ConstraintSystem, Error, Instance, Selector};
use super::version::poly::Rotation;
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
