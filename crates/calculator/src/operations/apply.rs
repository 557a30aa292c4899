//! What each operation does with its arguments.

use num_bigint::{BigInt, BigUint};
use subgroup_engine::Side;

use super::table::Operation;
use crate::answer::Answer;
use crate::calculation::{Calculation, Result, refuse};
use crate::value::{Value, Working};
use crate::writing::number_text;

fn natural(number: &BigInt) -> Result<BigUint> {
    number.to_biguint().map_or_else(|| refuse("This number cannot be negative."), Ok)
}

/// A number that is too large for `u32` is out of range wherever one is wanted.
fn saturated(number: &BigInt) -> Result<u32> {
    Ok(natural(number)?.try_into().unwrap_or(u32::MAX))
}

/// A number that is shown with its thousands separated.
fn separated(number: impl Into<BigInt>, working: Answer) -> Value {
    let number = number.into();
    let value = number_text(&number);
    Value::Number(number, Answer { value, ..working })
}

impl Operation {
    /// `arguments` must suit the operation's parameters. Cosets call their subgroup `letter`.
    pub(crate) async fn apply(
        self,
        c: &Calculation<'_>,
        arguments: &[Value],
        letter: &'static str,
        working: &mut Working,
    ) -> Result<Value> {
        use Value::{Element, Final, Number, Set, Subgroup};
        let g = &c.whole;
        Ok(match (self, arguments) {
            (Self::Product, [a, b]) => c.product(a, b).await?,
            (Self::Inverse, [value]) => c.power(value, -1).await?,
            (Self::Power, [value, Number(n, _)]) => match n.try_into() {
                Ok(exponent) => c.power(value, exponent).await?,
                Err(_) => return refuse("An exponent is a whole number of at most 18 digits."),
            },
            (Self::Order, [value]) => {
                let (size, working) = c.size(value).await?;
                separated(size, working)
            }
            (Self::Index, [value]) => separated(c.index_of(value).await?, Answer::default()),
            (Self::Index, [Subgroup(k), Subgroup(h)]) => {
                c.check_inside(h, k, "There is no index")?;
                separated(k.order() / h.order(), Answer::default())
            }
            (Self::LexicographicIndex, &[Element(x)]) => {
                separated(c.lexicographic_index(x)?, Answer::default())
            }
            (Self::Conjugate, [value, Element(g)]) => c.conjugate(value, *g, working).await?,
            (Self::AreConjugate, [a, b]) => c.are_conjugate(a, b).await?.into(),
            (Self::Commutator, [a, b]) => c.commutator(a, b, working).await?,
            (Self::Class, &[Element(x)]) => c.conjugacy_class(x).await?,
            (Self::ElementAt, [Number(index, _)]) => Element(c.element_at(saturated(index)?)?),
            (Self::Cycles, &[Element(x)]) => Value::text(c.cycle_form(x)?),
            (Self::OneLine, &[Element(x)]) => Value::text(c.one_line_form(x)?),
            (Self::Parity, &[Element(x)]) => Value::text(c.parity(x)?),
            (Self::Sign, &[Element(x)]) => {
                let even = c.is_even(x)?;
                let sign = if even.is_yes { 1 } else { -1 };
                Value::number(sign, Answer { steps: vec![even.reason], ..Answer::default() })
            }
            (Self::IsEven, &[Element(x)]) => c.is_even(x)?.into(),
            (Self::IsOdd, &[Element(x)]) => c.is_even(x)?.negated().into(),
            (Self::Transpositions, &[Element(x)]) => Value::text(c.transpositions(x)?),
            (Self::Image, [Element(x), Number(point, _)]) => c.image(*x, saturated(point)?)?,
            (Self::PermutationAt, [Number(index, _)]) => {
                Element(c.permutation_at(natural(index)?)?)
            }
            (Self::Union, [a, b]) => c.union(a, b).await?,
            (Self::Intersection, [a, b]) => c.intersection(a, b).await?,
            (Self::Coset(side), [a, b]) => {
                let (x, h) = match (a.clone().within_g(), b.clone().within_g()) {
                    (x @ Element(_), h @ (Subgroup(_) | Set(_)))
                    | (h @ (Subgroup(_) | Set(_)), x @ Element(_)) => (x, h),
                    _ => return refuse("A coset is of an element and a subgroup."),
                };
                let (left, right) = if side == Side::Left { (x, h) } else { (h, x) };
                c.product(&left, &right).await?
            }
            (Self::Generate, [set]) => c.generate(set.generators(), working).await?,
            (Self::Elements, [set]) => set.clone(),
            (Self::IsSubgroup, [set]) => c.subgroup_test(set).await?.into(),
            (Self::Subsets, [set, Number(size, _)]) => c.subsets(set, saturated(size)?).await?,
            (Self::Centraliser, [set]) => Subgroup(c.centraliser(set.generators(), g).await?),
            (Self::Centraliser, [Subgroup(k), set]) => {
                Subgroup(c.centraliser(set.generators(), k).await?)
            }
            (Self::NormalClosure, [set]) => Subgroup(c.normal_closure(set.generators()).await?),
            (Self::Normaliser, [Subgroup(h)]) => Subgroup(c.normaliser(h, g).await?),
            (Self::Normaliser, [Subgroup(k), Subgroup(h)]) => Subgroup(c.normaliser(h, k).await?),
            (Self::Core, [Subgroup(h)]) => Subgroup(c.core(h).await?),
            (Self::Centre, [Subgroup(h)]) => Subgroup(c.centre(h).await?),
            (Self::Derived, [Subgroup(h)]) => Subgroup(c.derived(h).await?),
            (Self::Cosets(side), [Subgroup(h)]) => {
                Value::list(c.index(h), c.cosets(g, h, side, letter).await?)
            }
            (Self::Cosets(side), [Subgroup(k), Subgroup(h)]) => {
                c.check_inside(h, k, "There are no cosets")?;
                Value::list(k.order() / h.order(), c.cosets(k, h, side, letter).await?)
            }
            (Self::Quotient, [Subgroup(n)]) => c.quotient(g, n, letter)?,
            (Self::Quotient, [Subgroup(k), Subgroup(n)]) => c.quotient(k, n, letter)?,
            (Self::Conjugates, [Subgroup(h)]) => {
                let normaliser = c.normaliser(h, g).await?;
                Value::list(c.index(&normaliser), c.conjugates(g, h, &normaliser).await)
            }
            (Self::Generators, [Subgroup(h)]) => Final(c.fewest_generators(h).await),
            (Self::Classes, [Subgroup(h)]) => {
                let (count, answer) = c.classes(h).await?;
                Value::list(count, answer)
            }
            (Self::AreIsomorphic, [a, b]) => c.isomorphic(a, b).await?.into(),
            (Self::Has(property), [Subgroup(h)]) => c.decide(property, h).await?.into(),
            (Self::Length, [Element(x), letters]) => {
                let (length, word) = c.shortest_word(*x, letters.generators()).await?;
                Value::number(length, Answer { value: String::new(), ..word })
            }
            (Self::Word, [Element(x), letters]) => {
                let (length, word) = c.shortest_word(*x, letters.generators()).await?;
                Value::list(length, word)
            }
            (Self::Automorphisms(kind), [group]) => c.automorphisms(kind, group).await?,
            (Self::Homomorphisms, [source, target]) => c.homomorphisms(source, target).await?,
            (Self::ElementOrders, [Subgroup(h)]) => c.element_orders(h).await?,
            (Self::ElementsOfOrder, [Subgroup(h), Number(order, _)]) => {
                c.elements_of_order(h, saturated(order)?).await?
            }
            (Self::Exponent, [Subgroup(h)]) => c.exponent(h).await?,
            (Self::AllGenerators, [Subgroup(h)]) => c.all_generators(h).await,
            (Self::DoubleCosets, [Subgroup(h), Subgroup(k)] | [Subgroup(h @ k)]) => {
                c.double_cosets(h, k).await?
            }
            (Self::CompositionSeries, [Subgroup(h)]) => c.composition_series(h).await?,
            (Self::SylowSubgroup, [Subgroup(k), Number(p, _)]) => {
                c.sylow_subgroup(k, saturated(p)?, working).await?
            }
            (Self::SylowSubgroups, [Subgroup(k), Number(p, _)]) => {
                c.sylow_subgroups(k, saturated(p)?).await?
            }
            (Self::Marks, [group]) => c.table_of_marks(group)?,
            (Self::Moebius, [Subgroup(h), Subgroup(k)]) => c.moebius(h, k).await?,
            (Self::Moebius, [Subgroup(k)]) => c.moebius(&c.generated(&[]).await?, k).await?,
            _ => unreachable!("the arguments of {self:?} do not suit its parameters"),
        })
    }
}
