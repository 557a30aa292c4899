//! Refuses a sign between groups that was probably meant as something else, and offers both.

use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::syntax::{Gap, Kind, Link, Node, Operator};

impl Reader<'_> {
    /// `link` is the first of the chain `node`.
    pub(super) fn check_is_operator(
        &self,
        node: &Node,
        first: &Node,
        link: &Link,
    ) -> Result<(), Refusal> {
        self.check_not_punctuation(node, first, link)?;
        self.check_not_extraspecial(node)?;
        self.check_not_in_script(first, link)
    }

    /// Copying from a page turns 2₊¹⁺⁴ into `2+ 1+4`.
    fn check_not_extraspecial(&self, node: &Node) -> Result<(), Refusal> {
        let Kind::Chain(first, links) = &node.kind else { return Ok(()) };
        let [sign, plus] = &links[..] else { return Ok(()) };
        let numbers = [first, &sign.operand, &plus.operand].map(Node::digits);
        let ([Some(p), Some("1"), Some(n)], Operator::Plus | Operator::Minus, Operator::Plus) =
            (numbers, sign.operator, plus.operator)
        else {
            return Ok(());
        };
        let name = format!("{p}^(1+{n})_{}", self.source.slice(&sign.span));
        Err(self.refuse_for(node, "This looks like a name that has lost its exponent.", &name))
    }

    /// The `2.` of `2. S3` is more likely to number an exercise than to be the ATLAS's.
    fn check_not_punctuation(&self, node: &Node, first: &Node, link: &Link) -> Result<(), Refusal> {
        let second = &link.operand;
        let is_punctuation = matches!(link.operator, Operator::Period | Operator::Colon)
            && first.span.end == link.span.start
            && second.before != Gap::None;
        let other = match (first.digits(), second.digits()) {
            (Some(_), None) if is_punctuation => second.span.start..node.span.end,
            (None, Some(_)) if is_punctuation && !self.starts_with_element(first) => {
                first.span.clone()
            }
            _ => return Ok(()),
        };
        let sign = self.source.quote(&link.span);
        let message =
            format!("This “{sign}” may be punctuation, or may extend one group by another.");
        let closed_up = [(link.span.end..second.span.start, String::new())];
        let refusal = self.source.refuse(&link.span, message);
        Err(refusal
            .suggest(self.source.offer(&node.span, self.source.slice(&other), ""))
            .suggest(self.source.offer_edited(&node.span, &closed_up, "an extension")))
    }

    /// Copying from a page turns 2¹⁺⁴ into `2^1+4`, and D₂ₙ for n = 4 into `D2·4`.
    fn check_not_in_script(&self, first: &Node, link: &Link) -> Result<(), Refusal> {
        let second = link.operand.leftmost();
        let is_closed_up = first.span.end == link.span.start && second.before == Gap::None;
        let Some(number) = second.digits().filter(|_| is_closed_up) else { return Ok(()) };
        let (in_script, sign, meaning) = match (&first.kind, link.operator) {
            (Kind::Power(base, exponent), Operator::Plus) => {
                let (Some(base), Some(exponent)) = (base.digits(), exponent.digits()) else {
                    return Ok(());
                };
                (format!("{base}^({exponent}+{number})"), " × ", "a direct product")
            }
            (Kind::Name(name), Operator::Dot) if name == "D2" || name == "D_2" => {
                (format!("D_{{2·{number}}}"), ".", "an extension")
            }
            _ => return Ok(()),
        };
        let message = format!(
            "This “{}” may belong to an exponent or a subscript, or may make {meaning}.",
            self.source.quote(&link.span)
        );
        let span = first.span.start..second.span.end;
        let refusal = self.source.refuse(&link.span, message);
        Err(refusal
            .suggest(self.source.offer(&span, &in_script, ""))
            .suggest(self.source.offer_edited(&span, &[(link.span.clone(), sign.into())], meaning)))
    }
}
