//! Semidirect products Cₘ ⋊ Cₙ, in which b a b⁻¹ = aᵏ.

use subgroup_engine::{MAX_DEGREE, gcd};

use super::Reader;
use crate::algebra::power_mod;
use crate::export::gap_permutations;
use crate::limits::Limit;
use crate::model::Model;
use crate::spelling::Metacyclic;
use crate::text::{bracketed, is_number, power, take_digits};
use crate::{Refusal, Suggestion};

const MAX_CHOICES: usize = 32;

/// The least k for each group ⟨k⟩ ≠ 1 of automorphisms of Cₘ that Cₙ maps onto. Two that generate
/// the same group give the same product, since they differ by a change of the generator b.
fn actions(m: u32, n: u64) -> Vec<u32> {
    let mut is_met = vec![false; m as usize];
    let mut actions = Vec::new();
    for k in (2..m).filter(|&k| power_mod(k, n, m) == 1) {
        if is_met[k as usize] {
            continue;
        }
        actions.push(k);
        let powers: Vec<u32> =
            (1..).map(|j| power_mod(k, j, m)).take_while(|&power| power != 1).collect();
        for (&power, j) in powers.iter().zip(1..) {
            is_met[power as usize] |= gcd(j, powers.len() as u32 + 1) == 1;
        }
    }
    actions
}

/// Whether the different [`actions`] give non-isomorphic groups. They do when m and n are coprime,
/// and GAP's `IdGroup` confirms it for the small cases that it can name.
fn are_known_to_differ(m: u32, n: u64) -> bool {
    let order = u64::from(m).saturating_mul(n);
    gcd(m, (n % u64::from(m)) as u32) == 1 || m <= 100 && order <= 1000 && order != 512
}

/// The k of `[3] C2` or `_3 C2`, and the rest.
fn take_action(text: &str) -> (Option<&str>, &str) {
    let text = text.strip_prefix('_').unwrap_or(text);
    let in_brackets = bracketed(text, "[(").filter(|(k, _)| is_number(k.trim_start_matches('-')));
    let (k, rest) = in_brackets.unwrap_or_else(|| {
        text.split_at(text.len() - take_digits(text.strip_prefix('-').unwrap_or(text)).1.len())
    });
    if k.is_empty() || rest.is_empty() { (None, text) } else { (Some(k), rest.trim_ascii()) }
}

fn relation(k: u32) -> String {
    format!("bab⁻¹ = {}", power("a", k.max(1).into()))
}

impl<'a> Reader<'a> {
    pub(super) fn semidirect_product(
        &mut self,
        text: &'a str,
        left: &'a str,
        sign: &str,
        right: &'a str,
    ) -> Result<Model, Refusal> {
        let (action, right) = take_action(right);
        // In the catalogue's names, a number on the sign only tells one product from another.
        if let Some(model) =
            text.contains('_').then(|| action.and_then(|_| self.catalogued(text))).flatten()
        {
            return Ok(model);
        }
        let offered = self.alternatives.len();
        let (normal, top) = if sign == "⋉" { (right, left) } else { (left, right) };
        let (normal, top) =
            match self.expression(normal).and_then(|normal| Ok((normal, self.expression(top)?))) {
                Ok(pair) => pair,
                Err(refusal) => return self.catalogued(text).ok_or(refusal),
            };
        let (Some(m), Some(n)) = (normal.cyclic, top.cyclic) else {
            self.alternatives.truncate(offered);
            return self
                .catalogued(text)
                .map_or_else(|| self.small_product(text, &normal, &top, action), Ok);
        };
        if m > MAX_DEGREE.into() {
            return Err(Limit::Points.into());
        }
        self.budget.spend(100 * m as usize)?;
        let (k, title) = match action {
            Some(action) => {
                let k = self.checked_action(action, m as u32, n)?;
                (k, format!("{} ⋊[{k}] {}", normal.title, top.title))
            }
            None => {
                (self.only_action(text, m as u32, n)?, format!("{} ⋊ {}", normal.title, top.title))
            }
        };
        let free = self.define_in_gap("F", "FreeGroup(2)");
        let gap = gap_permutations(&format!(
            "{free} / [{free}.1^{m}, {free}.2^{n}, {free}.2*{free}.1/{free}.2/{free}.1^{k}]"
        ));
        let description = format!(
            "the semidirect product with {} = {} = e and {}",
            power("a", m),
            power("b", n),
            relation(k)
        );
        Ok(Model::new(title, description, gap, Metacyclic::group(["a", "b"], m, n, k.into(), 0))
            .compound())
    }

    /// A product of groups that are not both cyclic is looked for in the catalogue.
    fn small_product(
        &mut self,
        text: &str,
        normal: &Model,
        top: &Model,
        action: Option<&str>,
    ) -> Result<Model, Refusal> {
        self.budget.spend(20_000_000)?;
        let products = match (&normal.notation, &top.notation, action) {
            (Ok(normal), Ok(top), None) => {
                subgroup_catalogue::semidirect_products(&normal.group, &top.group)
            }
            _ => None,
        };
        let message = match products.as_deref() {
            Some(&[only]) => return Ok(self.model_of(only)),
            Some([]) => format!("{} can act on {} only trivially, so the only product is the direct one.", top.title, normal.title),
            Some(several) => format!("There are several non-isomorphic products: {} with a non-trivial action. Choose one.", several.len()),
            None if action.is_some() => "An action can be stated only for two cyclic groups.".to_owned(),
            None => "Past order 100, only a product of two cyclic groups can be built from its factors. Give this one by \
                     generators and relations, or by permutations.".to_owned(),
        };
        let choices = products.iter().flatten().take(MAX_CHOICES).map(|entry| {
            let ((order, number), name) =
                (entry.id(), entry.name(self.conventions.dihedral_by_order));
            self.source.offer(
                text,
                &format!("SmallGroup({order},{number})"),
                &format!("which is {name}"),
            )
        });
        Err(Refusal { suggestions: choices.collect(), ..self.source.refuse(text, message) })
    }

    fn checked_action(&self, action: &str, m: u32, n: u64) -> Result<u32, Refusal> {
        let k = self.source.integer(action)?.rem_euclid(m.into()) as u32;
        if power_mod(k, n, m) == 1 % m {
            return Ok(k);
        }
        let refusal = self.source.refuse(
            action,
            format!("This is not an action: {} is not 1 mod {m}.", power(&k.to_string(), n)),
        );
        let choices = actions(m, n).into_iter().take(MAX_CHOICES);
        Err(choices.fold(refusal, |refusal, k| {
            refusal.suggest(self.source.offer(action, &k.to_string(), &relation(k)))
        }))
    }

    fn only_action(&self, text: &str, m: u32, n: u64) -> Result<u32, Refusal> {
        let actions = actions(m, n);
        let direct = self.source.offer(text, &format!("C{m} x C{n}"), "the direct product");
        let message = match actions[..] {
            [k] => return Ok(k),
            [] => {
                let message = format!(
                    "C{n} can act on C{m} only trivially, so the only product is the direct one."
                );
                return Err(self.source.refuse(text, message).suggest(direct));
            }
            _ if are_known_to_differ(m, n) => {
                format!(
                    "There are several non-isomorphic products: {} that are not abelian. Choose one.",
                    actions.len()
                )
            }
            _ => format!(
                "There are several products, from {} different actions. Choose one.",
                actions.len()
            ),
        };
        let choices = actions.iter().take(MAX_CHOICES).map(|&k| self.choice(text, m, n, k));
        Err(Refusal { suggestions: choices.collect(), ..self.source.refuse(text, message) })
    }

    fn choice(&self, text: &str, m: u32, n: u64, k: u32) -> Suggestion {
        let is_small = u64::from(m).saturating_mul(n) <= subgroup_catalogue::MAX_ORDER.into();
        let notation = is_small
            .then(|| Metacyclic::group(["a", "b"], m.into(), n, k.into(), 0).ok())
            .flatten();
        let name = notation.map(|notation| format!(", which is {}", self.name_of(&notation.group)));
        self.source.offer(
            text,
            &format!("C{m} ⋊[{k}] C{n}"),
            &format!("with {}{}", relation(k), name.unwrap_or_default()),
        )
    }
}
