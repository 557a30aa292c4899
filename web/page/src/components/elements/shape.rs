//! The shape, which performs the picked element and turns when it is dragged.

use std::f32::consts::FRAC_PI_2;

use gloo::timers::callback::Timeout;
use subgroup_diagram::{Figure, Viewpoint};
use subgroup_workbench::{PictureOptions, ShapePicture, ShapeQuery};
use yew::prelude::*;

use super::graph::{Graph, footer, line_sample, missing};
use crate::components::text::math;
use crate::components::viewer::SceneViewer;
use crate::components::widgets::{Icon, IconButton, SelectField};
use crate::hooks::{ByAddress, LiveState, Store, use_live_state, use_query, use_store};
use crate::model::action::Action;
use crate::model::camera::Pair;
use crate::model::marking::Marking;

const PAINTED: &str = "The parts that the calculator’s answer lists are in colour.";
const FRAME_MS: u32 = 16;
const MOTION_MS: f64 = 1500.0;
const RADIANS_PER_PIXEL: f32 = 0.01;

#[derive(PartialEq, Properties)]
pub(super) struct ShapeProps {
    pub options: PictureOptions,
    /// Takes the place of the shape and its pattern.
    pub painted: Option<Figure>,
}

#[component]
pub(super) fn Shape(ShapeProps { options, painted }: &ShapeProps) -> Html {
    let store = use_store();
    let result =
        use_query(Some(ShapeQuery { options: options.clone(), shape: store.link.shape.clone() }));
    let parts = use_memo(result.clone(), |result| {
        let reply = result.reply()?;
        Some((ByAddress::new(reply.picture.clone()), reply.figure.clone().map(ByAddress::new)))
    });
    let repeats = use_state(|| 0_u32);
    if let Some(painted) = painted {
        let figure = ByAddress::new(painted.clone());
        return html! {
            <>
                <MovingFigure {figure} caption={PAINTED} repeats=0 />
                {footer(Html::default(), PAINTED)}
            </>
        };
    }
    let (Some(reply), Some((picture, figure))) = (result.reply(), &*parts) else {
        return missing(&result);
    };
    let can_repeat = figure.is_some() && store.link.element.is_some() && !store.reduced_motion;
    let repeat = {
        let repeats = repeats.clone();
        move |_| repeats.set(*repeats + 1)
    };
    let legend = html! {
        <div class="legend">
            for style in picture.scene.path_styles.iter().filter(|style| !style.meaning.is_empty()) {
                <span>{line_sample(style)}{math(&style.meaning)}</span>
            }
        </div>
    };
    html! {
        <>
            <div class="picture-tools">
                {choosers(&store, reply)}
                if can_repeat {
                    <IconButton icon={Icon::PLAY} label="Perform it again" onclick={repeat} />
                }
            </div>
            if let Some(figure) = figure {
                <MovingFigure figure={figure.clone()} caption={picture.caption.clone()}
                    repeats={*repeats} />
            } else {
                <Graph name="Shape" picture={picture.clone()} />
            }
            {footer(legend, &picture.caption)}
        </>
    }
}

fn choosers(store: &Store, reply: &ShapePicture) -> Html {
    let shapes = reply.shapes.clone();
    let shape = shapes.iter().position(|name| *name == store.link.shape).unwrap_or(0);
    let set_shape = store.action_from(Action::SetShape).reform(move |i: usize| shapes[i].clone());
    let (mut labels, mut elements) = (vec!["none".to_owned()], vec![None]);
    for (label, element) in &reply.offered {
        labels.push(label.clone());
        elements.push(Some(element.clone()));
    }
    let pick = store.action_from(Action::PickElement).reform(move |i: usize| elements[i].clone());
    html! {
        <>
            if reply.shapes.len() > 1 {
                <SelectField label="Shape" options={reply.shapes.clone()} chosen={shape}
                    onchange={set_shape} />
            }
            <SelectField label="Element" options={labels}
                chosen={reply.picked.map_or(0, |index| index + 1)} onchange={pick} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct MovingFigureProps {
    figure: ByAddress<Figure>,
    caption: AttrValue,
    /// The motion starts again when this changes.
    repeats: u32,
}

#[component]
fn MovingFigure(MovingFigureProps { figure, caption, repeats }: &MovingFigureProps) -> Html {
    let store = use_store();
    let viewpoint: LiveState<Viewpoint> = use_live_state(figure.shape.clone());
    let started = use_memo((figure.motion, *repeats), |_| js_sys::Date::now());
    let is_animated = figure.motion.is_some() && !store.reduced_motion;
    let elapsed = if is_animated { (js_sys::Date::now() - *started) / MOTION_MS } else { 1.0 };
    let progress = eased(elapsed.clamp(0.0, 1.0) as f32);
    let redraw = use_force_update();
    use_effect(move || {
        let timer = (elapsed < 1.0).then(|| Timeout::new(FRAME_MS, move || redraw.force_update()));
        move || drop(timer)
    });
    let scene = ByAddress(use_memo(
        (figure.clone(), viewpoint.get(), progress),
        |(figure, viewpoint, progress)| figure.scene(*viewpoint, *progress),
    ));
    let marking = ByAddress(use_memo(scene.clone(), |scene| Marking::of(scene)));
    let onturn = (!figure.shape.is_flat()).then(|| {
        Callback::from(move |[right, down]: Pair| {
            let Viewpoint { turn, tip } = viewpoint.get();
            viewpoint.set(Viewpoint {
                turn: turn + RADIANS_PER_PIXEL * right as f32,
                tip: (tip + RADIANS_PER_PIXEL * down as f32).clamp(-FRAC_PI_2, FRAC_PI_2),
            });
        })
    });
    html! {
        <SceneViewer name="Shape" label="Shape" title={store.title().to_owned()} {scene} {marking}
            footnotes={vec![caption.to_string()]} is_growing=true {onturn} />
    }
}

/// Slow at both ends.
fn eased(time: f32) -> f32 {
    time * time * (3.0 - 2.0 * time)
}
