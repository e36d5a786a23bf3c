//! Results, from the source of the types that derive `Serialize`.
//!
//! Reading the source spares the engine a second derive on every type, and a second build with it. Any form or serde
//! attribute that is not understood here fails the build.

use crate::comment;
use anyhow::{Context, Result, bail, ensure};
use heck::ToSnakeCase;
use std::{fs, path::Path};
use syn::{Attribute, Expr, Fields, GenericArgument, Item, Lit, PathArguments, Type, ext::IdentExt};

/// Declares the `roots`, and every type that they hold, from the Rust files under `folders`.
pub fn declare(folders: &[&str], roots: &[&str]) -> Result<String> {
    let mut items = Vec::new();
    for folder in folders {
        gather(Path::new(folder), &mut items)?;
    }
    let mut wanted: Vec<String> = roots.iter().map(|&root| root.into()).collect();
    let (mut text, mut done) = (String::new(), 0);
    while let Some(name) = wanted.get(done).cloned() {
        let found: Vec<_> = items.iter().filter(|item| head(item).is_some_and(|(ident, _)| *ident == name)).collect();
        let [item] = found[..] else { bail!("{} types called {name} derive Serialize. One must.", found.len()) };
        text += &declaration(item, &mut wanted).with_context(|| format!("{name} has no TypeScript form"))?;
        done += 1;
    }
    Ok(text)
}

fn gather(path: &Path, items: &mut Vec<Item>) -> Result<()> {
    if path.is_dir() {
        return fs::read_dir(path)?.try_for_each(|entry| gather(&entry?.path(), items));
    }
    if path.extension().is_none_or(|ending| ending != "rs") {
        return Ok(());
    }
    for item in syn::parse_file(&fs::read_to_string(path)?)?.items {
        match item {
            // The tariffs' macro adds the derive, and snake case.
            Item::Macro(call) if call.mac.path.is_ident("written") => {
                for mut item in call.mac.parse_body::<syn::File>()?.items {
                    if let Item::Enum(item) = &mut item {
                        item.attrs.push(syn::parse_quote!(#[serde(rename_all = "snake_case")]));
                    }
                    items.push(item);
                }
            }
            _ if head(&item).is_some_and(|(_, attributes)| arguments(attributes, "derive").contains("Serialize")) => {
                items.push(item);
            }
            _ => {}
        }
    }
    Ok(())
}

fn head(item: &Item) -> Option<(&syn::Ident, &[Attribute])> {
    match item {
        Item::Struct(item) => Some((&item.ident, &item.attrs)),
        Item::Enum(item) => Some((&item.ident, &item.attrs)),
        _ => None,
    }
}

fn declaration(item: &Item, wanted: &mut Vec<String>) -> Result<String> {
    let (name, attributes) = head(item).context("it is not a struct or an enum")?;
    let body = match (item, arguments(attributes, "serde").as_str()) {
        (Item::Struct(item), "") => {
            let members = item.fields.iter().map(|field| member(field, wanted)).collect::<Result<String>>()?;
            format!("interface {name} {{\n{members}}}")
        }
        (Item::Enum(item), r#"rename_all = "snake_case""#) => {
            let mut values = Vec::new();
            for variant in &item.variants {
                let is_plain = matches!(variant.fields, Fields::Unit) && arguments(&variant.attrs, "serde").is_empty();
                ensure!(is_plain, "{} is more than a name", variant.ident);
                values.push(format!("{:?}", variant.ident.to_string().to_snake_case()));
            }
            format!("type {name} = {};", values.join(" | "))
        }
        (_, serde) => bail!("#[serde({serde})] is not understood"),
    };
    Ok(format!("\n{}export {body}\n", documentation(attributes)))
}

fn member(field: &syn::Field, wanted: &mut Vec<String>) -> Result<String> {
    let name = field.ident.as_ref().context("a field has no name")?.unraw();
    let written = type_of(&field.ty, wanted).with_context(|| format!("the type of {name} is not understood"))?;
    let (mark, written) = match arguments(&field.attrs, "serde").as_str() {
        "" => ("", written.as_str()),
        serde if serde.starts_with("skip_serializing_if") && !serde.contains(',') => {
            ("?", written.trim_end_matches(" | null"))
        }
        serde => bail!("#[serde({serde})] on {name} is not understood"),
    };
    Ok(format!("{}{name}{mark}: {written};\n", documentation(&field.attrs)))
}

fn type_of(rust: &Type, wanted: &mut Vec<String>) -> Option<String> {
    let last = match rust {
        Type::Reference(reference) => return type_of(&reference.elem, wanted),
        Type::Path(path) => path.path.segments.last()?,
        _ => return None,
    };
    let mut inner = || {
        let PathArguments::AngleBracketed(generics) = &last.arguments else { return None };
        let GenericArgument::Type(inner) = generics.args.last()? else { return None };
        type_of(inner, wanted)
    };
    let name = last.ident.to_string();
    Some(match name.as_str() {
        "Option" => inner()? + " | null",
        "Vec" => format!("Array<{}>", inner()?),
        "Cow" => inner()?,
        "str" | "String" => "string".into(),
        "bool" => "boolean".into(),
        "u8" | "u16" | "u32" | "i32" => "number".into(),
        // `Date` would hide JavaScript's own.
        "Date" => "Day".into(),
        // It writes itself, as an object of whichever names a calculation gives.
        "Figures" => "Partial<Record<string, string>>".into(),
        "Decimal" | "Money" | "Month" => name,
        _ => {
            if !wanted.contains(&name) {
                wanted.push(name.clone());
            }
            name
        }
    })
}

/// What stands in the brackets of each attribute of that name.
fn arguments(attributes: &[Attribute], name: &str) -> String {
    let lists = attributes.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    lists.filter(|list| list.path.is_ident(name)).map(|list| list.tokens.to_string()).collect()
}

/// The first paragraph of the Rust comment. The rest is for Rust's readers.
fn documentation(attributes: &[Attribute]) -> String {
    let lines = attributes.iter().filter_map(|attribute| match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(syn::ExprLit { lit: Lit::Str(line), .. }) => Some(line.value()),
        _ => None,
    });
    comment(&lines.take_while(|line| !line.is_empty()).collect::<String>().replace("[`", "`").replace("`]", "`"))
}
