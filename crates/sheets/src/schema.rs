//! JSON Schemas for the files, generated from the types that read them.

use crate::format::{RegionFile, ScheduleFile, SharedFile, UtilityFile};
use gasbill_model::{Decimal, tariff::Terms};
use schemars::{JsonSchema, Schema, SchemaGenerator, generate::SchemaSettings, transform::RecursiveTransform};
use serde_json::{Value, json};

pub const DECIMAL_PATTERN: &str = r"^-?\d+(\.\d+)?$";

/// Each schema's file name inside `schema/`, and its text.
pub fn schemas() -> Vec<(&'static str, String)> {
    [
        ("region.json", of::<RegionFile>()),
        ("utility.json", of::<UtilityFile>()),
        ("shared.json", of::<SharedFile>()),
        ("terms.json", of::<Terms>()),
        ("schedule.json", of::<ScheduleFile>()),
    ]
    .map(|(name, schema)| (name, format!("{schema:#}\n")))
    .into()
}

pub fn of<T: JsonSchema>() -> Value {
    let loose_decimal = Decimal::json_schema(&mut SchemaGenerator::default());
    // A JSON number may pass through a float in an editor's or a script's hands, so figures must be strings.
    let strings_only = RecursiveTransform(move |schema: &mut Schema| {
        if schema.get("pattern").is_some() && schema.get("pattern") == loose_decimal.get("pattern") {
            schema.insert("pattern".into(), DECIMAL_PATTERN.into());
            if let Some(Value::Array(types)) = schema.get_mut("type") {
                types.retain(|name| name != "number");
            }
        }
    });
    let generator = SchemaSettings::draft07().with_transform(strings_only).into_generator();
    let mut schema = generator.into_root_schema_for::<T>().to_value();
    schema["properties"]["$schema"] = json!({ "type": "string" });
    schema
}
