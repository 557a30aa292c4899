//! Texts that open a subgroup or a quotient as a group of its own.

use subgroup_engine::Element;

use crate::notation::{Notation, Style};
use crate::origin::Origin;
use crate::syntax::{Bracket, Mode, Source, parse};
use crate::text::{join, skeleton};

/// Whether `text` looks like one of these.
pub(crate) fn is_section(text: &str) -> bool {
    text.contains("⟩ in ") || text.contains(" / ⟨")
}

impl Notation {
    /// Text that opens a subgroup as a group of its own, with the same labels.
    pub fn subgroup_text(&self, generators: &[Element]) -> String {
        let Origin { before, expression, after, .. } = &*self.origin;
        format!("{before}⟨{}⟩ in {expression}{after}", self.list(generators))
    }

    /// Text that opens the quotient by a normal subgroup.
    pub fn quotient_text(&self, generators: &[Element]) -> String {
        let Origin { before, expression, after, brackets: [open, close], .. } = &*self.origin;
        format!("{before}{open}{expression}{close} / ⟨{}⟩{after}", self.list(generators))
    }

    /// The elements' labels, or their indices where a label would not survive in a list.
    pub(crate) fn list(&self, elements: &[Element]) -> String {
        let entry = |&x: &Element| {
            let label = self.label(x, Style::Own);
            if self.survives(&label, x) { label } else { format!("#{}", self.place(x)) }
        };
        join(elements.iter().map(entry), ", ")
    }

    fn survives(&self, label: &str, x: Element) -> bool {
        if label.contains(['{', '\\', '#', '"', '⟨', '⟩'])
            || self.origin.defined.contains(&skeleton(label))
        {
            return false;
        }
        let text = format!("⟨{label}, {label}⟩");
        let source = Source::new(&text);
        let Ok(tree) = parse(source, source.span(), Mode::Group) else { return false };
        let items = tree.inside(Bracket::Angle).map_or(&[][..], |content| content.items());
        items.len() == 2
            && items.iter().all(|item| {
                source.slice(&item.span) == label
                    && item.assignment().is_none()
                    && !label.starts_with('±')
                    && self.read(source, item) == Ok(x)
            })
    }
}
