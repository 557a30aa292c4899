//! A homomorphism as a value.

use std::fmt;
use std::sync::Arc;

use crate::budget::{batches, count_work};
use crate::counting::WordTree;
use crate::limit_error::check_order;
use crate::{Budget, Element, Group, LimitError, MAX_DEGREE, Subgroup};

/// A homomorphism from one group to another. Cloning is cheap. Two between the same groups are
/// equal when they have the same values.
///
/// ```
/// use subgroup_engine::{Budget, Element, Group, Homomorphism, MapError};
///
/// let s3 = Group::new(&["(1,2,3)".parse()?, "(1,2)".parse()?])?;
/// let c2 = Group::new(&["(1,2)".parse()?])?;
/// let [r, s, t] = [s3.generators()[0], s3.generators()[1], c2.generators()[0]];
/// Budget::finish(async |budget| {
///     let pairs = [(r, Element::IDENTITY), (s, t)];
///     let sign = Homomorphism::new(&s3, &c2, &pairs, budget).await.unwrap();
///     assert_eq!(sign.kernel(budget).await.order(), 3);
///
///     let wrong = Homomorphism::new(&s3, &c2, &[(r, t), (s, t)], budget).await;
///     assert!(matches!(wrong, Err(MapError::BrokenRelation { .. })));
/// });
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Homomorphism {
    source: Group,
    target: Group,
    rule: Rule,
}

#[derive(Clone)]
enum Rule {
    /// The image of each element, by index.
    Table(Arc<Vec<Element>>),
    /// An element and its inverse.
    Conjugation(Element, Element),
}

/// Why images of generators do not define a homomorphism.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MapError {
    /// The elements that were given images generate a proper subgroup.
    NotGenerating,
    /// Two short words are equal in the source, and their images are not. Each is a product of
    /// powers: the index of a pair, and a positive exponent.
    BrokenRelation {
        /// The longer word.
        left: Vec<(usize, u32)>,
        /// The other, which is empty for the identity.
        right: Vec<(usize, u32)>,
    },
    /// The source is too large.
    Limit(LimitError),
}

impl fmt::Display for MapError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NotGenerating => write!(f, "the elements do not generate the group"),
            Self::BrokenRelation { .. } => write!(f, "the images break a relation"),
            Self::Limit(limit) => limit.fmt(f),
        }
    }
}

impl std::error::Error for MapError {}

impl Homomorphism {
    pub(super) fn from_table(source: &Group, target: &Group, images: Vec<Element>) -> Self {
        Self { source: source.clone(), target: target.clone(), rule: Rule::Table(images.into()) }
    }

    /// The homomorphism that sends the first element of each pair to the second. It costs two
    /// products for each pair and each element of `source`, and keeps four bytes for each element.
    ///
    /// # Errors
    ///
    /// If there is no such homomorphism, the pairs do not determine one, or `source` has more than
    /// 12,000,000 elements.
    pub async fn new(
        source: &Group,
        target: &Group,
        pairs: &[(Element, Element)],
        budget: &Budget,
    ) -> Result<Self, MapError> {
        let letters: Vec<Element> = pairs.iter().map(|&(x, _)| x).collect();
        if Subgroup::generated(source, letters.iter().copied()).order() < source.order() {
            return Err(MapError::NotGenerating);
        }
        let mut tree = WordTree::new(source, &letters).map_err(MapError::Limit)?;
        let mut images = vec![Element::IDENTITY; source.order() as usize];
        while let Some(x) = tree.pop() {
            for (letter, &(_, letter_image)) in pairs.iter().enumerate() {
                let (product, is_new) = tree.step(x, letter);
                let image = target.mul(images[x.index()], letter_image);
                if is_new {
                    images[product.index()] = image;
                } else if images[product.index()] != image {
                    let left = tree.word(x, Some(letter), budget).await;
                    let right = tree.word(product, None, budget).await;
                    return Err(MapError::BrokenRelation { left, right });
                }
            }
            budget.checkpoint().await;
        }
        Ok(Self::from_table(source, target, images))
    }

    /// The inner automorphism `x ↦ g x g⁻¹`.
    pub fn conjugation(group: &Group, g: Element) -> Self {
        let rule = Rule::Conjugation(g, group.inverse(g));
        Self { source: group.clone(), target: group.clone(), rule }
    }

    /// The map of `group` onto its [quotient](Group::quotient) by `normal`, at the cost of that.
    ///
    /// # Errors
    ///
    /// If there are more than [`MAX_DEGREE`] cosets or 12,000,000 elements.
    ///
    /// # Panics
    ///
    /// If `normal` is not a normal subgroup.
    pub async fn quotient(
        group: &Group,
        normal: &Subgroup,
        budget: &Budget,
    ) -> Result<Self, LimitError> {
        check_order(group)?;
        let whole = Subgroup::whole(group);
        assert!(group.is_normal(normal, &whole), "only a normal subgroup has a quotient");
        let quotient = group.quotient_async(&whole, normal, budget).await;
        let quotient = quotient.map_err(|_| LimitError::Points(MAX_DEGREE))?;
        let mut images = Vec::with_capacity(group.order() as usize);
        for batch in batches(0..group.order() as usize) {
            budget.spend(batch.len() as u64).await;
            images.extend(batch.map(|index| quotient.project(Element::from_index(index))));
        }
        Ok(Self::from_table(group, &quotient.group, images))
    }

    /// The group that is mapped.
    pub fn source(&self) -> &Group {
        &self.source
    }

    /// The group that contains the images.
    pub fn target(&self) -> &Group {
        &self.target
    }

    /// The image of `x`.
    #[inline]
    pub fn apply(&self, x: Element) -> Element {
        match &self.rule {
            Rule::Table(images) => {
                count_work(1);
                images[x.index()]
            }
            &Rule::Conjugation(g, inverse) => self.source.mul(self.source.mul(g, x), inverse),
        }
    }

    /// The image of a subgroup of the source. Cheap.
    pub fn image(&self, h: &Subgroup) -> Subgroup {
        Subgroup::generated(&self.target, h.generators().iter().map(|&x| self.apply(x)))
    }

    fn whole_image(&self) -> Subgroup {
        Subgroup::generated(&self.target, self.source.generators().iter().map(|&x| self.apply(x)))
    }

    /// Whether it is one-to-one. Cheap.
    pub fn is_injective(&self) -> bool {
        self.whole_image().order() == self.source.order()
    }

    /// Whether it is onto. Cheap.
    pub fn is_surjective(&self) -> bool {
        self.whole_image().order() == self.target.order()
    }

    /// The elements that are sent to the identity. At worst linear in the order of the source.
    pub async fn kernel(&self, budget: &Budget) -> Subgroup {
        let order = self.source.order() / self.whole_image().order();
        let mut kernel = Subgroup::trivial(&self.source);
        // The last elements move the most points, so few of them are needed.
        for x in self.source.elements().rev() {
            if kernel.order() == order {
                break;
            }
            if self.apply(x) == Element::IDENTITY {
                kernel.adjoin(&self.source, x);
            }
            budget.checkpoint().await;
        }
        kernel
    }

    /// The elements that are sent into `k`. Linear in |K|, and one [`lift`](Self::lift) for each
    /// generator of its intersection with the image.
    pub async fn preimage(&self, k: &Subgroup, budget: &Budget) -> Subgroup {
        let mut preimage = self.kernel(budget).await;
        let reached = self.target.meet_async(k, &self.whole_image(), budget).await;
        for &y in reached.generators() {
            if let Some(x) = self.lift(y, budget).await {
                preimage.adjoin(&self.source, x);
            }
        }
        preimage
    }

    /// An element that is sent to `y`, if there is one. The others are its products with the
    /// kernel. At worst linear in the order of the source.
    pub async fn lift(&self, y: Element, budget: &Budget) -> Option<Element> {
        if let Rule::Conjugation(_, inverse) = self.rule {
            return Some(self.source.conjugate(y, inverse));
        }
        for x in self.source.elements() {
            if self.apply(x) == y {
                return Some(x);
            }
            budget.checkpoint().await;
        }
        None
    }
}

impl PartialEq for Homomorphism {
    fn eq(&self, other: &Self) -> bool {
        let orders = |map: &Self| (map.source.order(), map.target.order());
        orders(self) == orders(other)
            && self.source.generators().iter().all(|&x| self.apply(x) == other.apply(x))
    }
}

impl Eq for Homomorphism {}

impl fmt::Debug for Homomorphism {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_map().entries(self.source.generators().iter().map(|&x| (x, self.apply(x)))).finish()
    }
}
