//! The top of the page: the box for the group, the tools, and how the group was read.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::group_box::GroupBox;
use super::reading::Reading;
use super::widgets::{FileButton, Icon, IconButton, Menu, Segments};
use crate::browser::{address_bar, document};
use crate::hooks::{Store, use_store};
use crate::model::action::Action;
use crate::model::link::{Link, Pane};
use crate::model::state::Dialog;

#[component]
pub(super) fn Header() -> Html {
    let store = use_store();
    if store.link.embedded {
        let href = address_bar::url(&Link { embedded: false, ..store.shown_link() });
        return html! {
            <header><Reading /><a {href} target="_blank">{"Open in Subgroup Lab"}</a></header>
        };
    }
    if store.link.presenting {
        return html! {
            <header>
                <Reading />
                if !store.link.is_comparing() {
                    <Segments<Pane> label="Picture" options={Pane::PICTURES.to_vec()}
                        chosen={store.link.pane} onchange={store.action_from(Action::SetPane)} />
                }
                <IconButton icon={Icon::SHARE} label="Share"
                    onclick={store.action(Action::OpenDialog(Dialog::Share))} />
                <IconButton icon={Icon::CLOSE} label="End the presentation"
                    onclick={store.action(Action::EndPresentation)} />
            </header>
        };
    }
    html! {
        <header>
            if store.shown.is_some() { {skip_links(&store)} }
            <div class="bar">
                <h1>{"Subgroup Lab"}</h1>
                <GroupBox />
                {tool(&store, Icon::BROWSE, "Browse", Action::OpenDialog(Dialog::Gallery))}
                <FileButton class="quiet square" label="Open a table or a group file"
                    onpick={store.callback(|store, file| store.open_file(file))}>
                    {Icon::FILE.html()}
                </FileButton>
                <div class="tools wide-only">{tools(&store)}</div>
                <div class="tools narrow-only">
                    <Menu icon={Icon::MORE} label="More">{tools(&store)}</Menu>
                </div>
            </div>
            <Reading />
        </header>
    }
}

/// The first stops of the Tab key, which are seen only while they have the focus.
fn skip_links(store: &Store) -> Html {
    let link = |label: &'static str, pane: Pane, selector: &'static str| {
        let onclick = store.callback(move |store, _| {
            store.dispatch(Action::SetPane(pane));
            // On a phone the pane is hidden until the page has been drawn again.
            Timeout::new(0, move || document::focus(selector)).forget();
        });
        html! { <button {onclick}>{label}</button> }
    };
    html! {
        <nav class="skip" aria-label="Shortcuts">
            {link("Skip to the lattice", Pane::Lattice, "[data-picture=lattice] .frame")}
            if !store.link.is_comparing() {
                {link("Skip to the list", Pane::List, ".rows")}
                {link("Skip to the table", Pane::Table, ".table .frame")}
            }
        </nav>
    }
}

fn tools(store: &Store) -> Html {
    html! {
        <>
            if store.shown.is_some() {
                {tool(store, Icon::COMPARE, "Compare", Action::OpenDialog(Dialog::Compare))}
                {tool(store, Icon::PRESENT, "Present", Action::StartPresentation)}
                {tool(store, Icon::SHARE, "Share", Action::OpenDialog(Dialog::Share))}
                {tool(store, Icon::EXPORT, "Export", Action::OpenDialog(Dialog::Export))}
            }
            <span class="terse">
                {tool(store, Icon::SETTINGS, "Settings", Action::OpenDialog(Dialog::Settings))}
                {tool(store, Icon::HELP, "Help", Action::OpenDialog(Dialog::Help))}
            </span>
        </>
    }
}

fn tool(store: &Store, icon: Icon, label: &'static str, action: Action) -> Html {
    html! { <IconButton {icon} {label} with_words=true onclick={store.action(action)} /> }
}
