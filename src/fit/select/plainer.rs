//! Fits the plainer explanations of a peak, for the ranking and the audit.

use super::{Trial, Window, range::TOLERANCE};
use crate::fit::Result;
use crate::fit::data::*;
use crate::fit::model::*;
use crate::fit::search::Peak;
use crate::fit::solve::{Leeway, Problem, goodness};
use crate::fit::tunables::*;

#[derive(Clone, Copy, Debug)]
pub struct Margins {
    /// By how much the deviance of a Gaussian exceeds the signal's, and that of a spectrum that falls from an edge.
    pub gaussian: f64,
    pub edge: f64,
    /// Whether the peak has the same tail on both sides, as a pedestal with wide feet does.
    pub is_symmetric: bool,
    /// By how many standard deviations the data rise to the peak after they have set in, and fall beyond it.
    pub rise: f64,
    pub fall: f64,
    /// The height at which the range starts, as a share of the top.
    pub start: f64,
}

impl Margins {
    #[inline(never)]
    pub fn new(window: &Window, trial: &Trial) -> Self {
        let (edges, range, Peak { position, width, area }) =
            (&window.edges, window.range_of(trial), trial.peak);
        let shapes = [Shape::Gaussian, Shape::Edge];
        let [mut gaussian, mut edge] =
            shapes.map(|shape| deviance(shape, trial, range) - trial.point.deviance);
        // The range was chosen for the signal. The tail that it leaves out may prove the signal, or a Gaussian that
        // follows all of it.
        let uncut = part(edges, trial.range[0], usize::MAX);
        if uncut.len() > range.len() {
            let own = trial.problem.minimise(trial.point.parameters, uncut, TOLERANCE).0.deviance;
            let (rival, filled) =
                (deviance(Shape::Gaussian, trial, uncut), bins(uncut).filter(|bin| bin.count > 0.5));
            gaussian = if rival < filled.count() as f64 { rival - own } else { gaussian.max(rival - own) };
            if area < SPARSE_ENTRIES {
                edge = edge.max(deviance(Shape::Edge, trial, uncut) - own);
            }
        }

        let top = total(covering(edges, position - CORE[0] * width, position + CORE[0] * width));
        let share = |bin: Bin| bin.count / bin.width * top.width / top.count;
        let depth = |bin: Bin| {
            let (ratio, own) = (bin.width / top.width, top.variance + (MODEL_ERROR * top.count).powi(2));
            (ratio * top.count - bin.count) / (bin.variance.max(1.0) + ratio * ratio * own).sqrt()
        };
        // A threshold may fall inside a bin, and so blurs that one, or two that share their entries.
        let is_blurred = window.binning != Binning::Plain && share(total(part(edges, 0, 1))) < 0.5;
        let first =
            bins(edges).take_while(|&bin| share(bin) < NEGLIGIBLE).count() + 1 + usize::from(is_blurred);
        let at = at_or_below(edges, position);
        // The deepest of all runs of one, two and four bins.
        let deepest = |side: &[Edge]| {
            let runs = [2, 3, 5].into_iter().flat_map(|n| side.windows(n));
            runs.map(total).map(depth).fold(-PROMINENCE, f64::max)
        };
        let [rise, fall] = [part(edges, first, at), part(edges, at + 1, usize::MAX)].map(deepest);
        let is_symmetric = is_symmetric(window.outward(trial.peak), window.spectrum);
        Self { gaussian, edge, is_symmetric, rise, fall, start: share(total(part(range, 0, 1))) }
    }
}

/// The least deviance of another `shape` in the signal's place, with the same leeway and noise.
fn deviance(shape: Shape, trial @ Trial { problem: old, .. }: &Trial, edges: &[Edge]) -> f64 {
    let Start { mut problem, mut parameters } = Start::new(shape, trial.peak);
    let pedestal = trial.pedestal().map(|[_, sigma]| Noise::Pedestal { variance: Some(sigma * sigma) });
    problem.curve = Curve { shape, noise: pedestal.unwrap_or(old.curve.noise), particles: 1, ..old.curve };
    // Few entries cannot tell a soft edge from Landau's rise.
    if shape == Shape::Edge && trial.peak.area < SPARSE_ENTRIES {
        (problem.free[VARIANCE], parameters[VARIANCE]) = (false, problem.least[VARIANCE]);
    }
    parameters[MPV] += trial.peak.position - old.curve.origin;
    for i in [LEVEL, SLOPE] {
        (problem.free[i], problem.least[i], problem.most[i]) = (old.free[i], old.least[i], old.most[i]);
        parameters[i] = trial.point.parameters[i];
    }
    Problem { leeway: old.leeway, ..problem }.minimise(parameters, edges, TOLERANCE).0.deviance
}

/// The margin of the `signal` over a pedestal with a signal `sunk` in it, if that describes the peak and all its tail.
/// The far tail tells them apart, since a small sunk signal has far fewer entries there.
#[inline(never)]
pub fn over_sunk(window: &Window, signal: &Trial, sunk: &Trial) -> Result<Option<f64>> {
    let wider = Peak { width: 3.0 * window.peak.width, ..window.outward(window.peak) };
    let mut wide = Window::new(window.spectrum, window.options, wider, 0.0)?;
    wide.turn(window.polarity);
    let start = ends(window.range_of(signal))[0].max(ends(window.range_of(sunk))[0]);
    let edges = part(&wide.edges, at_or_above(&wide.edges, start), usize::MAX);
    let [(_, one), (problem, two)] = [signal, sunk].map(|Trial { problem, point, .. }| {
        let curve = Curve { blur: wide.blur(), floor: wide.weights.floor, ..problem.curve };
        let problem = Problem { curve, leeway: Leeway::USUAL, ..*problem };
        (problem, problem.minimise(point.parameters, edges, TOLERANCE).0)
    });
    let p = &two.parameters;
    let is_sunk = p[AREA] < SUNK_SHARE * p[PEDESTAL_AREA] && p[XI] > FAINT_TAIL * p[VARIANCE].sqrt();
    let follows = goodness(&problem, p, edges, window.peak.width).p_value >= LEAST_P_VALUE;
    Ok((is_sunk && follows).then_some(two.deviance - one.deviance))
}

/// Compares the entries on both sides, at equal distances from the peak. They must agree, and those beyond its foot must be
/// enough to show the tail of a signal, which has at least four times as many as its other side.
fn is_symmetric(Peak { position, width, .. }: Peak, spectrum: &Spectrum) -> bool {
    let between = |from: f64, to: f64| spectrum.between(position + from * width, position + to * width);
    let (mut chi2, mut chi2_of_signal) = (0.0, 0.0);
    for [near, far] in [[0.5, 0.8], [0.8, 1.2], [1.2, REACH[1]], [REACH[1], ENDLESS / width.max(1.0)]] {
        let (left, right) = (between(-far, -near), between(near, far));
        let mean = 0.5 * (left.count + right.count);
        let variance = 1.0 + left.variance + right.variance + (ROUGH_MODEL_ERROR * mean).powi(2);
        chi2 += (right.count - left.count).powi(2) / variance;
        chi2_of_signal += f64::from(near > 0.5) * (2.0 * mean * (4.0 - 1.0) / (4.0 + 1.0)).powi(2) / variance;
    }
    chi2 < CHOICE_COST && chi2_of_signal > chi2 + 24.0
}
