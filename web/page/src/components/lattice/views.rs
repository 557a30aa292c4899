//! The choice of view: the three usual ones in a row, and the others in a menu.

use subgroup_workbench::{Choice, View};
use yew::prelude::*;

use crate::components::widgets::{Icon, Menu, Segments};

const USUAL: [View; 3] = [View::All, View::Classes, View::Normal];
const OTHERS: [View; 4] = [View::Orbits, View::Interval, View::Neighbours, View::Overview];

#[derive(PartialEq, Properties)]
pub(super) struct ViewChooserProps {
    pub chosen: View,
    pub onchange: Callback<View>,
    pub disabled: bool,
}

#[component]
pub(super) fn ViewChooser(
    &ViewChooserProps { chosen, ref onchange, disabled }: &ViewChooserProps,
) -> Html {
    let is_other = OTHERS.contains(&chosen);
    html! {
        <div class={classes!("views", is_other.then_some("other"))}>
            <Segments<View> label="View" options={USUAL.to_vec()} {chosen} {onchange} {disabled} />
            <Menu icon={Icon::DOWN} label="Other views"
                words={if is_other { chosen.label() } else { "More" }}>
                for view in OTHERS {
                    <button class="choice" aria-pressed={(view == chosen).to_string()} {disabled}
                        onclick={onchange.reform(move |_| view)}>
                        {view.label()}<small>{view.summary()}</small>
                    </button>
                }
            </Menu>
        </div>
    }
}
