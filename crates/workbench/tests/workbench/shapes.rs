//! The mathematics of the shapes, checked on the figures and their scenes.

use subgroup_diagram::{Colour, Figure, Matrix, Vector, Viewpoint};
use subgroup_engine::{Element, Search};
use subgroup_notation::{Reading, Style};
use subgroup_workbench::{
    Conventions, GeneratorLabels, PictureOptions, Query, ShapePicture, ShapeQuery, TableOptions,
    Workbench,
};

struct Opened {
    workbench: Workbench,
    reading: Reading,
}

fn open(text: &str, left_to_right: bool) -> Opened {
    let conventions = Conventions { left_to_right, ..Conventions::default() };
    let reading = subgroup_notation::read(text, conventions.into()).unwrap();
    Opened { workbench: Workbench::open(text, conventions).unwrap(), reading }
}

impl Opened {
    fn shape(&self, shape: &str, subgroup: &[Element], picked: Option<Element>) -> ShapePicture {
        let label = |&x: &Element| self.reading.notation.label(x, Style::Own);
        let subgroup = GeneratorLabels(subgroup.iter().map(label).collect());
        let options = PictureOptions {
            table: TableOptions { subgroup, ..TableOptions::default() },
            element: picked.as_ref().map(label),
            ..PictureOptions::default()
        };
        ShapeQuery { options, shape: shape.into() }.ask(&self.workbench).unwrap()
    }

    fn figure(&self, shape: &str, x: Element) -> Figure {
        self.shape(shape, &[], Some(x)).figure.unwrap()
    }

    fn motions(&self, shape: &str) -> Vec<Matrix> {
        self.reading.group.elements().map(|x| self.figure(shape, x).motion.unwrap()).collect()
    }
}

#[test]
fn a_group_gets_the_shapes_of_its_isomorphism_type() {
    let shapes = |text| open(text, false).shape("", &[], None).shapes;
    assert_eq!(shapes("PGL(2,3)"), ["cube", "octahedron", "tetrahedron"]);
    assert_eq!(shapes("PSL(2,5)"), ["icosahedron", "dodecahedron"]);
    assert_eq!(shapes("<a, b | a^2, b^2, (ab)^6>"), ["hexagon", "triangular prism"]);
    assert_eq!(shapes("Z4 x Z2"), ["square prism"]);
    assert_eq!(shapes("C2^3"), ["box"]);
    assert_eq!(shapes("1"), ["rectangle"]);
    assert!(open("S5", false).shape("", &[], None).picture.caption.contains("5 points in 1 orbit"));
    assert!(ShapeQuery::default().ask(&open("Q8", false).workbench).is_err());
}

#[test]
fn motions_multiply_as_their_elements_do() {
    for text in ["C2", "C7", "V4", "D6", "A4", "S4", "A4 x C2", "C6 x C2", "D4 x C2", "A5"] {
        let opened = open(text, false);
        let group = &opened.reading.group;
        for name in opened.shape("", &[], None).shapes {
            let shape = opened.figure(&name, Element::IDENTITY).shape;
            let motions = opened.motions(&name);
            for (x, &g) in
                group.elements().flat_map(|x| group.generators().iter().map(move |g| (x, g)))
            {
                let product = shape.permutation(motions[x.index()] * motions[g.index()]);
                assert_eq!(product, shape.permutation(motions[group.mul(x, g).index()]), "{text}");
                assert!(
                    x == g
                        || shape.permutation(motions[x.index()])
                            != shape.permutation(motions[g.index()])
                );
            }
        }
    }
}

#[test]
fn each_motion_permutes_the_drawn_vertices_as_its_element_does() {
    let cases = [
        ("S3", "triangle"),
        ("(1 2 3 4), (1 3)", "square"),
        ("(1 2 3 4), (1 2)(3 4)", "square"),
        ("A4", "tetrahedron"),
        ("S4", "tetrahedron"),
        ("S4", "cube"),
        ("A5", "dodecahedron"),
    ];
    for ((text, name), left_to_right) in
        cases.into_iter().flat_map(|case| [(case, false), (case, true)])
    {
        let opened = open(text, left_to_right);
        for x in opened.reading.group.elements() {
            let figure = opened.figure(name, x);
            let [before, after] =
                [0.0, 1.0].map(|progress| figure.scene(Viewpoint::default(), progress));
            let point = |vertex: usize| figure.labels[vertex].parse::<u32>().unwrap() - 1;
            for (vertex, moved) in after.shapes.iter().enumerate() {
                let distance = |v: usize| {
                    let at = before.shapes[v].centre;
                    (at.x - moved.centre.x).hypot(at.y - moved.centre.y)
                };
                let landing = (0..before.shapes.len()).find(|&v| distance(v) < 0.5).unwrap();
                assert_eq!(opened.reading.group.image(x, point(vertex)), point(landing), "{text}");
            }
        }
    }
}

#[test]
fn the_symmetries_of_a_pattern_are_exactly_its_subgroup() {
    for (text, left_to_right, subgroups) in
        [("S4 x C2", false, 98), ("A5 x C2", false, 164), ("S4", true, 30)]
    {
        let opened = open(text, left_to_right);
        let group = &opened.reading.group;
        let motions = opened.motions("");
        let mut search = Search::complete(group);
        assert_eq!(search.subgroup_count(), subgroups);
        for h in search.subgroups().filter(|h| h.order() > 1) {
            let figure = opened.shape("", h.generators(), None).figure.unwrap();
            let inked = figure.pattern.iter().filter(|(_, colour)| *colour == Colour::Ink);
            let tips: Vec<Vector> =
                inked.map(|&(copy, _)| copy * figure.shape.pennant()[0]).collect();
            for x in group.elements() {
                let lands_on_a_tip =
                    |&tip: &Vector| tips.iter().any(|t| t.is_near(motions[x.index()] * tip));
                assert_eq!(tips.iter().all(lands_on_a_tip), h.contains(x), "{text}");
            }
        }
    }
}

#[test]
fn a_motion_is_named_in_words() {
    let caption = |text, element: &str| {
        let opened = open(text, false);
        let x = opened.reading.notation.element(element, Style::Own).unwrap();
        opened.shape("", &[], Some(x)).picture.caption
    };
    assert!(caption("D5", "r").contains("r is the rotation by 72° anticlockwise."));
    assert!(caption("D5", "s").contains("the line through a vertex and the middle of an edge."));
    assert!(
        caption("S4", "(1 2 3)").contains("120° about the axis through two opposite vertices.")
    );
    assert!(
        caption("S4", "(1 2)")
            .contains("180° about the axis through the middles of two opposite edges.")
    );
}
