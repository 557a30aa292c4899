//! The meaning of a tree, as a group.

use subgroup_constructions::MAX_RANK;

use super::functions::is_relative;
use super::outline::{
    is_cycle, is_operation_on_groups, power_of_group, regrouped, starts_with_element,
    with_subgroup_as_factor,
};
use super::presentation::presentation_parts;
use crate::families::{cyclic, trivial};
use crate::limits::{MAX_NESTING, too_deep};
use crate::model::Model;
use crate::products::{direct_power, direct_product, wreath_product};
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::syntax::{Bracket, Gap, Kind, Link, Mode, Node, Operator, parse_tokens};
use crate::table::Table;
use crate::text::{join, skeleton};

impl Reader<'_> {
    pub(super) fn group(&mut self, node: &Node) -> Result<Model, Refusal> {
        // A subgroup of a quotient takes a level for its brackets and one for its operator.
        if self.depth > 3 * MAX_NESTING {
            return Err(self.refuse(node, too_deep()));
        }
        self.steps.spend(8 * node.span.len() + 1000)?;
        self.depth += 1;
        let model = self.meaning_of(node);
        self.depth -= 1;
        if let Ok(Model { notation: Ok(notation), .. }) = &model {
            let order = notation.group.order() as usize;
            let degree = notation.group.degree() as usize;
            // What it cost to build. It may be the last step, so running out is not yet a refusal.
            self.steps.spend(order.min(2048).pow(2) / 2 + 100 * degree + order.min(4_000_000)).ok();
        }
        model
    }

    /// Within a product a number is a cyclic group, as in the ATLAS, unless it is a one-line form.
    pub(super) fn operand(&mut self, node: &Node) -> Result<Model, Refusal> {
        let Some(digits) = node.digits().filter(|&digits| digits != "1") else {
            return self.group(node);
        };
        if digits.len() > 2
            && let Ok(model) = self.group(node)
        {
            return Ok(model);
        }
        cyclic("C", self.source.number(node)?).map_err(|message| self.refuse(node, message))
    }

    pub(super) fn starts_with_element(&self, node: &Node) -> bool {
        starts_with_element(self.source, node, &self.definitions)
    }

    fn meaning_of(&mut self, node: &Node) -> Result<Model, Refusal> {
        if let Some(value) = self.definitions.resolve(node) {
            return self.group(&value);
        }
        match &node.kind {
            Kind::Empty => Err(self.source.unexpected(node, "a group")),
            Kind::TableLink => Table::from_link(self.source.slice(&node.span))
                .map(|table| table.model())
                .map_err(|message| self.refuse(node, message)),
            Kind::Number(digits) if digits == "1" => Ok(trivial()),
            Kind::Text(text)
                if !text.trim_start().starts_with('(') || text.contains(char::is_alphabetic) =>
            {
                self.quoted_name(node, text)
            }
            Kind::Bracketed(Bracket::Round, content)
                if !is_cycle(self.source, content, &self.definitions) =>
            {
                self.bracketed(node, content)
            }
            Kind::Bracketed(Bracket::Bars, content) => Err(self.order_asked(node, content)),
            Kind::Prime(group) => self.derived_subgroup(node, group),
            Kind::Call(..) if is_relative(node) => self.relative_to_g(node),
            Kind::Bracketed(Bracket::Square, content) if self.is_group_twice(content) => {
                self.derived_subgroup(node, &content.items()[0])
            }
            Kind::Bracketed(Bracket::Angle, content) if self.is_group_with_sign(content) => {
                self.group(content)
            }
            Kind::Chain(first, links) if node.assignment().is_none() => {
                self.chain(node, first, links)
            }
            Kind::List(items) => self.list(node, items),
            _ => self.term(node),
        }
    }

    /// As in `[S4, S4]`.
    fn is_group_twice(&self, list: &Node) -> bool {
        let [x, y] = list.items() else { return false };
        let written = |node: &Node| skeleton(self.source.slice(&node.span));
        !self.starts_with_element(x) && written(x) == written(y)
    }

    /// As in `⟨ℤ₆, +⟩`.
    fn is_group_with_sign(&self, list: &Node) -> bool {
        matches!(list.items(), [_, Node { kind: Kind::Sign(_), .. }])
            && !self.starts_with_element(list)
    }

    /// Whether `list` has several rows with numbers such as i, as the matrix `(0 i; i 0)` has.
    fn has_rows_of_exact_numbers(&self, list: &Node) -> bool {
        let items = list.items();
        let ends_row = |pair: &[Node]| {
            pair[1].before == Gap::Semicolon || self.source.has_line_between(&pair[0], &pair[1])
        };
        items.windows(2).any(ends_row)
            && self.are_exact_numbers(items)
            && !items.iter().any(is_operation_on_groups)
            && presentation_parts(list).is_none()
    }

    /// Brackets with a semicolon or a new line in them are parsed as the rows of a matrix, where a
    /// space ends an entry and a slash makes a fraction. Around a group they only enclose it, so
    /// their content is parsed again without them.
    fn enclosed_group(&mut self, content: &Node) -> Result<Model, Refusal> {
        let start = self.tokens.partition_point(|token| token.span.start < content.span.start);
        let rest = &self.tokens[start..];
        let tokens = &rest[..rest.partition_point(|token| token.span.end <= content.span.end)];
        match parse_tokens(self.source, tokens, Mode::Group)? {
            alone if alone.kind != content.kind => self.group(&alone),
            _ => self.group(content),
        }
    }

    fn bracketed(&mut self, node: &Node, content: &Node) -> Result<Model, Refusal> {
        let refusal = match self.enclosed_group(content) {
            Ok(model) => return Ok(model),
            Err(refusal) => refusal,
        };
        if self.has_rows_of_exact_numbers(content) && self.is_square(node) {
            return self.generated(node);
        }
        // (abc) may be a cycle, but so would every misspelt name be.
        match content.name() {
            Some(name) if name.len() > 1 && name.bytes().all(|b| b.is_ascii_lowercase()) => {
                let spaced = join(name.chars(), " ");
                Err(refusal.suggest(self.source.offer(
                    &node.span,
                    &format!("({spaced})"),
                    "a cycle",
                )))
            }
            _ => Err(refusal),
        }
    }

    fn list(&mut self, node: &Node, items: &[Node]) -> Result<Model, Refusal> {
        // (ℤ₂ × ℤ₄, +) names its operation.
        if let [group, Node { kind: Kind::Sign(Operator::Plus), .. }] = items
            && is_operation_on_groups(group)
        {
            let model = self.group(group)?;
            self.check_addition(node, &model)?;
            return Ok(model);
        }
        let is_defined_as_group =
            |item: &Node| item.assignment().is_some_and(|(_, value)| is_operation_on_groups(value));
        if items.iter().any(is_defined_as_group) {
            let values = items.iter().map(|item| self.without_name(item)).collect();
            return self.group(&Node::joining(values, Kind::List));
        }
        if let Some(chain) = regrouped(items) {
            return self.group(&chain);
        }
        self.term(node).map_err(|refusal| {
            let is_group = |item: &Node| {
                item.name().is_some_and(|name| name.ends_with(|c: char| c.is_ascii_digit()))
            };
            if self.starts_with_element(node) || !items.iter().all(is_group) {
                return refusal;
            }
            let product = join(items.iter().map(|item| self.source.slice(&item.span)), " x ");
            self.refuse_for(
                node,
                "This is a list of several groups. Give one, or their product.",
                &product,
            )
        })
    }

    /// Anything without an operator between groups.
    pub(super) fn term(&mut self, node: &Node) -> Result<Model, Refusal> {
        if let Some(model) = self.function(node).or_else(|| self.multiples(node)) {
            return model;
        }
        if let Some((base, exponent)) = power_of_group(node)
            && self.is_base_of_power(&base)
        {
            return self.power(node, &base, exponent);
        }
        if let Some((last, earlier)) = node.terms().split_last()
            && let Kind::Prime(base) = &last.kind
        {
            let terms = earlier.iter().chain([&**base]).cloned().collect();
            return self.derived_subgroup(node, &Node::joining(terms, Kind::Sequence));
        }
        if !self.starts_with_element(node) {
            return self.named(node);
        }
        let is_structure = node.leftmost().digits().is_some() && node.digits().is_none();
        match self.listed(node) {
            Err(refusal) if is_structure => self.numbered_structure(node, refusal),
            result => result,
        }
    }

    /// A power of a permutation is no direct power.
    fn is_base_of_power(&self, base: &Node) -> bool {
        match &base.kind {
            Kind::Bracketed(Bracket::Angle | Bracket::Curly, _) => true,
            Kind::Bracketed(Bracket::Round, content) if is_operation_on_groups(content) => true,
            Kind::Number(digits) => digits.len() <= 2,
            _ => !self.starts_with_element(base),
        }
    }

    fn power(&mut self, node: &Node, base: &Node, exponent: &Node) -> Result<Model, Refusal> {
        let model = self.operand(base)?;
        let is_in_brackets =
            self.source.slice(&(base.span.end..node.span.end)).contains(['(', '⁽']);
        let exponent = self.source.number(exponent)?;
        if is_in_brackets && model.cyclic.is_none() && (1..MAX_NESTING as u64).contains(&exponent) {
            let derived = self.source.slice(&base.span).to_owned() + &"'".repeat(exponent as usize);
            self.alternative(&node.span, &derived, "a term of the derived series");
        }
        if base.operator() == Some(Operator::Slash)
            && let Some(size) = model.cyclic.and_then(|n| n.checked_pow(exponent.min(64) as u32))
        {
            self.alternative(&node.span, &format!("Z{size}"), "with the exponent on the modulus");
        }
        Ok(if exponent == 0 { trivial() } else { direct_power(&model, exponent) })
    }

    fn chain(&mut self, node: &Node, first: &Node, links: &[Link]) -> Result<Model, Refusal> {
        use Operator::*;
        let operator = links[0].operator;
        self.check_is_operator(node, first, &links[0])?;
        match operator {
            Bar => self.presentation(node, node),
            In | Subgroup | Subset | ProperSubset => match with_subgroup_as_factor(first, links) {
                Some(product) => self.group(&product),
                None => self.subgroup_chain(node, first, links),
            },
            Slash => {
                let quotient = self.quotient_chain(node, first, links);
                self.with_quotient_as_factor(node, quotient)
            }
            Plus | Minus | Times => self.direct_product(node, first, links),
            Colon | RightSemidirect | LeftSemidirect => self.semidirect_product(node),
            Wreath => {
                let (base, top) = self.operands(node)?;
                let base = self.operand(&base)?;
                let top = self.operand(&top.operand)?;
                Ok(wreath_product(&base, &top, self.left_to_right()))
            }
            Star | Dot | Compose | Period | Tensor | Equals => self.extension(node),
            _ => Err(self.source.misplaced_in_name(&links[0].span)),
        }
    }

    /// Each link is read one level deeper, so a chain may be no longer than groups may be nested.
    pub(super) fn check_length(&self, chain: &Node, links: &[Link]) -> Result<(), Refusal> {
        if links.len() > 3 * MAX_NESTING {
            return Err(self.refuse(chain, too_deep()));
        }
        Ok(())
    }

    /// All of a chain but its last link, and that link.
    pub(super) fn operands<'n>(&self, node: &'n Node) -> Result<(Node, &'n Link), Refusal> {
        let Kind::Chain(first, links) = &node.kind else {
            unreachable!("only a chain has operands")
        };
        self.check_length(node, links)?;
        let (last, earlier) = links.split_last().expect("a chain has a link");
        Ok((Node::chain((**first).clone(), earlier.to_vec()), last))
    }

    fn direct_product(
        &mut self,
        node: &Node,
        first: &Node,
        links: &[Link],
    ) -> Result<Model, Refusal> {
        if let Some(link) = links.iter().find(|link| link.operator == Operator::Minus) {
            return Err(self.source.misplaced_in_name(&link.span));
        }
        if let Some(link) = links.get(MAX_RANK - 1) {
            return Err(self
                .refuse(&link.operand, format!("This is past the limit of {MAX_RANK} factors.")));
        }
        let factors = node.children();
        self.offer_looser_semidirect(node, &factors);
        let mut models = vec![self.operand(first)?];
        for link in links {
            models.push(self.operand(&link.operand)?);
        }
        Ok(direct_product(&models))
    }

    /// GAP prints a structure in quotation marks, and its Dₙ has order n.
    fn quoted_name(&mut self, node: &Node, text: &str) -> Result<Model, Refusal> {
        let refusal =
            self.refuse_for(node, "This is no structure of a group in the catalogue.", text);
        let mut found = self.structures(text, true);
        if let Ok(matches) = &mut found {
            matches
                .sort_by_key(|found| found.entry.gap_name().map(skeleton) != Some(skeleton(text)));
        }
        self.first_of(&node.span, found, refusal)
    }

    /// The calculator takes `|S4|`, so this says what it is.
    fn order_asked(&mut self, node: &Node, group: &Node) -> Refusal {
        let order = match self.group(group) {
            Ok(model) => model.order().map(|order| format!(", {order},")),
            Err(refusal) => return refusal,
        };
        let asked = self.source.quote(&node.span);
        let message = format!("{asked} is a number{} and not a group.", order.unwrap_or_default());
        self.refuse_for(node, message, self.source.slice(&group.span))
    }
}
