//! Picks the method for one argument, or for each element of an array.

use super::lattice::{self, Lattice};
use super::saddle::{self, Saddle};
use super::window::{OneSum, Window};
use super::{Gauss, Quantity, hermite};
use crate::kernel::{Arrays, Job, Lanes, Pair, WIDEST, evaluate, ln, run};
use crate::math;
use crate::standard::{Cdf, Density, LogDensity, Sf};

/// Elements of an array whose sums start together.
const BATCH: usize = 2 * WIDEST;

impl Gauss {
    #[inline(always)]
    pub(super) fn value(&self, quantity: Quantity, x: f64) -> f64 {
        let lambda = self.lambda(x);
        self.in_units(quantity, lattice::with(quantity, self.s, |lattice| self.at(lattice, quantity, lambda)))
    }

    pub(crate) fn fill(&self, quantity: Quantity, arrays: Arrays) {
        lattice::with(quantity, self.s, |lattice| run(Fill(self, quantity), lattice, arrays));
    }

    /// The value for xi = 1.
    #[inline(never)]
    fn at(&self, lattice: &Lattice, quantity: Quantity, lambda: f64) -> f64 {
        if self.is_plain_at(lambda) {
            plain(quantity, lambda)
        } else if saddle::serves(lambda, self.s) {
            far_left(quantity, lambda, self.s)
        } else if lattice.serves(lambda) {
            from_sum(quantity, run(OneSum::<false>, lattice, lambda)[0])
        } else {
            from_sum(quantity, hermite::value(quantity, lambda, self.s))
        }
    }

    #[inline(always)]
    fn in_units(&self, quantity: Quantity, value: f64) -> f64 {
        match quantity {
            Quantity::Density => value / self.xi,
            Quantity::LogDensity => value - math::log(self.xi),
            Quantity::Cdf | Quantity::Sf => value,
        }
    }
}

struct Fill<'a>(&'a Gauss, Quantity);

impl Job<&Lattice<'_>, Arrays<'_>> for Fill<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes>(self, lattice: &Lattice, mut arrays: Arrays) {
        let Self(model, quantity) = self;
        let window = Window::new::<V>(lattice, lattice.reach);
        let envelope = window.envelope();
        loop {
            let mut lambdas = [model.mpv; BATCH];
            let count = arrays.peek_into(&mut lambdas);
            if count == 0 {
                return;
            }
            let (mut in_window, mut positions) = ([false; BATCH], [0.0; BATCH]);
            for i in 0..BATCH {
                lambdas[i] = model.lambda(lambdas[i]);
                in_window[i] = lattice.serves(lambdas[i]) & (lambdas[i] > lattice.foot);
                positions[i] = window.position(if in_window[i] { lambdas[i] } else { 0.0 });
            }
            let starts = window.starts::<V, BATCH>(positions);
            let mut i = 0;
            while i < BATCH && arrays.peek::<f64>().is_some() {
                let value = if in_window[i] {
                    from_sum(quantity, window.sum::<V, false, BATCH>(Some(&envelope), &starts, i)[0])
                } else {
                    model.at(lattice, quantity, lambdas[i])
                };
                arrays.put(model.in_units(quantity, value));
                i += 1;
            }
        }
    }
}

#[inline(always)]
fn from_sum(quantity: Quantity, sum: f64) -> f64 {
    if quantity == Quantity::LogDensity { ln(Pair::exact(sum), 0.0).value() } else { sum.min(1.0) }
}

fn plain(quantity: Quantity, lambda: f64) -> f64 {
    match quantity {
        Quantity::Density => evaluate(Density, lambda),
        Quantity::Cdf => evaluate(Cdf, lambda),
        Quantity::Sf => evaluate(Sf, lambda),
        Quantity::LogDensity => evaluate(LogDensity, lambda),
    }
}

fn far_left(quantity: Quantity, lambda: f64, s: f64) -> f64 {
    let underflows = lambda < -8.0 - 40.0 * s;
    match quantity {
        Quantity::Sf => 1.0,
        Quantity::LogDensity => {
            Saddle::new(lambda, s).map_or(f64::NEG_INFINITY, |saddle| saddle.log_density())
        }
        _ if underflows => 0.0,
        Quantity::Density => Saddle::new(lambda, s).map_or(0.0, |saddle| saddle.density()),
        Quantity::Cdf => Saddle::new(lambda, s).map_or(0.0, |saddle| saddle.cdf()),
    }
}
