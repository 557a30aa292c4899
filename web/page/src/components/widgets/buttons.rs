//! Buttons, alone and in rows.

use gloo::file::File;
use subgroup_workbench::Choice;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::icons::Icon;
use crate::browser::files;
use crate::hooks::{Command, ZOOM_STEP};

#[derive(PartialEq, Properties)]
pub(crate) struct IconButtonProps {
    pub icon: Icon,
    pub label: AttrValue,
    pub onclick: Callback<MouseEvent>,
    /// Whether the label is written beside the icon, where there is room.
    #[prop_or_default]
    pub with_words: bool,
    #[prop_or_default]
    pub disabled: bool,
}

#[component]
pub(crate) fn IconButton(props: &IconButtonProps) -> Html {
    let IconButtonProps { icon, label, onclick, with_words, disabled } = props;
    let class = if *with_words { "quiet" } else { "quiet square" };
    html! {
        <button type="button" {class} aria-label={label} title={label} {onclick}
            disabled={*disabled}>
            {icon.html()}
            if *with_words { <span class="words">{label}</span> }
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct ToggleProps {
    pub is_on: bool,
    pub onchange: Callback<bool>,
    #[prop_or_default]
    pub title: Option<AttrValue>,
    pub children: Html,
}

#[component]
pub(crate) fn Toggle(props: &ToggleProps) -> Html {
    let is_on = props.is_on;
    html! {
        <button type="button" class="toggle" aria-pressed={is_on.to_string()} title={&props.title}
            onclick={props.onchange.reform(move |_| !is_on)}>
            {props.children.clone()}
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct SegmentsProps<C: Choice> {
    pub label: AttrValue,
    #[prop_or_else(|| C::ALL.iter().map(|option| option.0).collect())]
    pub options: Vec<C>,
    pub chosen: C,
    pub onchange: Callback<C>,
    #[prop_or_default]
    pub disabled: bool,
}

/// A row of buttons, of which one is pressed.
#[component]
pub(crate) fn Segments<C: Choice>(props: &SegmentsProps<C>) -> Html {
    let segment = |&option: &C| {
        let onchange = props.onchange.reform(move |_| option);
        html! { <Toggle is_on={option == props.chosen} {onchange}>{option.label()}</Toggle> }
    };
    html! {
        <fieldset class="segments" aria-label={&props.label} disabled={props.disabled}>
            {for props.options.iter().map(segment)}
        </fieldset>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct FileButtonProps {
    pub class: &'static str,
    pub label: AttrValue,
    pub onpick: Callback<File>,
    pub children: Html,
}

/// Opens the system's file picker.
#[component]
pub(crate) fn FileButton(props: &FileButtonProps) -> Html {
    let onpick = props.onpick.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            onpick.emit(file.into());
        }
        // So that picking the same file again is a change too.
        input.set_value("");
    };
    html! {
        <label class={props.class} title={&props.label}>
            {props.children.clone()}
            <input type="file" class="unseen" aria-label={&props.label} {onchange} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct CopyButtonProps {
    #[prop_or_default]
    pub class: &'static str,
    pub label: AttrValue,
    pub text: AttrValue,
    /// Is given a sentence that says whether it worked.
    pub onoutcome: Callback<&'static str>,
}

#[component]
pub(crate) fn CopyButton(props: &CopyButtonProps) -> Html {
    let text = props.text.clone();
    let onoutcome = props.onoutcome.clone();
    let onclick = move |_| {
        let (text, onoutcome) = (text.clone(), onoutcome.clone());
        spawn_local(async move {
            onoutcome.emit(if files::copy(&text).await {
                "Copied."
            } else {
                "The browser would not copy it. Select it and copy it by hand."
            });
        });
    };
    html! { <button type="button" class={props.class} {onclick}>{&props.label}</button> }
}

#[derive(PartialEq, Properties)]
pub(crate) struct ZoomButtonsProps {
    pub oncommand: Callback<Command>,
}

/// Zoom in, zoom out and fit, for those without a wheel.
#[component]
pub(crate) fn ZoomButtons(ZoomButtonsProps { oncommand }: &ZoomButtonsProps) -> Html {
    let send = |command| oncommand.reform(move |_| command);
    html! {
        <div class="zoom">
            <IconButton icon={Icon::PLUS} label="Zoom in"
                onclick={send(Command::Zoom(ZOOM_STEP))} />
            <IconButton icon={Icon::MINUS} label="Zoom out"
                onclick={send(Command::Zoom(1.0 / ZOOM_STEP))} />
            <IconButton icon={Icon::FIT} label="Fit" onclick={send(Command::Fit)} />
        </div>
    }
}
