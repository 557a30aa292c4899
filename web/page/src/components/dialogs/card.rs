//! A group in the gallery, with a small picture of its lattice.

use subgroup_diagram::{NORMAL_STYLE, Scene};
use subgroup_text::with_commas;
use subgroup_workbench::{Card, ThumbnailQuery};
use yew::prelude::*;

use crate::components::text::math;
use crate::hooks::use_query;

#[derive(PartialEq, Properties)]
pub(super) struct CardProps {
    pub card: Card,
    pub onopen: Callback<String>,
}

#[component]
pub(super) fn GroupCard(CardProps { card, onopen }: &CardProps) -> Html {
    let result = use_query(card.id.map(|id| ThumbnailQuery { id }));
    let picture =
        use_memo(result.clone(), |result| match result.reply().map(|thumbnail| &thumbnail.scene) {
            Some(Some(scene)) => dots_and_lines(scene),
            Some(None) => html! { <span class="thumbnail">{"Too many to draw so small"}</span> },
            None => html! { <span class="thumbnail" /> },
        });
    let text = card.text.clone();
    html! {
        <button class="card" onclick={onopen.reform(move |_| text.clone())}>
            if card.id.is_some() {
                {(*picture).clone()}
            } else {
                <span class="thumbnail">{format!("Order {}", with_commas(card.order))}</span>
            }
            {math(&card.name)}
            <small>{format!("{} {}", card.property, card.label)}</small>
            <small>{result.reply().map_or("", |thumbnail| &thumbnail.counts)}</small>
        </button>
    }
}

fn dots_and_lines(scene: &Scene) -> Html {
    let fitted = |at: f32, size: f32, room: f32| 50.0 + (at - size / 2.0) * (room / size).min(0.6);
    let position = |shape: usize| {
        let centre = scene.shapes[shape].centre;
        let x = fitted(centre.x, scene.width, 150.0);
        let y = fitted(centre.y, scene.height, 100.0);
        format!("{x:.0} {y:.0}")
    };
    let ends = scene.paths.iter().filter_map(|path| path.ends);
    let lines: String =
        ends.map(|(from, to)| format!("M{}L{}", position(from), position(to))).collect();
    let dots = |normal: bool| -> String {
        let shapes = 0..scene.shapes.len();
        let shapes = shapes.filter(|&shape| (scene.shapes[shape].style == NORMAL_STYLE) == normal);
        shapes.map(|shape| format!("M{}h0", position(shape))).collect()
    };
    html! {
        <svg class="thumbnail" viewBox="-25 0 150 100" aria-hidden="true">
            <path class="lines" d={lines} />
            <path class="dots" d={dots(false)} />
            <path class="dots normal" d={dots(true)} />
        </svg>
    }
}
