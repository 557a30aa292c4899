//! Subgroups that have to be worked out, such as centres and normalisers, and quotients by them.

use std::rc::Rc;

use subgroup_constructions::stabiliser;
use subgroup_engine::{Budget, Element, Subgroup, is_prime};

use super::calls::wrong_arguments;
use super::function::Subgroup as Kind;
use super::generated::{element_text, listed};
use super::interpreter::Interpreter;
use super::value::{Elements, Group, Value, operand};
use crate::notation::Style;
use crate::reading::Reading;
use crate::refusal::Refusal;

/// What one pass over a group costs for each element, in steps.
const STEPS_PER_ELEMENT: usize = 16;
/// In a larger group the engine searches, and does not pass over the elements.
const LARGEST_PASS: u32 = 1_000_000;

fn unknown_elements() -> Refusal {
    Refusal::new(
        "The elements that the program gives this group are not known here. \
         Give the group by its generators.",
    )
}

impl Interpreter<'_, '_> {
    fn build(&mut self, group: &Group) -> Result<Reading, Refusal> {
        let reading = self.builder.build(group.own_text())?;
        self.spend(reading.group.order().min(LARGEST_PASS) as usize * STEPS_PER_ELEMENT)?;
        Ok(reading)
    }

    /// The subgroup of `parent` that `other` is, given `parent` as it was built.
    fn locate(
        &mut self,
        parent: &Group,
        built: &Reading,
        other: &Group,
    ) -> Result<Subgroup, Refusal> {
        if parent.elements_of_subgroups() != other.elements_of_subgroups() {
            return Err(unknown_elements());
        }
        let labels = match &other.generators {
            Some(generators) => {
                generators.iter().map(element_text).collect::<Result<Vec<_>, _>>()?
            }
            None => {
                let other = self.builder.build(other.own_text())?;
                let generators = other.group.generators().iter();
                generators.map(|&x| other.notation.label(x, Style::Own)).collect()
            }
        };
        let mut elements = Vec::new();
        for label in labels {
            self.spend(1000 + 8 * built.group.degree() as usize)?;
            let element = built.notation.element(&label, Style::Own);
            elements.push(element.map_err(|refusal| Refusal::new(refusal.message))?);
        }
        Ok(Subgroup::generated(&built.group, elements))
    }

    /// The same for a subgroup, an element or a list of elements.
    fn locate_value(
        &mut self,
        parent: &Rc<Group>,
        built: &Reading,
        value: &Value,
    ) -> Result<Subgroup, Refusal> {
        if let Value::Group(other) = value {
            return self.locate(parent, built, other);
        }
        let other = self.subgroup(parent, listed(std::slice::from_ref(value), true))?;
        self.locate(parent, built, &other)
    }

    pub(super) fn special_subgroup(
        &mut self,
        kind: Kind,
        values: &[Value],
    ) -> Result<Value, Refusal> {
        let [Value::Group(parent), rest @ ..] = values else { return Err(wrong_arguments()) };
        let built = self.build(parent)?;
        let group = &built.group;
        let whole = Subgroup::whole(group);
        let subgroup = match (kind, rest) {
            (Kind::Trivial, []) => Subgroup::trivial(group),
            (Kind::Centre, []) => group.centre(&whole),
            (Kind::Derived | Kind::Commutator, []) => group.derived_subgroup(&whole),
            (Kind::Sylow, [p]) => {
                let p = p.small_natural()?;
                if !is_prime(p) {
                    return Err(Refusal::new(format!("{p} is not a prime.")));
                }
                self.spend((group.order() as usize).saturating_mul(4 * STEPS_PER_ELEMENT))?;
                let whole = Subgroup::whole(group);
                Budget::finish(async |budget| group.sylow_subgroup_async(&whole, p, budget).await)
            }
            (Kind::Stabiliser, [point]) => self.stabiliser(parent, &built, point)?,
            (Kind::Centraliser, [value]) => {
                let other = self.locate_value(parent, &built, value)?;
                group.centraliser(other.generators(), &whole)
            }
            (Kind::Normaliser, [value]) => {
                let other = self.locate_value(parent, &built, value)?;
                group.normaliser(&other, &whole)
            }
            (Kind::NormalClosure, [value]) => {
                let other = self.locate_value(parent, &built, value)?;
                group.normal_closure(other.generators(), &whole)
            }
            (Kind::Core, [Value::Group(other)]) => {
                self.spend(group.order() as usize)?;
                group.core(&self.locate(parent, &built, other)?, &whole)
            }
            (Kind::Commutator, [Value::Group(other)]) => {
                let other = self.locate(parent, &built, other)?;
                let closure = group.normal_closure(other.generators(), &whole);
                group.commutator_subgroup(&closure, &whole)
            }
            (Kind::Intersection, [Value::Group(other)]) => self.meet(parent, &built, other)?,
            _ => return Err(wrong_arguments()),
        };
        Ok(written_within(parent, &built, &subgroup).into())
    }

    fn stabiliser(
        &self,
        parent: &Group,
        built: &Reading,
        point: &Value,
    ) -> Result<Subgroup, Refusal> {
        let is_known = !matches!(parent.elements, Elements::Within(_));
        let points = built.notation.points().filter(|_| is_known).ok_or_else(unknown_elements)?;
        let group = &built.group;
        let name = point.point()?.to_string();
        let Some(index) = (0..points.len()).find(|&i| built.notation.point_name(i) == name) else {
            if name == "0" && self.dialect.first_point > 0 {
                return Err(Refusal::new("0 is not a point of this group."));
            }
            return Ok(Subgroup::whole(group));
        };
        Ok(stabiliser(group, index as u32))
    }

    /// The two groups need not lie in any other, so their elements are compared by label.
    fn meet(
        &mut self,
        parent: &Group,
        built: &Reading,
        other: &Group,
    ) -> Result<Subgroup, Refusal> {
        let other_built = self.build(other)?;
        let are_alike = match parent.elements {
            Elements::Within(_) => parent.elements == other.elements,
            _ => {
                other.elements_of_subgroups() == Elements::Same
                    && built.notation.points().is_some()
                    && other_built.notation.points().is_some()
            }
        };
        if !are_alike {
            return Err(unknown_elements());
        }
        let cost = 200 + 8 * built.group.degree() as usize;
        self.spend((built.group.order() as usize).saturating_mul(cost))?;
        let is_shared = |&x: &Element| {
            other_built.notation.element(&built.notation.label(x, Style::Own), Style::Own).is_ok()
        };
        Ok(Subgroup::generated(&built.group, built.group.elements().filter(is_shared)))
    }

    pub(super) fn normal_closure(
        &mut self,
        parent: &Group,
        other: &Group,
    ) -> Result<Group, Refusal> {
        let built = self.build(parent)?;
        let subgroup = self.locate(parent, &built, other)?;
        let whole = Subgroup::whole(&built.group);
        let closure = built.group.normal_closure(subgroup.generators(), &whole);
        Ok(written_within(parent, &built, &closure))
    }

    /// Whether the subgroup is normal is checked when the quotient is built.
    pub(super) fn quotient_by_subgroup(
        &mut self,
        parent: &Group,
        normal: &Group,
    ) -> Result<Value, Refusal> {
        let text = if self.effects.has_plain_notation {
            format!("{} / {}", operand(&parent.text), operand(&normal.text))
        } else {
            let built = self.build(parent)?;
            let subgroup = self.locate(parent, &built, normal)?;
            built.notation.quotient_text(subgroup.generators())
        };
        Ok(Group::like(text).into())
    }
}

fn written_within(parent: &Group, built: &Reading, subgroup: &Subgroup) -> Group {
    let text = built.notation.subgroup_text(subgroup.generators());
    Group { elements: parent.elements_of_subgroups(), ..Group::like(text) }
}
