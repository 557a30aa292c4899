//! The workbench: a group, its search, and what has been worked out so far.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use subgroup_catalogue::Name;
use subgroup_engine::{ClassId, Element, Group, Member, Search, Status, Subgroup};
use subgroup_notation::{Reading, Style};

use crate::effort::Trial;
use crate::list::Listing;
use crate::replay::Replay;
use crate::shelves::Shelves;
use crate::table::Arrangement;
use crate::{Conventions, ElementStyle, Problem, Restriction, State, Summary, Tally};

/// A subgroup by its place in this search. Links use an [`Address`], which outlives the algorithm.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize,
)]
pub struct Key {
    pub class: u32,
    pub index: u32,
}

impl From<Member> for Key {
    fn from(member: Member) -> Self {
        Self { class: member.class.0, index: member.index }
    }
}

/// A subgroup by its generators, in the group's own notation.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Address(pub Vec<String>);

pub struct Workbench {
    pub(crate) reading: Reading,
    pub(crate) group: Group,
    pub(crate) conventions: Conventions,
    pub(crate) style: Style,
    pub(crate) search: Search,
    pub(crate) shelves: Shelves,
    /// How many classes the user had seen on pressing Stop.
    stopped_at: Option<u32>,
    names: FxHashMap<ClassId, Name>,
    pub(crate) generators: FxHashMap<Member, Vec<Element>>,
    /// The classes of maximal subgroups of the first classes found.
    pub(crate) inclusions: Vec<Vec<(ClassId, u32)>>,
    pub(crate) listing: Option<Listing>,
    pub(crate) arrangement: Option<Arrangement>,
    pub(crate) replay: Option<Replay>,
    pub(crate) trials: Vec<Trial>,
    /// The group beside this one, with its text.
    pub(crate) rival: Option<(String, Box<Workbench>)>,
}

impl Workbench {
    pub fn open(text: &str, conventions: Conventions) -> Result<Self, Box<Problem>> {
        let reading =
            subgroup_notation::read(text, conventions.into()).map_err(|r| Problem::new(r, text))?;
        let search = Search::new(&reading.group);
        let mut shelves = Shelves::default();
        shelves.catch_up(&search);
        Ok(Self {
            group: reading.group.clone(),
            reading,
            conventions,
            style: Style::Own,
            search,
            shelves,
            stopped_at: None,
            names: FxHashMap::default(),
            generators: FxHashMap::default(),
            inclusions: Vec::new(),
            listing: None,
            arrangement: None,
            replay: None,
            trials: Vec::new(),
            rival: None,
        })
    }

    /// The text in a file, for [`open`](Self::open).
    pub fn decode(bytes: &[u8]) -> Result<String, Box<Problem>> {
        subgroup_notation::decode_file(bytes).map_err(|refusal| Problem::new(refusal, ""))
    }

    /// The largest file that [`decode`](Self::decode) takes.
    pub const MAX_FILE_BYTES: usize = subgroup_notation::MAX_FILE_BYTES;

    pub fn summary(&self) -> Summary {
        (&self.reading).into()
    }

    /// Sets how elements are written in later answers.
    pub fn set_style(&mut self, style: ElementStyle) {
        self.style = style.into();
    }

    /// Searches for about `budget` products.
    pub fn run(&mut self, budget: u64) -> State {
        if self.stopped_at.is_none() {
            self.search.run(budget);
            self.shelves.catch_up(&self.search);
        }
        self.state()
    }

    /// Stops, showing only the first `classes`: whatever was found since the user looked stays hidden.
    pub fn stop(&mut self, classes: u32) {
        self.stopped_at = Some(classes.clamp(1, self.search.class_count() as u32));
    }

    pub fn resume(&mut self) {
        self.stopped_at = None;
    }

    pub fn state(&self) -> State {
        match (self.stopped_at, self.search.progress().status) {
            (Some(_), _) => State::Stopped,
            (None, Status::Running) => State::Running,
            (None, Status::Complete) => State::Complete,
            (None, Status::ClassLimit) => State::ClassLimit,
        }
    }

    pub fn tally(&self) -> Tally {
        let (orders, progress) = (self.shelves.counts(self.class_count()), self.search.progress());
        Tally {
            state: self.state(),
            subgroups: orders.iter().map(|count| count.subgroups).sum(),
            classes: self.class_count(),
            orders,
            elements: progress.elements,
            extended: progress.extended,
        }
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.state() == State::Complete
    }

    pub(crate) fn class_count(&self) -> u32 {
        self.stopped_at.unwrap_or(self.search.class_count() as u32)
    }

    /// The wanted classes, by ascending order.
    pub(crate) fn classes(&self, restriction: Restriction) -> Vec<ClassId> {
        self.shelves.wanted(restriction, self.class_count()).classes()
    }

    pub(crate) fn order(&self, class: ClassId) -> u32 {
        self.search.class(class).order
    }

    pub(crate) fn length(&self, class: ClassId) -> u32 {
        self.search.class(class).length
    }

    pub(crate) fn member(&self, key: Key) -> Option<Member> {
        let class = ClassId(key.class);
        (key.class < self.class_count() && key.index < self.length(class))
            .then_some(Member { class, index: key.index })
    }

    pub(crate) fn locate(&mut self, generators: &[Element]) -> Option<Member> {
        self.search.locate(generators).filter(|member| member.class.0 < self.class_count())
    }

    pub(crate) fn subgroup(&mut self, member: Member) -> Subgroup {
        let generators = self.search.generators(member);
        self.generated(&generators)
    }

    pub(crate) fn generated(&self, generators: &[Element]) -> Subgroup {
        if self.group.generators().iter().all(|g| generators.contains(g)) {
            return Subgroup::whole(&self.group);
        }
        Subgroup::generated(&self.group, generators.iter().copied())
    }

    pub(crate) fn name_of(&self, h: &Subgroup) -> Name {
        subgroup_catalogue::name(&self.group, h, self.conventions.dihedral_by_order)
    }

    pub(crate) fn name(&mut self, class: ClassId) -> String {
        if !self.is_named(class) {
            let h = self.subgroup(class.into());
            self.names.insert(class, self.name_of(&h));
        }
        self.names[&class].text.clone()
    }

    pub(crate) fn is_named(&self, class: ClassId) -> bool {
        self.names.contains_key(&class)
    }

    pub(crate) fn label(&self, x: Element) -> String {
        self.reading.notation.label(x, self.style)
    }

    pub(crate) fn labels(&self, elements: &[Element]) -> Vec<String> {
        elements.iter().map(|&x| self.label(x)).collect()
    }

    /// "⟨(1 2), (3 4)⟩".
    pub(crate) fn span(&self, generators: &[Element]) -> String {
        match generators {
            [] => format!("{{{}}}", self.label(Element::IDENTITY)),
            _ => format!("⟨{}⟩", self.labels(generators).join(", ")),
        }
    }

    pub(crate) fn address(&self, generators: &[Element]) -> Address {
        Address(generators.iter().map(|&x| self.reading.notation.label(x, Style::Own)).collect())
    }

    pub(crate) fn resolve(&self, address: &Address) -> Result<Vec<Element>, Box<Problem>> {
        let element = |text: &String| {
            self.reading.notation.element(text, Style::Own).map_err(|refusal| {
                let text = crate::summary::shortened(text, 40);
                Problem::saying(format!(
                    "The link names a subgroup with “{text}”, which cannot be read. {refusal}"
                ))
            })
        };
        address.0.iter().map(element).collect()
    }
}
