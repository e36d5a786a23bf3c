//! Runs the benchmarks in `tests/bench`, one after another so that none slows another.

use crate::{
    browsers, node, package,
    shell::{self, announce, cargo, command},
    site,
};
use anyhow::{Result, ensure};
use std::{env, fs};

const FOLDER: &str = "tests/bench";

/// Runs those whose names hold `filter`.
///
/// A benchmark finds the package's folder in `GASBILL_PACKAGE` and the command in `GASBILL_COMMAND`. The site is in
/// `dist/`. Where there is a filter, each of the three is built only if a chosen benchmark's text names it so.
pub fn run(filter: &str) -> Result<()> {
    let folder = shell::root().join(FOLDER);
    let mut all = shell::files_under(&folder)?;
    all.retain(|name| name.ends_with(".bench.js"));
    let chosen: Vec<_> = all.iter().filter(|name| name.contains(filter)).collect();
    ensure!(!chosen.is_empty(), "No benchmark's name holds “{filter}”. There are {}.", all.join(", "));
    let text = chosen.iter().map(|name| fs::read_to_string(folder.join(name))).collect::<Result<String, _>>()?;
    let needs = |word| filter.is_empty() || text.contains(word);

    node::install()?;
    if needs("GASBILL_PACKAGE") {
        package::build()?;
    }
    if needs("GASBILL_COMMAND") {
        announce("Building the command");
        shell::run(&mut cargo("build --locked --release --bin gasbill"))?;
    }
    if needs("dist") {
        site::build(&site::Options::default())?;
    }
    for name in chosen {
        announce(name);
        let mut node = command("node", &format!("{FOLDER}/{name}"));
        node.env("GASBILL_PACKAGE", shell::target().join("npm/gasbill"));
        node.env("GASBILL_COMMAND", shell::target().join(["release/gasbill", env::consts::EXE_SUFFIX].concat()));
        shell::run(browsers::provide(&mut node)?)?;
    }
    Ok(())
}
