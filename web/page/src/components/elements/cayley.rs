//! The Cayley graph, with a box for its generators and a button to walk along each.

use subgroup_workbench::{CayleyGraphQuery, CayleyPicture};
use yew::prelude::*;

use super::PictureProps;
use super::graph::{Graph, footer, line_sample, missing};
use crate::components::text::math;
use crate::components::widgets::TextBox;
use crate::hooks::{ByAddress, Store, use_query, use_store};
use crate::model::action::Action;

#[component]
pub(super) fn CayleyGraph(PictureProps { options }: &PictureProps) -> Html {
    let store = use_store();
    let generators = store.link.generators.clone();
    let result = use_query(Some(CayleyGraphQuery {
        options: options.clone(),
        generators: generators.clone(),
    }));
    let picture = use_memo(result.clone(), |result| {
        result.reply().map(|reply| ByAddress::new(reply.picture.clone()))
    });
    let own = result.reply().map(|reply| reply.generators.join(", ")).unwrap_or_default();
    html! {
        <>
            <div class="picture-tools">
                <span aria-hidden="true">{"Generators"}</span>
                <TextBox label="Generators" placeholder={own} value={generators}
                    oninput={store.action_from(Action::SetGenerators)} />
            </div>
            if let (Some(reply), Some(picture)) = (result.reply(), &*picture) {
                <Graph name="Cayley graph" picture={picture.clone()} />
                {footer(legend(&store, reply), &picture.caption)}
            } else {
                {missing(&result)}
            }
        </>
    }
}

fn legend(store: &Store, reply: &CayleyPicture) -> Html {
    let styles = reply.picture.scene.path_styles.iter();
    html! {
        <div class="walk" role="group" aria-label="Walk along a generator">
            for (style, next) in styles.zip(&reply.steps) {
                <button class="chip" title="Walk one step along this generator"
                    onclick={store.action(Action::PickElement(Some(next.clone())))}>
                    {line_sample(style)}{math(&style.meaning)}
                </button>
            }
        </div>
    }
}
