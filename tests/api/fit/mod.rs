//! The fit of a spectrum.

mod audit;
mod fields;
mod input;
mod measured;
mod options;
mod reasons;
mod spectra;
mod toys;
mod troubles;
