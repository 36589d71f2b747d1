//! The calls that need the most stack, with their results, in a thread of musl's default size. An overflow aborts the
//! tests. `cpp_tests/stack.c` measures the calls alone.

use landau::{FitOptions, Gauss, Medium, Particle, Sampler, Straggling, fit_events};

fn in_a_small_thread(work: impl FnOnce() -> Option<f64> + Send + 'static) -> f64 {
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap().unwrap()
}

#[test]
fn set_ups_and_fits_run_in_128_kib() {
    const MUON: Particle = Particle { mass_mev: 105.66, charge: -1.0, momentum_mev: 1e4 };
    let argon = || Medium::named("argon").unwrap();
    let [layer, deposit, step] = [
        in_a_small_thread(move || {
            Straggling::layer(&argon(), 10.0, &MUON).as_ref().ok().map(Straggling::peak)
        }),
        in_a_small_thread(move || {
            Straggling::deposit(&argon(), 10.0, &MUON).as_ref().ok().map(Straggling::peak)
        }),
        in_a_small_thread(move || {
            Some(Sampler::new(&argon()).draw(10.0, &MUON, 1.0, None, || 0.4).ok()?.loss_mev)
        }),
    ];
    assert!([deposit, step].iter().all(|loss| (loss / layer - 1.0).abs() < 0.3), "{layer} {deposit} {step}");
    for kappa in [1e-4, 0.07] {
        let peak =
            in_a_small_thread(move || Straggling::vavilov(kappa, 0.5).as_ref().ok().map(Straggling::peak));
        assert!(peak.abs() < 0.5);
    }

    let truth = Gauss::new(20.0, 2.0, 3.0).unwrap();
    let events: Vec<f64> = (0..20_000).map(|i| truth.draw((f64::from(i) + 0.5) / 2e4)).collect();
    let peak =
        in_a_small_thread(move || fit_events(&events, &FitOptions::default()).ok().map(|fit| fit.peak.value));
    assert!((peak - truth.peak()).abs() < 0.1);
}
