//! From a whole text to its reading.

use subgroup_catalogue::MAX_ORDER;
use subgroup_constructions::Steps;
use subgroup_engine::Group;

use super::library_id::id_of;
use super::outline::is_cycle;
use super::script::{Script, tokens_of};
use crate::export::gap_program;
use crate::model::Model;
use crate::notation::Notation;
use crate::origin::Origin;
use crate::reader::Reader;
use crate::reading::{Conventions, Reading};
use crate::refusal::{Refusal, Suggestion};
use crate::syntax::{Bracket, Kind, Node, Source, Span};
use crate::text::elide;

/// Whether to search the catalogue for further readings.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Offers {
    All,
    Cheap,
}

pub(super) fn read(
    text: &str,
    conventions: Conventions,
    steps: &mut Steps,
    offers: Offers,
) -> Result<Reading, Refusal> {
    let source = Source::new(text);
    let tokens = tokens_of(source)?;
    let mut reader = Reader::new(source, &tokens, conventions, steps);
    let is_group =
        |name: &str| read(name, conventions, &mut Steps::default(), Offers::Cheap).is_ok();
    let script = match Script::new(source, &tokens, &mut reader.definitions, is_group) {
        Ok(script) => script,
        Err(refusal) => return reader.unparsed(refusal),
    };
    if script.group.kind == Kind::Empty && script.is_whole_text {
        return Err(empty());
    }
    let model = reader.group(&script.group);
    reader.offer_other_dihedrals(&script.group);
    let model = match &script.name {
        Some(name) if offers == Offers::All => reader.with_usual_meaning(name, model),
        _ => model,
    };
    let result = model.and_then(|model| reader.finish(&script, model));
    match offers {
        Offers::All => reader.with_other_structures(&script.group, result),
        Offers::Cheap => result,
    }
}

fn empty() -> Refusal {
    let examples = ["S4", "D6", "Z2 x Z6", "(1 2 3), (1 2)"];
    let example = |text: &str| Suggestion { label: text.into(), text: text.into() };
    let message = "The input is empty. Type a group's name or its generators, or paste its table.";
    Refusal { suggestions: examples.map(example).to_vec(), ..Refusal::new(message) }
}

/// Exact up to order 100.
fn may_be_isomorphic(left: &Group, right: &Group) -> bool {
    left.order() == right.order() && (left.order() > MAX_ORDER || id_of(left) == id_of(right))
}

impl Reader<'_> {
    /// What must enclose `group` when an operator follows it.
    fn brackets(&self, group: &Node, model: &Model) -> [&'static str; 2] {
        let would_be_cycle = is_cycle(self.source, group, &self.definitions);
        match group.kind {
            // In round brackets, 231 would be a cycle.
            _ if model.is_permutation_list && would_be_cycle => ["⟨", "⟩"],
            // A structure's name may be wrapped over lines, and is still no list of generators.
            Kind::List(_) if model.is_catalogued && !would_be_cycle => ["(", ")"],
            _ if would_be_cycle => ["", ""],
            Kind::Name(_) | Kind::Call(..) | Kind::TableLink | Kind::Number(_) => ["", ""],
            Kind::Bracketed(Bracket::Angle | Bracket::Curly, _) => ["", ""],
            _ => ["(", ")"],
        }
    }

    /// Names such as `2_+^{1+4}` are the catalogue's alone, and have no tree.
    fn unparsed(&mut self, refusal: Refusal) -> Result<Reading, Refusal> {
        let text = self.source.text().trim_start_matches([' ', '$']);
        if !text.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(refusal);
        }
        let span = self.source.span();
        let found = self.structures_at(&span);
        let model = self.first_of(&span, found, refusal)?;
        let (order, number) = self.structures_at(&span).unwrap_or_default()[0].entry.id();
        let origin = Origin {
            expression: format!("SmallGroup({order},{number})"),
            gap_code: gap_program("", &model.gap),
            ..Origin::default()
        };
        Ok(self.complete(model.into_reading(origin)?))
    }

    fn complete(&mut self, reading: Reading) -> Reading {
        Reading {
            link_text: self.source.text().into(),
            conventions: std::mem::take(&mut self.remarks),
            alternatives: std::mem::take(&mut self.alternatives),
            ..reading
        }
    }

    /// `D8 x D8` is more likely to have both of its numbers in the other convention than one.
    fn offer_other_dihedrals(&mut self, group: &Node) {
        let edits = std::mem::take(&mut self.other_dihedrals);
        if edits.len() > 1 {
            let remark = "with the other meaning of Dₙ throughout";
            self.alternatives.insert(0, self.source.offer_edited(&group.span, &edits, remark));
        }
    }

    /// A mistake in `D4 = ⟨r, s | …⟩` gives a group that is not D₄, under that name.
    fn with_usual_meaning(
        &mut self,
        name: &Span,
        result: Result<Model, Refusal>,
    ) -> Result<Model, Refusal> {
        let name = self.source.slice(name);
        let is_numbered = name.starts_with(char::is_uppercase) && name.contains(char::is_numeric);
        if !is_numbered {
            return result;
        }
        let open = |text: &str| read(text, self.conventions, &mut Steps::default(), Offers::Cheap);
        let Ok(usual) = open(name) else { return result };
        let offer = Suggestion { label: format!("the usual {name}"), text: name.into() };
        let model = result.map_err(|refusal| refusal.suggest(offer.clone()))?;
        let Ok(Notation { group, .. }) = &model.notation else { return Ok(model) };
        let others = usual.alternatives.iter().filter_map(|other| open(&other.text).ok());
        let is_it = |reading: Reading| may_be_isomorphic(&reading.group, group);
        if !others.chain([usual.clone()]).any(is_it) {
            self.remark(&format!("this is not the group that is usually called {name}"));
            self.alternatives.push(offer);
        }
        Ok(model)
    }

    fn report_unused_definitions(&mut self) {
        const MAX_OFFERS: usize = 6;
        let unused = self.definitions.unused();
        if unused.is_empty() {
            return;
        }

        self.remark(&format!("defined but not used: {}", elide(&unused.join(", "), 60)));
        for name in unused.iter().take(MAX_OFFERS) {
            let text = format!("{}\n{name}", self.source.text());
            self.alternatives
                .push(Suggestion { label: format!("{name}, which is not used"), text });
        }
    }

    fn finish(&mut self, script: &Script, model: Model) -> Result<Reading, Refusal> {
        self.report_unused_definitions();
        let span = &script.group.span;
        let text = self.source.text();
        let expression = &text[span.clone()];
        let gap_code = gap_program(&self.gap_definitions.concat(), &model.gap);
        let origin = Origin {
            // A statement has to start with a name, whatever is later put before the expression.
            before: format!("{}{}", &text[..span.start], if script.is_bare { "G = " } else { "" }),
            expression: if script.is_several {
                format!("({expression})")
            } else {
                expression.into()
            },
            after: text[span.end..].into(),
            brackets: self.brackets(&script.group, &model),
            defined: self.definitions.names(),
            gap_code: gap_code.clone(),
        };
        match model.into_reading(origin) {
            Ok(reading) => Ok(self.complete(reading)),
            Err(limit) => Err(Refusal {
                gap_code: Some(gap_code),
                suggestions: std::mem::take(&mut self.alternatives),
                ..self.source.refuse(span, Refusal::from(limit).message)
            }),
        }
    }
}
