//! Finds the group among definitions: `a := (1,2);; G := Group(a);` or `G = ⟨σ⟩ where σ = (1 2)`.

use super::permutations::starts_like_permutations;
use crate::text::{bracketed, is_among, is_letter, split, take_name, top_level};

/// More definitions than this are not searched, since every name is looked up among them.
const MAX_DEFINITIONS: usize = 200;

/// Statements that ask about a group without making one.
const QUERIES: &str = "Print Display Size Order Length Sum Elements AsList IdGroup StructureDescription AllSubgroups \
    NormalSubgroups ConjugacyClassesSubgroups LatticeSubgroups IsAbelian AssignGeneratorVariables len show \
    subgroups normal_subgroups conjugacy_classes_subgroups cardinality list is_abelian cayley_table \
    structure_description inject_variables";

#[derive(Default)]
pub(crate) struct Script<'a> {
    /// Names and their values.
    pub definitions: Vec<(&'a str, &'a str)>,
    pub group: &'a str,
    /// Whether the group is a statement of its own, and not the value of a definition.
    pub is_bare: bool,
}

impl<'a> Script<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let text = text.trim_end_matches([';', '.', ' ', '\n']);
        let text = text.strip_prefix("Let ").or(text.strip_prefix("let ")).unwrap_or(text);
        let text = without_query(text);
        let mut script = Self { group: text, ..Self::default() };
        let mut main = text;
        if let Some((before, after)) = text.split_once(" where ") {
            let clauses: Vec<_> =
                split(after, ",;\n").into_iter().flat_map(|clause| clause.split(" and ")).collect();
            let definitions: Vec<_> = clauses
                .iter()
                .filter_map(|clause| assignment(clause.trim_start_matches("and ")))
                .collect();
            if definitions.len() == clauses.len() {
                main = before.trim_end_matches([',', ' ']);
                script = Self { definitions, group: main, is_bare: false };
            }
        }
        if assignment(main).is_some() {
            script.run(main);
        }
        script.definitions.truncate(MAX_DEFINITIONS);
        script
    }

    /// The group is the last thing made, unless all that is made is permutations, which then generate it.
    fn run(&mut self, text: &'a str) {
        let (mut count, mut permutations) = (0, 0);
        for statement in statements(text) {
            let definition = assignment(statement);
            let value = definition.map_or(statement, |(_, value)| value);
            if !is_query(value) {
                self.definitions.extend(definition);
                self.group = value;
                self.is_bare = definition.is_none();
                if self.is_bare && self.value_of(value).is_none() {
                    // Either this is the group, or it is not understood and must not be passed over.
                    return;
                }
                count += 1;
                permutations += usize::from(
                    starts_like_permutations(value) && !value.contains(['<', '{', '/']),
                );
            }
        }
        if count > 1 && permutations == count {
            self.group = text;
        }
    }

    /// What `name` stands for where it is written: its latest definition, or else a later one.
    pub(super) fn value_of(&self, name: &str) -> Option<&'a str> {
        let place = name.as_ptr();
        let mut values =
            self.definitions.iter().filter(|entry| entry.0 == name).map(|entry| entry.1);
        let earlier = values.clone().rfind(|value| value.as_bytes().as_ptr_range().end <= place);
        earlier.or_else(|| values.find(|value| value.as_ptr() > place))
    }

    /// `text`, or its value if it is a name.
    pub(super) fn resolve(&self, text: &'a str) -> &'a str {
        self.value_of(text).unwrap_or(text)
    }
}

/// The two sides of `name = value` or `name := value`. Sage's `F.<a,b> = FreeGroup()` has the value `.<a,b>`.
pub(super) fn assignment(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = Some(take_name(text)).filter(|(name, _)| !name.is_empty())?;
    if rest.starts_with(".<") {
        let (generators, value) = rest.split_at(rest.find('>')? + 1);
        let call = value.trim_start_matches([' ', '=']).strip_prefix("FreeGroup")?;
        let (_, after) = bracketed(call, "(")?;
        return (after.is_empty()
            || after.starts_with(';')
            || after.strip_prefix('\n').is_some_and(|next| next.starts_with(is_letter)))
        .then_some((name, generators));
    }
    let rest = rest.trim_ascii_start();
    Some((name, rest.strip_prefix(':').unwrap_or(rest).strip_prefix('=')?.trim_ascii()))
}

/// The group in Sage's `SymmetricGroup(4).subgroups()`.
fn without_query(text: &str) -> &str {
    let call = text.strip_suffix("()").and_then(|rest| rest.rsplit_once('.'));
    call.filter(|(group, method)| group.ends_with(')') && is_among(method, QUERIES))
        .map_or(text, |(group, _)| group)
}

fn is_query(statement: &str) -> bool {
    let (name, rest) = take_name(statement);
    let (name, rest) = rest.strip_prefix('.').map_or((name, rest), take_name);
    is_among(name, QUERIES) && bracketed(rest, "(").is_some()
}

/// A semicolon or a new line may also part generators, so it ends a statement only if another starts.
fn statements(text: &str) -> Vec<&str> {
    let mut statements = Vec::new();
    let mut start = 0;
    for (at, c) in top_level(text).filter(|&(_, c)| matches!(c, ';' | '\n')) {
        let next = text[at + 1..].trim_ascii_start();
        let is_name_alone = take_name(next).1.is_empty();
        if next.starts_with(is_letter)
            && (c == ';' || is_name_alone || assignment(next).is_some() || is_query(next))
        {
            statements.push(&text[start..at]);
            start = at + 1;
        }
    }
    statements.push(&text[start..]);
    statements
        .iter()
        .map(|statement| statement.trim_matches([';', ' ', '\n']))
        .filter(|statement| !statement.is_empty())
        .collect()
}
