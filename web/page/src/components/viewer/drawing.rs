//! The part of a scene that is near the screen, as SVG.

use std::collections::BTreeMap;

use subgroup_diagram::{
    Anchor, Colour, Label, LabelKind, Mark, Path, Point, SMALL_FONT_SIZE, Scene,
};
use yew::prelude::*;

use super::svg::{LabelText, number, rect, rect_data, styled_group};
use crate::hooks::ByAddress;
use crate::model::camera::Pair;
use crate::model::marking::{Marking, Tag};

/// With more shapes than this near the screen, those without a label share elements.
const MAX_SEPARATE_SHAPES: usize = 300;
/// Text in SVG is slow, so new labels arrive this many at a time, a few frames apart.
const LABELS_AT_ONCE: usize = 60;
const LABEL_PAUSE_MS: u32 = 40;
/// Below this scale, lines keep their width on screen.
const DISTANT_SCALE: f64 = 0.6;
/// More paths than this are drawn fainter, or they would be one blot.
const MAX_SPARSE_PATHS: usize = 400;

#[derive(PartialEq, Properties)]
pub(super) struct DrawingProps {
    pub scene: ByAddress<Scene>,
    pub marking: ByAddress<Marking>,
    pub labels: ByAddress<Vec<Label>>,
    /// Two corners, in the scene's units.
    pub window: [Pair; 2],
    pub scale: f64,
    /// The scale that the labels were chosen for.
    pub label_scale: f32,
}

#[component]
pub(super) fn Drawing(props: &DrawingProps) -> Html {
    let DrawingProps { scene, marking, labels, .. } = props;
    let path_data = use_memo(scene.clone(), |scene| {
        scene.paths.iter().map(|path| scene.path_data(path)).collect::<Vec<_>>()
    });
    let [from, to] = props.window.map(|[x, y]| Point { x: x as f32, y: y as f32 });
    // New labels come with every change of the scene, its marks or their scale.
    let content = use_memo((labels.clone(), from, to), |_| {
        Region { scene, marking, from, to, scale: props.label_scale }.draw(&path_data, labels)
    });
    let size = [to.x - from.x, to.y - from.y];
    let [width, height] = size.map(|side| number(side * props.scale as f32));
    html! {
        <svg class={classes!("diagram", (props.scale < DISTANT_SCALE).then_some("distant"))}
            viewBox={format!("{} {} {} {}", from.x, from.y, size[0], size[1])} {width} {height}
            aria-hidden="true">
            {(*content).clone()}
        </svg>
    }
}

/// The rectangle of a scene from one corner to another.
struct Region<'a> {
    scene: &'a Scene,
    marking: &'a Marking,
    from: Point,
    to: Point,
    scale: f32,
}

impl Region<'_> {
    fn draw(&self, path_data: &[String], labels: &[Label]) -> Html {
        let Self { scene, marking, .. } = *self;
        let paths: Vec<usize> = (0..scene.paths.len())
            .filter(|&index| marking.paths[index].is_some() && self.meets(&scene.paths[index]))
            .collect();
        let mut inside: BTreeMap<usize, Vec<Html>> = BTreeMap::new();
        let mut callouts = Vec::new();
        let mut free = Vec::new();
        let near = labels.iter().filter(|label| self.contains(label.at, label.bounds().width));
        for (rank, label) in near.enumerate() {
            let delay = (rank / LABELS_AT_ONCE) as u32 * LABEL_PAUSE_MS;
            let text = html! { <LabelText label={label.clone()} {delay} /> };
            match label.kind {
                LabelKind::Name(shape) if label.backing.is_some() => {
                    callouts.extend(self.shape_group("callout", shape, text));
                }
                LabelKind::Name(shape) | LabelKind::Detail(shape) | LabelKind::Badge(shape) => {
                    inside.entry(shape).or_default().push(text);
                }
                LabelKind::Path(_) | LabelKind::Caption => free.push(text),
            }
        }
        let shapes: Vec<usize> = (0..scene.shapes.len())
            .filter(|&index| self.contains(scene.shapes[index].centre, scene.shapes[index].width))
            .collect();
        let are_few = shapes.len() <= MAX_SEPARATE_SHAPES;
        let (separate, merged): (Vec<usize>, Vec<usize>) =
            shapes.into_iter().partition(|shape| are_few || inside.contains_key(shape));
        let separate = separate.into_iter().filter_map(|shape| {
            let outline = rect("outline", scene.shapes[shape].outline());
            let labels = inside.remove(&shape).unwrap_or_default();
            self.shape_group("node", shape, html! { <>{outline}{for labels}</> })
        });
        html! {
            <>
                <g class={classes!("links", (paths.len() > MAX_SPARSE_PATHS).then_some("dense"))}>
                    {for self.lines(&paths, path_data)}
                </g>
                <g>{for free}</g>
                <g class="bare">{for self.merged_shapes(&merged)}</g>
                <g>{for separate}</g>
                <g>{for callouts}</g>
                <g class="tags" stroke-width={number(4.0 / self.scale)}>
                    {for marking.tags.iter().filter_map(|tag| self.tag(tag, labels))}
                </g>
            </>
        }
    }

    fn contains(&self, Point { x, y }: Point, margin: f32) -> bool {
        (self.from.x - margin..=self.to.x + margin).contains(&x)
            && (self.from.y - margin..=self.to.y + margin).contains(&y)
    }

    /// Whether the box around a path meets the region.
    fn meets(&self, path: &Path) -> bool {
        let ends = path.ends.into_iter().flat_map(|(from, to)| [from, to]);
        let ends = ends.map(|shape| self.scene.shapes[shape].centre);
        let corners = ends.chain(path.points.iter().copied());
        corners.clone().any(|corner| corner.x >= self.from.x)
            && corners.clone().any(|corner| corner.x <= self.to.x)
            && corners.clone().any(|corner| corner.y >= self.from.y)
            && corners.clone().any(|corner| corner.y <= self.to.y)
    }

    /// One element for all the paths that look alike.
    fn lines(&self, paths: &[usize], path_data: &[String]) -> Vec<Html> {
        let mut elements = Vec::new();
        for mark in Mark::ALL {
            for (style_index, style) in self.scene.path_styles.iter().enumerate() {
                let alike = paths.iter().filter(|&&index| {
                    self.marking.paths[index] == Some(mark)
                        && self.scene.paths[index].style == style_index
                });
                let Some(&first) = alike.clone().next() else { continue };
                let kind = if self.scene.paths[first].ends.is_some() { "joining" } else { "free" };
                let lines: String = alike.clone().map(|&index| path_data[index].as_str()).collect();
                let arrowheads: String = alike
                    .filter_map(|&index| self.scene.arrowhead_data(&self.scene.paths[index]))
                    .collect();
                let pen = style.pen;
                elements.push(html! {
                    <g class={classes!(kind, mark.name())} data-style={style.name.clone()}
                        color={pen.colour.css()} stroke-width={number(pen.width)}
                        stroke-dasharray={pen.line.dash_array()} fill={style.fill.map(Colour::css)}>
                        <path d={lines} class={style.fill.map(|_| "filled")} />
                        if style.has_arrowhead { <path class="arrowheads" d={arrowheads} /> }
                    </g>
                });
            }
        }
        elements
    }

    fn tag(&self, tag: &Tag, labels: &[Label]) -> Option<Html> {
        self.marking.shapes[tag.shape]?;
        let name = labels.iter().find(|label| label.kind == LabelKind::Name(tag.shape));
        let beside = name.and_then(|name| name.backing);
        let beside = beside.unwrap_or_else(|| self.scene.shapes[tag.shape].outline());
        let size = (SMALL_FONT_SIZE + 1.0) / self.scale.min(1.0);
        let offset = beside.height / 2.0 + 0.7 * size;
        let mut at = beside.centre();
        at.y += if tag.is_below { offset } else { -offset };
        // The top and the bottom of a lattice have no room beyond them.
        if !(size / 2.0..self.scene.height - size / 2.0).contains(&at.y) {
            at = Point { x: at.x + beside.width / 2.0 + 1.2 * size, ..beside.centre() };
        }
        let label = Label {
            text: tag.text.to_owned(),
            at,
            anchor: Anchor::Middle,
            size,
            kind: LabelKind::Name(tag.shape),
            backing: None,
            leader: None,
        };
        Some(html! { <LabelText {label} delay=0 /> })
    }

    /// `None` if the shape is hidden.
    fn shape_group(&self, class: &'static str, shape: usize, content: Html) -> Option<Html> {
        let style = &self.scene.shape_styles[self.scene.shapes[shape].style];
        Some(styled_group(shape, class, style, self.marking.shapes[shape]?, content))
    }

    /// One element for all the shapes that look alike.
    fn merged_shapes(&self, shapes: &[usize]) -> Vec<Html> {
        let mut elements = Vec::new();
        for mark in Mark::ALL {
            let mut data_by_style: BTreeMap<usize, String> = BTreeMap::new();
            for &index in shapes.iter().filter(|&&index| self.marking.shapes[index] == Some(mark)) {
                let shape = &self.scene.shapes[index];
                *data_by_style.entry(shape.style).or_default() += &rect_data(shape.outline());
            }
            for (style, data) in data_by_style {
                let style = &self.scene.shape_styles[style];
                let content = html! { <path class="outline" d={data} /> };
                elements.push(styled_group(elements.len(), "nodes", style, mark, content));
            }
        }
        elements
    }
}
