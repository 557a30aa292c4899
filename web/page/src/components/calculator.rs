//! The calculator: a line to type in, its answer, and an example of each operation.

use subgroup_workbench::Query;
use yew::prelude::*;

use super::facts::{facts, selectable};
use super::notices::problem;
use super::reply::{heard, use_reply};
use super::store::use_store;
use super::text::prose;
use super::widgets::{button, element, text_box, when, with};
use super::workspace::SceneProps;

#[component]
pub(super) fn Calculator(SceneProps { scene }: &SceneProps) -> Html {
    let store = use_store();
    let examples = use_reply(&store, Some(Query::Examples(store.link.selection.clone())));
    let calculate = store.setter(|link, text| link.calculation = text);
    let answer = match (heard!(scene.calculation, Answer), scene.calculation.problem()) {
        (Some(answer), _) => Html::from_iter([
            element("p", "formula", [selectable(&store, &answer.value, answer.subgroup.as_ref())]),
            when(!answer.steps.is_empty(), || {
                element(
                    "ol",
                    "steps",
                    [answer.steps.iter().map(|step| element("li", "", [prose(step)])).collect()],
                )
            }),
            facts(&store, &answer.facts),
        ]),
        (_, Some(fault)) => problem(fault, &calculate),
        _ => Html::default(),
    };
    let example = |(name, text): &(String, String)| {
        let expression = text.clone();
        with(
            button("chip", name.clone(), calculate.reform(move |_| expression.clone())),
            &[("title", text)],
        )
    };
    let picked = when(!store.picked.is_empty(), || {
        let text = format!("{}{{{}}}", store.link.calculation, store.picked_labels());
        button("chip", "Insert the picked set", calculate.reform(move |_| text.clone()))
    });
    Html::from_iter([
        text_box(
            "Expression",
            "An expression. G is the group, H and K the selection",
            &store.link.calculation,
            calculate.clone(),
        ),
        with(element("div", "answer", [answer]), &[("aria-live", "polite")]),
        element(
            "div",
            "row",
            [picked, heard!(examples, Examples).into_iter().flatten().map(example).collect()],
        ),
    ])
}
