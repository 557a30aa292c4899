//! Reads a group the way people write it, and writes its elements back the same way.

use std::ops::Range;

use subgroup_engine::{Element, Group, Permutation};

pub const MAX_FILE_BYTES: usize = 8 << 20;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Conventions {
    pub left_to_right: bool,
    pub dihedral_by_order: bool,
}
#[derive(Clone, Debug)]
pub struct Reading {
    pub group: Group,
    pub title: String,
    pub description: String,
    pub conventions: Vec<String>,
    pub alternatives: Vec<Suggestion>,
    pub link_text: String,
    pub parent: Option<String>,
    pub notation: Notation,
}
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suggestion {
    pub label: String,
    pub text: String,
}
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Refusal {
    pub message: String,
    pub span: Option<Range<usize>>,
    pub suggestions: Vec<Suggestion>,
    pub gap_code: Option<String>,
    pub table: Option<Box<FlawedTable>>,
}
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FlawedTable {
    pub labels: Vec<String>,
    pub cells: Vec<Vec<String>>,
    pub marked: Vec<(usize, usize)>,
}
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Style {
    #[default]
    Own,
    OneLine,
    Index,
    Letter,
}
#[derive(Clone, Debug)]
pub struct Notation {
    group: Group,
    points: Vec<u32>,
    elements: std::cell::OnceCell<Vec<Element>>,
}

impl std::fmt::Display for Refusal {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.message)
    }
}
impl std::error::Error for Refusal {}
fn refuse(message: impl ToString) -> Refusal {
    Refusal { message: message.to_string(), ..Refusal::default() }
}

pub fn decode_file(bytes: &[u8]) -> Result<String, Refusal> {
    String::from_utf8(bytes.to_vec()).map_err(refuse)
}

fn cycles(text: &str) -> Option<Permutation> {
    text.split(')').try_fold(Permutation::default(), |product, cycle| {
        let points: Vec<u32> = cycle
            .split(['(', ',', ' '])
            .filter(|p| !p.is_empty())
            .map(|p| p.parse::<u32>().ok()?.checked_sub(1))
            .collect::<Option<_>>()?;
        let mut images: Vec<u32> = (0..=points.iter().copied().max().unwrap_or(0)).collect();
        points.iter().zip(points.iter().cycle().skip(1)).for_each(|(&p, &q)| images[p as usize] = q);
        Some(product.after(&Permutation::from_images(images)?))
    })
}

pub fn read(text: &str, conventions: Conventions) -> Result<Reading, Refusal> {
    let n: u32 = text.get(1..).and_then(|n| n.parse().ok()).unwrap_or(0);
    let turn: String = (1..=n).map(|p| format!("{p} ")).collect();
    let generators = match text.chars().next() {
        Some('S') => format!("{turn}),1 2"),
        Some('A') => (3..=n).map(|p| format!("1 2 {p}),")).collect(),
        Some('C' | 'Z') => turn,
        Some('D') => {
            format!("{turn}),{}", (1..=n / 2).map(|p| format!("{p} {})", n + 1 - p)).collect::<String>())
        }
        Some('Q') => "(1 2 3 4)(5 6 7 8),(1 5 3 7)(2 8 4 6)".into(),
        _ => text.into(),
    };
    let generators: Option<Vec<_>> = generators.split("),").map(cycles).collect();
    let group =
        Group::new(&generators.ok_or(refuse("This is not a group that can be read."))?).map_err(refuse)?;
    let group = if conventions.left_to_right { group.left_to_right() } else { group };
    let notation = Notation {
        group: group.clone(),
        points: (1..=group.degree()).collect(),
        elements: Default::default(),
    };
    Ok(Reading {
        group,
        title: text.into(),
        description: "a permutation group".into(),
        conventions: Vec::new(),
        alternatives: Vec::new(),
        link_text: text.into(),
        parent: None,
        notation,
    })
}

impl Notation {
    pub fn label(&self, x: Element, _style: Style) -> String {
        let cycle = |c: &Vec<u32>| {
            format!("({})", c.iter().map(|p| (p + 1).to_string()).collect::<Vec<_>>().join(" "))
        };
        if x == Element::IDENTITY {
            "()".into()
        } else {
            self.group.permutation(x).cycles().iter().map(cycle).collect()
        }
    }
    pub fn element(&self, text: &str, _style: Style) -> Result<Element, Refusal> {
        cycles(text)
            .and_then(|p| self.group.element(&p))
            .ok_or(refuse("This is not an element of the group."))
    }
    pub fn elements(&self) -> &[Element] {
        self.elements.get_or_init(|| {
            let mut elements: Vec<_> = self.group.elements().collect();
            elements.sort_by_cached_key(|&x| self.group.permutation(x));
            elements
        })
    }
    pub fn place(&self, x: Element) -> usize {
        self.elements().iter().position(|&y| y == x).unwrap_or(0)
    }
    pub fn points(&self) -> Option<&[u32]> {
        Some(&self.points)
    }
    pub fn subgroup_text(&self, generators: &[Element]) -> String {
        generators.iter().map(|&x| self.label(x, Style::Own)).collect::<Vec<_>>().join(", ")
    }
    pub fn quotient_text(&self, generators: &[Element]) -> String {
        format!("G / ⟨{}⟩", self.subgroup_text(generators))
    }
    pub fn gap_code(&self) -> String {
        format!("G := Group({});", self.subgroup_text(self.group.generators()))
    }
    pub fn sage_code(&self) -> String {
        format!("G = PermutationGroup([{}])", self.subgroup_text(self.group.generators()))
    }
}
