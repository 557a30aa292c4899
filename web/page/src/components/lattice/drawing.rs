//! The part of a lattice that is near the screen, as SVG.

use std::fmt::Write;

use gloo::timers::callback::Timeout;
use subgroup_diagram::{FONT_SIZE, Figure, Link, Mark, Node, Point, Rect, SMALL_FONT_SIZE, spans};
use subgroup_workbench::Lattice;
use yew::prelude::*;

use crate::components::hooks::Same;
use crate::components::widgets::{element, when, with};
use crate::model::camera::Pair;
use crate::model::marking::Marking;

/// More nodes than this near the screen are drawn as bare shapes, unless they are large enough to
/// read. Text in SVG is slow: a label takes about half a millisecond.
const LABELLED: usize = 160;
/// So labels arrive this many at a time, a few frames apart.
const LABELS_AT_ONCE: usize = 40;
const LABEL_PAUSE_MS: u32 = 50;
pub(super) const LEGIBLE_SCALE: f64 = 0.5;
/// More links than this are drawn fainter, or they would be one blot.
const SPARSE_LINKS: usize = 400;
/// Drawn in this order, so that what matters lies on top.
const MARKS: [(Mark, &str); 6] = [
    (Mark::Faded, "faded"),
    (Mark::Plain, "plain"),
    (Mark::Conjugate, "conjugate"),
    (Mark::Related, "related"),
    (Mark::Highlighted, "highlighted"),
    (Mark::Selected, "selected"),
];

/// To one decimal place, without the weight of Rust's float formatting.
fn number(value: f32) -> String {
    let tenths = (value.abs() * 10.0).round() as u32;
    format!("{}{}.{}", if value < 0.0 { "-" } else { "" }, tenths / 10, tenths % 10)
}

fn rect(class: &'static str, rect: Rect) -> Html {
    let [x, y, width, height, radius] =
        [rect.x, rect.y, rect.width, rect.height, rect.radius].map(number);
    with(
        element("rect", class, []),
        &[("x", &x), ("y", &y), ("width", &width), ("height", &height), ("rx", &radius)],
    )
}

fn text(class: &'static str, label: &str, at: Point, size: f32) -> Html {
    let spans = spans(label, size).into_iter().map(|span| {
        let [dx, dy, size] = [span.dx, span.dy, span.size].map(number);
        with(
            element("tspan", if span.italic { "italic" } else { "" }, [span.text.into()]),
            &[("dx", &dx), ("dy", &dy), ("font-size", &size)],
        )
    });
    with(element("text", class, [spans.collect()]), &[("x", &number(at.x)), ("y", &number(at.y))])
}

fn path(class: &str, data: &str) -> Html {
    with(element("path", "", []), &[("class", class), ("d", data)])
}

/// Appends a node's outline to path data.
fn push_outline(data: &mut String, node: &Node) {
    let Rect { x, y, width, height, radius } = node.outline();
    let r = if node.normal { radius as i32 } else { 0 };
    let (side, height) = (width as i32 - 2 * r, height as i32);
    _ = write!(
        data,
        "M{} {}h{side}a{r} {r} 0 0 1 0 {height}h-{side}a{r} {r} 0 0 1 0-{height}z",
        x as i32 + r,
        y as i32
    );
}

#[derive(Properties)]
struct NodeProps {
    node: Node,
    /// How long its text waits when the node first appears, in milliseconds.
    delay: u32,
}

impl PartialEq for NodeProps {
    fn eq(&self, other: &Self) -> bool {
        self.node == other.node
    }
}

#[component]
fn Shape(&NodeProps { ref node, delay }: &NodeProps) -> Html {
    let is_due = use_state(|| delay == 0);
    let due = is_due.setter();
    use_effect_with((), move |()| {
        let timer = (delay > 0).then(|| Timeout::new(delay, move || due.set(true)));
        move || drop(timer)
    });
    if !*is_due {
        return Html::from_iter([rect("outline", node.outline())]);
    }
    let badge = node.badge().map(|badge| {
        Html::from_iter([
            rect("badge", badge),
            text("count", &node.count.to_string(), badge.centre(), SMALL_FONT_SIZE),
        ])
    });
    Html::from_iter([
        rect("outline", node.outline()),
        text("", &node.label, node.label_centre(), FONT_SIZE),
        badge.unwrap_or_default(),
    ])
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub lattice: Same<Lattice>,
    pub marking: Same<Marking>,
    /// Two corners, in the figure's units.
    pub window: [Pair; 2],
    pub scale: f64,
}

#[component]
pub(super) fn Drawing(Props { lattice, marking, window, scale }: &Props) -> Html {
    let figure = &lattice.figure;
    let routes = use_memo(lattice.clone(), |_| {
        figure.links.iter().map(|link| figure.path(link)).collect::<Vec<_>>()
    });
    let [from, to] = window.map(|corner| Point { x: corner[0] as f32, y: corner[1] as f32 });
    let is_legible = *scale >= LEGIBLE_SCALE;
    let content = use_memo((lattice.clone(), marking.clone(), from, to, is_legible), |_| {
        content(figure, marking, &routes, [from, to], is_legible)
    });
    let size = [0, 1].map(|i| window[1][i] - window[0][i]);
    let [width, height] = size.map(|side| number((side * scale) as f32));
    let view_box = format!(
        "{} {} {} {}",
        window[0][0] as i64, window[0][1] as i64, size[0] as i64, size[1] as i64
    );
    let svg = element(
        "svg",
        if is_legible { "diagram" } else { "diagram distant" },
        [(*content).clone()],
    );
    with(
        svg,
        &[("viewBox", &view_box), ("width", &width), ("height", &height), ("aria-hidden", "true")],
    )
}

fn content(
    figure: &Figure,
    marking: &Marking,
    routes: &[String],
    [from, to]: [Point; 2],
    is_legible: bool,
) -> Html {
    let centre = |node: u32| figure.nodes[node as usize].centre;
    let is_near = |link: &Link| {
        let any = |test: &dyn Fn(Point) -> bool| {
            test(centre(link.lower))
                || test(centre(link.upper))
                || link.bends.iter().any(|&p| test(p))
        };
        any(&|p| p.x >= from.x)
            && any(&|p| p.x <= to.x)
            && any(&|p| p.y >= from.y)
            && any(&|p| p.y <= to.y)
    };
    let is_inside = |p: Point, margin: f32| {
        p.x + margin >= from.x
            && p.x - margin <= to.x
            && p.y + margin >= from.y
            && p.y - margin <= to.y
    };
    let links: Vec<usize> = (0..figure.links.len())
        .filter(|&i| marking.links[i].is_some() && is_near(&figure.links[i]))
        .collect();
    let nodes: Vec<usize> = (0..figure.nodes.len())
        .filter(|&i| is_inside(figure.nodes[i].centre, figure.nodes[i].width))
        .collect();
    let is_labelled = is_legible || nodes.len() <= LABELLED;

    let strokes = MARKS.iter().map(|&(mark, class)| {
        path(
            class,
            &links
                .iter()
                .filter(|&&i| marking.links[i] == Some(mark))
                .map(|&i| routes[i].as_str())
                .collect::<String>(),
        )
    });
    let strokes = element(
        "g",
        if links.len() > SPARSE_LINKS { "links dense" } else { "links" },
        [strokes.collect()],
    );
    let indices = links
        .iter()
        .filter(|_| is_legible || links.len() <= 2 * LABELLED)
        .filter_map(|&i| Some((&figure.links[i], figure.links[i].label.as_ref()?)));
    let indices = indices
        .map(|(link, label)| (label, figure.label_point(link)))
        .filter(|&(_, at)| is_inside(at, 0.0));
    let indices = indices.map(|(label, at)| {
        Html::from_iter([
            rect("blank", Rect::behind_label(label, at)),
            text("small", label, at, SMALL_FONT_SIZE),
        ])
    });
    let captions = figure
        .captions
        .iter()
        .map(|(at, caption)| text("small caption", caption, *at, SMALL_FONT_SIZE));
    let tags = marking.tags.iter().map(|&(i, tag)| {
        let node = &figure.nodes[i];
        // Away from the edges that matter, and from the other tag of a subgroup that is also a bound.
        let is_join = marking.tags.contains(&(i, "join"));
        let side = if tag == "meet" || is_join && tag != "join" { 1.0 } else { -1.0 };
        text(
            "tag",
            tag,
            Point { y: node.centre.y + side * (node.height / 2.0 + 9.0), ..node.centre },
            SMALL_FONT_SIZE + 1.0,
        )
    });
    let shapes = if is_labelled {
        labelled_nodes(figure, marking, &nodes)
    } else {
        bare_nodes(figure, marking, &nodes)
    };
    Html::from_iter([
        strokes,
        element("g", "", [indices.collect()]),
        element("g", "", [captions.collect()]),
        shapes,
        element("g", "", [tags.collect()]),
    ])
}

fn node_class(mark: Mark, normal: bool) -> String {
    let mark = MARKS.iter().find(|known| known.0 == mark).map_or("", |known| known.1);
    format!("node {mark}{}", if normal { " normal" } else { "" })
}

fn labelled_nodes(figure: &Figure, marking: &Marking, nodes: &[usize]) -> Html {
    let shapes = nodes.iter().enumerate().filter_map(|(rank, &i)| {
        let delay = (rank / LABELS_AT_ONCE) as u32 * LABEL_PAUSE_MS;
        let node = &figure.nodes[i];
        Some(html! { <g key={i} class={node_class(marking.nodes[i]?, node.normal)}><Shape node={node.clone()} {delay} /></g> })
    });
    element("g", "", [shapes.collect()])
}

fn bare_nodes(figure: &Figure, marking: &Marking, nodes: &[usize]) -> Html {
    let kinds =
        MARKS.iter().flat_map(|&(mark, _)| [(mark, false), (mark, true)]).map(|(mark, normal)| {
            let mut data = String::new();
            let alike = nodes
                .iter()
                .filter(|&&i| marking.nodes[i] == Some(mark) && figure.nodes[i].normal == normal);
            alike.for_each(|&i| push_outline(&mut data, &figure.nodes[i]));
            when(!data.is_empty(), || path(&node_class(mark, normal), &data))
        });
    element("g", "bare", [kinds.collect()])
}

/// A lattice as dots and lines.
pub(crate) fn thumbnail(figure: &Figure) -> Html {
    let (mut lines, mut normal, mut other) = (String::new(), String::new(), String::new());
    let place = |node: &Node| {
        let scale = |at: f32, size: f32, room: f32| {
            (50.0 + (at - size / 2.0) * (room / size).min(0.6)).round() as i32
        };
        format!(
            "{} {}",
            scale(node.centre.x, figure.width, 150.0),
            scale(node.centre.y, figure.height, 100.0)
        )
    };
    for link in &figure.links {
        _ = write!(
            lines,
            "M{}L{}",
            place(&figure.nodes[link.lower as usize]),
            place(&figure.nodes[link.upper as usize])
        );
    }
    for node in &figure.nodes {
        _ = write!(if node.normal { &mut normal } else { &mut other }, "M{}h0", place(node));
    }
    let svg = element(
        "svg",
        "thumbnail",
        [path("lines", &lines), path("dots", &other), path("dots normal", &normal)],
    );
    with(svg, &[("viewBox", "-25 0 150 100"), ("aria-hidden", "true")])
}
