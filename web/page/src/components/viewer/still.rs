//! A small picture with no labels, which does not move.

use subgroup_diagram::Scene;
use yew::prelude::*;

use super::drawing::Drawing;
use crate::hooks::ByAddress;
use crate::model::marking::Marking;

/// `width` is in pixels.
pub(crate) fn still_scene(scene: Scene, width: f64) -> Html {
    let size = [scene.width, scene.height].map(f64::from);
    let scale = width / size[0];
    let marking = ByAddress::new(Marking::of(&scene));
    html! {
        <Drawing scene={ByAddress::new(scene)} {marking} labels={ByAddress::new(Vec::new())}
            window={[[0.0; 2], size]} {scale} label_scale={scale as f32} />
    }
}
