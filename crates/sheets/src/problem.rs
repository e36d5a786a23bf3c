use gasbill_model::words;
use serde::Serialize;
use std::{cell::RefCell, fmt};

/// One thing wrong in a tariff file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Problem {
    /// Relative to the folder: `png/RS1.json`.
    pub file: String,
    /// A JSON path: `$.sheets[0].prices.delivery[2]`.
    pub path: String,
    pub message: String,
    pub fix: String,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} at {}\n  {}\n  Fix: {}", self.file, self.path, self.message, self.fix)
    }
}

#[derive(Default)]
pub struct Problems(RefCell<Vec<Problem>>);

impl Problems {
    pub fn file(&self, file: &str) -> Place<'_> {
        Place { problems: self, file: file.into(), path: "$".into() }
    }

    pub fn into_result(self) -> Result<(), Vec<Problem>> {
        let mut problems = self.0.into_inner();
        problems.sort_by(|a, b| a.file.cmp(&b.file));
        if problems.is_empty() { Ok(()) } else { Err(problems) }
    }
}

/// A value's place in a file, where problems with it are reported.
#[derive(Clone)]
pub struct Place<'a> {
    problems: &'a Problems,
    file: String,
    path: String,
}

impl Place<'_> {
    pub fn key(&self, key: &str) -> Self {
        Self { path: format!("{}.{key}", self.path), ..self.clone() }
    }

    pub fn item(&self, index: usize) -> Self {
        Self { path: format!("{}[{index}]", self.path), ..self.clone() }
    }

    /// Each item of the list under `key`, with its place.
    pub fn each<'i, T>(&self, key: &str, items: &'i [T]) -> impl Iterator<Item = (Self, &'i T)> {
        let list = self.key(key);
        items.iter().enumerate().map(move |(index, item)| (list.item(index), item))
    }

    pub fn report(&self, message: impl Into<String>, fix: impl Into<String>) {
        let problem =
            Problem { file: self.file.clone(), path: self.path.clone(), message: message.into(), fix: fix.into() };
        let mut problems = self.problems.0.borrow_mut();
        if !problems.contains(&problem) {
            problems.push(problem);
        }
    }

    pub fn require(&self, holds: bool, message: &str, fix: &str) {
        if !holds {
            self.report(message, fix);
        }
    }

    /// The position of `name` among the known names of its `kind`, or a report that it refers to nothing.
    pub fn find<'k>(&self, kind: &str, name: &str, known: impl IntoIterator<Item = &'k str>) -> Option<usize> {
        let known: Vec<&str> = known.into_iter().collect();
        let position = known.iter().position(|candidate| *candidate == name);
        if position.is_none() {
            let fix = match words::nearest(name, &known) {
                Some(near) => format!("Did you mean “{near}”?"),
                None if known.is_empty() => format!("Remove it: no {kind} is defined."),
                None => format!("Use {}.", words::list(&known, "or")),
            };
            self.report(format!("There is no {kind} {}.", words::quoted(name)), fix);
        }
        position
    }

    /// Reports each name in the list under `key` that an earlier item has too.
    pub fn distinct<T>(&self, key: &str, items: &[T], name: impl Fn(&T) -> &str) {
        for (index, (place, item)) in self.each(key, items).enumerate() {
            if items[..index].iter().any(|earlier| name(earlier) == name(item)) {
                place.report(format!("{} is listed twice.", words::quoted(name(item))), "Remove or rename one.");
            }
        }
    }
}
