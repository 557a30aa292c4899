//! Each method's attempts and multiplications on the group on screen.

use subgroup_text::with_commas;
use subgroup_workbench::{Choice, Method, MethodCostQuery};
use yew::prelude::*;

use crate::components::text::prose;
use crate::hooks::{use_query, use_store};

/// A full bar is this many digits.
const MAX_DIGITS: &str = "10";

#[component]
pub(super) fn Methods() -> Html {
    html! {
        <>
            <table class="numbers costs">
                <thead>
                    <tr><th>{"Method"}</th><th>{"Attempts"}</th><th>{"Multiplications"}</th></tr>
                </thead>
                <tbody>for option in Method::ALL { <CostRow method={option.0} /> }</tbody>
            </table>
            <p class="summary">
                {"Each method is run on this group as you watch. A bar grows by a tenth with "}
                {"each digit. The classic methods obey the list’s filters."}
            </p>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct CostProps {
    method: Method,
}

#[component]
fn CostRow(&CostProps { method }: &CostProps) -> Html {
    let restriction = use_store().link.plan.restriction;
    let result = use_query(Some(MethodCostQuery { method, restriction }));
    let cost = result.reply().cloned().unwrap_or_default();
    let so_far = if cost.has_ended { "" } else { "…" };
    let digits = |number: u64| number.checked_ilog10().map_or(0, |log| log + 1).to_string();
    html! {
        <tr>
            <th>
                <strong>{method.label()}</strong>
                <small>{prose(method.summary())}</small>
                <small class="warning">{cost.note}</small>
            </th>
            <td>{cost.attempts}{so_far}</td>
            <td>
                if let Some(number) = cost.multiplications {
                    {with_commas(number)}{so_far}
                    <progress value={digits(number)} max={MAX_DIGITS} aria-hidden="true" />
                } else {
                    {"—"}
                }
            </td>
        </tr>
    }
}
