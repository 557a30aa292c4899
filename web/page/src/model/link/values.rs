//! What a link says.

use subgroup_workbench::{
    Colouring, Conventions, ElementStyle, GeneratorLabels, Highlight, Labels, Layering, SearchPlan,
    TableOrder, View, choice,
};

choice!(
    /// What the details pane shows.
    pub(crate) Panel {
        Selection "selection" "Selection",
        Calculator "calculator" "Calculator",
        Group "group" "Group",
    }
);

choice!(
    /// The one pane that is shown where there is room for only one.
    pub(crate) Pane {
        Lattice "lattice" "Lattice",
        List "list" "List",
        Table "table" "Elements",
        Details "details" "Details",
    }
);

choice!(
    /// What the pane of the elements shows.
    pub(crate) ElementPicture {
        Table "table" "Table",
        Cayley "cayley" "Graph",
        Cycles "cycles" "Cycles",
        Shape "shape" "Shape",
    }
);

impl Pane {
    /// The panes that a presentation or another page can show.
    pub(crate) const PICTURES: &[Self] = &[Self::Lattice, Self::Table];
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Link {
    pub group: String,
    pub conventions: Conventions,
    pub style: ElementStyle,
    /// H, and perhaps K.
    pub selection: Vec<GeneratorLabels>,
    pub view: View,
    /// The ends of the interval, which stay put while the selection moves inside it.
    pub interval: Vec<GeneratorLabels>,
    pub layering: Layering,
    pub labels: Labels,
    pub indices: bool,
    pub highlight: Highlight,
    pub table_order: TableOrder,
    pub colouring: Colouring,
    pub grey: bool,
    pub collapsed: bool,
    pub picture: ElementPicture,
    /// The Cayley graph's generators as they were typed, or nothing for the group's own.
    pub generators: String,
    /// The element that a graph marks and the shape performs, in the group's own notation.
    pub element: Option<String>,
    /// The name of a shape, or nothing for the most familiar.
    pub shape: String,
    pub plan: SearchPlan,
    /// The step of the replay that is showing. `None` is the finished search.
    pub step: Option<u32>,
    pub numbered: bool,
    /// The text of the search box.
    pub find: String,
    pub panel: Panel,
    pub calculation: String,
    pub pane: Pane,
    /// Whether `pane` fills the window.
    pub maximised: bool,
    pub presenting: bool,
    /// Whether only `pane` is shown, with no tools, for a frame in another page.
    pub embedded: bool,
    /// The text of the group beside this one, or nothing.
    pub compared: String,
    /// A homomorphism into that group, as the images of generators, or nothing.
    pub map: String,
    /// A subgroup of that group, which is selected in place of H.
    pub compared_selection: Vec<GeneratorLabels>,
}

impl Link {
    /// What the first visit shows.
    pub(crate) fn first() -> Self {
        Self { group: "S4".to_owned(), ..Self::default() }
    }

    pub(crate) fn is_comparing(&self) -> bool {
        !self.compared.is_empty()
    }

    /// Another group, seen with the same preferences.
    pub(crate) fn with_group(&self, group: String) -> Self {
        Self {
            group,
            conventions: self.conventions,
            style: self.style,
            layering: self.layering,
            labels: self.labels,
            indices: self.indices,
            grey: self.grey,
            picture: self.picture,
            plan: SearchPlan { restriction: Default::default(), ..self.plan },
            numbered: self.numbered,
            panel: self.panel,
            pane: self.pane,
            maximised: self.maximised,
            presenting: self.presenting,
            embedded: self.embedded,
            compared: self.compared.clone(),
            ..Self::default()
        }
    }
}
