//! The part of a scene that is near the screen, as SVG.

use std::collections::BTreeMap;

use gloo::timers::callback::Timeout;
use subgroup_diagram::{FONT_SIZE, Mark, Path, Point, Rect, SMALL_FONT_SIZE, Scene, Shape};
use yew::prelude::*;

use super::svg::{number, rect, rect_data, styled_group, text};
use crate::hooks::ByAddress;
use crate::model::camera::Pair;
use crate::model::marking::{Marking, Tag};

/// More shapes than this near the screen have no labels, unless they are large enough to read.
/// Text in SVG is slow: a label takes about half a millisecond.
const MAX_LABELLED: usize = 160;
/// So labels arrive this many at a time, a few frames apart.
const LABELS_AT_ONCE: usize = 40;
const LABEL_PAUSE_MS: u32 = 50;
pub(super) const LEGIBLE_SCALE: f64 = 0.5;
/// More paths than this are drawn fainter, or they would be one blot.
const MAX_SPARSE_PATHS: usize = 400;

#[derive(PartialEq, Properties)]
pub(super) struct DrawingProps {
    pub scene: ByAddress<Scene>,
    pub marking: ByAddress<Marking>,
    /// Two corners, in the scene's units.
    pub window: [Pair; 2],
    pub scale: f64,
}

#[component]
pub(super) fn Drawing(DrawingProps { scene, marking, window, scale }: &DrawingProps) -> Html {
    let path_data = use_memo(scene.clone(), |scene| {
        scene.paths.iter().map(|path| scene.path_data(path)).collect::<Vec<_>>()
    });
    let [from, to] = window.map(|[x, y]| Point { x: x as f32, y: y as f32 });
    let is_legible = *scale >= LEGIBLE_SCALE;
    let content = use_memo((scene.clone(), marking.clone(), from, to, is_legible), |_| {
        Region { scene, marking, from, to, is_legible }.draw(&path_data)
    });
    let size = [to.x - from.x, to.y - from.y];
    let [width, height] = size.map(|side| number(side * *scale as f32));
    html! {
        <svg class={classes!("diagram", (!is_legible).then_some("distant"))} {width} {height}
            viewBox={format!("{} {} {} {}", from.x, from.y, size[0], size[1])} aria-hidden="true">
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
    is_legible: bool,
}

impl Region<'_> {
    fn draw(&self, path_data: &[String]) -> Html {
        let Self { scene, marking, .. } = *self;
        let paths: Vec<usize> = (0..scene.paths.len())
            .filter(|&index| marking.paths[index].is_some() && self.meets(&scene.paths[index]))
            .collect();
        let shapes: Vec<usize> = (0..scene.shapes.len())
            .filter(|&index| self.contains(scene.shapes[index].centre, scene.shapes[index].width))
            .collect();
        html! {
            <>
                <g class={classes!("links", (paths.len() > MAX_SPARSE_PATHS).then_some("dense"))}>
                    {for self.lines(&paths, path_data)}
                </g>
                if self.is_legible || paths.len() <= 2 * MAX_LABELLED {
                    <g>{for paths.iter().filter_map(|&path| self.path_label(path))}</g>
                }
                <g>
                    for caption in &scene.captions {
                        {text("small caption", &caption.text, caption.start, SMALL_FONT_SIZE)}
                    }
                </g>
                if self.is_legible || shapes.len() <= MAX_LABELLED {
                    <g>{for self.labelled_shapes(&shapes)}</g>
                } else {
                    <g class="bare">{for self.bare_shapes(&shapes)}</g>
                }
                <g>{for marking.tags.iter().map(|tag| self.tag(tag))}</g>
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
                let lines: String = alike.clone().map(|&index| path_data[index].as_str()).collect();
                let arrowheads: String = alike
                    .filter_map(|&index| self.scene.arrowhead_data(&self.scene.paths[index]))
                    .collect();
                let pen = style.pen;
                elements.push(html! {
                    <g class={classes!(mark.name(), &style.name)} color={pen.colour.css()}
                        stroke-width={number(pen.width)} stroke-dasharray={pen.line.dash_array()}>
                        <path d={lines} />
                        if style.has_arrowhead { <path class="arrowheads" d={arrowheads} /> }
                    </g>
                });
            }
        }
        elements
    }

    fn path_label(&self, path: usize) -> Option<Html> {
        let path = &self.scene.paths[path];
        let label = path.label.as_ref()?;
        let at = self.scene.label_point(path);
        self.contains(at, 0.0).then(|| {
            html! {
                <>
                    {rect("blank", Rect::behind_label(label, at))}
                    {text("small", label, at, SMALL_FONT_SIZE)}
                </>
            }
        })
    }

    fn tag(&self, tag: &Tag) -> Html {
        let shape = &self.scene.shapes[tag.shape];
        let offset = shape.height / 2.0 + 9.0;
        let y = shape.centre.y + if tag.is_below { offset } else { -offset };
        text("tag", tag.text, Point { y, ..shape.centre }, SMALL_FONT_SIZE + 1.0)
    }

    fn labelled_shapes(&self, shapes: &[usize]) -> impl Iterator<Item = Html> {
        shapes.iter().enumerate().filter_map(|(rank, &index)| {
            let mark = self.marking.shapes[index]?;
            let shape = &self.scene.shapes[index];
            let delay = (rank / LABELS_AT_ONCE) as u32 * LABEL_PAUSE_MS;
            let content = html! { <LabelledShape shape={shape.clone()} {delay} /> };
            Some(styled_group(index, &self.scene.shape_styles[shape.style], mark, content))
        })
    }

    /// One element for all the shapes that look alike.
    fn bare_shapes(&self, shapes: &[usize]) -> Vec<Html> {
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
                elements.push(styled_group(elements.len(), style, mark, content));
            }
        }
        elements
    }
}

#[derive(Properties)]
struct ShapeProps {
    shape: Shape,
    /// How long its text waits when the shape first appears, in milliseconds.
    delay: u32,
}

impl PartialEq for ShapeProps {
    fn eq(&self, other: &Self) -> bool {
        self.shape == other.shape
    }
}

#[component]
fn LabelledShape(&ShapeProps { ref shape, delay }: &ShapeProps) -> Html {
    let is_due = use_state(|| delay == 0);
    let set_due = is_due.setter();
    use_effect_with((), move |()| {
        let timer = (delay > 0).then(|| Timeout::new(delay, move || set_due.set(true)));
        move || drop(timer)
    });
    html! {
        <>
            {rect("outline", shape.outline())}
            if *is_due {
                {text("", &shape.label, shape.label_centre(), FONT_SIZE)}
                if let Some((count, outline)) = shape.badge.zip(shape.badge_outline()) {
                    {rect("badge", outline)}
                    {text("count", &count.to_string(), outline.centre(), SMALL_FONT_SIZE)}
                }
            }
        </>
    }
}
