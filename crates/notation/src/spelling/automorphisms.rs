//! Automorphisms, written by what they do to the generators: (r ↦ r³, s ↦ s).

use std::sync::Arc;

use subgroup_constructions::{Limit, permutation};
use subgroup_engine::{AutomorphismGroup, Element, Permutation};

use crate::notation::{Images, Notation, Read, Spelling, Style};
use crate::syntax::{Node, Operator, Source};
use crate::text::{elide, join};

struct ByImages {
    parent: Notation,
    parent_title: String,
    /// The labels of the parent's generators.
    generators: Vec<String>,
    automorphisms: AutomorphismGroup,
    left_to_right: bool,
}

/// Aut(G), where `parent` is G and has that title.
pub(crate) fn by_images(
    parent: &Notation,
    parent_title: &str,
    automorphisms: &AutomorphismGroup,
    left_to_right: bool,
) -> Result<Notation, Limit> {
    let labels = parent.group.generators().iter().map(|&x| parent.label(x, Style::Own));
    let spelling = ByImages {
        parent: parent.clone(),
        parent_title: parent_title.into(),
        generators: labels.collect(),
        automorphisms: automorphisms.clone(),
        left_to_right,
    };
    let group = automorphisms.group();
    let generators: Vec<_> = group.generators().iter().map(|&a| group.permutation(a)).collect();
    Notation::new(&generators, Arc::new(spelling))
}

impl ByImages {
    fn with_images(&self, images: &[Element]) -> Option<Permutation> {
        Some(self.automorphisms.group().permutation(self.automorphisms.element(images)?))
    }
}

impl Spelling for ByImages {
    fn write(&self, x: Images) -> String {
        let group = self.automorphisms.group();
        let automorphism = group.element(&permutation(group.degree(), x));
        let automorphism = automorphism.expect("a subgroup of Aut(G) has only automorphisms");
        if automorphism == Element::IDENTITY {
            return "id".into();
        }
        let pairs = self.generators.iter().zip(self.automorphisms.images(automorphism));
        let pairs = pairs.map(|(x, y)| format!("{x} ↦ {}", self.parent.label(y, Style::Own)));
        format!("({})", join(pairs, ", "))
    }

    /// A generator that is not mentioned is fixed.
    fn read(&self, source: Source, node: &Node) -> Read {
        let generators = self.parent.group.generators();
        let mut images = vec![None; generators.len()];
        for pair in node.unbracketed().items() {
            let refusal = || {
                let known = elide(&join(&self.generators, ", "), 60);
                let message = format!(
                    "Write an automorphism as (x ↦ y, …), with each x one of the generators {known}."
                );
                source.refuse(&pair.span, message)
            };
            let (x, y) = pair.binary(Operator::Arrow).ok_or_else(refusal)?;
            let x = self.parent.read(source, x)?;
            let index = generators.iter().position(|&g| g == x).ok_or_else(refusal)?;
            if images[index].replace(self.parent.read(source, y)?).is_some() {
                return Err(source.refuse(&pair.span, "This generator already has an image."));
            }
        }
        let images: Vec<_> = images.iter().zip(generators).map(|(y, &x)| y.unwrap_or(x)).collect();
        let message = "No automorphism does this to the generators.";
        self.with_images(&images).map(Some).ok_or_else(|| source.refuse(&node.span, message))
    }

    /// A table's labels may have characters that the parser refuses.
    fn look_up(&self, label: &str) -> Option<Permutation> {
        if !self.has_free_labels() {
            return None;
        }
        let (first, others) = self.generators.split_first()?;
        let mut rest = label.strip_prefix(&format!("({first} ↦ "))?.strip_suffix(')')?;
        let mut images = Vec::new();
        for generator in others {
            let (image, after) = rest.split_once(&format!(", {generator} ↦ "))?;
            images.push(self.parent.element(image, Style::Own).ok()?);
            rest = after;
        }
        images.push(self.parent.element(rest, Style::Own).ok()?);
        self.with_images(&images)
    }

    fn has_free_labels(&self) -> bool {
        self.parent.has_free_labels()
    }

    fn domain(&self) -> Option<String> {
        Some(format!("automorphisms of {}", self.parent_title))
    }

    fn is_left_to_right(&self) -> bool {
        self.left_to_right
    }
}
