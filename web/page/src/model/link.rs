//! The part of the page's state that a link carries. `docs/using.md` lists the keys.
//!
//! A key keeps its meaning and its default for good: links stay in course notes for years.

use subgroup_workbench::{
    Address, Choice, Colouring, Conventions, ElementStyle, Highlight, Labels, Layering, Ordering,
    Plan, View, choice,
};

use super::fields::{decode, encode, split};

/// The version of links that this page reads. It is written, as `v`, only once there is a second.
const VERSION: u32 = 1;

choice!(pub(crate) Panel {
    Selection "selection" "Selection",
    Calculator "calculator" "Calculator",
    Group "group" "Group",
});

choice!(
    /// The one pane that a phone or a presentation shows.
    pub(crate) Pane {
        Lattice "lattice" "Lattice",
        List "list" "List",
        Table "table" "Table",
        Panel "details" "Details",
    }
);

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Link {
    pub group: String,
    pub conventions: Conventions,
    pub style: ElementStyle,
    /// H, and perhaps K.
    pub selection: Vec<Address>,
    pub view: View,
    /// The ends of the interval, which stay put while the selection moves inside it.
    pub interval: Vec<Address>,
    pub layering: Layering,
    pub labels: Labels,
    pub indices: bool,
    pub highlight: Highlight,
    pub ordering: Ordering,
    pub colouring: Colouring,
    pub grey: bool,
    pub collapsed: bool,
    pub plan: Plan,
    /// The step of the replay that is showing. `None` is the finished search.
    pub step: Option<u32>,
    pub numbered: bool,
    pub panel: Panel,
    pub calculation: String,
    pub pane: Pane,
    pub presenting: bool,
    /// The group beside this one, if not empty.
    pub rival: String,
}

/// What was wrong with a link.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Fault {
    /// Its group cannot be trusted.
    Unreadable(String),
    /// Its group can be shown, without some of the rest.
    Partly(String),
}

/// A value that has a key in links.
trait Field {
    /// `None` for the default, which is left out.
    fn write(&self) -> Option<String>;
    fn read(&mut self, value: &str) -> Option<()>;
}

impl<C: Choice> Field for Chosen<'_, C> {
    fn write(&self) -> Option<String> {
        (*self.0 != C::default()).then(|| self.0.key().to_owned())
    }
    fn read(&mut self, value: &str) -> Option<()> {
        C::from_key(value).map(|choice| *self.0 = choice)
    }
}
struct Chosen<'a, C>(&'a mut C);

impl Field for &mut bool {
    fn write(&self) -> Option<String> {
        self.then(|| "1".to_owned())
    }
    fn read(&mut self, value: &str) -> Option<()> {
        matches!(value, "0" | "1").then(|| **self = value == "1")
    }
}

impl Field for &mut Option<u32> {
    fn write(&self) -> Option<String> {
        self.map(|n| n.to_string())
    }
    fn read(&mut self, value: &str) -> Option<()> {
        value.parse().ok().filter(|&n| n > 0).map(|n| **self = Some(n))
    }
}

impl Field for &mut String {
    fn write(&self) -> Option<String> {
        (!self.is_empty()).then(|| encode(self))
    }
    fn read(&mut self, value: &str) -> Option<()> {
        decode(value).ok().map(|text| **self = text)
    }
}

/// Generators are joined by `~` and subgroups by `/`. The trivial subgroup is a lone `~`.
impl Field for &mut Vec<Address> {
    fn write(&self) -> Option<String> {
        let address = |Address(generators): &Address| match &generators[..] {
            [] => "~".to_owned(),
            _ => generators.iter().map(|label| encode(label)).collect::<Vec<_>>().join("~"),
        };
        (!self.is_empty()).then(|| self.iter().map(address).collect::<Vec<_>>().join("/"))
    }
    fn read(&mut self, value: &str) -> Option<()> {
        let address = |text: &str| {
            text.split('~')
                .filter(|g| !g.is_empty())
                .map(|g| decode(g).ok())
                .collect::<Option<_>>()
                .map(Address)
        };
        let addresses: Vec<Address> = value.split('/').map(address).collect::<Option<_>>()?;
        (!value.is_empty() && addresses.len() <= 2).then(|| **self = addresses)
    }
}

impl Link {
    /// What the first visit shows.
    pub(crate) fn first() -> Self {
        Self { group: "S4".to_owned(), ..Self::default() }
    }

    /// Another group, seen with the same preferences.
    pub(crate) fn with_group(&self, group: String) -> Self {
        let Self {
            conventions,
            style,
            layering,
            labels,
            indices,
            grey,
            numbered,
            panel,
            pane,
            presenting,
            ..
        } = *self;
        let plan =
            Plan { method: self.plan.method, failures: self.plan.failures, ..Plan::default() };
        let rival = self.rival.clone();
        Self {
            group,
            conventions,
            style,
            layering,
            labels,
            indices,
            grey,
            plan,
            numbered,
            panel,
            pane,
            presenting,
            rival,
            ..Self::default()
        }
    }

    /// Every key but `g`.
    fn each_field(&mut self, visit: &mut dyn FnMut(&str, &mut dyn Field)) {
        visit("ltr", &mut &mut self.conventions.left_to_right);
        visit("dn", &mut &mut self.conventions.dihedral_by_order);
        visit("elements", &mut Chosen(&mut self.style));
        visit("h", &mut &mut self.selection);
        visit("view", &mut Chosen(&mut self.view));
        visit("between", &mut &mut self.interval);
        visit("layers", &mut Chosen(&mut self.layering));
        visit("labels", &mut Chosen(&mut self.labels));
        visit("indices", &mut &mut self.indices);
        visit("highlight", &mut Chosen(&mut self.highlight));
        visit("sort", &mut Chosen(&mut self.ordering));
        visit("colour", &mut Chosen(&mut self.colouring));
        visit("grey", &mut &mut self.grey);
        visit("quotient", &mut &mut self.collapsed);
        visit("method", &mut Chosen(&mut self.plan.method));
        visit("order", &mut &mut self.plan.restriction.order);
        visit("normal", &mut &mut self.plan.restriction.normal_only);
        visit("failures", &mut &mut self.plan.failures);
        visit("step", &mut &mut self.step);
        visit("numbered", &mut &mut self.numbered);
        visit("panel", &mut Chosen(&mut self.panel));
        visit("calc", &mut &mut self.calculation);
        visit("pane", &mut Chosen(&mut self.pane));
        visit("present", &mut &mut self.presenting);
        visit("vs", &mut &mut self.rival);
    }

    /// What follows the `#`.
    pub(crate) fn fragment(&self) -> String {
        let mut fragment = format!("g={}", encode(&self.group));
        self.clone().each_field(&mut |key, field| {
            if let Some(value) = field.write() {
                fragment += &format!("&{key}={value}");
            }
        });
        fragment
    }

    /// Reads as much as it can of what follows the `#`.
    pub(crate) fn parse(fragment: &str) -> (Self, Option<Fault>) {
        // Some programs encode the whole fragment once more.
        if fragment.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("g%3D")) {
            return Self::parse(&decode(fragment).unwrap_or_else(|text| text));
        }
        let (mut link, mut group, mut is_later, mut skipped) =
            (Self::default(), None, false, Vec::new());
        for (key, value) in split(fragment) {
            let mut is_read = matches!(key, "g" | "v");
            match key {
                "g" => group = Some(decode(value)),
                "v" => is_later = value.parse() != Ok(VERSION),
                _ => link.each_field(&mut |known, field| {
                    is_read |= known == key && field.read(value).is_some()
                }),
            }
            if !is_read && skipped.len() < 4 {
                skipped.push(
                    format!("{key}={value}")
                        .trim_end_matches('=')
                        .chars()
                        .take(40)
                        .collect::<String>(),
                );
            }
        }
        let unreadable = |message: &str| Some(Fault::Unreadable(message.to_owned()));
        let fault = match &group {
            _ if is_later => unreadable(
                "This link was made by a later version of Subgroup Lab. Reload to update, or press Enter to try its group here.",
            ),
            None => unreadable(
                "This link names no group: it may have been cut short. Its text is in the box.",
            ),
            Some(Err(_)) => unreadable(
                "This link was cut short or damaged on its way. What is left of its group is in the box, to mend.",
            ),
            Some(Ok(_)) if skipped.is_empty() => None,
            Some(Ok(_)) => Some(Fault::Partly(format!(
                "Part of this link was left out, as it is damaged or from a later version: {}",
                skipped.join(", ")
            ))),
        };
        link.group = group.unwrap_or_else(|| decode(fragment)).unwrap_or_else(|text| text);
        (link, fault)
    }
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
    fn common_manglings_are_mended() {
        for fragment in ["g=S%204&amp;method=joins", "g%3DS%25204%26method%3Djoins"] {
            let (link, fault) = Link::parse(fragment);
            assert_eq!((&link.group[..], link.plan.method, fault), ("S 4", Method::Joins, None));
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
            let (link, fault) = Link::parse(fragment);
            assert!(matches!(fault, Some(Fault::Unreadable(_))), "{fragment}");
            assert_eq!(link.group, text);
        }
        let (link, fault) = Link::parse("g=S4&view=cla&future=1");
        assert!(
            matches!(fault, Some(Fault::Partly(message)) if message.ends_with("view=cla, future=1"))
        );
        assert_eq!(link, Link::first());
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn any_text_survives_a_link(group: String, calculation: String, selection in prop::collection::vec(prop::collection::vec(".+", 0..3), 0..3)) {
            let link = Link { group, calculation, selection: selection.into_iter().map(Address).collect(), ..Link::default() };
            prop_assert_eq!(Link::parse(&link.fragment()), (link, None));
        }

        #[test]
        fn whatever_is_read_from_noise_can_be_written_again(fragment in "(g|h|v|step|view|between|&|&amp;|=|%|%3D|%E2|~|/|1|all|.){0,24}") {
            let link = Link::parse(&fragment).0;
            prop_assert_eq!(Link::parse(&link.fragment()), (link, None));
        }
    }
}
