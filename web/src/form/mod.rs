//! The raw text of every field. Figures are derived from it and never stored.

pub mod link;
pub mod paste;
mod request;
pub mod typed;

/// Text by key. A key is a path in a request, such as `gj` or `curtailments[0].date`, so a refusal names its field.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Form(Vec<(String, String)>);

/// The fields of a request, by name.
pub type Fields = Vec<(String, gasbill_model::Input)>;

/// Whether `key` is `root` or a part of it.
pub fn is_under(key: &str, root: &str) -> bool {
    key.strip_prefix(root).is_some_and(|rest| matches!(rest.as_bytes().first(), None | Some(b'[' | b'.')))
}

impl Form {
    fn position(&self, key: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|(known, _)| known.as_str().cmp(key))
    }

    /// Whether the key, or any part of it, is there, even as blank text.
    pub fn has(&self, root: &str) -> bool {
        self.under(root).next().is_some()
    }

    pub fn under<'a>(&'a self, root: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
        let (Ok(first) | Err(first)) = self.position(root);
        let entries = self.0[first..].iter().map(|(key, text)| (key.as_str(), text.as_str()));
        entries.take_while(move |(key, _)| key.starts_with(root)).filter(move |(key, _)| is_under(key, root))
    }

    /// The text, or nothing if the key is absent.
    pub fn text(&self, key: &str) -> &str {
        self.position(key).map_or("", |at| &self.0[at].1)
    }

    pub fn entries(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, text)| (key.as_str(), text.as_str()))
    }

    pub fn set(&mut self, key: &str, text: &str) {
        match self.position(key) {
            Ok(at) => self.0[at].1 = text.into(),
            Err(at) => self.0.insert(at, (key.into(), text.into())),
        }
    }

    /// Sets the key unless it is already there.
    pub fn suggest(&mut self, key: &str, text: &str) {
        if !self.has(key) {
            self.set(key, text);
        }
    }

    /// Removes the key and every part of it.
    pub fn remove(&mut self, root: &str) {
        self.0.retain(|(key, _)| !is_under(key, root));
    }

    /// The items in a list.
    pub fn count(&self, list: &str) -> usize {
        (0..).take_while(|&index| self.has(&item(list, index))).count()
    }

    /// Removes an item of a list, and closes the gap.
    pub fn remove_item(&mut self, list: &str, index: usize) {
        let count = self.count(list);
        self.remove(&item(list, index));
        (index + 1..count).for_each(|later| self.rename(&item(list, later), &item(list, later - 1)));
    }

    /// Keeps a field's text where no request or link reads it.
    pub fn set_aside(&mut self, root: &str) {
        self.rename(root, &["~", root].concat());
    }

    /// Undoes [`Form::set_aside`].
    pub fn take_back(&mut self, root: &str) {
        self.rename(&["~", root].concat(), root);
    }

    fn rename(&mut self, old: &str, new: &str) {
        let moved: Vec<_> =
            self.under(old).map(|(key, text)| ([new, &key[old.len()..]].concat(), text.into())).collect();
        if !moved.is_empty() {
            [old, new].iter().for_each(|root| self.remove(root));
        }
        moved.iter().for_each(|(key, text): &(String, String)| self.set(key, text));
    }
}

/// The key of an item in a list.
pub fn item(list: &str, index: usize) -> String {
    format!("{list}[{index}]")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_is_not_under_a_shorter_name() {
        let form = link::parse("gj_per_m3=1").unwrap();
        assert!(!form.has("gj"));
    }

    #[test]
    fn removing_an_item_closes_the_gap() {
        let mut form = link::parse("a[0].x=1&a[1].x=2&a[1].y=3&a[2].x=4").unwrap();
        form.remove_item("a", 1);
        assert_eq!(form, link::parse("a[0].x=1&a[1].x=4").unwrap());
    }
}
