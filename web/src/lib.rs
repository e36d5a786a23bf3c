//! The page. Data flows one way: typed text, then a request, then the engine's result, then a view of it.
//!
//! Two programs are built from this crate. `estimator` has the bill alone, so that the first view is small. `app` has
//! every view, and takes over when another is opened. The browser's history entry carries the form between them.

mod app;
mod chrome;
mod csv;
mod form;
mod host;
mod inputs;
mod page;
mod place;
mod view;
pub mod views;
mod widgets;

pub use app::{Running, run};
pub use host::Host;
