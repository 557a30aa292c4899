//! Attempts in words.

use subgroup_engine::Element;

use crate::method::Method;
use crate::trace::{Attempt, Outcome, Trace, TraceEntry};

/// A caption is one line, so a longer set is cut.
const MAX_LISTED: usize = 8;

impl Trace {
    /// One of the entries in words. `name` gives the structure of the subgroup that some elements
    /// generate.
    pub fn caption(
        &self,
        entry: &TraceEntry,
        label: &dyn Fn(Element) -> String,
        name: &dyn Fn(&[Element]) -> String,
    ) -> String {
        Captioner { trace: self, label, name }.caption(entry)
    }

    /// Why nothing was missed. `None` if the search gave up.
    pub fn conclusion(&self) -> Option<String> {
        if !self.is_complete {
            return None;
        }
        let group_order = self.group.order();
        if let Some(order) = self.restriction.order
            && !group_order.is_multiple_of(order)
        {
            return Some(format!(
                "There was nothing to try: by Lagrange’s theorem the order of a subgroup divides \
                 {group_order}, and {order} does not."
            ));
        }
        let mut text = format!("Nothing was missed: {}.", self.method.why_complete());
        match (self.restriction.order, self.method) {
            (None, _) => {}
            (Some(order), Method::Subsets) => text += &format!(" Only size {order} was wanted."),
            (Some(order), _) => {
                text += &format!(" What was skipped cannot lie in a subgroup of order {order}.");
            }
        }
        if self.restriction.normal_only && self.method != Method::Subsets {
            text += " A normal subgroup contains the conjugates of its generators, so adding those \
                     loses none.";
        }
        Some(text)
    }
}

struct Captioner<'a> {
    trace: &'a Trace,
    label: &'a dyn Fn(Element) -> String,
    name: &'a dyn Fn(&[Element]) -> String,
}

impl Captioner<'_> {
    fn caption(&self, entry: &TraceEntry) -> String {
        let conjugates =
            if self.trace.restriction.normal_only { ", with its conjugates," } else { "" };
        let tried = match (&entry.attempt, entry.outcome) {
            (Attempt::Start, _) => {
                return format!("Start from the trivial subgroup {}.", self.span(&[]));
            }
            (Attempt::Subset(set), Outcome::NotClosed { x, y }) => {
                return self.not_closed(set, x, y);
            }
            (&Attempt::Adjoin { subgroup, element }, Outcome::Repeat(same)) if same == subgroup => {
                return format!(
                    "{} is already in {}.",
                    (self.label)(element),
                    self.subgroup(subgroup)
                );
            }
            (Attempt::Subset(set), _) => format!("{{{}}} is closed, so it is", self.list(set)),
            (Attempt::Span(set), _) => format!("{{{}}}{conjugates} generates", self.list(set)),
            (&Attempt::Cyclic(x), _) => format!("{}{conjugates} generates", (self.label)(x)),
            (&Attempt::Adjoin { subgroup, element }, _) => {
                format!(
                    "Adjoining {}{conjugates} to {} gives",
                    (self.label)(element),
                    self.subgroup(subgroup)
                )
            }
            (&Attempt::Join(h, k), _) => {
                format!("Joining {} and {} gives", self.subgroup(h), self.subgroup(k))
            }
        };
        format!("{tried} {}.", self.result(entry.outcome))
    }

    fn not_closed(&self, set: &[Element], x: Element, y: Element) -> String {
        let [x, y, xy] = [x, y, self.trace.group.mul(x, y)].map(self.label);
        format!("{{{}}} is not closed: {x} and {y} give {xy}, which is outside.", self.list(set))
    }

    fn result(&self, outcome: Outcome) -> String {
        let order = self.trace.restriction.order.unwrap_or(0);
        let (Outcome::New(h) | Outcome::Repeat(h)) = outcome else {
            return format!("a subgroup whose order does not divide {order}, so it is dropped");
        };
        let found = &self.trace.found[h];
        let is_new = outcome == Outcome::New(h);
        let what = match found.order {
            1 => "the trivial subgroup".into(),
            n if n == self.trace.group.order() => "the whole group".into(),
            _ if is_new => format!("a new {}", (self.name)(&found.generators)),
            _ => self.subgroup(h),
        };
        if !is_new {
            what + " again"
        } else if found.wanted {
            what
        } else if self.trace.method == Method::Subsets {
            what + ", but not a normal one"
        } else {
            format!("{what}, a stepping stone to order {order}")
        }
    }

    fn subgroup(&self, h: usize) -> String {
        self.span(&self.trace.found[h].generators)
    }

    fn span(&self, generators: &[Element]) -> String {
        match generators {
            [] => format!("{{{}}}", (self.label)(Element::IDENTITY)),
            _ => format!("⟨{}⟩", self.list(generators)),
        }
    }

    fn list(&self, elements: &[Element]) -> String {
        let labels: Vec<_> = elements.iter().take(MAX_LISTED).map(|&x| (self.label)(x)).collect();
        match elements.len() - labels.len() {
            0 => labels.join(", "),
            more => format!("{}, … and {more} more", labels.join(", ")),
        }
    }
}
