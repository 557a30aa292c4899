//! Whether two groups are isomorphic, with the evidence.

mod isomorphism;

use subgroup_engine::{Element, Group, Subgroup};

use crate::colouring::Colouring;
use crate::identify::identify;
use isomorphism::{MAX_PRODUCTS, Outcome};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Generators of the left group and their images, checked against every product.
    Isomorphic(Vec<(Element, Element)>),
    /// An invariant, as a heading such as "Elements of order 2", and its value for each group.
    Different { invariant: String, left: String, right: String },
    /// The search met its work bound, which this sentence states. Never up to order 100.
    Undecided(String),
}

/// Finds an isomorphism, or else the first invariant to differ among those that a student would try.
pub fn compare(left: &Group, right: &Group) -> Verdict {
    let is_abelian = |group: &Group| {
        let commute =
            |&x: &Element| group.generators().iter().all(|&y| group.mul(x, y) == group.mul(y, x));
        if group.generators().iter().all(commute) { "holds" } else { "fails" }.to_string()
    };
    let groups = [left, right];
    let plain = differ("Order", groups.map(|group| group.order().to_string()))
        .or_else(|| differ("Commutativity", groups.map(is_abelian)));
    plain.unwrap_or_else(|| {
        let sides = groups.map(Side::new);
        by_elements(&sides).or_else(|| by_subgroups(groups)).unwrap_or_else(|| by_search(&sides))
    })
}

/// One of the two groups, with its conjugacy classes.
struct Side<'a> {
    group: &'a Group,
    colouring: Colouring,
    /// The order of the elements of each class.
    orders: Vec<u32>,
}

impl<'a> Side<'a> {
    fn new(group: &'a Group) -> Self {
        let colouring = Colouring::new(group);
        let representatives =
            colouring.classes.iter().map(|class| Element::from_index(class.representative));
        Self { group, orders: representatives.map(|x| group.order_of(x)).collect(), colouring }
    }

    /// For each class, how many elements square to one given member of it.
    fn square_roots(&self) -> Vec<u32> {
        let classes = &self.colouring.classes;
        let mut roots = vec![0; classes.len()];
        for class in classes {
            let x = Element::from_index(class.representative);
            let square = self.colouring.class_of(self.group.mul(x, x).index());
            roots[square] += class.size / classes[square].size;
        }
        roots
    }
}

fn differ(invariant: &str, [left, right]: [String; 2]) -> Option<Verdict> {
    (left != right).then(|| Verdict::Different { invariant: invariant.into(), left, right })
}

/// The least key that the two sides give to different numbers of elements, and those numbers.
fn uneven(
    sides: &[Side; 2],
    key: &dyn Fn(usize, usize) -> (u32, u32),
) -> Option<((u32, u32), [String; 2])> {
    let mut counts: Vec<((u32, u32), [u32; 2])> = Vec::new();
    for (s, side) in sides.iter().enumerate() {
        for (i, class) in side.colouring.classes.iter().enumerate() {
            let key = key(s, i);
            let at = counts.partition_point(|count| count.0 < key);
            if counts.get(at).is_none_or(|count| count.0 != key) {
                counts.insert(at, (key, [0; 2]));
            }
            counts[at].1[s] += class.size;
        }
    }
    counts
        .iter()
        .find(|(_, [a, b])| a != b)
        .map(|(key, counts)| (*key, counts.map(|n| n.to_string())))
}

fn by_elements(sides: &[Side; 2]) -> Option<Verdict> {
    let order = |s: usize, i: usize| sides[s].orders[i];
    let size = |s: usize, i: usize| sides[s].colouring.classes[i].size;
    if let Some(((order, _), counts)) = uneven(sides, &|s, i| (order(s, i), 0)) {
        return differ(&format!("Elements of order {order}"), counts);
    }
    match uneven(sides, &|s, i| (size(s, i), 0))? {
        ((1, _), counts) => differ("Order of the centre", counts),
        ((size, _), counts) => differ(&format!("Elements with {size} conjugates"), counts),
    }
}

fn by_subgroups(groups: [&Group; 2]) -> Option<Verdict> {
    let part = |invariant, construct: fn(&Group, &Subgroup) -> Subgroup| {
        let parts = groups.map(|group| (group, construct(group, &Subgroup::whole(group))));
        let orders = parts.each_ref().map(|(_, k)| k.order().to_string());
        differ(&format!("Order of the {invariant}"), orders).or_else(|| {
            // Other names can differ for isomorphic groups, and a dihedral one depends on the convention.
            let [a, b] = parts.each_ref().map(|(group, k)| {
                let is_exact = group.is_abelian(k) || k.order() <= crate::MAX_ORDER;
                let name = is_exact.then(|| crate::name(group, k, false).text);
                name.filter(|name| !name.replace("Dic", "").replace("SD", "").contains('D'))
            });
            differ(&format!("Structure of the {invariant}"), [a?, b?])
        })
    };
    part("centre", Group::centre).or_else(|| part("derived subgroup", Group::derived_subgroup))
}

fn by_finer_counts(sides: &[Side; 2]) -> Option<Verdict> {
    let order = |s: usize, i: usize| sides[s].orders[i];
    let roots = sides.each_ref().map(Side::square_roots);
    if let Some((_, counts)) = uneven(sides, &|s, i| ((roots[s][i] == 0).into(), 0)) {
        return differ("Elements that are squares", counts);
    }
    if let Some(((order, size), counts)) =
        uneven(sides, &|s, i| (order(s, i), sides[s].colouring.classes[i].size))
    {
        return differ(&format!("Elements of order {order} with {size} conjugates"), counts);
    }
    let ((order, roots), counts) = uneven(sides, &|s, i| (order(s, i), roots[s][i]))?;
    differ(&format!("Elements of order {order} with {roots} square roots"), counts)
}

fn by_catalogue(sides: &[Side; 2]) -> Option<Verdict> {
    let [a, b] = sides.each_ref().map(|side| {
        let (order, number) = identify(side.group, &Subgroup::whole(side.group))?.id();
        Some(format!("SmallGroup({order},{number})"))
    });
    differ("Place in the catalogue", [a?, b?])
}

fn by_search(sides: &[Side; 2]) -> Verdict {
    by_finer_counts(sides).or_else(|| by_catalogue(sides)).unwrap_or_else(|| match isomorphism::find(sides) {
        Outcome::Found(images) => Verdict::Isomorphic(images),
        Outcome::Impossible => Verdict::Different {
            invariant: "Has generators that satisfy the first group's relations".into(),
            left: "yes".into(),
            right: "no".into(),
        },
        Outcome::GaveUp => Verdict::Undecided(format!(
            "No invariant differs, and the search for an isomorphism stopped after {} million products.",
            MAX_PRODUCTS / 1_000_000
        )),
    })
}
