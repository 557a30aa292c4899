//! A lattice that pans, zooms, and is walked by pointer or keyboard.

use subgroup_diagram::Point;
use subgroup_workbench::{Key, Lattice};
use yew::prelude::*;

use super::drawing::{Drawing, LEGIBLE_SCALE};
use super::relations::{neighbour, relations};
use crate::components::gestures::{Command, Gesture, use_gestures};
use crate::components::hooks::{Live, Same, use_live, use_size, use_style};
use crate::components::text::math;
use crate::components::widgets::{element, zoom_buttons};
use crate::model::camera::{Camera, Pair};
use crate::model::marking::{Marking, node_of};

/// A fitted picture is enlarged at most as much as would fit this size.
const SMALLEST_PICTURE: Pair = [380.0, 330.0];
const MOST_ZOOM: f64 = 5.0;
/// How far from a small node, in pixels, a tap still takes it.
const REACH: f64 = 10.0;
/// Nodes can be dragged only while they are large enough to aim at.
const DRAGGING_SCALE: f64 = 0.4;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub lattice: Same<Lattice>,
    pub marking: Same<Marking>,
    /// The picture is fitted anew when this changes.
    pub identity: u64,
    /// Where the keyboard starts from.
    #[prop_or_default]
    pub current: Option<Key>,
    /// A subgroup and whether it joins the selection, or nothing.
    #[prop_or_default]
    pub onselect: Callback<Option<(Key, bool)>>,
    #[prop_or_default]
    pub onmove: Option<Callback<(usize, Point)>>,
}

/// What the handlers need, as of one drawing.
#[derive(Clone)]
struct Controls {
    lattice: Same<Lattice>,
    marking: Same<Marking>,
    screen: Pair,
    fitted: Camera,
    /// `None` while the picture is fitted.
    camera: Live<Option<Camera>>,
    /// The node being dragged, and where it has got to.
    held: Live<Option<(usize, Pair)>>,
    pointed_at: Live<Option<usize>>,
    current: Option<usize>,
    onselect: Callback<Option<(Key, bool)>>,
    onmove: Option<Callback<(usize, Point)>>,
}

impl Controls {
    fn camera(&self) -> Camera {
        self.camera.get().unwrap_or(self.fitted)
    }

    fn centre(&self, node: usize) -> Pair {
        let Point { x, y } = self.lattice.figure.nodes[node].centre;
        [x.into(), y.into()]
    }

    fn node_at(&self, pixel: Pair) -> Option<usize> {
        let [x, y] = self.camera().to_picture(pixel);
        let mut nearest = (REACH / self.camera().scale, None);
        for (i, node) in self
            .lattice
            .figure
            .nodes
            .iter()
            .enumerate()
            .filter(|&(i, _)| self.marking.nodes[i].is_some())
        {
            let outside = |d: f64, size: f32| d.abs() - f64::from(size) / 2.0;
            let distance = outside(x - f64::from(node.centre.x), node.width)
                .max(outside(y - f64::from(node.centre.y), node.height));
            if distance < nearest.0 {
                nearest = (distance, Some(i));
            }
        }
        nearest.1
    }

    fn zoom(&self, at: Pair, factor: f64, by: Pair) {
        let limits = [self.fitted.scale / 2.0, MOST_ZOOM.max(self.fitted.scale)];
        self.camera.set(Some(self.camera().zoomed(at, factor, limits).panned(by)));
    }

    fn select(&self, node: Option<usize>, as_second: bool) {
        self.onselect.emit(node.map(|node| (self.lattice.nodes[node].0, as_second)));
    }

    fn gesture(&self, gesture: Gesture) {
        match gesture {
            Gesture::Drag { from, by, is_first } => {
                if is_first {
                    let node = self
                        .node_at(from)
                        .filter(|_| self.onmove.is_some() && self.camera().scale >= DRAGGING_SCALE);
                    self.held.set(node.map(|node| (node, self.centre(node))));
                }
                let (Some((node, [x, y])), Some(onmove)) = (self.held.get(), &self.onmove) else {
                    return self.zoom(from, 1.0, by);
                };
                // Inside the figure, so that an export does not cut it off.
                let (figure, scale) = (&self.lattice.figure, self.camera().scale);
                let inside = |at: f64, size: f32, room: f32| {
                    (at as f32).min(room - size / 2.0).max(size / 2.0)
                };
                let [x, y] = [x + by[0] / scale, y + by[1] / scale];
                self.held.set(Some((node, [x, y])));
                onmove.emit((
                    node,
                    Point {
                        x: inside(x, figure.nodes[node].width, figure.width),
                        y: inside(y, figure.nodes[node].height, figure.height),
                    },
                ));
            }
            Gesture::Zoom { at, factor, by } => self.zoom(at, factor, by),
            Gesture::Tap { at, with_modifier } => self.select(self.node_at(at), with_modifier),
            Gesture::Hover(at) => self.pointed_at.set(at.and_then(|at| self.node_at(at))),
        }
    }

    fn command(&self, command: Command) {
        let middle = self.screen.map(|side| side / 2.0);
        match command {
            Command::Arrow(direction) => {
                neighbour(&self.lattice, &self.marking, self.current, direction)
                    .into_iter()
                    .for_each(|node| self.select(Some(node), false));
            }
            Command::Pan(by) => self.zoom(middle, 1.0, by),
            Command::Zoom(factor) => self.zoom(
                self.current.map_or(middle, |node| self.camera().to_screen(self.centre(node))),
                factor,
                [0.0; 2],
            ),
            Command::Fit => self.camera.set(None),
            Command::Escape => self.select(None, false),
            Command::Enter => {}
        }
    }
}

#[component]
pub(crate) fn Diagram(props: &Props) -> Html {
    let (frame, sheet) = (use_node_ref(), use_node_ref());
    let screen = use_size(&frame);
    let Props { lattice, marking, .. } = props;
    let size = [lattice.figure.width, lattice.figure.height].map(f64::from);
    // A growing picture keeps the camera from one batch to the next.
    let identity = if lattice.provisional { 0 } else { props.identity };
    let controls = Controls {
        lattice: lattice.clone(),
        marking: marking.clone(),
        screen,
        fitted: Camera::fit(
            size,
            screen,
            Camera::fit(SMALLEST_PICTURE, screen, f64::MAX).scale.max(1.0),
        ),
        camera: use_live(identity),
        held: use_live(identity),
        pointed_at: use_live(props.identity),
        current: props.current.and_then(|key| node_of(lattice, key)),
        onselect: props.onselect.clone(),
        onmove: props.onmove.clone(),
    };
    let (on_gesture, on_command, on_select) =
        (controls.clone(), controls.clone(), controls.clone());
    use_gestures(&frame, Callback::from(move |gesture| on_gesture.gesture(gesture)));
    let command = Callback::from(move |command| on_command.command(command));
    use_effect_with(controls.current, move |&node| {
        if let (Some(node), Some(camera)) = (node, on_select.camera.get()) {
            on_select.camera.set(Some(camera.revealing(on_select.centre(node), screen, 40.0)));
        }
    });

    // The drawing is larger than the frame and slides under it, so that a pan redraws nothing.
    let camera = controls.camera();
    let window = camera.window(size, screen);
    let [left, top] = camera.to_screen(window[0]).map(|pixels| pixels.round() as i64);
    use_style(&sheet, "transform", format!("translate({left}px,{top}px)"));
    let onkeydown = {
        let command = command.clone();
        move |event| Command::take(&event).into_iter().for_each(|what| command.emit(what))
    };
    let frame = html! {
        <div class={classes!("frame", controls.pointed_at.get().map(|_| "pointing"))} ref={frame} tabindex="0" role="application"
            aria-label="Lattice of subgroups. Arrow keys move the selection; plus, minus and zero zoom." {onkeydown}>
            <div class="sliding" ref={sheet}>
                if screen[0] > 0.0 {
                    <Drawing lattice={lattice.clone()} marking={marking.clone()} {window} scale={camera.scale} />
                }
            </div>
        </div>
    };
    // Where the labels are too small to read, the one that matters is written large.
    let pointed =
        controls.pointed_at.get().or(controls.current).filter(|_| camera.scale < LEGIBLE_SCALE);
    let pointed = pointed
        .and_then(|node| lattice.figure.nodes.get(node))
        .map(|node| element("p", "pointed", [math(&node.label)]));
    element(
        "div",
        "picture",
        [
            frame,
            pointed.unwrap_or_default(),
            zoom_buttons(&command),
            relations(lattice, controls.current),
        ],
    )
}
