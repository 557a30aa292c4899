//! The catalogue to browse and search, after the user's own groups.

use std::rc::Rc;

use subgroup_workbench::{Card, Query, Reply, count};
use yew::prelude::*;

use crate::components::icons::Icon;
use crate::components::lattice::thumbnail;
use crate::components::reply::{heard, use_reply};
use crate::components::store::{Store, use_store};
use crate::components::text::math;
use crate::components::widgets::{button, element, icon_button, text_box, when};
use crate::model::saved::Entry;
use crate::model::state::Action;

const PAGE: u32 = 24;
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

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// Whether the group chosen goes beside the one on screen.
    pub for_rival: bool,
}

#[component]
pub(super) fn Gallery(&Props { for_rival }: &Props) -> Html {
    let (store, search) = (use_store(), use_state(|| (String::new(), PAGE)));
    let (text, limit) = (*search).clone();
    let reply = use_reply(
        &store,
        Some(Query::Gallery { search: text.clone(), limit, conventions: store.link.conventions }),
    );
    let open = store.callback(move |store, text| match for_rival {
        true => store.edit(|state| {
            (state.link.rival, state.dialog, state.history_entry) =
                (text, None, state.history_entry + 1)
        }),
        false => store.dispatch(Action::Enter(text)),
    });
    let opener = |class, label: Html, text: &str| {
        let text = text.to_owned();
        button(class, label, open.reform(move |_| text.clone()))
    };
    let (total, cards) = match reply.reply() {
        Some(Reply::Gallery { total, cards }) => (*total, &cards[..]),
        _ => (0, &[][..]),
    };
    let is_searching = !text.trim().is_empty();
    let (on_type, on_more, typed) = (search.setter(), search.setter(), text.clone());
    let search_box = text_box(
        "Search",
        "A name, an order or a property: quaternion, 16, nonabelian 24",
        &text,
        Callback::from(move |text| on_type.set((text, PAGE))),
    );
    let onsubmit = {
        let (open, text) =
            (open.clone(), if let [only] = cards { only.text.clone() } else { text.clone() });
        // A bare number is an order to search for, not a group.
        let is_group =
            is_searching && text.trim().parse::<u32>().is_err() && (for_rival || total <= 1);
        move |event: SubmitEvent| {
            event.prevent_default();
            _ = is_group.then(|| open.emit(text.clone()));
        }
    };
    let shelf = |title: &str, content: Html| {
        Html::from_iter([element("h3", "", [title.into()]), element("div", "row", [content])])
    };
    let recent = store.saved.recent.iter().map(|entry| match for_rival {
        true => opener("chip", math(&entry.name), &entry.link.group),
        false => saved_button(&store, entry),
    });
    let cards = cards.iter().map(
        |card| html! { <CardView key={card.text.clone()} card={card.clone()} onopen={&open} /> },
    );
    Html::from_iter([
        html! { <form class="search" {onsubmit}>{search_box}{when(is_searching, || opener("", "Open as typed".into(), &text))}</form> },
        when(!is_searching && !for_rival && !store.saved.named.is_empty(), || shelf("Saved", named(&store))),
        when(!is_searching && store.saved.recent.len() > 1, || shelf("Recent", recent.collect())),
        when(!is_searching, || {
            shelf("Larger groups", LARGER.iter().map(|(name, text)| opener("chip", math(name), text)).collect())
        }),
        element(
            "h3",
            "",
            [if is_searching {
                format!("{} of order up to 100", count(total.into(), "group"))
            } else {
                "Classroom favourites, then every group of order up to 100".to_owned()
            }
            .into()],
        ),
        element("div", "cards", [cards.collect()]),
        when(total > limit, || {
            button(
                "more",
                "Show more",
                Callback::from(move |_| on_more.set((typed.clone(), limit + 2 * PAGE))),
            )
        }),
        element(
            "p",
            "summary",
            ["In brackets: the order, and the number in the small groups library of Besche, Eick and O’Brien.".into()],
        ),
    ])
}

fn saved_button(store: &Store, entry: &Entry) -> Html {
    let link = entry.link.clone();
    button("chip", math(&entry.name), store.on_click(move || Action::Follow(link.clone().into())))
}

fn named(store: &Store) -> Html {
    let chip = |entry: &Entry| {
        let doomed = entry.clone();
        let forget = store.callback(move |store, _| {
            let doomed = doomed.clone();
            store.edit(move |state| {
                Rc::make_mut(&mut state.saved).named.retain(|entry| *entry != doomed)
            });
        });
        element(
            "span",
            "named",
            [
                saved_button(store, entry),
                icon_button(Icon::CLOSE, &format!("Forget {}", entry.name), forget),
            ],
        )
    };
    store.saved.named.iter().map(chip).collect()
}

#[derive(PartialEq, Properties)]
struct CardProps {
    card: Card,
    onopen: Callback<String>,
}

#[component]
fn CardView(CardProps { card, onopen }: &CardProps) -> Html {
    let store = use_store();
    let reply = use_reply(&store, Some(Query::Thumbnail(card.id)));
    let picture = use_memo(reply.clone(), |reply| {
        match heard!(reply, Thumbnail).map(|small| &small.figure) {
            Some(Some(figure)) => thumbnail(figure),
            Some(None) => element("span", "thumbnail", ["Too many to draw so small".into()]),
            None => element("span", "thumbnail", []),
        }
    });
    let line = |text: String| element("small", "", [text.into()]);
    let content = Html::from_iter([
        (*picture).clone(),
        math(&card.name),
        line(format!("{} ({}, {})", card.property, card.id.0, card.id.1)),
        line(heard!(reply, Thumbnail).map(|small| small.counts.clone()).unwrap_or_default()),
    ]);
    let text = card.text.clone();
    button("card", content, onopen.reform(move |_| text.clone()))
}
