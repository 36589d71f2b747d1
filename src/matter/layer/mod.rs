//! The distribution of the loss in a layer.
//!
//! [`collisions`] lists how many there are of each energy, and a [`survey`] of them finds the range of their sum.
//! [`tiling`] covers that with pieces, whose density comes from a [`level`].

mod collisions;
mod level;
mod survey;
mod tiling;

use super::medium::Medium;
use super::passage::{Detour, Particle, Passage};
use crate::error::Error;
use crate::kernel::{quietly, run_narrow};
use crate::math;
use crate::models::straggling::{LeftTail, Straggling};
use collisions::Collisions;
use survey::Survey;
use tiling::Tiling;

/// With fewer collisions on average, the chance of none at all passes 5·10⁻⁵, and single ones show.
pub const LEAST_COLLISIONS: f64 = 10.0;
/// The first level has this many steps up to the peak, and a little more than that after it.
const STEPS_TO_THE_PEAK: f64 = 110.0;
/// The pieces have an error of up to 10⁻⁷ in probability, so ln density comes from them only above this.
const LEAST_SHARE: f64 = 1e-5;
/// An electron counts as escaping if its practical range is this many times the layer. It was chosen on 30
/// simulated layers.
const ESCAPING_RANGE: f64 = 1.25;

/// The energy of the electrons that escape from a layer. With E in keV, their practical range in g/cm² is
/// 5.37·10⁻⁴ E [1 − 0.9815/(1 + 3.123·10⁻³ E)]: Weber, Nucl. Instrum. Meth. 25 (1964) 261.
fn deposit_cut(medium: &Medium, thickness_cm: f64) -> f64 {
    quietly(|| {
        let (rest, c) = (1.0 - 0.9815, 3.123e-3);
        // That is the quadratic c E² + (rest − c·r) E − r = 0, with r the range over 5.37·10⁻⁴.
        let r = ESCAPING_RANGE * medium.density_g_cm3() * thickness_cm / 5.37e-4;
        let half = 0.5 * (r - rest / c);
        (1e-3 * (half + (half * half + r / c).sqrt())).max(super::EV)
    })
}

/// The number of the softest collisions is uncertain: by a few percent in light media, and nearly twofold in lead. So a
/// layer is also taken if the other form of its shells gives about enough.
#[inline(never)]
fn may_have_enough(medium: &Medium, passage: &Passage) -> bool {
    medium.with_tails().is_some_and(|oscillators| {
        let mut count = 0.0;
        Collisions::new(&oscillators, passage).each_in_octaves(&mut |_, number| count += number);
        count >= 0.88 * LEAST_COLLISIONS
    })
}

/// Which loss is asked for.
#[derive(Clone, Copy)]
pub enum Part {
    /// All of it, behind a layer.
    Whole,
    /// What stays in a layer.
    Deposit,
    /// That along a path, below a cut.
    Restricted(f64),
}

impl Straggling {
    /// The energy in MeV that `particle` loses to collisions in `thickness_cm` of `medium`, thin or thick, with
    /// the binding of the electrons. A mass within 3% of the electron's and a charge of ∓1 make an electron or a
    /// positron, whose path is longer than the layer since it scatters. Radiation is left out.
    ///
    /// ```
    /// use landau::{Medium, Particle, Straggling};
    ///
    /// let pion = Particle { mass_mev: 139.57, charge: 1.0, momentum_mev: 45000.0 };
    /// let loss = Straggling::layer(&Medium::named("silicon")?, 0.03, &pion)?;
    /// assert!((loss.peak() - 0.085).abs() < 0.002);
    /// # Ok::<(), landau::Error>(())
    /// ```
    ///
    /// # Errors
    /// - [`Error::LayerTooThin`] below 10 collisions on average.
    /// - [`Error::LayerTooThick`] if the mean loss is over 55% of the kinetic energy, or 20% of an electron's or a
    ///   positron's, [`Error::SlowsDown`] if it leaves the particle too slow, and [`Error::Scatters`] if it turns it
    ///   too far.
    /// - Another one for unphysical input, or a particle that is too slow for Bethe's theory.
    pub fn layer(medium: &Medium, thickness_cm: f64, particle: &Particle) -> Result<Self, Error> {
        Self::prepared(|empty| empty.set_layer(medium, thickness_cm, particle, Part::Whole))
    }

    /// The loss along a path of that length, without the collisions that give an electron more than `cut_mev`. It is for a
    /// simulation, which follows those electrons and the particle's scattering itself. Its mean is Bethe's restricted
    /// one, so it keeps the distant collisions with shells that are bound by more than the cut.
    ///
    /// # Errors
    /// As for [`layer`](Self::layer) but for `Scatters`, and for a cut below 1 eV.
    pub fn restricted(
        medium: &Medium,
        thickness_cm: f64,
        particle: &Particle,
        cut_mev: f64,
    ) -> Result<Self, Error> {
        Self::prepared(|empty| empty.set_layer(medium, thickness_cm, particle, Part::Restricted(cut_mev)))
    }

    /// The energy that stays in the layer, as a sensor measures it: the loss without the electrons that escape.
    ///
    /// # Errors
    /// As for [`layer`](Self::layer).
    pub fn deposit(medium: &Medium, thickness_cm: f64, particle: &Particle) -> Result<Self, Error> {
        Self::prepared(|empty| empty.set_layer(medium, thickness_cm, particle, Part::Deposit))
    }

    pub(crate) fn set_layer(
        &mut self,
        medium: &Medium,
        thickness_cm: f64,
        particle: &Particle,
        part: Part,
    ) -> Result<(), Error> {
        quietly(|| {
            let cut = match part {
                Part::Whole => f64::INFINITY,
                Part::Deposit => deposit_cut(medium, thickness_cm),
                Part::Restricted(cut) => cut,
            };
            let passage = Passage::slowing(medium, thickness_cm, particle, cut)?.bounded()?;
            let is_path = matches!(part, Part::Restricted(_));
            let detour = if is_path { Detour::NONE } else { Detour::new(medium, &passage, particle)? };
            self.set_passage(medium, &passage, detour)
        })
    }

    fn set_passage(&mut self, medium: &Medium, passage: &Passage, detour: Detour) -> Result<(), Error> {
        let &Passage { cut, gain, kinetic, .. } = passage;
        let collisions = Collisions::new(&medium.oscillators, passage);
        let hardest = collisions.hardest().max(cut);
        let survey = Survey::new(&collisions, hardest);
        let number = survey.sum(|_| 1.0);
        Error::LayerTooThin.unless(number >= LEAST_COLLISIONS || may_have_enough(medium, passage))?;
        let width = survey.width(hardest);
        let [start, end] = survey.range(width, hardest);
        let first_step = (survey.sum(|energy| energy.min(width)) - start) / STEPS_TO_THE_PEAK;
        let moments = detour.moments([gain * passage.mean(), gain * gain * survey.variance]);
        let (end, most) = (end * detour.longest(), (kinetic / gain).next_down());
        run_narrow(
            Tiling { start, end: end.min(most), first_step, detour, gain, moments },
            &collisions,
            self,
        );
        // The formulas count sums of collisions above the kinetic energy, which the pieces leave out.
        if end > most {
            self.take_moments_from_pieces();
        }
        self.set_knots();
        let mut tail = LeftTail::new(gain * width, gain * hardest);
        collisions.each_in_octaves(&mut |energy, number| tail.add(gain * energy, number));
        // A layer of few collisions has a spike for none at all, and beside it bumps for one or two.
        self.set_left_tail(&tail, LEAST_SHARE + math::exp(-0.5 * number));
        Ok(())
    }
}
