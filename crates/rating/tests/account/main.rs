//! The account calculations, against figures worked out from the tariffs.

mod cases;
mod support;
