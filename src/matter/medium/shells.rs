//! The shells of a medium's electrons, and the energies at which they absorb.
//!
//! A shell has the binding energy U and the share f of the oscillator strength. It absorbs from U up to an energy
//! U_top, with a strength df/dW that falls as W^(−1 − 1/a). The share q of it lies below
//!
//! W(q) = U [1 − q (1 − (U/U_top)^(1/a))]^(−a).
//!
//! - An inner shell stands for all photoabsorption from its edge up to the next, which is its U_top. Its a is 0.7,
//!   so the cross-section falls as W^(−2.4). That value was chosen on Bichsel's widths in silicon.
//! - The outer shells depend on the chemistry, and no table has them. They reach up to the lowest inner edge. They
//!   share one a, which makes the mean of ln W over all shells equal to ln I.
//!
//! That is the form [`Bands`](Form::Bands), which gives the widths of peaks. The tables of stopping powers take their
//! density effect from a plainer picture, in which one constant raises all binding energies. The form
//! [`Tails`](Form::Tails) agrees with that, and serves for δ in the mean loss. It has no U_top, and one a for all shells.
//!
//! The neighbours' field raises W² by (2/3) f Ω², where Ω is the plasma energy: Sternheimer, Berger and Seltzer,
//! At. Data Nucl. Data Tables 30 (1984) 261.

use crate::math;
use crate::matter::EV;

/// Lead has 15 shells. A compound with more than this has its nearest ones merged.
const MOST: usize = 40;
/// A shell is listed at this many values of q.
const IN_A_SHELL: usize = 24;
/// Inner shells are bound by more than this, as in `tools/elements/table.py`.
const INNER: f64 = 500.0 * EV;
const INNER_EXPONENT: f64 = 0.7;
/// The outer shells' a stays in this range. If that does not give I, all W are multiplied by one of these factors.
const EXPONENTS: [f64; 2] = [0.02, 4.0];
const FACTORS: [f64; 2] = [0.25, 5.0];

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Bands,
    Tails,
}

#[derive(Clone, Copy)]
#[repr(C)]
struct Shell {
    binding: f64,
    /// U/U_top, which is 0 for the deepest shell.
    ratio: f64,
    share: f64,
}

/// Unused places have no share.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Shells([Shell; MOST]);

impl Shells {
    pub const NONE: Self = Self([Shell { binding: 0.0, ratio: 0.0, share: 0.0 }; _]);

    /// Adds so many `atoms`, whose shells are those of the table of elements.
    pub fn add_atoms(&mut self, shells: &[(f32, f32)], atoms: f64) {
        let mut top = f64::INFINITY;
        for &(binding, electrons) in shells {
            let binding = f64::from(binding) * EV;
            self.add(Shell { binding, ratio: binding / top, share: atoms * f64::from(electrons) });
            top = if binding > INNER { binding } else { top };
        }
    }

    /// Adds so many `electrons` of another medium.
    pub fn add_all(&mut self, other: &Self, electrons: f64) {
        other.used().for_each(|shell| self.add(Shell { share: electrons * shell.share, ..*shell }));
    }

    fn add(&mut self, new: Shell) {
        let distance = |shell: &Shell| match *shell {
            Shell { binding, ratio, .. } if (binding, ratio) == (new.binding, new.ratio) => -1.0,
            Shell { share: 0.0, .. } => 0.0,
            Shell { binding, .. } => (binding - new.binding).abs() / (binding + new.binding),
        };
        if let Some(nearest) = self.0.iter_mut().reduce(|a, b| if distance(b) < distance(a) { b } else { a })
        {
            nearest.share += new.share;
            nearest.binding += (new.binding - nearest.binding) * (new.share / nearest.share);
            nearest.ratio += (new.ratio - nearest.ratio) * (new.share / nearest.share);
        }
    }

    /// Makes the shares add up to 1.
    pub fn normalise(&mut self) {
        let total: f64 = self.used().map(|shell| shell.share).sum();
        self.0.iter_mut().for_each(|shell| shell.share /= total);
    }

    fn used(&self) -> impl Iterator<Item = &Shell> {
        self.0.iter().filter(|shell| shell.share > 0.0)
    }

    /// Hands `visit` each ln W with its share. `spread` is the outer shells' a. What it has beyond that one's range
    /// is the logarithm of the factor on all W.
    pub fn each(&self, form: Form, plasma: f64, spread: f64, visit: &mut dyn FnMut(f64, f64)) {
        let outer_exponent = spread.clamp(EXPONENTS[0], EXPONENTS[1]);
        let factor = math::exp(spread - outer_exponent);
        for &Shell { binding, ratio, share } in self.used() {
            let a = if form == Form::Bands && binding > INNER { INNER_EXPONENT } else { outer_exponent };
            let within = if form == Form::Bands { 1.0 - math::pow(ratio, 1.0 / a) } else { 1.0 };
            for q in (0..IN_A_SHELL).map(|i| (i as f64 + 0.5) / IN_A_SHELL as f64) {
                let alone = factor * binding * math::exp(-a * math::log(1.0 - q * within));
                let square = alone * alone + 2.0 / 3.0 * share * plasma * plasma;
                visit(0.5 * math::log(square), share / IN_A_SHELL as f64);
            }
        }
    }

    /// The spread that gives the mean excitation energy I, by halving. The mean of ln W rises with it.
    pub fn spread_for(&self, form: Form, plasma: f64, excitation: f64) -> Option<f64> {
        let is_short = |spread| {
            let mut mean = 0.0;
            self.each(form, plasma, spread, &mut |log_energy, share| mean += share * log_energy);
            mean < math::log(excitation)
        };
        let mut ends = [0, 1].map(|end| EXPONENTS[end] + math::log(FACTORS[end]));
        if ends.map(is_short) != [true, false] {
            return None;
        }
        for _ in 0..30 {
            let middle = 0.5 * (ends[0] + ends[1]);
            ends[usize::from(!is_short(middle))] = middle;
        }
        Some(ends[0])
    }
}
