//! The functions of λ, from I_k(x) = 1/(2πi) ∫ exp(xs + s ln s) s⁻ᵏ ds.
//!
//! Left of 2 the contour is the path of steepest descent, with the midpoint rule. To the right it is
//! folded onto the branch cut, with a double-exponential rule. Nodes are cached, so a value costs one
//! exponential a node.

use crate::{euler_gamma, pi, real};
use rug::{Float, float::Constant};
use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex};

/// Good to 2⁻⁷⁶: enough to measure a double's error, away from zeros.
pub static FAST: LazyLock<Quadrature> = LazyLock::new(|| Quadrature::new(76, 384, 20));
/// Good to 2⁻¹³⁶.
pub static FINE: LazyLock<Quadrature> = LazyLock::new(|| Quadrature::new(136, 1024, 36));

/// The order of [`Values::all`].
pub const NAMES: [&str; 9] =
    ["density", "cdf", "sf", "derivative", "moment1", "moment2", "log_density", "log_cdf", "log_sf"];

pub struct Values {
    pub density: Float,
    pub cdf: Float,
    pub sf: Float,
    pub derivative: Float,
    pub moment1: Float,
    pub moment2: Float,
    pub log_density: Float,
    pub log_cdf: Float,
    pub log_sf: Float,
}

impl Values {
    pub fn all(self) -> [Float; 9] {
        [
            self.density,
            self.cdf,
            self.sf,
            self.derivative,
            self.moment1,
            self.moment2,
            self.log_density,
            self.log_cdf,
            self.log_sf,
        ]
    }
}

/// Adds `weights` × exp(−rate × `position`) to five integrals.
struct Node {
    position: Float,
    weights: [Float; 5],
}

type Cache = Mutex<HashMap<i32, Arc<Vec<Node>>>>;

pub struct Quadrature {
    bits: u32,
    /// Nodes of the midpoint rule where the integrand is widest.
    path_nodes: u32,
    /// Nodes of the double-exponential rule for each unit of its variable.
    cut_nodes: i32,
    path: Cache,
    cut: Cache,
}

fn cached(cache: &Cache, key: i32, make: impl FnOnce() -> Vec<Node>) -> Arc<Vec<Node>> {
    Arc::clone(cache.lock().unwrap().entry(key).or_insert_with(|| Arc::new(make())))
}

impl Quadrature {
    fn new(bits: u32, path_nodes: u32, cut_nodes: i32) -> Self {
        Self { bits, path_nodes, cut_nodes, path: Cache::default(), cut: Cache::default() }
    }

    pub fn at(&self, x: &Float) -> Values {
        if *x < 2 { self.along_path(x) } else { self.along_cut(x) }
    }

    /// The exponent beyond which a node adds nothing.
    fn reach(&self) -> f64 {
        f64::from(self.bits) * 0.7 + 25.0
    }

    fn integrate(&self, nodes: &[Node], rate: &Float) -> [Float; 5] {
        let mut decay = Float::new(self.bits + 40);
        let mut sums = std::array::from_fn(|_| decay.clone());
        for node in nodes {
            rug::Assign::assign(&mut decay, &node.position * rate);
            if decay > self.reach() {
                break;
            }
            decay = (-decay).exp();
            for (sum, weight) in sums.iter_mut().zip(&node.weights) {
                *sum += &decay * weight;
            }
        }
        sums.map(real)
    }

    /// Nodes of s = u·exp(1 − θ cot θ + iθ) for u ≥ 4^level, where the integrand is 2^−level wide.
    fn path_nodes(&self, level: i32) -> Vec<Node> {
        let precision = self.bits + 80 + 2 * level as u32;
        let count = (Float::with_val(precision, self.bits / 2) << level).max(&real(self.path_nodes));
        let step = Float::with_val(precision, Constant::Pi) / &count;
        let least_u = if level == 0 { real(-3).exp() } else { real(1) << (2 * level) };
        let mut nodes = Vec::new();
        for j in 0.. {
            let theta = step.clone() * (f64::from(j) + 0.5);
            let (sin, cot) = (theta.clone().sin(), theta.clone().cot());
            let log_radius = 1u8 - theta.clone() * &cot;
            let position = log_radius.clone().exp() * &theta / &sin - 1u8;
            if real(&position * &least_u) > self.reach() {
                break;
            }
            let growth = theta.clone() / sin.square() - cot;
            let weights = [2, 1, 0, -1, -2].map(|power: i32| {
                let angle = theta.clone() * power;
                let turn = angle.clone().cos() + angle.sin() * &growth;
                Float::with_val(self.bits + 40, (log_radius.clone() * power).exp() * turn / &count)
            });
            nodes.push(Node { position: real(position), weights });
        }
        nodes
    }

    /// u = e^(−x−1), and eᵘ u^(k−1) I_k(x) for k from −1 to 3. It needs x < 2.
    pub fn scaled_integrals(&self, x: &Float) -> (Float, [Float; 5]) {
        // Left of −750 no function differs from its limit in the range of a double.
        let u = (-real(x).max(&real(-750)) - 1u8).exp();
        let level = ((u.get_exp().unwrap() - 1) / 2).max(0);
        let sums = self.integrate(&cached(&self.path, level, || self.path_nodes(level)), &u);
        (u, sums)
    }

    fn along_path(&self, x: &Float) -> Values {
        let (u, [slope, density, cdf, i2, i3]) = self.scaled_integrals(x);
        let decay = real(-&u).exp();
        let (first, second) = (i2 / &u / &cdf, i3 / &u / &u / &cdf);
        let probability = real(&cdf * &decay);
        Values {
            derivative: slope * &u * &u * &decay,
            log_density: real(&density * &u).ln() - &u,
            density: density * &u * decay,
            log_cdf: cdf.ln() - u,
            log_sf: real(-&probability).ln_1p(),
            sf: real(1 - &probability),
            cdf: probability,
            moment1: real(x - &first),
            moment2: real(x * x) - (first * x - second) * 2,
        }
    }

    /// Nodes y = 2^−octave·exp(t − e⁻ᵗ) for f(y) = y⁻ʸ sin(πy)/(πy).
    fn cut_nodes(&self, octave: i32) -> Vec<Node> {
        let last = (self.reach().ln() + 1.0) * f64::from(self.cut_nodes);
        let node = |j: i32| {
            let t = real(j) / self.cut_nodes;
            let squeeze = real(-&t).exp();
            let y = real(&t - &squeeze).exp() >> octave;
            let dy = (squeeze + 1u8) * &y / self.cut_nodes;
            let [f, a, b] = cut_integrands(&y);
            let weights = [-real(&f * &y) * &y, real(&f * &y), f, a, b];
            Node { position: y, weights: weights.map(|w| Float::with_val(self.bits + 40, w * &dy)) }
        };
        (-last as i32..last as i32).map(node).collect()
    }

    fn along_cut(&self, x: &Float) -> Values {
        let octave = x.get_exp().unwrap();
        let nodes = cached(&self.cut, octave, || self.cut_nodes(octave));
        let [derivative, density, sf, a, b] = self.integrate(&nodes, x);
        let cdf = real(1 - &sf);
        let g = real(x).ln() + euler_gamma();
        let x_sf = real(x * &sf);
        let second = (real(2 - &x_sf) - real(&a * 2)) * x + real(&g * &g) - pi().square() / 6 - b * 2;
        Values {
            moment1: (g - x_sf - a) / &cdf,
            moment2: second / &cdf,
            log_density: density.clone().ln(),
            log_cdf: real(-&sf).ln_1p(),
            log_sf: sf.clone().ln(),
            density,
            cdf,
            sf,
            derivative,
        }
    }
}

/// f, (f − 1)/y and (f − 1 + y ln y)/y².
fn cut_integrands(y: &Float) -> [Float; 3] {
    let lost = (-y.get_exp().unwrap()).max(0) as u32;
    if lost > crate::PRECISION {
        let log = y.clone().ln();
        return [real(1), real(-&log), log.square() / 2 - pi().square() / 6];
    }
    let y = Float::with_val(crate::PRECISION + 2 * lost, y);
    let y_log_y = y.clone().ln() * &y;
    let angle = Float::with_val(y.prec(), Constant::Pi) * &y;
    let f = (-y_log_y.clone()).exp() * angle.clone().sin() / angle;
    let less_one = f.clone() - 1u8;
    [real(f), real(&less_one / &y), real((less_one + y_log_y) / y.square())]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_agree(a: Values, b: Values, bits: i32, x: f64) {
        for ((a, b), name) in a.all().into_iter().zip(b.all()).zip(NAMES) {
            let error = real(&a - &b).abs();
            assert!(error <= real(b.abs_ref()) >> bits, "{name}({x}): {:e}", (error / b).to_f64());
        }
    }

    #[test]
    fn both_contours_agree() {
        for x in [2.0, 2.001] {
            assert_agree(FINE.along_path(&real(x)), FINE.along_cut(&real(x)), 128, x);
        }
    }

    #[test]
    fn rules_have_converged() {
        let finer = Quadrature::new(150, 3000, 60);
        let bulk = (-48..24).map(|i| f64::from(i) * 0.1666);
        for x in bulk.chain([-700.0, -40.0, -9.0, 1.9, 2.0, 7.9, 8.0, 1e3, 1e20, 1e300]) {
            assert_agree(FINE.at(&real(x)), finer.at(&real(x)), 128, x);
            assert_agree(FAST.at(&real(x)), finer.at(&real(x)), 70, x);
        }
    }
}
