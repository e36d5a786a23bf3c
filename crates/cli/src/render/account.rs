use super::{Render, Table, notes, wrapped};
use gasbill_rating::Account;

impl Render for Account {
    fn render(&self) -> String {
        let mut table = Table::new("lrl", &[]);
        let mut sources: Vec<String> = Vec::new();
        for step in &self.steps {
            let mark = step.source.map(|source| {
                let citation = source.citation();
                let position = sources.iter().position(|known| *known == citation).unwrap_or(sources.len());
                sources.extend((position == sources.len()).then_some(citation));
                format!("[{}]", position + 1)
            });
            table.row(&[&step.label, &step.value, &mark.unwrap_or_default()]);
        }
        let numbered =
            sources.iter().zip(1..).map(|(source, number)| wrapped(source, &format!("\n[{number}] "), "    "));
        let headline = self.headline().unwrap_or("not known".into());
        format!("{}: {headline}\n\n{table}{}\n{}", self.label, numbered.collect::<String>(), notes(&self.notices))
    }
}
