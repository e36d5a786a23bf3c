//! Everything that must pass, the quickest first.

use crate::{
    browsers, node,
    shell::{self, announce, cargo},
    site, tools,
};
use anyhow::Result;

pub fn run() -> Result<()> {
    tools::linters()?;
    tools::wasm_target()?;
    let for_wasm = format!("--target {} --workspace --exclude xtask --exclude gasbill", tools::WASM_TARGET);
    let steps = [
        ("Formatting", cargo("fmt --all --check")),
        ("Formatting of scripts and styles", node::tool("prettier", "--check web tests index.html")?),
        ("ESLint", node::tool("eslint", "--max-warnings 0")?),
        ("Types of the page's scripts", node::tool("tsc", "--project web")?),
        ("Types of the workers", node::tool("tsc", "--project web/tsconfig.workers.json")?),
        ("Clippy", cargo("clippy --locked --workspace --all-targets -- -D warnings")),
        ("Clippy for WebAssembly", cargo(&format!("clippy --locked {for_wasm} -- -D warnings"))),
        ("Rust tests", cargo("test --locked --workspace")),
    ];
    for (name, mut command) in steps {
        announce(name);
        shell::run(&mut command)?;
    }
    site::build(&site::Options::default())?;
    announce("Browser tests");
    shell::run(browsers::provide(&mut node::tool("playwright", "test --config tests/browser")?)?)
}
