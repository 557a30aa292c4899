//! What went wrong, and what can be done about it.

use subgroup_text::shortened;
use yew::prelude::*;

use super::diagnostic::diagnostic;
use super::widgets::{CopyButton, Icon, IconButton};
use crate::browser::address_bar;
use crate::hooks::use_store;
use crate::model::action::Action;
use crate::model::failure::Failure;
use crate::model::state::{Dialog, Phase};

/// A report of a bug has at most this many characters of the link.
const MAX_REPORTED_LINK: usize = 4000;

#[component]
pub(super) fn Notices() -> Html {
    let store = use_store();
    let trouble = match &store.phase {
        Phase::Refused(refusal) => html! {
            <div class="refusal">
                {diagnostic(refusal, &store.action_from(Action::Enter))}
                if store.shown.is_some() {
                    <IconButton icon={Icon::CLOSE} label="Keep the group on screen"
                        onclick={store.action(Action::DismissRefusal)} />
                }
            </div>
        },
        Phase::Failed(failure) => html! { <FailureNotice failure={failure.clone()} /> },
        Phase::Opening | Phase::Open => Html::default(),
    };
    let open = |dialog| store.action(Action::OpenDialog(dialog));
    html! {
        <>
            {trouble}
            if let Some(note) = &store.note {
                <div class="note" role="status">
                    <p>{note}</p>
                    <IconButton icon={Icon::CLOSE} label="Dismiss"
                        onclick={store.action(Action::DismissNote)} />
                </div>
            }
            if store.shown.is_none() && store.phase == Phase::Opening {
                <p class="vacant">{"Starting…"}</p>
            } else if store.shown.is_none() && matches!(store.phase, Phase::Refused(_)) {
                <p class="vacant">
                    {"Fix the text above, or "}
                    <button class="link" onclick={open(Dialog::Gallery)}>
                        {"browse the catalogue"}
                    </button>
                    {" or "}
                    <button class="link" onclick={open(Dialog::Help)}>
                        {"see what can be typed"}
                    </button>
                    {"."}
                </p>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct FailureProps {
    failure: Failure,
}

#[component]
fn FailureNotice(FailureProps { failure }: &FailureProps) -> Html {
    let store = use_store();
    let outcome = use_state(|| "");
    let details = match failure {
        Failure::Bug(message) => {
            let link = shortened(&address_bar::url(&store.link), MAX_REPORTED_LINK);
            Some(format!("{message}\n{link}\nSubgroup Lab {}", env!("CARGO_PKG_VERSION")))
        }
        _ => None,
    };
    let set_outcome = outcome.setter();
    html! {
        <div class="problem" role="alert">
            <div class="words">
                <p>{failure.message()}</p>
                if let Some(details) = &details { <pre tabindex="0">{details}</pre> }
                <div class="row">
                    <button class="primary" onclick={store.action(Action::Retry)}>{"Retry"}</button>
                    if let Some(text) = details {
                        <CopyButton label="Copy the details" {text}
                            onoutcome={move |sentence| set_outcome.set(sentence)} />
                        {*outcome}
                    }
                </div>
            </div>
        </div>
    }
}
