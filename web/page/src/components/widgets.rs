//! The controls that the page is made of.

use subgroup_workbench::Choice;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement, HtmlSelectElement, Node};
use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::gestures::{Command, ZOOM_STEP};
use super::hooks::use_events;
use super::icons::Icon;

/// A plain element. It adds far less to the download than the same written with `html!`.
pub(super) fn element<const N: usize>(
    tag: &'static str,
    class: &'static str,
    children: [Html; N],
) -> Html {
    fn build(tag: &'static str, class: &'static str, children: Vec<Html>) -> Html {
        let mut element = VTag::new(tag);
        if !class.is_empty() {
            element.add_attribute("class", class);
        }
        element.add_children(children);
        element.into()
    }
    build(tag, class, children.into())
}

/// `element` with more attributes.
pub(super) fn with(mut html: Html, attributes: &[(&'static str, &str)]) -> Html {
    if let Html::VTag(tag) = &mut html {
        attributes.iter().for_each(|&(name, value)| {
            std::rc::Rc::make_mut(tag).add_attribute(name, value.to_owned())
        });
    }
    html
}

/// Nothing, unless `condition` holds.
pub(super) fn when(condition: bool, html: impl FnOnce() -> Html) -> Html {
    if condition { html() } else { Html::default() }
}

pub(super) fn flag(is_set: bool) -> &'static str {
    if is_set { "true" } else { "false" }
}

pub(super) fn button(
    class: &'static str,
    content: impl Into<Html>,
    onclick: Callback<MouseEvent>,
) -> Html {
    fn build(class: &'static str, content: Html, onclick: Callback<MouseEvent>) -> Html {
        html! { <button type="button" {class} {onclick}>{content}</button> }
    }
    build(class, content.into(), onclick)
}

pub(super) fn icon_button(icon: Icon, label: &str, onclick: Callback<MouseEvent>) -> Html {
    with(button("quiet square", icon.html(), onclick), &[("aria-label", label), ("title", label)])
}

/// An icon with words that narrow screens hide.
pub(super) fn tool(icon: Icon, label: &str, onclick: Callback<MouseEvent>) -> Html {
    let content = Html::from_iter([icon.html(), element("span", "words", [label.into()])]);
    with(button("quiet", content, onclick), &[("aria-label", label), ("title", label)])
}

pub(super) fn toggle(content: impl Into<Html>, is_on: bool, onchange: Callback<bool>) -> Html {
    with(
        button("toggle", content, onchange.reform(move |_| !is_on)),
        &[("aria-pressed", flag(is_on))],
    )
}

pub(super) fn checkbox(label: &'static str, checked: bool, onchange: Callback<bool>) -> Html {
    let onchange =
        onchange.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    element(
        "label",
        "check",
        [html! { <input type="checkbox" {checked} {onchange} /> }, label.into()],
    )
}

pub(super) fn text_box(
    label: &'static str,
    placeholder: &'static str,
    value: &str,
    oninput: Callback<String>,
) -> Html {
    let oninput = oninput
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <input type="text" aria-label={label} {placeholder} value={value.to_owned()} {oninput}
            autocomplete="off" autocapitalize="off" spellcheck="false" />
    }
}

/// A button that opens the system's file picker.
pub(super) fn file_button(
    class: &'static str,
    content: Html,
    label: &'static str,
    onpick: Callback<web_sys::File>,
) -> Html {
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| onpick.emit(file));
        // So that picking the same file again is a change too.
        input.set_value("");
    };
    let input = html! { <input type="file" class="unseen" aria-label={label} {onchange} /> };
    with(element("label", class, [content, input]), &[("title", label)])
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    label: &'static str,
    options: Vec<String>,
    chosen: usize,
    onchange: Callback<usize>,
}

#[component]
fn Select(props: &SelectProps) -> Html {
    let (node, chosen) = (use_node_ref(), props.chosen as i32);
    let select = node.clone();
    // Once a user has chosen, browsers ignore the `selected` attribute.
    use_effect(move || {
        select
            .cast::<HtmlSelectElement>()
            .iter()
            .for_each(|select| select.set_selected_index(chosen))
    });
    let onchange = props.onchange.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize
    });
    let options: Html =
        props.options.iter().map(|option| element("option", "", [option.into()])).collect();
    html! { <select ref={node} aria-label={props.label} {onchange}>{options}</select> }
}

pub(super) fn select(
    label: &'static str,
    options: Vec<String>,
    chosen: usize,
    onchange: Callback<usize>,
) -> Html {
    html! { <Select {label} {options} {chosen} {onchange} /> }
}

pub(super) fn choose<C: Choice>(label: &'static str, chosen: C, onchange: Callback<C>) -> Html {
    select(
        label,
        C::ALL.iter().map(|option| option.2.to_owned()).collect(),
        chosen.place(),
        onchange.reform(|i: usize| C::ALL[i].0),
    )
}

/// A control with its name beside it.
pub(super) fn field(label: &'static str, control: Html) -> Html {
    element("label", "field", [element("span", "", [label.into()]), control])
}

pub(super) fn choice_field<C: Choice>(
    label: &'static str,
    chosen: C,
    onchange: Callback<C>,
) -> Html {
    field(label, choose(label, chosen, onchange))
}

/// A row of buttons, of which one is pressed.
pub(super) fn segments<C: Choice>(
    label: &'static str,
    options: &[C],
    chosen: C,
    onchange: Callback<C>,
) -> Html {
    let segment =
        |&option: &C| toggle(option.label(), option == chosen, onchange.reform(move |_| option));
    with(
        element("div", "segments", [options.iter().map(segment).collect()]),
        &[("role", "group"), ("aria-label", label)],
    )
}

#[derive(PartialEq, Properties)]
struct MenuProps {
    icon: Icon,
    label: &'static str,
    content: Html,
}

#[component]
fn Menu(props: &MenuProps) -> Html {
    let node = use_node_ref();
    let menu = node.clone();
    let close = move |event: Event| {
        let Some(menu) = menu.cast::<HtmlElement>().filter(|menu| menu.has_attribute("open"))
        else {
            return;
        };
        let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
        let is_escape = event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "Escape");
        if is_escape || event.type_() != "keydown" && !menu.contains(target.as_ref()) {
            _ = menu.remove_attribute("open");
        }
    };
    use_events(None, &["pointerdown", "focusin", "keydown"], close.into());
    let summary = with(
        element("summary", "quiet square", [props.icon.html()]),
        &[("aria-label", props.label), ("title", props.label)],
    );
    html! { <details class="menu" ref={node}>{summary}{element("div", "sheet", [props.content.clone()])}</details> }
}

/// The rarely used, one click away.
pub(super) fn menu(icon: Icon, label: &'static str, content: Html) -> Html {
    html! { <Menu {icon} {label} {content} /> }
}

/// Zoom in, zoom out and fit, for those without a wheel.
pub(super) fn zoom_buttons(command: &Callback<Command>) -> Html {
    let buttons = [
        (Icon::PLUS, "Zoom in", Command::Zoom(ZOOM_STEP)),
        (Icon::MINUS, "Zoom out", Command::Zoom(1.0 / ZOOM_STEP)),
        (Icon::FIT, "Fit", Command::Fit),
    ];
    element(
        "div",
        "zoom",
        buttons.map(|(icon, label, what)| icon_button(icon, label, command.reform(move |_| what))),
    )
}
