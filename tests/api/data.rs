//! Files of reference values, which have more digits than a double.

use std::path::{Path, PathBuf};
use std::{env, fs};

/// One line of a file: column names and decimal numbers.
#[derive(Debug)]
pub struct Case(Vec<(String, String)>);

/// The lines of `tests/data/NAME`, and of NAME in the folder `LANDAU_EXTRA_REFERENCE` if it is there.
pub fn cases(name: &str) -> Vec<Case> {
    let mut cases = read(&Path::new("tests/data").join(name));
    if let Some(folder) = env::var_os("LANDAU_EXTRA_REFERENCE").map(PathBuf::from) {
        assert!(folder.join("values.csv").exists(), "{} has no values.csv", folder.display());
        if folder.join(name).exists() {
            cases.extend(read(&folder.join(name)));
        }
    }
    cases
}

/// The paper's Tables 1 to 4, without the three rows that are wrong.
pub fn paper_tables() -> impl Iterator<Item = Case> {
    read(Path::new("examples/paper_tables.csv")).into_iter().filter(|case| case.get("x") > -2.0)
}

pub fn read(path: &Path) -> Vec<Case> {
    let text = fs::read_to_string(path).unwrap();
    let mut lines = text.lines().map(|line| line.split(',').map(String::from));
    let header = lines.next().unwrap();
    let cases: Vec<_> = lines.map(|line| Case(header.clone().zip(line).collect())).collect();
    assert!(cases.len() >= 16, "{} is too short", path.display());
    cases
}

/// A number in scientific notation as d·10^e, where d has 30 digits.
fn decimal(text: &str) -> (i128, i32) {
    let (mantissa, exponent) = text.split_once('e').unwrap();
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    (format!("{whole}{fraction:0<29}").parse().unwrap(), exponent.parse::<i32>().unwrap() - 29)
}

impl Case {
    pub fn text(&self, column: &str) -> Option<&str> {
        self.0.iter().find(|(name, _)| name == column).map(|(_, text)| text.as_str())
    }

    pub fn has(&self, column: &str) -> bool {
        self.text(column).is_some()
    }

    /// The nearest double.
    pub fn get(&self, column: &str) -> f64 {
        self.text(column).unwrap().parse().unwrap()
    }

    /// mpv and xi, which are 0 and 1 in a file without them.
    pub fn units(&self) -> [f64; 2] {
        if self.has("xi") { [self.get("mpv"), self.get("xi")] } else { [0.0, 1.0] }
    }

    /// The error of `value`, in units of the last place of the exact value in `column`.
    pub fn ulps(&self, column: &str, value: f64) -> f64 {
        let nearest = self.get(column);
        if nearest.is_infinite() || !value.is_finite() {
            return if value == nearest { 0.0 } else { f64::INFINITY };
        }
        let (digits, exponent) = decimal(self.text(column).unwrap());
        let (near_digits, near_exponent) = decimal(&format!("{nearest:.29e}"));
        let excess = match near_exponent - exponent {
            _ if nearest == 0.0 => digits,
            -1 => digits - near_digits / 10,
            shift => digits - near_digits * 10i128.pow(shift as u32),
        };
        let below = excess != 0 && (excess < 0) == (nearest > 0.0) || nearest.abs() == f64::MAX;
        let size = nearest.abs();
        let ulp = if below && size > 0.0 { size - size.next_down() } else { size.next_up() - size };
        let (ulp_digits, ulp_exponent) = decimal(&format!("{ulp:.29e}"));
        let rounding = excess as f64 / ulp_digits as f64 * 10f64.powi(exponent - ulp_exponent);
        ((value - nearest) / ulp - if excess == 0 { 0.0 } else { rounding }).abs()
    }
}

#[test]
fn ulps_count_the_digits_that_a_double_lacks() {
    let ulps = |text: &str, value| Case(vec![("y".into(), text.into())]).ulps("y", value);
    // The double 0.1 is 0.1 + 0.4·2⁻⁵⁶.
    crate::assert_close!(ulps("1.0e-1", 0.1), 0.4, 1e-9);
    crate::assert_close!(ulps("-1.0e-1", (-0.1f64).next_down()), 1.4, 1e-9);
    crate::assert_close!(ulps("9.99999999999999999e-1", 1.0), 1e-18 * 2f64.powi(53), 1e-9);
    crate::assert_close!(ulps("2.0e-324", 0.0), 2.0 / 4.940656458412465, 1e-9);
    assert_eq!(ulps("1.0e400", f64::MAX), f64::INFINITY);
}
