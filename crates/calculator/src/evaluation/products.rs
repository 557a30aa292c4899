//! Products, powers, unions and intersections.

use subgroup_engine::Element;
use subgroup_notation::Style;
use subgroup_notation::syntax::{Bracket, Gap, Kind, Link, Node, Operator};

use super::brackets::is_cycle;
use super::evaluator::{Evaluator, located};
use super::numbers::{is_arithmetic, is_modulus};
use crate::calculation::{Result, refuse};
use crate::operations::Operation;
use crate::value::{Value, Working};

const REVERSED: &str = "∘ is composition, in which the right factor acts first: x ∘ y is y · x.";
const ADDITIVE: &str = "This group is written additively: use + or −.";
const MULTIPLICATIVE: &str = "This group is written multiplicatively: use ∘ or *.";

/// A product so far, with the two factors of each step of it.
struct Product {
    value: Value,
    steps: Vec<(Element, Element)>,
}

impl Evaluator<'_> {
    /// Terms side by side.
    pub(super) async fn sequence(&mut self, terms: &[Node]) -> Result<Value> {
        if let Some(operation) = self.operation_at(&terms[0]) {
            return self.call_without_brackets(operation, terms).await;
        }
        if let Some(value) = self.value_of_map(terms).await {
            return value;
        }
        if let Some(modulus) = terms.iter().find(|term| is_modulus(term)) {
            let message = "A question takes no modulus: its arithmetic is that of the open group.";
            return Err(self.source.refuse(&modulus.span, message));
        }
        if let Some((permutation, point)) = self.applied_to_point(terms) {
            return self.apply(Operation::Image, &terms[0], &[permutation, point.clone()]).await;
        }
        for pair in terms.windows(2) {
            self.check_side_by_side(&pair[0], &pair[1])?;
        }
        let (value, mut done) = self.leading_factor(terms).await?;
        let mut product = Product { value, steps: Vec::new() };
        while done < terms.len() {
            let (factor, length) = self.leading_factor(&terms[done..]).await?;
            done += length;
            self.multiply(&mut product, factor, false).await?;
        }
        Ok(self.finish(product))
    }

    /// The two parts of `σ(2)`. After cycles alone, `(2)` is one more of them.
    fn applied_to_point<'n>(&self, terms: &'n [Node]) -> Option<(Node, &'n Node)> {
        let (last, earlier) = terms.split_last()?;
        let point = last.inside(Bracket::Round).filter(|point| self.is_one_digit_point(point))?;
        let is_variable = |node: &Node| {
            matches!(node.name().and_then(|name| self.variable(name)), Some(Value::Element(_)))
        };
        let permutation = Node::joining(earlier.to_vec(), Kind::Sequence);
        permutation.contains(&is_variable).then_some((permutation, point))
    }

    fn is_one_digit_point(&self, node: &Node) -> bool {
        let c = &self.calculation;
        node.digits().is_some_and(|digits| digits.len() == 1)
            && c.notation.points().is_some()
            && c.context.style != Style::Index
    }

    fn operation_at(&self, node: &Node) -> Option<Operation> {
        node.name().filter(|name| self.variable(name).is_none()).and_then(Operation::named)
    }

    fn check_side_by_side(&self, before: &Node, term: &Node) -> Result<()> {
        let is_digit = |c: char| c.is_ascii_digit();
        let first = self.source.slice(&term.span).chars().next();
        let span = term.span.start..term.span.start + first.map_or(0, char::len_utf8);
        if self.calculation.is_additive {
            return Err(self.source.refuse(&span, ADDITIVE));
        }
        if first.is_some_and(is_digit) && self.source.slice(&before.span).ends_with(is_digit) {
            return Err(self.source.refuse(&span, "Two numbers need a comma or ∘ between them."));
        }
        Ok(())
    }

    /// The first factor of `terms`, and how many of them it takes. Cycles that touch are one
    /// factor, since their product may be in the group though they are not.
    async fn leading_factor(&mut self, terms: &[Node]) -> Result<(Value, usize)> {
        let touches = |i: usize| i == 0 || terms[i].before == Gap::None;
        let run = (0..terms.len()).take_while(|&i| touches(i) && is_cycle(&terms[i])).count();
        if run == 0 {
            return Ok((self.factor(&terms[0]).await?, 1));
        }
        let start = terms[0].span.start;
        let refusal = match run {
            1 => match self.value(&terms[0]).await {
                Ok(value) => return Ok((value, 1)),
                Err(refusal) => refusal,
            },
            _ => match self.literal(&(start..terms[run - 1].span.end)) {
                Ok(x) => return Ok((Value::Element(x), run)),
                Err(refusal) => refusal,
            },
        };
        if let Some(Node { kind: Kind::Power(last, exponent), .. }) = terms.get(run)
            && touches(run)
            && let Ok(x) = self.literal(&(start..last.span.end))
        {
            let whole = self.source.quote(&(start..last.span.end));
            self.note(format!("The exponent applies to the whole of {whole}."));
            return Ok((self.raised(Value::Element(x), exponent).await?, run + 1));
        }
        // They may be tuples, and not cycles.
        match self.literal(&terms[0].span) {
            Ok(x) if self.calculation.notation.points().is_none() => Ok((Value::Element(x), 1)),
            _ => Err(refusal),
        }
    }

    /// Factors with operators between them.
    pub(super) async fn product(&mut self, first: &Node, links: &[Link]) -> Result<Value> {
        for link in links {
            self.check_operator(first, link)?;
        }
        let mut product = Product { value: self.factor(first).await?, steps: Vec::new() };
        for link in links {
            let mut factor = self.factor(&link.operand).await?;
            if link.operator == Operator::Minus {
                factor = self.calculation.power(&factor, -1).await?;
            }
            if link.operator == Operator::Times && !matches!(factor, Value::Element(_)) {
                self.note("× is read as the product of sets, and not as a direct product.");
            }
            let is_reversed =
                link.operator == Operator::Compose && self.calculation.group.is_left_to_right();
            self.multiply(&mut product, factor, is_reversed).await?;
        }
        Ok(self.finish(product))
    }

    fn check_operator(&self, first: &Node, link: &Link) -> Result<()> {
        let is_additive = self.calculation.is_additive;
        let is_direct_product = link.operator == Operator::Times
            && (self.is_unknown_name(first) || self.is_unknown_name(&link.operand));
        let message = match link.operator {
            Operator::Times if is_direct_product => {
                "A direct product is written with the names of groups, as in D4 × Z2."
            }
            Operator::Compose => return Ok(()),
            Operator::Plus | Operator::Minus if is_additive => return Ok(()),
            Operator::Plus | Operator::Minus => MULTIPLICATIVE,
            Operator::Star | Operator::Dot | Operator::Times if is_additive => ADDITIVE,
            Operator::Star | Operator::Dot | Operator::Times => return Ok(()),
            _ => return Err(self.meaningless(link)),
        };
        Err(self.source.refuse(&link.span, message))
    }

    async fn multiply(
        &mut self,
        product: &mut Product,
        mut factor: Value,
        is_reversed: bool,
    ) -> Result<()> {
        if is_reversed {
            self.note(REVERSED);
            std::mem::swap(&mut product.value, &mut factor);
        }
        if let (&Value::Element(x), &Value::Element(y)) = (&product.value, &factor) {
            product.steps.push((x, y));
        }
        product.value = self.calculation.product(&product.value, &factor).await?;
        Ok(())
    }

    fn finish(&mut self, product: Product) -> Value {
        if !product.steps.is_empty() {
            self.working = Working::Products(product.steps);
        }
        product.value
    }

    /// Whether `node` may be a product that is in the group though its factors are not, as r² is
    /// in ⟨r²⟩.
    pub(super) fn may_pass_outside_the_group(&self, node: &Node) -> bool {
        let c = &self.calculation;
        let is_product = match &node.kind {
            Kind::Sequence(_) | Kind::Power(..) | Kind::Bracketed(Bracket::Round, _) => true,
            Kind::Chain(_, links) => links.iter().all(|link| {
                matches!(link.operator, Operator::Star | Operator::Dot | Operator::Compose)
            }),
            _ => false,
        };
        let is_composition = |node: &Node| match &node.kind {
            Kind::Chain(_, links) => links.iter().any(|link| link.operator == Operator::Compose),
            _ => false,
        };
        let is_factor = |node: &Node| match c.notation.points() {
            Some(_) => node.inside(Bracket::Round).is_some(),
            None => !c.is_additive && self.is_unknown_name(node),
        };
        is_product
            && node.contains(&is_factor)
            && !(c.group.is_left_to_right() && node.contains(&is_composition))
    }

    pub(super) async fn power(&mut self, base: &Node, exponent: &Node) -> Result<Value> {
        // GAP's 1^g is the image of a point.
        if self.is_one_digit_point(base) && !is_arithmetic(exponent) && !self.is_count(exponent) {
            return self.apply(Operation::Image, base, &[exponent.clone(), base.clone()]).await;
        }
        if let Kind::Power(_, lower) = &base.kind
            && is_arithmetic(lower)
            && is_arithmetic(exponent)
        {
            let inner = self.source.quote(&base.span);
            self.note(format!("The last exponent applies to the whole of {inner}."));
            let stack = lower.span.start..exponent.span.end;
            self.offer_instead(&stack, &format!("({})", self.source.slice(&stack)), "");
        }
        let base = self.element_or_set(base).await?;
        self.raised(base, exponent).await
    }

    /// As in a presentation, an exponent that is an element conjugates.
    async fn raised(&mut self, base: Value, exponent: &Node) -> Result<Value> {
        if let Some(digits) = exponent.inside(Bracket::Round).and_then(Node::digits)
            && self.could_be_a_cycle(digits)
            && self.parse_element(&exponent.span).is_ok()
        {
            self.note(format!("The exponent {digits} is read as a number."));
            self.offer_spaced_cycle(&exponent.span, digits, "conjugation by the cycle");
        }
        if is_arithmetic(exponent) || self.is_count(exponent) {
            let Ok(exponent) = i64::try_from(self.number(exponent).await?) else {
                let message = "An exponent is a whole number of at most 18 digits.";
                return Err(self.source.refuse(&exponent.span, message));
            };
            return self.calculation.power(&base, exponent).await;
        }
        let g = self.element(exponent).await?;
        self.note("x^g is g⁻¹ x g. For g x g⁻¹, write conjugate(x, g).");
        let inverse = self.calculation.group.inverse(g);
        self.calculation.conjugate(&base, inverse, &mut Working::None).await
    }

    pub(super) async fn negative(&mut self, node: &Node, operand: &Node) -> Result<Value> {
        if let Kind::Power(base, _) = &operand.kind {
            let whole = node.span.start..base.span.end;
            if !self.calculation.is_additive {
                let base_text = self.source.quote(&base.span);
                self.note(format!("The exponent applies to {base_text}, and not to the sign."));
                self.offer_instead(&whole, &format!("({})", self.source.slice(&whole)), "");
            }
        } else if let Ok(x) = self.literal(&node.span) {
            return Ok(Value::Element(x));
        }
        let value = self.element_or_set(operand).await?;
        self.negated(&value).await
    }

    pub(super) async fn negated(&self, value: &Value) -> Result<Value> {
        let c = &self.calculation;
        if c.is_additive {
            return c.power(value, -1).await;
        }
        let parse_element = |text| c.notation.element(text, Style::Own);
        match parse_element("-1").or_else(|_| parse_element("-I")) {
            Ok(minus_one) if !c.notation.is_additive() => {
                c.product(&Value::Element(minus_one), value).await
            }
            _ => refuse("This group has no element −1. The inverse of x is x^-1."),
        }
    }

    pub(super) async fn union_or_intersection(
        &mut self,
        first: &Node,
        links: &[Link],
    ) -> Result<Value> {
        let mut left = self.set(first).await?;
        for link in links {
            let right = self.set(&link.operand).await?;
            let both = match link.operator {
                Operator::Intersection => self.calculation.intersection(&left, &right).await,
                _ => self.calculation.union(&left, &right).await,
            };
            left = located(both, &(first.span.start..link.operand.span.end))?;
        }
        Ok(left)
    }
}
