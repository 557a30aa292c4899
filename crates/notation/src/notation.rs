//! A group's elements as people write them.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::fmt;
use std::sync::{Arc, OnceLock};

use subgroup_constructions::{Limit, lexicographic_order, positions};
use subgroup_engine::{Element, Group, Permutation, Subgroup};

use crate::limits::MAX_LISTED;
use crate::origin::Origin;
use crate::refusal::Refusal;
use crate::syntax::{Kind, Mode, Node, Source, parse};
use crate::text::{is_identity_name, is_number, join};

/// A way to show elements. One that does not apply to the group falls back to `Own`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Style {
    /// The group's own notation: (1 2 3), r²s, −k, (1, 3) or [1 1; 0 1].
    #[default]
    Own,
    /// A permutation's list of images, such as 52314.
    OneLine,
    /// The index in [`Notation::elements`], from 0.
    Index,
    /// A, B, … Z, AA, … in the same order.
    Letter,
}

/// A permutation, given a point at a time so that a label need not cost the whole of it.
pub(crate) type Images<'a> = &'a dyn Fn(u32) -> u32;

/// An element that was read, or `None` if it is well written but cannot lie in the group.
pub(crate) type Read = Result<Option<Permutation>, Refusal>;

/// A way of writing elements. One spelling serves a group and all its subgroups.
pub(crate) trait Spelling: Send + Sync {
    /// Different elements get different labels.
    fn write(&self, x: Images) -> String;

    fn read(&self, source: Source, node: &Node) -> Read;

    /// The element with exactly this label, where labels may be any text.
    fn look_up(&self, _label: &str) -> Option<Permutation> {
        None
    }

    fn has_free_labels(&self) -> bool {
        false
    }

    /// The numbers of the points, if the elements are written as the permutations that they are.
    fn points(&self) -> Option<&[u32]> {
        None
    }

    /// What the points are called, if not by their numbers.
    fn point_names(&self) -> &[String] {
        &[]
    }

    /// What the elements are made of, if they are matrices or exact numbers.
    fn ring_name(&self) -> Option<String> {
        None
    }

    /// Where two spellings have the same one, a label means the same in both.
    fn domain(&self) -> Option<String> {
        self.ring_name()
    }

    fn is_left_to_right(&self) -> bool {
        false
    }

    fn is_additive(&self) -> bool {
        false
    }

    fn quotient_of(&self) -> Option<(&Notation, &Subgroup)> {
        None
    }
}

/// Writes and reads the elements of one group. Cloning is cheap.
#[derive(Clone)]
pub struct Notation {
    pub(crate) group: Group,
    pub(crate) spelling: Arc<dyn Spelling>,
    pub(crate) origin: Arc<Origin>,
    listing: Arc<ElementList>,
}

/// The points that the identity's label is worked out from. An element that fixes them all would
/// get the same label, and so is the identity.
fn base_of(spelling: &dyn Spelling) -> Vec<u32> {
    let points = RefCell::new(BTreeSet::new());
    spelling.write(&|point| {
        points.borrow_mut().insert(point);
        point
    });
    points.into_inner().into_iter().collect()
}

#[derive(Default)]
struct ElementList {
    elements: OnceLock<Vec<Element>>,
    indices: OnceLock<Vec<u32>>,
}

impl Notation {
    pub(crate) fn new(
        generators: &[Permutation],
        spelling: Arc<dyn Spelling>,
    ) -> Result<Self, Limit> {
        let group = Group::with_base(generators, &base_of(&*spelling))?;
        let group = if spelling.is_left_to_right() { group.left_to_right() } else { group };
        Ok(Self { group, spelling, origin: Arc::default(), listing: Arc::default() })
    }

    /// A subgroup as a group of its own, with the same labels.
    pub(crate) fn subgroup(&self, generators: &[Element]) -> Result<Self, Limit> {
        Self::new(&self.permutations(generators), self.spelling.clone())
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

    /// The inverse of [`Self::label`], which also takes ordinary spellings. Tries `style`, then
    /// `Own`.
    pub fn element(&self, text: &str, style: Style) -> Result<Element, Refusal> {
        if let Some(x) = self.labelled(text.trim_ascii(), style) {
            return Ok(x);
        }
        let source = Source::new(text);
        self.read(source, &parse(source, source.span(), Mode::Calculator)?)
    }

    /// Reads a whole subtree as one element.
    pub fn element_at(
        &self,
        source: Source,
        node: &Node,
        style: Style,
    ) -> Result<Element, Refusal> {
        match self.labelled(source.slice(&node.span), style) {
            Some(x) => Ok(x),
            None => self.read(source, node),
        }
    }

    /// The element with a label that needs no parsing. A table's may even be an unmatched bracket.
    fn labelled(&self, label: &str, style: Style) -> Option<Element> {
        let index = match style {
            Style::Index if is_number(label) => label.parse().ok(),
            Style::Letter => index_of_letters(label),
            _ => None,
        };
        let listed = index.and_then(|index| self.at(index));
        listed.or_else(|| self.group.element(&self.spelling.look_up(label)?))
    }

    /// Reads an element in the group's own spelling. `#3` is the one at index 3.
    pub(crate) fn read(&self, source: Source, node: &Node) -> Result<Element, Refusal> {
        let text = source.slice(&node.span);
        let outside = |kind| {
            let message = format!("{} is {kind}not in this group.", source.quote(&node.span));
            source.refuse(&node.span, message)
        };
        match &node.kind {
            Kind::Empty => return Err(source.unexpected(node, "an element")),
            Kind::Index(digits) => {
                return digits.parse().ok().and_then(|i| self.at(i)).ok_or_else(|| outside(""));
            }
            Kind::Label => {
                let element = self.element(text, Style::Own);
                return element.map_err(|refusal| source.refuse(&node.span, refusal.message));
            }
            _ => {}
        }
        match self.spelling.read(source, node) {
            Ok(x) => x.and_then(|x| self.group.element(&x)).ok_or_else(|| {
                outside(if self.points().is_some() { "a permutation, but it is " } else { "" })
            }),
            Err(_) if self.names_identity(node.name().unwrap_or(text)) => Ok(Element::IDENTITY),
            Err(refusal) => Err(refusal),
        }
    }

    /// `I` does not, where it may be a typo for the element i.
    fn names_identity(&self, name: &str) -> bool {
        let lower = name.to_lowercase();
        let is_other_element =
            || self.element(&lower, Style::Own).is_ok_and(|x| x != Element::IDENTITY);
        is_identity_name(name) && (lower == name || !is_other_element())
    }

    fn at(&self, index: usize) -> Option<Element> {
        let order = self.group.order();
        (index < order as usize && order <= MAX_LISTED).then(|| self.elements()[index])
    }

    /// The elements in their natural order, the identity first. They are listed when first asked
    /// for.
    pub fn elements(&self) -> &[Element] {
        self.listing.elements.get_or_init(|| lexicographic_order(&self.group))
    }

    /// Where `x` is in [`Self::elements`].
    pub fn place(&self, x: Element) -> usize {
        self.listing.indices.get_or_init(|| positions(self.elements()))[x.index()] as usize
    }

    /// If the elements are written as permutations: the user's number for each point, ascending.
    /// Points that are letters are numbered from 1.
    pub fn points(&self) -> Option<&[u32]> {
        self.spelling.points()
    }

    /// What the user calls the point with this index, which counts from 0.
    pub fn point_name(&self, index: usize) -> String {
        if let Some(name) = self.spelling.point_names().get(index) {
            return name.clone();
        }
        let number = self.points().and_then(|points| points.get(index));
        number.map_or_else(|| (index + 1).to_string(), u32::to_string)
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

    /// Generators of `other` as elements here, if they are the very same permutations, matrices
    /// or automorphisms.
    pub fn subgroup_written_as(&self, other: &Self) -> Option<Vec<Element>> {
        let are_permutations = self.points().is_some() && other.points().is_some();
        let domain = self.spelling.domain();
        let share_domain = domain.is_some() && domain == other.spelling.domain();
        if !are_permutations && !share_domain {
            return None;
        }
        let here = |&x: &Element| self.element(&other.label(x, Style::Own), Style::Own).ok();
        other.group.generators().iter().map(here).collect()
    }
}

impl fmt::Debug for Notation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Notation for {}", self.origin.expression)
    }
}

/// Counts as the columns of a spreadsheet do.
fn letters(index: usize) -> String {
    let mut text = (index / 26).checked_sub(1).map(letters).unwrap_or_default();
    text.push(char::from(b'A' + (index % 26) as u8));
    text
}

fn index_of_letters(text: &str) -> Option<usize> {
    let mut number = 0_usize;
    for letter in text.bytes() {
        if !letter.is_ascii_uppercase() {
            return None;
        }
        number = number.checked_mul(26)?.checked_add((letter - b'A' + 1).into())?;
    }
    number.checked_sub(1)
}
