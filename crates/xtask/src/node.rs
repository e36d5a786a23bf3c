//! Node, and the packages that package-lock.json pins.

use crate::shell::{self, announce, command, run};
use anyhow::{Context, Result};
use std::{fs, process::Command};

pub fn is_present() -> bool {
    shell::which("npm").is_some()
}

pub fn npm(arguments: &str) -> Result<Command> {
    Ok(command(shell::which("npm").context("This task needs Node.js 20.19 or later, with npm on PATH.")?, arguments))
}

/// Installs the packages, unless they are already those of the lock file.
pub fn install() -> Result<()> {
    let stamp = shell::root().join("node_modules/.lock-fingerprint");
    let lock = shell::fingerprint([fs::read(shell::root().join("package-lock.json"))?]);
    if fs::read_to_string(&stamp).ok().as_ref() != Some(&lock) {
        announce("Installing the npm packages");
        run(&mut npm("ci --include=dev --no-audit --no-fund")?)?;
        shell::write(&stamp, lock)?;
    }
    Ok(())
}

/// A command of one of the packages.
pub fn tool(name: &str, arguments: &str) -> Result<Command> {
    install()?;
    let file = [name, if cfg!(windows) { ".cmd" } else { "" }].concat();
    Ok(command(shell::root().join("node_modules/.bin").join(file), arguments))
}
