//! The catalogue to browse and search, after the user's own groups.

use subgroup_text::counted;
use subgroup_workbench::GalleryQuery;
use yew::prelude::*;

use super::card::GroupCard;
use crate::components::text::math;
use crate::components::widgets::{Icon, IconButton, TextBox};
use crate::hooks::{Store, use_live_state, use_query, use_store};
use crate::model::action::Action;
use crate::model::saved::Entry;

const FIRST_CARDS: u32 = 24;
const MORE_CARDS: u32 = 48;
/// Too large for the catalogue, but what people come to try.
const LARGER: [(&str, &str); 8] = [
    ("S₅", "S5"),
    ("PSL(2,7)", "PSL(2,7)"),
    ("A₆", "A6"),
    ("S₆", "S6"),
    ("S₇", "S7"),
    ("M₁₁", "M11"),
    ("S₈", "S8"),
    ("S₁₀", "S10"),
];
/// Each with the search that lists it.
const LIBRARIES: [(&str, &str); 2] =
    [("Orders 101 to 255", "101-255"), ("Transitive, up to degree 15", "transitive")];

#[derive(PartialEq, Properties)]
pub(super) struct GalleryProps {
    /// Whether the group chosen goes beside the one on screen.
    #[prop_or_default]
    pub for_comparison: bool,
}

#[component]
pub(super) fn Gallery(&GalleryProps { for_comparison }: &GalleryProps) -> Html {
    let store = use_store();
    let search = use_state(String::new);
    let extra_cards = use_live_state::<u32, _>((*search).clone());
    let limit = FIRST_CARDS + extra_cards.get();
    let conventions = store.link.conventions;
    let result = use_query(Some(GalleryQuery { search: (*search).clone(), limit, conventions }));
    let total = result.reply().map_or(0, |gallery| gallery.total);
    let cards = result.reply().map_or(&[][..], |gallery| &gallery.cards);

    let opening = if for_comparison { Action::StartComparison } else { Action::Enter };
    let open = |text: &str| store.action(opening(text.to_owned()));
    let is_searching = !search.trim().is_empty();
    // A bare number is an order to search for, not a group.
    let names_group =
        is_searching && search.trim().parse::<u32>().is_err() && (for_comparison || total <= 1);
    let submitted = if let [only] = cards { only.text.clone() } else { (*search).clone() };
    let onsubmit = store.callback(move |store, event: SubmitEvent| {
        event.prevent_default();
        if names_group {
            store.dispatch(opening(submitted.clone()));
        }
    });
    let chip = |name: &str, text: &str| {
        html! { <button class="chip" onclick={open(text)}>{math(name)}</button> }
    };
    let recent = |entry: &Entry| {
        if for_comparison {
            chip(&entry.name, &entry.link.group)
        } else {
            saved_chip(&store, entry)
        }
    };
    let library = |&(name, text): &(&str, &'static str)| {
        let set_search = search.setter();
        html! { <button onclick={move |_| set_search.set(text.into())}>{name}</button> }
    };
    let set_search = search.setter();
    let onopen = store.action_from(opening);
    html! {
        <>
            <form class="search" {onsubmit}>
                <TextBox label="Search" value={(*search).clone()}
                    placeholder="quaternion, 16, nonabelian 24, degree 8"
                    oninput={move |text| set_search.set(text)} />
                if is_searching {
                    <button type="button" onclick={open(&search)}>{"Open as typed"}</button>
                }
            </form>
            if is_searching {
                if let Some(problem) = result.diagnostic() {
                    <p class="problem" role="alert">{&problem.message}</p>
                } else if let Some(gallery) = result.reply() {
                    <h3>{heading(gallery)}</h3>
                }
            } else {
                if !for_comparison && !store.saved.named.is_empty() {
                    <h3>{"Saved"}</h3>
                    <div class="row">
                        {for store.saved.named.iter().map(|entry| named_chip(&store, entry))}
                    </div>
                }
                if let Some((_, entry)) = &store.forgotten {
                    <p class="row" role="status">
                        {format!("Forgot “{}”.", entry.name)}
                        <button onclick={store.action(Action::UndoForget)}>{"Undo"}</button>
                    </p>
                }
                if store.saved.recent.len() > 1 {
                    <h3>{"Recent"}</h3>
                    <div class="row">{for store.saved.recent.iter().map(recent)}</div>
                }
                <h3>{"Larger groups"}</h3>
                <div class="row">{for LARGER.iter().map(|(name, text)| chip(name, text))}</div>
                <h3>{"Libraries to search"}</h3>
                <div class="row">{for LIBRARIES.iter().map(library)}</div>
                <h3>{"Classroom favourites, then every group of order up to 100"}</h3>
            }
            <div class="cards">
                for card in cards {
                    <GroupCard key={card.text.clone()} card={card.clone()} onopen={&onopen} />
                }
            </div>
            if total > limit {
                <button class="more"
                    onclick={move |_| extra_cards.set(extra_cards.get() + MORE_CARDS)}>
                    {"Show more"}
                </button>
            }
            <p class="summary">
                {"In brackets: the order, and the number in the small groups library of Besche, "}
                {"Eick and O’Brien. 8T3 is the third of degree 8 in Hulpke’s transitive groups."}
            </p>
        </>
    }
}

fn heading(gallery: &subgroup_workbench::Gallery) -> String {
    if gallery.is_transitive {
        return counted(gallery.total, "transitive group");
    }
    format!("{} of order up to 255", counted(gallery.total, "group"))
}

fn saved_chip(store: &Store, entry: &Entry) -> Html {
    let onclick = store.action(Action::Follow(entry.link.clone().into()));
    html! { <button class="chip" {onclick}>{math(&entry.name)}</button> }
}

fn named_chip(store: &Store, entry: &Entry) -> Html {
    html! {
        <span class="named">
            {saved_chip(store, entry)}
            <IconButton icon={Icon::CLOSE} label={format!("Forget {}", entry.name)}
                onclick={store.action(Action::ForgetLink(entry.clone().into()))} />
        </span>
    }
}
