use std::fmt;

/// Columns of text, padded to line up.
pub struct Table {
    /// `l` or `r` for each column.
    alignment: &'static str,
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(alignment: &'static str, headings: &[&str]) -> Self {
        let headings: Vec<String> = headings.iter().map(ToString::to_string).collect();
        Self { alignment, rows: if headings.is_empty() { vec![] } else { vec![headings] } }
    }

    /// A row of one cell runs across the columns.
    pub fn row(&mut self, cells: &[&dyn fmt::Display]) {
        self.rows.push(cells.iter().map(ToString::to_string).collect());
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let width = |column: usize| {
            let cells = self.rows.iter().filter(|row| row.len() > 1).filter_map(|row| row.get(column));
            cells.map(|cell| cell.chars().count()).max().unwrap_or(0)
        };
        let widths: Vec<usize> = (0..self.alignment.len()).map(width).collect();
        for row in &self.rows {
            let cells = row.iter().zip(&widths).zip(self.alignment.chars());
            let padded = cells.map(
                |((cell, &width), side)| {
                    if side == 'l' { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
                },
            );
            writeln!(f, "{}", padded.collect::<Vec<_>>().join("  ").trim_end())?;
        }
        Ok(())
    }
}
