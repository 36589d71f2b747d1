//! Writes numbers as Rust source.

use crate::fit::Grid;
use rug::Float;
use std::{env, fs, io, path::Path};

pub type Maker = fn() -> String;

/// Writes those `files` into the checkout of the first argument whose paths contain the second.
pub fn write_files(files: &[(&str, Maker)]) -> io::Result<()> {
    let root = env::args().nth(1).ok_or_else(|| io::Error::other("the arguments are ROOT [PART]"))?;
    let part = env::args().nth(2).unwrap_or_default();
    for (file, make) in files.iter().filter(|(file, _)| file.contains(&part)) {
        fs::write(Path::new(&root).join(file), make())?;
        println!("wrote {file}");
    }
    Ok(())
}

/// One generated module of `src/tables`.
pub struct Source(String);

pub fn list(values: &[f64]) -> String {
    let items: Vec<String> = values.iter().map(|v| format!("{v:e}")).collect();
    format!("[{}]", items.join(", "))
}

pub fn doubles(values: &[Float]) -> Vec<f64> {
    values.iter().map(Float::to_f64).collect()
}

/// An array with one item a line.
pub fn lines(items: impl IntoIterator<Item = String>) -> String {
    format!("[\n{}]", items.into_iter().map(|item| format!("    {item},\n")).collect::<String>())
}

impl Source {
    /// `imports` are names from the library's `kernel`.
    pub fn new(title: &str, imports: &str) -> Self {
        let mut text = format!("//! {title}\n//!\n//! Made by `scripts/generate.sh`. Do not edit.\n");
        if !imports.is_empty() {
            text += &format!("\nuse crate::kernel::{imports};\n");
        }
        Self(text)
    }

    /// `declaration` is `const NAME: Type` or `static NAME: Type`.
    pub fn item(mut self, doc: &str, declaration: &str, value: &str) -> Self {
        self.0 += &format!("\n/// {doc}\npub {declaration} = {value};\n");
        self
    }

    pub fn number(self, doc: &str, name: &str, value: &Float) -> Self {
        self.item(doc, &format!("const {name}: f64"), &format!("{:e}", value.to_f64()))
    }

    pub fn array(self, doc: &str, name: &str, values: &[Float]) -> Self {
        self.item(doc, &format!("const {name}: [f64; {}]", values.len()), &list(&doubles(values)))
    }

    pub fn matrix(self, doc: &str, name: &str, rows: &[Vec<f64>]) -> Self {
        let declaration = format!("static {name}: [[f64; {}]; {}]", rows[0].len(), rows.len());
        self.item(doc, &declaration, &lines(rows.iter().map(|row| list(row))))
    }

    /// Aligned rows of 16.
    pub fn rows(self, doc: &str, name: &str, rows: &[Vec<f64>]) -> Self {
        let body = format!("Rows({})", lines(rows.iter().map(|row| list(row))));
        self.item(doc, &format!("static {name}: Rows<{}>", rows.len()), &body)
    }

    /// Rows of differing lengths.
    pub fn ragged(self, doc: &str, name: &str, rows: &[Vec<f64>]) -> Self {
        let declaration = format!("static {name}: [&[f64]; {}]", rows.len());
        self.item(doc, &declaration, &lines(rows.iter().map(|row| format!("&{}", list(row)))))
    }

    pub fn table(self, doc: &str, name: &str, grid: Grid, rows: &[[f64; 8]]) -> Self {
        let Grid { from, to, shift, bits } = grid;
        let mut source = self.item(
            &format!("{doc}, from {from} to {to}."),
            &format!("const {name}: Table"),
            &format!("Table::new({from:?}, {shift:?}, {bits}, &{name}_ROWS)"),
        );
        let body = lines(rows.iter().map(|row| format!("Row({})", list(row))));
        source.0 += &format!("static {name}_ROWS: [Row; {}] = {body};\n", rows.len());
        source
    }

    pub fn text(self) -> String {
        self.0
    }
}
