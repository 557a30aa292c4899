//! The controls and the caption of the replay.

use gloo::timers::callback::Timeout;
use subgroup_text::with_commas;
use subgroup_workbench::{Choice, Method, Round};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::method_menu::MethodMenu;
use crate::components::diagnostic::diagnostic;
use crate::components::text::prose;
use crate::components::widgets::{Icon, IconButton, SelectField, Toggle};
use crate::hooks::{PaneProps, SharedReplies, Store, use_store};
use crate::model::action::Action;

const SPEEDS: [(&str, f64); 5] =
    [("¼ ×", 0.25), ("½ ×", 0.5), ("1 ×", 1.0), ("4 ×", 4.0), ("16 ×", 16.0)];
const NORMAL_SPEED: usize = 2;
/// A step lasts this long, unless the whole replay would then outlast `REPLAY_MS`.
const STEP_MS: f64 = 480.0;
const REPLAY_MS: f64 = 12_000.0;
/// Shorter steps than this are taken several at a time.
const TICK_MS: f64 = 60.0;

#[component]
pub(super) fn Replay(PaneProps { replies }: &PaneProps) -> Html {
    let store = use_store();
    let plan = store.link.plan;
    let speed = use_state(|| NORMAL_SPEED);
    let timeline = replies.timeline.reply();
    let steps = timeline.map_or(0, |timeline| timeline.steps);
    let is_playing = store.playing && replies.position.is_some();

    let step_ms =
        if plan.failures { STEP_MS } else { STEP_MS.min(REPLAY_MS / f64::from(steps.max(1))) };
    let step_ms = step_ms / SPEEDS[*speed].1;
    let advance = store.action(Action::Advance { by: (TICK_MS / step_ms).ceil() as i32, steps });
    use_effect_with((is_playing && steps > 0, replies.position, step_ms), move |&(runs, ..)| {
        let timer =
            runs.then(|| Timeout::new(step_ms.max(TICK_MS) as u32, move || advance.emit(())));
        move || drop(timer)
    });

    let button = |icon: Icon, label: &'static str, action| {
        html! { <IconButton {icon} {label} onclick={store.action(action)} /> }
    };
    let speeds: Vec<String> = SPEEDS.iter().map(|speed| speed.0.to_owned()).collect();
    let set_speed = speed.setter();
    html! {
        <>
            <fieldset class="controls" disabled={steps == 0} aria-label="Replay">
                {button(Icon::FIRST, "First step", Action::GoToStep(Some(1)))}
                {button(Icon::BACK, "Step back", Action::StepBy { by: -1, steps })}
                {if is_playing {
                    button(Icon::PAUSE, "Pause", Action::Pause)
                } else {
                    button(Icon::PLAY, "Play", Action::Play)
                }}
                {button(Icon::FORWARD, "Step forward", Action::StepBy { by: 1, steps })}
                {button(Icon::LAST, "Skip to the end", Action::GoToStep(None))}
                <Scrubber {steps} position={replies.position}
                    onchange={store.action_from(Action::GoToStep)} />
            </fieldset>
            <div class="caption" tabindex="0"
                aria-live={if is_playing { "off" } else { "polite" }}>
                {caption(&store, replies)}
            </div>
            if let Some(timeline) = timeline.filter(|timeline| !timeline.rounds.is_empty()) {
                {rounds(&store, &timeline.rounds, replies.position)}
            }
            <MethodMenu>
                <SelectField label="Speed" options={speeds} chosen={*speed}
                    onchange={move |index| set_speed.set(index)} />
            </MethodMenu>
        </>
    }
}

fn caption(store: &Store, replies: &SharedReplies) -> Html {
    if let Some(refusal) = replies.timeline.diagnostic() {
        let use_method =
            |key: String| Action::SetMethod(Method::from_key(&key).unwrap_or_default());
        return diagnostic(refusal, &store.action_from(use_method));
    }
    let timeline = replies.timeline.reply();
    let is_at_end =
        timeline.is_some_and(|timeline| replies.position.is_none_or(|step| step == timeline.steps));
    let text = if let Some(progress) = replies.timeline.progress() {
        progress
    } else if replies.position.is_some() {
        replies.step().map_or("", |step| &step.caption)
    } else {
        timeline.map_or("", |timeline| &timeline.ending)
    };
    // The first step says what the method is, and the last why it missed nothing.
    let aside = match timeline {
        Some(timeline) if is_at_end => &timeline.conclusion,
        Some(_) if replies.position == Some(1) => replies.plan.method.summary(),
        _ => "",
    };
    html! {
        <p>{prose(text)}{" "}if !aside.is_empty() { <span class="aside">{prose(aside)}</span> }</p>
    }
}

fn rounds(store: &Store, rounds: &[Round], position: Option<u32>) -> Html {
    let current =
        position.and_then(|step| rounds.iter().rposition(|round| round.first_step <= step));
    html! {
        <div class="rounds">
            <span>{"Rounds, new in each"}</span>
            <div class="segments">
                for (index, round) in rounds.iter().enumerate() {
                    <Toggle is_on={current == Some(index)}
                        title={format!("New in round {}", index + 1)}
                        onchange={store.action(Action::GoToStep(Some(round.first_step)))}>
                        {with_commas(round.found)}
                    </Toggle>
                }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ScrubberProps {
    steps: u32,
    position: Option<u32>,
    onchange: Callback<Option<u32>>,
}

/// A slider with a stop for each step, and one more for the finished search.
#[component]
fn Scrubber(&ScrubberProps { steps, position, ref onchange }: &ScrubberProps) -> Html {
    let node = use_node_ref();
    // The value is set after `max`, or the browser would clamp it to the old one.
    use_effect({
        let node = node.clone();
        move || {
            if let Some(input) = node.cast::<HtmlInputElement>() {
                input.set_value(&position.unwrap_or(steps + 1).to_string());
            }
        }
    });
    let oninput = onchange.reform(move |event: InputEvent| {
        let value = event.target_unchecked_into::<HtmlInputElement>().value();
        value.parse().ok().filter(|&step| step <= steps)
    });
    let text = match position {
        Some(step) => format!("Step {step} of {steps}"),
        None => "Finished".to_owned(),
    };
    html! {
        <input ref={node} type="range" min="1" max={(steps + 1).to_string()} aria-label="Step"
            aria-valuetext={text} {oninput} />
    }
}
