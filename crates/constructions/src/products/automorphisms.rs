//! Automorphism groups and holomorphs of small groups, by a search through the images of generators.

use subgroup_engine::{Element, Group, Permutation, Subgroup};

use super::quotient::CosetAction;
use super::wreath::regular_action;
use crate::lexicographic::lexicographic_order;
use crate::limits::{Limit, Steps};
use crate::permutations::{Action, inverted, permutation};
use crate::points::Points;

/// The automorphisms, as permutations of the elements, which are numbered as in `listed`.
pub fn automorphism_group(
    group: &Group,
    listed: &[Element],
    steps: &mut Steps,
) -> Result<Action, Limit> {
    let degree = group.order();
    Limit::check_degree(degree.into())?;
    let automorphisms = Search::new(group).automorphisms(steps)?;
    let points = inverted(&listed.iter().map(|x| x.index() as u32).collect::<Vec<_>>());
    let renumbered = |images: &Vec<Element>| {
        permutation(degree, |p| points[images[listed[p as usize].index()].index()])
    };
    Ok(Action { generators: automorphisms.iter().map(renumbered).collect(), degree })
}

/// The conjugations, on the same points as [`automorphism_group`].
pub fn inner_automorphism_group(
    group: &Group,
    listed: &[Element],
    steps: &mut Steps,
) -> Result<Action, Limit> {
    let degree = group.order();
    Limit::check_degree(degree.into())?;
    steps.spend(16 * listed.len() * group.generators().len())?;
    let points = inverted(&listed.iter().map(|x| x.index() as u32).collect::<Vec<_>>());
    let conjugation =
        |&g| permutation(degree, |p| points[group.conjugate(listed[p as usize], g).index()]);
    Ok(Action { generators: group.generators().iter().map(conjugation).collect(), degree })
}

/// Aut(G)/Inn(G), as permutations of the cosets. If G is abelian it is [`automorphism_group`].
pub fn outer_automorphism_group(
    group: &Group,
    listed: &[Element],
    steps: &mut Steps,
) -> Result<Action, Limit> {
    let action = automorphism_group(group, listed, steps)?;
    if group.is_abelian(&Subgroup::whole(group)) {
        return Ok(action);
    }
    let all = Group::new(&action.generators)?;
    let conjugations = inner_automorphism_group(group, listed, steps)?.generators;
    let inner = Subgroup::generated(&all, conjugations.iter().filter_map(|x| all.element(x)));
    steps.spend(16 * all.order() as usize)?;
    let cosets = CosetAction::new(&all, &inner, &lexicographic_order(&all))?;
    Ok(Action { generators: cosets.generators(), degree: all.order() / inner.order() })
}

/// G ⋊ Aut(G), as permutations of the elements of G, which are numbered as in `listed`.
pub fn holomorph(group: &Group, listed: &[Element], steps: &mut Steps) -> Result<Action, Limit> {
    let mut action = regular_action(group, listed)?;
    let automorphisms: Vec<Permutation> = automorphism_group(group, listed, steps)?.generators;
    action.generators.extend(automorphisms);
    Ok(action)
}

struct Search<'a> {
    group: &'a Group,
    /// For each generator, the elements with the same order and as many conjugates.
    candidates: Vec<Vec<Element>>,
}

impl<'a> Search<'a> {
    fn new(group: &'a Group) -> Self {
        let classes = group.conjugacy_classes(&Subgroup::whole(group));
        let invariants: Vec<_> =
            classes.iter().map(|class| (group.order_of(class[0]), class.len())).collect();
        let mut candidates = Vec::new();
        for generator in group.generators() {
            let own = classes.iter().position(|class| class.contains(generator)).unwrap_or(0);
            let alike = (0..classes.len()).filter(|&i| invariants[i] == invariants[own]);
            candidates.push(alike.flat_map(|i| classes[i].clone()).collect());
        }
        Self { group, candidates }
    }

    /// Generators of Aut(G), each as the list of its images. Those that fix all the generators
    /// before the last are found first, then those that fix one fewer, and so on. At each stage one
    /// is needed only for an image that the earlier ones do not give.
    fn automorphisms(&self, steps: &mut Steps) -> Result<Vec<Vec<Element>>, Limit> {
        let generators = self.group.generators();
        let mut found: Vec<Vec<Element>> = Vec::new();
        for level in (0..generators.len()).rev() {
            let mut orbit = Points::new([generators[level]]);
            for &candidate in &self.candidates[level] {
                if orbit.index(&candidate).is_some() {
                    continue;
                }
                let mut images = [&generators[..level], &[candidate]].concat();
                if let Some(automorphism) = self.complete(&mut images, steps)? {
                    found.push(automorphism);
                    orbit.close(&found, |images, x| Ok(images[x.index()]))?;
                }
            }
        }
        Ok(found)
    }

    /// An automorphism that takes the first generators to `images`, if there is one.
    fn complete(
        &self,
        images: &mut Vec<Element>,
        steps: &mut Steps,
    ) -> Result<Option<Vec<Element>>, Limit> {
        let Some(embedding) = self.embedding(images, steps)? else { return Ok(None) };
        let Some(candidates) = self.candidates.get(images.len()) else {
            return Ok(embedding.into_iter().collect());
        };
        for &candidate in candidates {
            images.push(candidate);
            if let Some(automorphism) = self.complete(images, steps)? {
                return Ok(Some(automorphism));
            }
            images.pop();
        }
        Ok(None)
    }

    /// The one-to-one homomorphism, from the subgroup that the first generators generate, that
    /// takes them to `images`, if there is one.
    fn embedding(
        &self,
        images: &[Element],
        steps: &mut Steps,
    ) -> Result<Option<Vec<Option<Element>>>, Limit> {
        let group = self.group;
        steps.spend(group.order() as usize / 16)?;
        let mut map = vec![None; group.order() as usize];
        map[0] = Some(Element::IDENTITY);
        let mut pending = std::collections::VecDeque::from([[Element::IDENTITY; 2]]);
        while let Some([x, image]) = pending.pop_front() {
            steps.spend(8 * images.len())?;
            for (&s, &t) in group.generators().iter().zip(images) {
                let product = group.mul(x, s);
                let value = group.mul(image, t);
                match map[product.index()] {
                    Some(known) if known == value => {}
                    None if value != Element::IDENTITY => {
                        map[product.index()] = Some(value);
                        pending.push_back([product, value]);
                    }
                    _ => return Ok(None),
                }
            }
        }
        Ok(Some(map))
    }
}
