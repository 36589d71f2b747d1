//! The loss without set-up, against the prepared layer.

use super::{MUON, PROTON, along, any_layer, medium, particle, with_energy};
use crate::{assert_close, seeded};
use landau::{Error, Medium, Validity};

#[test]
fn where_binding_does_not_matter_a_step_follows_the_layer() {
    let (mut random, media) = (seeded(10), Medium::names().map(medium).collect::<Vec<_>>());
    let (mut free, mut narrowest) = (0, 1f64);
    for _ in crate::share(5, 0..400) {
        let (medium, thickness, p, _) = any_layer(&mut random, &media);
        let loss = along(&medium, thickness, p).unwrap();
        let step = |uniform| medium.step(thickness, &p, uniform).unwrap();
        let kinetic = p.momentum_mev.hypot(p.mass_mev) - p.mass_mev;
        assert!(step(0.0).loss_mev >= 0.0 && step(1.0).loss_mev <= kinetic * (1.0 + 1e-12));
        if step(0.5).validity == Validity::Applies {
            let (spread, context) = (loss.quantile(0.6) - loss.quantile(0.1), (&medium, thickness, p));
            assert_close!(step(0.6).loss_mev - step(0.1).loss_mev, spread, 0.1; "{context:?}");
            assert_close!(step(0.5).loss_mev, loss.quantile(0.5), 0.01; "{context:?}");
            (free, narrowest) = (free + 1, narrowest.min((step(0.6).loss_mev - step(0.1).loss_mev) / spread));
        }
    }
    println!("{free} layers, the narrowest by {narrowest:.3}");
    assert!(free > crate::share(5, 0..50).count());
}

#[test]
fn a_step_says_what_is_wrong() {
    let (silicon, muon) = (medium("silicon"), particle(MUON, -1.0, 1e4));
    let validity = |thickness, p| silicon.step(thickness, &p, 0.5).map(|step| step.validity);
    // xi is 300 I in 2.91 mm.
    assert_eq!(
        [1e-9, 0.29, 0.292].map(|thickness| validity(thickness, muon)),
        [Validity::LayerTooThin, Validity::LayerTooThin, Validity::Applies].map(Ok)
    );
    assert_eq!(validity(0.1, with_energy(PROTON, 1.0, 10.0)), Err(Error::LayerTooThick));
    assert!([f64::NAN, -0.1, 1.1].iter().all(|&u| silicon.step(0.3, &muon, u) == Err(Error::Uniform)));
}
