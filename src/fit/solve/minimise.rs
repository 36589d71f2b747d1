//! Minimises the Poisson deviance D = 2 Σ (μ − n + n·ln(n/μ)) over bins with the contents n, where the
//! curve expects μ.
//!
//! It is Newton's method on D/2 with Fisher's information Σ ∂μ ∂μ/μ for the curvature. That takes only first
//! derivatives and is never negative. Where it converges slowly, as it does for few entries or a poor
//! model, differences of the gradient give the true curvature.

use super::leeway::Leeway;
use super::matrix::{Mask, Matrix, N, Vector, dot, inverse, times};
use crate::fit::data::{Edge, total};
use crate::fit::model::{AREA, BLOCK, Curve, LEAST_EXPECTED, MPV, Term, VARIANCE, XI};
use crate::kernel::logarithms;

const MOST_STEPS: u32 = 60;
/// So many steps take Fisher's information.
const SCORING_STEPS: u32 = 7;

#[derive(Clone, Copy)]
pub struct Problem {
    pub curve: Curve,
    pub free: Mask,
    pub least: Vector,
    pub most: Vector,
    pub leeway: Leeway,
}

/// The deviance at one set of parameters.
#[derive(Clone, Copy)]
pub struct Point {
    pub parameters: Vector,
    pub deviance: f64,
    /// Of D/2, as is the information.
    pub gradient: Vector,
    pub information: Matrix,
}

/// What a bin's logarithm is taken relative to. Any constant would do; the contents keep the sum small.
#[inline(always)]
pub fn reference(count: f64) -> f64 {
    if count > 1e-30 { count } else { 1.0 }
}

impl Problem {
    /// The number of free parameters.
    pub fn count(&self) -> usize {
        self.free.iter().filter(|&&free| free).count()
    }

    pub fn at(&self, parameters: Vector, edges: &[Edge]) -> Point {
        if self.curve.is_simple() {
            self.sum::<{ AREA + 1 }>(parameters, edges)
        } else {
            self.sum::<N>(parameters, edges)
        }
    }

    fn sum<const M: usize>(&self, parameters: Vector, edges: &[Edge]) -> Point {
        let (mut deviance, mut gradient, mut information) = (0.0, [0.0; M], [[0.0; M]; M]);
        self.curve.blocks(&parameters, edges, |terms: &[Term<M>]| {
            let mut logs = [1.0; BLOCK];
            logs.iter_mut()
                .zip(terms)
                .for_each(|(ratio, term)| *ratio = term.expected / reference(term.bin.count));
            logarithms(&mut logs[..terms.len().next_multiple_of(8).min(BLOCK)]);
            for (term, log) in terms.iter().zip(logs) {
                let plain = 2.0 * ((term.expected - term.bin.count) - term.bin.count * log);
                let (part, weight) = self.leeway.discount(term.bin.count, plain);
                deviance += part;
                let weight = if term.expected > LEAST_EXPECTED { weight / term.expected } else { 0.0 };
                for i in 0..M {
                    let relative = weight * term.slopes[i];
                    gradient[i] += relative * (term.expected - term.bin.count);
                    information[i]
                        .iter_mut()
                        .zip(term.slopes)
                        .for_each(|(sum, slope)| *sum += relative * slope);
                }
            }
        });
        let widen = |row: &[f64]| core::array::from_fn(|i| row.get(i).copied().unwrap_or_default());
        let information = core::array::from_fn(|i| information.get(i).map_or([0.0; N], |row| widen(row)));
        Point { parameters, deviance, gradient: widen(&gradient), information }
    }

    /// The second derivatives of D/2, from steps of a thousandth of each parameter's own error.
    pub fn curvature(&self, point: &Point, edges: &[Edge]) -> Matrix {
        let mut rows = [[0.0; N]; N];
        for i in (0..N).filter(|&i| self.free[i] && point.information[i][i] > 1e-200) {
            let mut moved = point.parameters;
            let step = (1e-3 / point.information[i][i].sqrt()).min(1e-4 * (self.most[i] - self.least[i]));
            moved[i] += step.max(1e-9 * moved[i].abs());
            let (gradient, step) = (self.at(moved, edges).gradient, moved[i] - point.parameters[i]);
            rows[i] = core::array::from_fn(|j| (gradient[j] - point.gradient[j]) / step);
        }
        core::array::from_fn(|i| core::array::from_fn(|j| 0.5 * (rows[i][j] + rows[j][i])))
    }

    /// The parameters that are free and not held by a bound.
    pub fn active(&self, point: &Point) -> Mask {
        let (p, g) = (&point.parameters, &point.gradient);
        core::array::from_fn(|i| {
            self.free[i] && !(p[i] <= self.least[i] && g[i] >= 0.0 || p[i] >= self.most[i] && g[i] <= 0.0)
        })
    }

    /// Newton's step. A parameter that would cross a bound stops there, and the others adapt to that.
    fn step(&self, point: &Point, curvature: &Matrix) -> Vector {
        let (p, mut moving, mut held) = (&point.parameters, self.active(point), [0.0; N]);
        loop {
            let pull = times(curvature, &held);
            let free =
                times(&inverse(curvature, moving).0, &core::array::from_fn(|i| point.gradient[i] + pull[i]));
            let step: Vector = core::array::from_fn(|i| held[i] - free[i]);
            let room = |i: usize| (if step[i] < 0.0 { self.least[i] } else { self.most[i] }) - p[i];
            let crossing = (0..N).filter(|&i| moving[i] && step[i].abs() > room(i).abs());
            let Some(first) = crossing.min_by(|&i, &j| (room(i) / step[i]).total_cmp(&(room(j) / step[j])))
            else {
                return step;
            };
            (moving[first % N], held[first % N]) = (false, room(first % N));
        }
    }

    /// The share of `step` to try first. The curve is only linear in its shape for changes within its width.
    fn trusted(p: &Vector, step: &Vector) -> f64 {
        let square = p[XI] * p[XI] + 0.3 * p[VARIANCE];
        let new_xi = p[XI] + step[XI];
        let new_square = new_xi * new_xi + 0.3 * (p[VARIANCE] + step[VARIANCE]);
        let shrinking = (square - new_square) / (0.7 * square);
        let growing = ((new_square - square) / (3.0 * square)).max(0.0).sqrt();
        let thinning = -step[AREA] / (0.8 * p[AREA]);
        1.0 / (step[MPV].abs() / (2.0 * square.sqrt())).max(shrinking).max(growing).max(thinning).max(1.0)
    }

    /// The minimum near `start`, and whether the deviance is within `tolerance` of its least value.
    pub fn minimise(&self, start: Vector, edges: &[Edge], tolerance: f64) -> (Point, bool) {
        // The curve's rounding blurs the deviance of very many entries.
        let tolerance =
            tolerance.max(1e-12 * total(edges).count * self.leeway.discount(total(edges).count, 0.0).1);
        let mut point = self.at(start, edges);
        let is_rough = tolerance > 0.01;
        for round in 0..if is_rough { 10 } else { MOST_STEPS } {
            let mut step = self.step(&point, &point.information);
            if round >= SCORING_STEPS && !is_rough {
                let (curvature, active) = (self.curvature(&point, edges), self.active(&point));
                if inverse(&curvature, active).1 == inverse(&point.information, active).1 {
                    step = self.step(&point, &curvature);
                }
            }
            // The whole step would lower a parabola by this.
            let gain = -dot(&point.gradient, &step);
            if gain < tolerance {
                return (point, true);
            }
            let Some(better) = self.along(&point, &step, gain, edges) else {
                return (point, gain < 1e3 * tolerance);
            };
            point = better;
        }
        (point, false)
    }

    /// A point along `step` that has won a fair part of the `gain`.
    fn along(&self, point: &Point, step: &Vector, gain: f64, edges: &[Edge]) -> Option<Point> {
        let mut share = Self::trusted(&point.parameters, step);
        for _ in 0..if gain > 0.01 { 8 } else { 25 } {
            let moved =
                |i: usize| (point.parameters[i] + share * step[i]).max(self.least[i]).min(self.most[i]);
            let trial = self.at(core::array::from_fn(moved), edges);
            let won = point.deviance - trial.deviance;
            if won > 0.3 * share * gain {
                return Some(trial);
            }
            // The least of the parabola with the deviance's slope at the start, and its value here.
            share *= (share * gain / (2.0 * share * gain - won).max(1e-300)).clamp(0.2, 0.7);
        }
        None
    }
}
