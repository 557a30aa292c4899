//! The SVG elements that a scene is drawn with.

use gloo::timers::callback::Timeout;
use subgroup_diagram::{Label, LabelKind, Mark, Rect, ShapeStyle, placed_runs, rounded};
use yew::prelude::*;

pub(super) fn number(value: f32) -> String {
    rounded(value).to_string()
}

pub(super) fn rect(class: &'static str, rect: Rect) -> Html {
    let [x, y, width, height, rx] =
        [rect.x, rect.y, rect.width, rect.height, rect.radius].map(number);
    html! { <rect {class} {x} {y} {width} {height} {rx} /> }
}

#[derive(Properties)]
pub(super) struct LabelProps {
    pub label: Label,
    /// How long it waits when it first appears, in milliseconds.
    pub delay: u32,
}

impl PartialEq for LabelProps {
    fn eq(&self, other: &Self) -> bool {
        self.label == other.label
    }
}

#[component]
pub(super) fn LabelText(&LabelProps { ref label, delay }: &LabelProps) -> Html {
    let is_due = use_state(|| delay == 0);
    let set_due = is_due.setter();
    use_effect_with((), move |()| {
        let timer = (delay > 0).then(|| Timeout::new(delay, move || set_due.set(true)));
        move || drop(timer)
    });
    if !*is_due {
        return Html::default();
    }
    let (class, backing_class) = match label.kind {
        LabelKind::Name(_) => ("", "outline"),
        LabelKind::Detail(_) => ("detail", ""),
        LabelKind::Badge(_) => ("count", "badge"),
        LabelKind::Path(_) => ("small", "blank"),
        LabelKind::Caption => ("small caption", ""),
    };
    html! {
        <>
            if let Some([from, to]) = label.leader {
                <line x1={number(from.x)} y1={number(from.y)} x2={number(to.x)} y2={number(to.y)} />
            }
            if let Some(backing) = label.backing { {rect(backing_class, backing)} }
            <text {class} x={number(label.at.x)} y={number(label.at.y)}
                text-anchor={label.anchor.svg()} font-size={number(label.size)}>
                for run in placed_runs(&label.text, label.size) {
                    <tspan class={run.italic.then_some("italic")} dx={number(run.dx)}
                        dy={number(run.dy)} font-size={number(run.size)}>
                        {run.text}
                    </tspan>
                }
            </text>
        </>
    }
}

/// A group in a shape's style. The style sheet overrides that for any mark but `Plain`.
pub(super) fn styled_group(
    key: usize,
    class: &'static str,
    style: &ShapeStyle,
    mark: Mark,
    content: Html,
) -> Html {
    html! {
        <g {key} class={classes!(class, "shape", mark.name())} data-style={style.name.clone()}
            fill={style.fill.css()} color={style.fill.ink().css()} stroke={style.pen.colour.css()}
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
