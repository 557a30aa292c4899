//! The SVG elements that a scene is drawn with.

use subgroup_diagram::{Mark, Point, Rect, ShapeStyle, placed_runs, rounded};
use yew::prelude::*;

pub(super) fn number(value: f32) -> String {
    rounded(value).to_string()
}

pub(super) fn rect(class: &'static str, rect: Rect) -> Html {
    let [x, y, width, height, rx] =
        [rect.x, rect.y, rect.width, rect.height, rect.radius].map(number);
    html! { <rect {class} {x} {y} {width} {height} {rx} /> }
}

pub(super) fn text(class: &'static str, label: &str, at: Point, size: f32) -> Html {
    html! {
        <text {class} x={number(at.x)} y={number(at.y)}>
            for run in placed_runs(label, size) {
                <tspan class={run.italic.then_some("italic")} dx={number(run.dx)}
                    dy={number(run.dy)} font-size={number(run.size)}>
                    {run.text}
                </tspan>
            }
        </text>
    }
}

/// A group in a shape's style. The style sheet overrides that for any mark but `Plain`.
pub(super) fn styled_group(key: usize, style: &ShapeStyle, mark: Mark, content: Html) -> Html {
    html! {
        <g {key} class={classes!("node", mark.name(), &style.name)} fill={style.fill.css()}
            color={style.fill.ink().css()} stroke={style.pen.colour.css()}
            stroke-width={number(style.pen.width)} stroke-dasharray={style.pen.line.dash_array()}>
            {content}
        </g>
    }
}

/// A rounded rectangle as path data, so that very many can be one element.
pub(super) fn rect_data(Rect { x, y, width, height, radius }: Rect) -> String {
    let (across, down) = (width - 2.0 * radius, height - 2.0 * radius);
    let [left, top, across, down, r] = [x + radius, y, across, down, radius].map(f32::round);
    let corner = format!("a{r} {r} 0 0 1 ");
    format!(
        "M{left} {top}h{across}{corner}{r} {r}v{down}{corner}-{r} {r}\
         h{}{corner}-{r}-{r}v{}{corner}{r}-{r}z",
        -across, -down
    )
}
