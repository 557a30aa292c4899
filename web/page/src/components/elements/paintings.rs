//! Small copies of the shape, each with its parts in colour.

use subgroup_diagram::{Figure, ShapePart, Viewpoint};
use yew::prelude::*;

use crate::components::viewer::still_scene;

/// In pixels.
const WIDTH: f64 = 76.0;

#[derive(PartialEq, Properties)]
pub(crate) struct PaintingsProps {
    pub figures: Vec<Figure>,
}

#[component]
pub(crate) fn Paintings(PaintingsProps { figures }: &PaintingsProps) -> Html {
    let hides_faces =
        |figure: &Figure| figure.painting.kind == ShapePart::Faces && !figure.shape.is_flat();
    let front = Viewpoint::default();
    html! {
        <figure class="paintings">
            for figure in figures {
                <span>
                    {still_scene(figure.scene(front, 0.0), WIDTH)}
                    if hides_faces(figure) { {still_scene(figure.scene(front.opposite(), 0.0), WIDTH)} }
                </span>
            }
            if figures.iter().any(hides_faces) {
                <figcaption class="summary">{"Each is seen from the front and from behind."}</figcaption>
            }
        </figure>
    }
}
