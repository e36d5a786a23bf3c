//! The `gasbill` command: a thin shell over the engine, for batches and for those who keep the tariffs.

mod arguments;
mod batch;
mod files;
mod output;
mod render;
mod tariffs;
mod usage;

use arguments::{Arguments, Command, RequestFile};
use clap::Parser;
use gasbill_rating::{self as rating, Code, Input, Refusal, Request, tariff::Tariffs};
use output::{Failure, Output};
use render::Render;
use serde::{Serialize, de::IgnoredAny};
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let mut output = Output::new(arguments.json);
    let outcome = run(&arguments, &mut output);
    output.finish(outcome)
}

fn run(arguments: &Arguments, output: &mut Output) -> Result<(), Failure> {
    let draft = arguments.tariffs.as_deref();
    let tariffs = || tariffs::load(draft);
    match &arguments.command {
        Command::Bill(file) => answer(file, tariffs()?, output, typed(rating::bill)),
        Command::Year(file) => answer(file, tariffs()?, output, typed(rating::year)),
        Command::Compare(file) => answer(file, tariffs()?, output, typed(rating::compare)),
        Command::Renewable(file) => answer(file, tariffs()?, output, typed(rating::renewable)),
        Command::Account(file) => answer(file, tariffs()?, output, rating::account),
        Command::History(file) => answer(file, tariffs()?, output, typed(rating::history)),
        Command::Check(file) => answer(file, tariffs()?, output, typed(rating::check)),
        Command::Change(file) => answer(file, tariffs()?, output, typed(rating::change)),
        Command::Schedules => output.show(&rating::schedules(tariffs()?)),
        Command::Usage(file) => output.show(&usage::read(file, tariffs()?)?),
        Command::Tariffs(command) => tariffs::run(command, draft, output),
    }
}

fn typed<R: Request, T>(
    function: fn(&'static Tariffs, &R) -> Result<T, Refusal>,
) -> impl Fn(&'static Tariffs, &Input) -> Result<T, Refusal> {
    move |tariffs, input| function(tariffs, &R::read(input)?)
}

fn answer<T: Serialize + Render>(
    request: &RequestFile,
    tariffs: &'static Tariffs,
    output: &mut Output,
    function: impl Fn(&'static Tariffs, &Input) -> Result<T, Refusal>,
) -> Result<(), Failure> {
    let answer = |text: &str| function(tariffs, &Input::from_json(text)?);
    if request.jsonl {
        return batch::run(&request.file, output, answer);
    }
    let bytes = files::read(&request.file)?;
    let text = gasbill_model::text::decode(&bytes).0;
    output.show(&answer(&text).map_err(|refusal| not_one_request(&text).unwrap_or(refusal))?)
}

/// Two common mistakes that the JSON reader would put down to a stray comma or bracket.
fn not_one_request(text: &str) -> Option<Refusal> {
    let message = match serde_json::Deserializer::from_str(text).into_iter::<IgnoredAny>().take(2).collect::<Vec<_>>()[..]
    {
        [] => "The request is empty. Give a JSON object; gasbill --help shows one.",
        [Ok(_), Ok(_)] => "This holds more than one request. Put each on a line of its own, and add --jsonl.",
        _ => return None,
    };
    Some(Code::InvalidInput.at("", message))
}
