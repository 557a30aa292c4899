//! Tells from its outline what a tree may stand for, and regroups it where lists bind too loosely.

use crate::elements::{Definitions, cycle_entries};
use crate::syntax::{Bracket, Gap, Kind, Link, Node, Operator, Source};
use crate::text::{is_among, is_identity_name, is_letter};

/// The words that start a phrase such as "mod 3" or "under addition".
pub(super) const PHRASE_WORDS: &[&str] = &["mod", "modulo", "over", "under", "with"];

/// Whether round brackets with this content are a cycle, or two rows of a permutation.
pub(super) fn is_cycle(source: Source, content: &Node, definitions: &Definitions) -> bool {
    let is_numeric = !content.contains(&|node| match &node.kind {
        Kind::Empty | Kind::Number(_) | Kind::Ellipsis | Kind::List(_) | Kind::Sequence(_) => false,
        Kind::Prefix(operator, _) => *operator != Operator::Minus,
        _ => node.operator() != Some(Operator::Minus),
    });
    let is_point = |entry: &Node| {
        entry.name().is_some_and(|name| {
            let mut letters = name.chars().filter(|&c| is_letter(c));
            let is_small = letters.next().is_some_and(char::is_lowercase);
            let is_short = letters.next().is_none() && (is_small || name.chars().count() == 1);
            is_short && !definitions.spells(name, &entry.span)
        })
    };
    let has_letters = || {
        let entries = cycle_entries(source, content.items());
        // A point may be called e, but a second e makes this a list of identities.
        let identities = entries.iter().filter(|entry| entry.name() == Some("e"));
        entries.len() > 1 && entries.iter().all(is_point) && identities.count() < 2
    };
    // `(z2 x z3)` is a product, as it is without the brackets.
    let is_product = content.operator() == Some(Operator::Times)
        && content.children().iter().all(|factor| factor.name().is_some_and(|name| name.len() > 1));
    is_numeric || !is_product && is_point(content.leftmost()) && has_letters()
}

/// Whether `node` starts as a list of elements does, and not as the name of a group.
pub(super) fn starts_with_element(source: Source, node: &Node, definitions: &Definitions) -> bool {
    let starts = |node| starts_with_element(source, node, definitions);
    match &node.kind {
        _ if node.assignment().is_some() => true,
        Kind::List(items) => {
            let is_letter_alone =
                |name: &str| name.chars().count() == 1 && name != name.to_uppercase();
            let first =
                items[0].name().is_some_and(|name| is_identity_name(name) || is_letter_alone(name));
            let are_cycles = node.entries().all(|entry| entry.inside(Bracket::Round).is_some());
            first || are_cycles || starts(&items[0])
        }
        // 2T, 8T3 and "6th roots of unity".
        Kind::Sequence(terms) if terms[0].digits().is_some() && terms[1].name().is_some() => {
            let word = terms[1].name().unwrap_or_default();
            let is_entry = is_identity_name(word) || word.len() == 1 && word != word.to_uppercase();
            is_entry && terms[1].before != Gap::None || is_among(word, PHRASE_WORDS)
        }
        // 2B2(8).
        Kind::Sequence(terms)
            if terms[0].digits().is_some()
                && terms[1]
                    .call()
                    .is_some_and(|call| call.0.contains(|c: char| c.is_ascii_digit()))
                && terms[1].before == Gap::None =>
        {
            false
        }
        Kind::Sequence(terms) => {
            let is_marker =
                terms[0].name().is_some_and(|name| name == "p" || is_identity_name(name));
            // In (ab)(cd) the brackets are not around names of groups.
            let is_run = terms.iter().all(|term| term.inside(Bracket::Round).is_some());
            let is_name_continued =
                matches!(terms[1].kind, Kind::Name(_) | Kind::Number(_) | Kind::Sign(_));
            is_marker && !is_name_continued || is_run || starts(&terms[0])
        }
        Kind::Chain(first, _) | Kind::Power(first, _) | Kind::Prime(first) => starts(first),
        Kind::Bracketed(Bracket::Round, content) => {
            is_cycle(source, content, definitions) || starts(content)
        }
        Kind::Call(function, arguments) => {
            matches!(function.name(), Some("p" | "P" | "i"))
                || arguments
                    .inside(Bracket::Square)
                    .is_some_and(|content| content.digits().is_none())
                    && function.name().is_some_and(|name| name.len() == 1)
        }
        Kind::Name(name) => {
            definitions.spells(name, &node.span) && definitions.is_element(name, &node.span)
        }
        Kind::Number(_) | Kind::Text(_) | Kind::Bracketed(..) => true,
        Kind::Prefix(operator, _) => *operator != Operator::Underscore,
        _ => false,
    }
}

/// Whether the value of a definition is a permutation, a matrix or a word in those.
pub(super) fn is_element(source: Source, value: &Node, definitions: &Definitions) -> bool {
    let makes_group = |node: &Node| {
        matches!(node.kind, Kind::Bracketed(Bracket::Angle, _))
            || node
                .inside(Bracket::Curly)
                .is_some_and(|content| content.leftmost().inside(Bracket::Curly).is_none())
                && node.span == value.unbracketed().leftmost().span
    };
    starts_with_element(source, value, definitions)
        && !is_operation_on_groups(value)
        && !value.contains(&makes_group)
}

/// Whether this is a chain whose operator makes a group of groups.
pub(super) fn is_operation_on_groups(node: &Node) -> bool {
    use Operator::*;
    match node.operator() {
        Some(Slash) => {
            let is_integers = node.children()[0].name().is_some_and(|name| is_among(name, &["Z"]));
            let is_fraction = node.children()[1].leftmost().digits().is_some()
                && node.leftmost().name().is_none();
            !is_integers && !is_fraction && divides_by_group(node)
        }
        Some(Times | Colon | RightSemidirect | LeftSemidirect | Wreath | In) => true,
        _ => false,
    }
}

/// Whether what follows the slash is no number, as it is in `[1 1; 1 -1]/√2`.
fn divides_by_group(quotient: &Node) -> bool {
    let divisor = quotient.children()[1].unbracketed().leftmost();
    let name = divisor.name().or(divisor.call().map(|call| call.0)).unwrap_or_default();
    !matches!(divisor.kind, Kind::Prefix(Operator::Root, _)) && !name.starts_with("sqrt")
}

/// In `(1 2), (1 3) x C2` the list is the first factor, though the tree has the product in the
/// list.
pub(super) fn regrouped(items: &[Node]) -> Option<Node> {
    let index = items.iter().position(is_operation_on_groups)?;
    let Kind::Chain(first, links) = &items[index].kind else { return None };
    let mut before = items[..index].to_vec();
    before.push(Node { before: items[index].before, ..(**first).clone() });
    let mut links: Vec<Link> = links.clone();
    let last = links.last_mut()?;
    let after = std::iter::once(&last.operand).chain(&items[index + 1..]).cloned().collect();
    last.operand = Node::joining(after, Kind::List);
    Some(Node::chain(Node::joining(before, Kind::List), links))
}

/// In `C2 x ⟨r⟩ in D4 x C3` the subgroup is one factor, though `in` binds more loosely in the tree.
pub(super) fn with_subgroup_as_factor(first: &Node, links: &[Link]) -> Option<Node> {
    let is_product =
        |node: &Node| matches!(node.operator(), Some(Operator::Times | Operator::Plus));
    let (Kind::Chain(head, factors), [link]) = (&first.kind, links) else { return None };
    let mut factors = factors.clone();
    let last = factors
        .last_mut()
        .filter(|last| is_product(first) && last.operand.inside(Bracket::Angle).is_some())?;
    let (group, later) = match &link.operand.kind {
        Kind::Chain(group, later) if is_product(&link.operand) => (&**group, &later[..]),
        _ => (&link.operand, &[][..]),
    };
    last.operand =
        Node::chain(last.operand.clone(), vec![Link { operand: group.clone(), ..link.clone() }]);
    factors.extend_from_slice(later);
    Some(Node::chain((**head).clone(), factors))
}

/// The group and the exponent of `C2^3` or `Klein four^2`. In `order 2^3` the exponent is a
/// number's.
pub(super) fn power_of_group(node: &Node) -> Option<(Node, &Node)> {
    // LaTeX takes the scripts of ℤ₂³ in either order.
    if let [Node { kind: Kind::Power(letter, exponent), .. }, subscript] = node.terms()
        && matches!(letter.name(), Some("Z" | "C"))
        && matches!(subscript.kind, Kind::Prefix(Operator::Underscore, _))
        && exponent.unbracketed().digits().is_some()
    {
        let terms = vec![(**letter).clone(), subscript.clone()];
        return Some((Node::joining(terms, Kind::Sequence), exponent));
    }
    let (last, earlier) = node.terms().split_last()?;
    let Kind::Power(base, exponent) = &last.kind else { return None };
    let exponent = match exponent.unbracketed().terms() {
        [number] | [Node { kind: Kind::Sign(Operator::Times), .. }, number] => number,
        _ => return None,
    };
    let is_size = |word: &str| is_among(word, &["order", "mod", "modulo", "degree"]);
    if exponent.digits().is_none() || earlier.last().and_then(Node::name).is_some_and(is_size) {
        return None;
    }
    let terms = earlier.iter().chain([&**base]).cloned().collect();
    Some((Node::joining(terms, Kind::Sequence), exponent))
}
