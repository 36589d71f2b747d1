use super::leeway::Leeway;
use super::matrix::{N, inverse, times};
use crate::fit::FitOptions;
use crate::fit::data::covering;
use crate::fit::model::{AREA, MPV, Start, VARIANCE, XI};
use crate::fit::samples::{histogram, peak, signal};
use crate::fit::search::Peak;

#[test]
fn the_inverse_leaves_out_what_is_masked_or_determined() {
    let mut matrix = [[0.0; N]; N];
    // The third row is the sum of the first two.
    for (row, values) in matrix.iter_mut().zip([[2.0, 1.0, 3.0], [1.0, 3.0, 4.0], [3.0, 4.0, 7.0]]) {
        row[..3].copy_from_slice(&values);
    }
    matrix[4][4] = 1.0;
    let (inverse, done) = inverse(&matrix, core::array::from_fn(|i| i < 4));
    assert_eq!(done, core::array::from_fn(|i| i < 2));
    let column = times(&inverse, &core::array::from_fn(|i| f64::from(i == 0)));
    assert!(
        (column[0] - 0.6).abs() < 1e-15 && (column[1] + 0.2).abs() < 1e-15 && column[2..] == [0.0; N - 2]
    );
}

#[test]
fn leeway_keeps_a_few_wrong_bins_from_bending_the_curve() {
    let spectrum = histogram(|x| {
        1e6 * signal().probability(x - 0.5, x + 0.5) * if (110.0..113.0).contains(&x) { 2.0 } else { 1.0 }
    });
    let rough = Peak { position: 108.0, width: 45.0, ..peak(7e5) };
    let miss = |leeway: Leeway| {
        let Start { mut problem, parameters } = Start::signal(&FitOptions::default(), 1.0, rough).unwrap();
        problem.leeway = leeway;
        let (point, converged) = problem.minimise(parameters, covering(&spectrum.edges, 70.0, 200.0), 1e-4);
        let p = point.parameters;
        assert!(converged);
        let ratios = [(108.0 + p[MPV]) / 100.0, p[XI] / 6.0, p[VARIANCE] / 64.0, p[AREA] / 1e6];
        ratios.map(|ratio| (ratio - 1.0).abs()).into_iter().fold(0.0, f64::max)
    };
    assert!(miss(Leeway::USUAL) < 0.01 && miss(Leeway::NONE) > 0.05);
}

#[test]
fn the_tail_of_chi_square_is_that_of_its_integral() {
    for (chi2, ndf) in [(0.5, 1), (9.0, 4), (30.0, 17), (12.0, 40)] {
        // With x = t², the density of χ² is in proportion to t^(ndf − 1)·exp(−t²/2).
        let from = |start: f64| {
            (0..40000)
                .map(|i| start + 5e-4 * (f64::from(i) + 0.5))
                .map(|t| t.powi(ndf - 1) * (-0.5 * t * t).exp())
                .sum::<f64>()
        };
        assert!((super::chi2_tail(chi2, ndf as u32) - from(chi2.sqrt()) / from(0.0)).abs() < 1e-7);
    }
}
