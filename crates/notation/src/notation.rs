//! A group's elements as people write them.

use std::fmt;
use std::sync::{Arc, OnceLock};

use subgroup_engine::{Element, Group, Permutation, Subgroup};

use crate::algebra::{inverted, lexicographic_order};
use crate::limits::Limit;
use crate::spelling::{Spelling, is_identity_name};
use crate::text::{Source, is_number, join, split};
use crate::{Refusal, export};

/// A way to show elements. One that does not apply to the group falls back to `Own`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Style {
    /// The group's own notation: (1 2 3), r²s, −k, (1, 3) or [1 1; 0 1].
    #[default]
    Own,
    /// A permutation's list of images, such as 52314.
    OneLine,
    /// The place in [`Notation::elements`], from 0.
    Index,
    /// A, B, … Z, AA, … in the same order.
    Letter,
}

/// Writes and reads the elements of one group. Cloning is cheap.
#[derive(Clone)]
pub struct Notation {
    pub(crate) group: Group,
    pub(crate) spelling: Arc<dyn Spelling>,
    pub(crate) origin: Arc<Origin>,
    listing: Arc<Listing>,
}

/// The text that a group was read from, cut so that it can become part of a longer one.
#[derive(Default)]
pub(crate) struct Origin {
    /// Definitions and remarks on either side of the expression for the group.
    pub before: String,
    pub after: String,
    pub expression: String,
    /// What must enclose the expression when a sign follows it.
    pub brackets: [&'static str; 2],
    pub gap_code: String,
}

#[derive(Default)]
struct Listing {
    elements: OnceLock<Vec<Element>>,
    places: OnceLock<Vec<u32>>,
}

impl Notation {
    pub(crate) fn new(
        generators: &[Permutation],
        spelling: Arc<dyn Spelling>,
    ) -> Result<Self, Limit> {
        let group = Group::new(generators)?;
        let group = if spelling.is_left_to_right() { group.left_to_right() } else { group };
        Ok(Self { group, spelling, origin: Arc::default(), listing: Arc::default() })
    }

    pub(crate) fn generators(&self) -> Vec<Permutation> {
        self.permutations(self.group.generators())
    }

    pub(crate) fn permutations(&self, elements: &[Element]) -> Vec<Permutation> {
        elements.iter().map(|&x| self.group.permutation(x)).collect()
    }

    /// The group whose elements these are.
    pub fn group(&self) -> &Group {
        &self.group
    }

    /// Different elements have different labels.
    pub fn label(&self, x: Element, style: Style) -> String {
        let image = |point| self.group.image(x, point);
        match (style, self.points()) {
            (Style::Index, _) => self.place(x).to_string(),
            (Style::Letter, _) => letters(self.place(x)),
            (Style::OneLine, Some(points)) => {
                let images = (0..points.len() as u32).map(|point| points[image(point) as usize]);
                if points.last() < Some(&10) {
                    join(images, "")
                } else {
                    format!("[{}]", join(images, ","))
                }
            }
            _ => self.spelling.write(&image),
        }
    }

    /// The inverse of [`Self::label`], which also takes ordinary spellings. Tries `style`, then `Own`.
    pub fn element(&self, text: &str, style: Style) -> Result<Element, Refusal> {
        let trimmed = text.trim_ascii();
        let place = match style {
            Style::Index if is_number(trimmed) => trimmed.parse().ok(),
            Style::Letter => place_of_letters(trimmed),
            _ => None,
        };
        if let Some(x) = place.and_then(|place| self.at(place)) {
            return Ok(x);
        }
        // A table's labels may be anything, even an unmatched bracket.
        match self.spelling.look_up(trimmed).and_then(|x| self.group.element(&x)) {
            Some(x) => Ok(x),
            None => Source::checked(text).and_then(|source| self.read(&source, source.text())),
        }
    }

    /// Reads a whole subtree as one element.
    pub fn element_at(
        &self,
        source: crate::syntax::Source,
        node: &crate::syntax::Node,
        style: Style,
    ) -> Result<Element, Refusal> {
        let element = self.element(source.slice(&node.span), style);
        element.map_err(|refusal| source.refuse(&node.span, refusal.message))
    }

    /// Reads one element out of a longer text. `#3` is the element at place 3.
    pub(crate) fn read(&self, source: &Source, text: &str) -> Result<Element, Refusal> {
        if text.is_empty() {
            return Err(source.unexpected(text, "an element"));
        }
        let outside = |kind| {
            source.refuse(text, format!("{} is {kind}not in this group.", source.quote(text)))
        };
        if let Some(place) = text.strip_prefix('#').filter(|place| is_number(place)) {
            return place.parse().ok().and_then(|place| self.at(place)).ok_or_else(|| outside(""));
        }
        match self.spelling.read(source, text) {
            Ok(x) => (x.and_then(|x| self.group.element(&x))).ok_or_else(|| {
                outside(if self.points().is_some() { "a permutation, but it is " } else { "" })
            }),
            Err(_) if is_identity_name(text) => Ok(Element::IDENTITY),
            Err(refusal) => Err(refusal),
        }
    }

    fn at(&self, place: usize) -> Option<Element> {
        (place < self.group.order() as usize).then(|| self.elements()[place])
    }

    /// The elements in their natural order, the identity first. They are listed when first asked for.
    pub fn elements(&self) -> &[Element] {
        self.listing.elements.get_or_init(|| lexicographic_order(&self.group))
    }

    /// Where `x` is in [`Self::elements`].
    pub fn place(&self, x: Element) -> usize {
        let places =
            || inverted(&self.elements().iter().map(|x| x.index() as u32).collect::<Vec<_>>());
        self.listing.places.get_or_init(places)[x.index()] as usize
    }

    /// If the elements are written as permutations: the user's name for each point, ascending.
    pub fn points(&self) -> Option<&[u32]> {
        self.spelling.points()
    }

    /// Whether the operation is written as +.
    pub fn is_additive(&self) -> bool {
        self.spelling.is_additive()
    }

    /// Whether labels may be any text, as they are in a table.
    pub fn has_free_labels(&self) -> bool {
        self.spelling.has_free_labels()
    }

    /// If the elements are cosets: the group that they lie in, and its normal subgroup.
    pub fn quotient_of(&self) -> Option<(&Self, &Subgroup)> {
        self.spelling.quotient_of()
    }

    /// Generators of `other` as elements here, if they are the very same permutations or matrices.
    pub fn subgroup_written_as(&self, other: &Self) -> Option<Vec<Element>> {
        let are_permutations = self.points().is_some() && other.points().is_some();
        let ring = self.spelling.ring_name();
        let are_matrices = ring.is_some() && ring == other.spelling.ring_name();
        if !are_permutations && !are_matrices {
            return None;
        }
        let here = |&x: &Element| self.element(&other.label(x, Style::Own), Style::Own).ok();
        other.group.generators().iter().map(here).collect()
    }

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

    /// The elements' labels, or their places where a label would not survive in a list.
    fn list(&self, elements: &[Element]) -> String {
        let entry = |&x: &Element| {
            let label = self.label(x, Style::Own);
            let survives = Source::checked(&format!("{label}, ")).is_ok_and(|source| {
                let is_whole = |entry| source.original(entry) == label && !label.contains(['{', '\\', '#']);
                matches!(split(source.text(), ",;\n")[..], [entry] if is_whole(entry) && self.read(&source, entry) == Ok(x))
            });
            if survives { label } else { format!("#{}", self.place(x)) }
        };
        join(elements.iter().map(entry), ", ")
    }

    /// A GAP program that defines `G` and prints its number of subgroups.
    pub fn gap_code(&self) -> String {
        self.origin.gap_code.clone()
    }

    /// The same in Sage.
    pub fn sage_code(&self) -> String {
        export::sage_program(self)
    }
}

impl fmt::Debug for Notation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Notation for {}", self.origin.expression)
    }
}

/// Counts as the columns of a spreadsheet do.
fn letters(place: usize) -> String {
    let mut text = (place / 26).checked_sub(1).map(letters).unwrap_or_default();
    text.push(char::from(b'A' + (place % 26) as u8));
    text
}

fn place_of_letters(text: &str) -> Option<usize> {
    let digit = |sum: usize, letter: u8| {
        letter
            .is_ascii_uppercase()
            .then(|| sum.checked_mul(26)?.checked_add((letter - b'A' + 1).into()))?
    };
    text.bytes().try_fold(0, digit)?.checked_sub(1)
}
