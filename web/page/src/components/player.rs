//! The bar at the foot of the page: a search's progress while it runs, and its replay afterwards.

use gloo::timers::callback::Timeout;
use subgroup_workbench::{Choice, Method, State as Search, Timeline, count, grouped};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::header::show_dialog;
use super::hooks::use_events;
use super::icons::Icon;
use super::notices::problem;
use super::reply::heard;
use super::store::{Store, use_store};
use super::text::prose;
use super::widgets::{
    button, checkbox, choose, element, field, icon_button, menu, select, toggle, when, with,
};
use super::workspace::SceneProps;
use crate::model::state::{Action, Dialog, Shown};

const SPEEDS: [(&str, f64); 5] =
    [("¼ ×", 0.25), ("½ ×", 0.5), ("1 ×", 1.0), ("4 ×", 4.0), ("16 ×", 16.0)];
/// A step lasts this long, unless the whole replay would then outlast `REPLAY_MS`.
const STEP_MS: f64 = 480.0;
const REPLAY_MS: f64 = 12_000.0;
/// Shorter steps than this are taken several at a time.
const TICK_MS: f64 = 60.0;

/// Moves by a number of steps. Past the last comes the finished search, and after that the first again.
fn seek(store: &Store, steps: u32, by: i32, playing: bool) {
    let step = match store.link.step {
        None if by > 0 => Some(1),
        None => Some(steps),
        Some(step) => {
            Some(step.min(steps).saturating_add_signed(by).max(1)).filter(|&step| step <= steps)
        }
    };
    store.dispatch(Action::Seek { step: step.filter(|_| steps > 0), playing });
}

#[component]
pub(super) fn Player(SceneProps { scene }: &SceneProps) -> Html {
    let (store, speed) = (use_store(), use_state(|| 2));
    let timeline = heard!(scene.timeline, Timeline);
    let steps = timeline.map_or(0, |timeline| timeline.steps);
    let is_playing = store.playing && scene.position.is_some();
    {
        let pace = if store.link.plan.failures {
            STEP_MS
        } else {
            STEP_MS.min(REPLAY_MS / f64::from(steps.max(1)))
        } / SPEEDS[*speed].1;
        let advance = store
            .callback(move |store, ()| seek(store, steps, (TICK_MS / pace).ceil() as i32, true));
        use_effect_with(
            (is_playing && steps > 0, scene.position, pace),
            move |&(is_playing, ..)| {
                let timer = is_playing
                    .then(|| Timeout::new(pace.max(TICK_MS) as u32, move || advance.emit(())));
                move || drop(timer)
            },
        );
    }
    use_events(
        None,
        &["keydown"],
        store.callback(move |store, event| on_key(store, &event, steps)),
    );
    let Some(shown) = &store.shown else { return Html::default() };
    if shown.tally.state != Search::Complete {
        return element("footer", "player", [progress(&store, shown)]);
    }

    let set_method = store.callback(|store, method| {
        store.edit(move |state| {
            (state.link.plan.method, state.link.step, state.playing) =
                (method, Some(1), !state.reduced_motion)
        });
    });
    let caption =
        match (scene.timeline.problem(), heard!(scene.timeline, Working), scene.position, timeline)
        {
            (Some(fault), ..) => problem(
                fault,
                &set_method.reform(|key: String| Method::from_key(&key).unwrap_or_default()),
            ),
            (_, Some(progress), ..) => prose(progress),
            (_, _, Some(_), _) => {
                heard!(scene.step, Step).map(|step| prose(&step.caption)).unwrap_or_default()
            }
            (_, _, None, timeline) => {
                timeline.map(|timeline| prose(&timeline.ending)).unwrap_or_default()
            }
        };
    let by = |by: i32| store.callback(move |store, _| seek(store, steps, by, false));
    let go = |step| store.on_click(move || Action::Seek { step, playing: false });
    let play = store.callback(move |store, _| {
        seek(store, steps, store.link.step.is_none().into(), !is_playing)
    });
    let oninput = store.callback(move |store, event: InputEvent| {
        let step = event.target_unchecked_into::<HtmlInputElement>().value().parse().ok();
        store.dispatch(Action::Seek { step: step.filter(|&step| step <= steps), playing: false });
    });
    let told = scene
        .position
        .map_or_else(|| "Finished".to_owned(), |step| format!("Step {step} of {steps}"));
    let controls = html! {
        <fieldset class="controls" disabled={steps == 0} aria-label="Replay">
            {icon_button(Icon::FIRST, "First step", go(Some(1)))}
            {icon_button(Icon::BACK, "Step back", by(-1))}
            {if is_playing { icon_button(Icon::PAUSE, "Pause", play) } else { icon_button(Icon::PLAY, "Play", play) }}
            {icon_button(Icon::FORWARD, "Step forward", by(1))}
            {icon_button(Icon::LAST, "Skip to the end", go(None))}
            <Scrubber {steps} position={scene.position.unwrap_or(steps + 1)} {told} {oninput} />
        </fieldset>
    };
    let speeds = SPEEDS.iter().map(|speed| speed.0.to_owned()).collect();
    let options = Html::from_iter([
        element("p", "summary", [prose(store.link.plan.method.summary())]),
        field("Speed", select("Speed", speeds, *speed, Callback::from(move |i| speed.set(i)))),
        checkbox(
            "Show failed and repeated attempts",
            store.link.plan.failures,
            store.setter(|link, on| (link.plan.failures, link.step) = (on, None)),
        ),
    ]);
    let method = element(
        "div",
        "method",
        [
            field("Method", choose("Method", store.link.plan.method, set_method)),
            menu(Icon::OPTIONS, "Replay options", options),
            icon_button(Icon::CHART, "Compare the methods", show_dialog(&store, Dialog::Methods)),
        ],
    );
    let caption = with(
        element("div", "caption", [caption]),
        &[("aria-live", if is_playing { "off" } else { "polite" })],
    );
    element(
        "footer",
        "player",
        [
            controls,
            caption,
            timeline.map(|timeline| rounds(&store, timeline, scene.position)).unwrap_or_default(),
            method,
        ],
    )
}

#[derive(PartialEq, Properties)]
struct ScrubberProps {
    steps: u32,
    position: u32,
    told: String,
    oninput: Callback<InputEvent>,
}

#[component]
fn Scrubber(props: &ScrubberProps) -> Html {
    let (node, position) = (use_node_ref(), props.position.to_string());
    let input = node.clone();
    // Set after `max`, or the browser would clamp it to the old one.
    use_effect(move || {
        input.cast::<HtmlInputElement>().iter().for_each(|input| input.set_value(&position))
    });
    html! { <input ref={node} type="range" min="1" max={(props.steps + 1).to_string()} aria-label="Step" aria-valuetext={props.told.clone()} oninput={&props.oninput} /> }
}

fn rounds(store: &Store, timeline: &Timeline, position: Option<u32>) -> Html {
    let current = position
        .and_then(|step| timeline.rounds.iter().rposition(|round| round.first_step <= step));
    let chips = timeline.rounds.iter().enumerate().map(|(i, round)| {
        let step = Some(round.first_step);
        let go =
            store.callback(move |store, _| store.dispatch(Action::Seek { step, playing: false }));
        with(
            toggle(grouped(round.found.into()), current == Some(i), go),
            &[("title", &format!("New in round {}", i + 1))],
        )
    });
    when(!timeline.rounds.is_empty(), || {
        element(
            "div",
            "rounds",
            [element("span", "", ["Rounds".into()]), element("div", "segments", [chips.collect()])],
        )
    })
}

fn progress(store: &Store, Shown { summary, tally, .. }: &Shown) -> Html {
    let (done, total, doing) = match tally.elements < summary.order {
        true => (
            tally.elements,
            summary.order,
            format!(
                "Sorting the elements into conjugacy classes: {} of {}.",
                grouped(tally.elements.into()),
                grouped(summary.order.into())
            ),
        ),
        false => (
            tally.extended,
            tally.classes,
            format!(
                "Extended {} of the {} found so far.",
                grouped(tally.extended.into()),
                count(tally.classes.into(), "class")
            ),
        ),
    };
    let (action, caption) = match tally.state {
        Search::Running => (button("primary", "Stop", store.on_click(|| Action::Stop)), doing),
        Search::Stopped => (
            button("primary", "Resume", store.on_click(|| Action::Resume)),
            "Stopped. What is shown is a partial result.".to_owned(),
        ),
        _ => (
            Html::default(),
            format!(
                "The search stopped at the limit of {}. What is shown is a partial result.",
                count(tally.classes.into(), "class")
            ),
        ),
    };
    let bar = with(
        element("progress", "", []),
        &[("value", &done.to_string()), ("max", &total.to_string()), ("aria-label", "Search")],
    );
    Html::from_iter([
        element("div", "controls", [action, bar]),
        element("div", "caption", [prose(&caption)]),
    ])
}

/// In a presentation the arrow keys and a clicker's page keys step through the replay.
fn on_key(store: &Store, event: &Event, steps: u32) {
    let Some(key) = event
        .dyn_ref::<KeyboardEvent>()
        .filter(|_| store.link.presenting && store.dialog.is_none())
    else {
        return;
    };
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_in =
        |selector| target.as_ref().is_some_and(|target| target.matches(selector).unwrap_or(false));
    match key.key().as_str() {
        "Escape" => store.edit(|state| state.link.presenting = false),
        _ if key.shift_key() || key.alt_key() || is_in("input, select") => return,
        "ArrowRight" | "ArrowDown" | "PageDown" => seek(store, steps, 1, false),
        " " if !is_in("button, summary") => seek(store, steps, 1, false),
        "ArrowLeft" | "ArrowUp" | "PageUp" => seek(store, steps, -1, false),
        "Home" => store.dispatch(Action::Seek { step: Some(1), playing: false }),
        "End" => store.dispatch(Action::Seek { step: None, playing: false }),
        _ => return,
    }
    event.prevent_default();
}
