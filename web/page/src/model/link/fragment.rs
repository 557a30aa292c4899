//! A link as the text after `#`. `docs/using.md` lists the keys.
//!
//! A key keeps its meaning and its default for good: links stay in course notes for years.

use subgroup_workbench::{Choice, GeneratorLabels};

use super::values::Link;
use crate::model::fields::{decode, encode, split};

/// The version of links that this page reads. It is written, as `v`, only once there is a second.
const VERSION: u32 = 1;

const LATER_VERSION: &str = "This link was made by a later version of Subgroup Lab. Reload to \
    update, or press Enter to try its group here.";
const NO_GROUP: &str =
    "This link names no group: it may have been cut short. Its text is in the box.";
const DAMAGED_GROUP: &str = "This link was cut short or damaged on its way. What is left of its \
    group is in the box, to fix.";

/// What was wrong with a link.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Damage {
    /// Its group cannot be trusted.
    Unreadable(&'static str),
    /// Its group can be shown, without some of the rest.
    Partial(String),
}

impl Link {
    pub(crate) fn fragment(&self) -> String {
        let fields = [
            ("ltr", write_flag(self.conventions.left_to_right)),
            ("dn", write_flag(self.conventions.dihedral_by_order)),
            ("elements", write_choice(self.style)),
            ("h", write_subgroups(&self.selection)),
            ("view", write_choice(self.view)),
            ("between", write_subgroups(&self.interval)),
            ("layers", write_choice(self.layering)),
            ("labels", write_choice(self.labels)),
            ("indices", write_flag(self.indices)),
            ("highlight", write_choice(self.highlight)),
            ("sort", write_choice(self.table_order)),
            ("colour", write_choice(self.colouring)),
            ("grey", write_flag(self.grey)),
            ("quotient", write_flag(self.collapsed)),
            ("picture", write_choice(self.picture)),
            ("gens", encode(&self.generators)),
            ("x", self.element.as_deref().map(encode).unwrap_or_default()),
            ("shape", encode(&self.shape)),
            ("method", write_choice(self.plan.method)),
            ("order", write_number(self.plan.restriction.order)),
            ("normal", write_flag(self.plan.restriction.normal_only)),
            ("failures", write_flag(self.plan.failures)),
            ("step", write_number(self.step)),
            ("numbered", write_flag(self.numbered)),
            ("find", encode(&self.find)),
            ("panel", write_choice(self.panel)),
            ("calc", encode(&self.calculation)),
            ("pane", write_choice(self.pane)),
            ("full", write_flag(self.maximised)),
            ("present", write_flag(self.presenting)),
            ("embed", write_flag(self.embedded)),
            ("vs", encode(&self.compared)),
            ("map", encode(&self.map)),
            ("vsh", write_subgroups(&self.compared_selection)),
        ];
        let mut fragment = format!("g={}", encode(&self.group));
        for (key, value) in fields {
            // A default is written as nothing, and left out.
            if !value.is_empty() {
                fragment += &format!("&{key}={value}");
            }
        }
        fragment
    }

    /// Returns `None`, and changes nothing, if the key is unknown or its value cannot be read.
    fn read_field(&mut self, key: &str, value: &str) -> Option<()> {
        match key {
            "ltr" => self.conventions.left_to_right = read_flag(value)?,
            "dn" => self.conventions.dihedral_by_order = read_flag(value)?,
            "elements" => self.style = Choice::from_key(value)?,
            "h" => self.selection = read_subgroups(value)?,
            "view" => self.view = Choice::from_key(value)?,
            "between" => self.interval = read_subgroups(value)?,
            "layers" => self.layering = Choice::from_key(value)?,
            "labels" => self.labels = Choice::from_key(value)?,
            "indices" => self.indices = read_flag(value)?,
            "highlight" => self.highlight = Choice::from_key(value)?,
            "sort" => self.table_order = Choice::from_key(value)?,
            "colour" => self.colouring = Choice::from_key(value)?,
            "grey" => self.grey = read_flag(value)?,
            "quotient" => self.collapsed = read_flag(value)?,
            "picture" => self.picture = Choice::from_key(value)?,
            "gens" => self.generators = decode(value).ok()?,
            "x" => self.element = Some(decode(value).ok().filter(|label| !label.is_empty())?),
            "shape" => self.shape = decode(value).ok()?,
            "method" => self.plan.method = Choice::from_key(value)?,
            "order" => self.plan.restriction.order = Some(read_number(value)?),
            "normal" => self.plan.restriction.normal_only = read_flag(value)?,
            "failures" => self.plan.failures = read_flag(value)?,
            "step" => self.step = Some(read_number(value)?),
            "numbered" => self.numbered = read_flag(value)?,
            "find" => self.find = decode(value).ok()?,
            "panel" => self.panel = Choice::from_key(value)?,
            "calc" => self.calculation = decode(value).ok()?,
            "pane" => self.pane = Choice::from_key(value)?,
            "present" => self.presenting = read_flag(value)?,
            "full" => self.maximised = read_flag(value)?,
            "embed" => self.embedded = read_flag(value)?,
            "vs" => self.compared = decode(value).ok()?,
            "map" => self.map = decode(value).ok()?,
            "vsh" => self.compared_selection = read_subgroups(value)?,
            _ => return None,
        }
        Some(())
    }

    /// Reads as much of a fragment as it can.
    pub(crate) fn parse(fragment: &str) -> (Self, Option<Damage>) {
        // Some programs encode the whole fragment once more.
        if fragment.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("g%3D")) {
            return Self::parse(&decode(fragment).unwrap_or_else(|text| text));
        }
        let mut link = Self::default();
        let mut group = None;
        let mut is_later = false;
        let mut skipped = Vec::new();
        for (key, value) in split(fragment) {
            if key == "g" {
                group = Some(decode(value));
            } else if key == "v" {
                is_later = value.parse() != Ok(VERSION);
            } else if link.read_field(key, value).is_none() && skipped.len() < 4 {
                let field = format!("{key}={value}");
                skipped.push(subgroup_text::shortened(field.trim_end_matches('='), 40));
            }
        }
        let damage = match &group {
            _ if is_later => Some(Damage::Unreadable(LATER_VERSION)),
            None => Some(Damage::Unreadable(NO_GROUP)),
            Some(Err(_)) => Some(Damage::Unreadable(DAMAGED_GROUP)),
            Some(Ok(_)) if skipped.is_empty() => None,
            Some(Ok(_)) => Some(Damage::Partial(format!(
                "Part of this link was left out, as it is damaged or from a later version: {}",
                skipped.join(", ")
            ))),
        };
        link.group = group.unwrap_or_else(|| decode(fragment)).unwrap_or_else(|text| text);
        (link, damage)
    }
}

fn write_flag(is_set: bool) -> String {
    if is_set { "1".to_owned() } else { String::new() }
}

fn read_flag(value: &str) -> Option<bool> {
    match value {
        "0" => Some(false),
        "1" => Some(true),
        _ => None,
    }
}

fn write_choice<C: Choice>(choice: C) -> String {
    if choice == C::default() { String::new() } else { choice.key().to_owned() }
}

fn write_number(number: Option<u32>) -> String {
    number.map(|number| number.to_string()).unwrap_or_default()
}

fn read_number(value: &str) -> Option<u32> {
    value.parse().ok().filter(|&number| number > 0)
}

/// Generators are joined by `~` and subgroups by `/`. The trivial subgroup is a lone `~`.
fn write_subgroups(subgroups: &[GeneratorLabels]) -> String {
    let write = |GeneratorLabels(labels): &GeneratorLabels| {
        if labels.is_empty() {
            return "~".to_owned();
        }
        labels.iter().map(|label| encode(label)).collect::<Vec<_>>().join("~")
    };
    subgroups.iter().map(write).collect::<Vec<_>>().join("/")
}

fn read_subgroups(value: &str) -> Option<Vec<GeneratorLabels>> {
    let mut subgroups = Vec::new();
    for text in value.split('/') {
        let labels = text.split('~').filter(|label| !label.is_empty()).map(decode);
        subgroups.push(GeneratorLabels(labels.collect::<Result<_, _>>().ok()?));
    }
    (!value.is_empty() && subgroups.len() <= 2).then_some(subgroups)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use subgroup_workbench::Method;

    use super::*;

    #[test]
    fn a_bare_group_is_read_as_typed() {
        assert_eq!(Link::parse("g=S4"), (Link::first(), None));
        assert_eq!(Link::parse("g=Z2+Z2").0.group, "Z2+Z2");
        assert_eq!(Link::parse("g=%E2%9F%A8(1%202)%E2%9F%A9").0.group, "⟨(1 2)⟩");
        assert_eq!(Link::parse("g=<a|a^2=1>").0.group, "<a|a^2=1>");
    }

    #[test]
    fn common_manglings_are_undone() {
        for fragment in ["g=S%204&amp;method=joins", "g%3DS%25204%26method%3Djoins"] {
            let (link, damage) = Link::parse(fragment);
            assert_eq!((&link.group[..], link.plan.method, damage), ("S 4", Method::Joins, None));
        }
    }

    #[test]
    fn damage_is_reported_and_the_text_kept() {
        for (fragment, text) in [
            ("g=%281%202%2", "(1 2%2"),
            ("g=S%E2%82", "S\u{fffd}"),
            ("S4", "S4"),
            ("g=S5&v=2", "S5"),
        ] {
            let (link, damage) = Link::parse(fragment);
            assert!(matches!(damage, Some(Damage::Unreadable(_))), "{fragment}");
            assert_eq!(link.group, text);
        }
        let (link, damage) = Link::parse("g=S4&view=cla&future=1");
        let Some(Damage::Partial(message)) = damage else { panic!("{damage:?}") };
        assert!(message.ends_with("view=cla, future=1"));
        assert_eq!(link, Link::first());
    }

    #[test]
    fn every_key_is_written_as_it_was_read() {
        let fragment = "g=D4&ltr=1&dn=1&elements=index&h=r~s/~&view=interval&between=r\
            &layers=order&labels=elements&indices=1&highlight=sylow&sort=right&colour=class&grey=1\
            &quotient=1&picture=shape&gens=s&x=r&shape=square\
            &method=joins&order=4&normal=1&failures=1&step=2&numbered=1&find=C2\
            &panel=group&calc=rs&pane=details&full=1&present=1&embed=1&vs=Q8&map=r&vsh=i";
        let (link, damage) = Link::parse(fragment);
        assert_eq!((link.fragment().as_str(), damage), (fragment, None));
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 2000,
            rng_seed: RngSeed::Fixed(1),
            ..ProptestConfig::default()
        })]

        #[test]
        fn any_text_survives_a_link(
            group: String,
            calculation: String,
            selection in prop::collection::vec(prop::collection::vec(".+", 0..3), 0..3),
        ) {
            let selection = selection.into_iter().map(GeneratorLabels).collect();
            let link = Link { group, calculation, selection, ..Link::default() };
            prop_assert_eq!(Link::parse(&link.fragment()), (link, None));
        }

        #[test]
        fn whatever_is_read_from_noise_can_be_written_again(
            fragment in "(g|h|v|step|view|between|&|&amp;|=|%|%3D|%E2|~|/|1|all|.){0,24}",
        ) {
            let link = Link::parse(&fragment).0;
            prop_assert_eq!(Link::parse(&link.fragment()), (link, None));
        }
    }
}
