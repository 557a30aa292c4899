//! Shows any [`Scene`]: it pans, zooms, is walked by pointer or keyboard, and can be exported.

mod controls;
mod drawing;
mod svg;

use subgroup_diagram::Scene;
use yew::prelude::*;

use self::controls::Controls;
use self::drawing::{Drawing, LEGIBLE_SCALE};
use super::text::math;
use super::widgets::ZoomButtons;
use crate::hooks::{
    ByAddress, Picture, on_command_key, use_exported_picture, use_gestures, use_live_state,
    use_size, use_store, use_style,
};
use crate::model::camera::{Camera, Pair};
use crate::model::marking::Marking;

/// A fitted picture is enlarged at most as much as a picture of this size would be.
const SMALLEST_PICTURE: Pair = [380.0, 330.0];

#[derive(PartialEq, Properties)]
pub(super) struct ViewerProps {
    /// What the Export dialog calls it, as "Lattice".
    pub name: AttrValue,
    /// The title of its group.
    pub title: AttrValue,
    /// What a screen reader calls it.
    pub label: AttrValue,
    pub scene: ByAddress<Scene>,
    pub marking: ByAddress<Marking>,
    /// A line under the picture in an exported file.
    #[prop_or_default]
    pub footnote: AttrValue,
    /// A new scene is fitted to the screen, unless it and the last are both growing.
    #[prop_or_default]
    pub is_growing: bool,
    /// The shape that the arrow keys start from, which is kept in view.
    #[prop_or_default]
    pub current: Option<usize>,
    /// Is given a shape and whether it joins the selection, or `None` to clear the selection.
    #[prop_or_default]
    pub onselect: Callback<Option<(usize, bool)>>,
    /// The picture in words, for a screen reader.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub(super) fn SceneViewer(props: &ViewerProps) -> Html {
    let store = use_store();
    let (frame, sheet) = (use_node_ref(), use_node_ref());
    let screen = use_size(&frame);
    let size = [props.scene.width, props.scene.height].map(f64::from);
    let largest_scale = Camera::fit(SMALLEST_PICTURE, screen, f64::MAX).scale.max(1.0);
    let controls = Controls {
        original: props.scene.clone(),
        rearranged: use_live_state(props.scene.clone()),
        marking: props.marking.clone(),
        screen,
        fitted: Camera::fit(size, screen, largest_scale),
        camera: use_live_state((!props.is_growing).then(|| props.scene.clone())),
        dragged: use_live_state(props.scene.clone()),
        hovered: use_live_state(props.scene.clone()),
        current: props.current,
        onselect: props.onselect.clone(),
    };
    use_gestures(&frame, {
        let controls = controls.clone();
        Callback::from(move |gesture| controls.on_gesture(gesture))
    });
    let oncommand = Callback::from({
        let controls = controls.clone();
        move |command| controls.on_command(command)
    });
    use_effect_with(props.current, {
        let controls = controls.clone();
        move |_| controls.reveal_current()
    });
    let scene = controls.scene();
    use_exported_picture(Picture {
        name: props.name.clone(),
        title: props.title.clone(),
        scene: scene.clone(),
        marking: props.marking.clone(),
        footnote: props.footnote.clone(),
    });

    // The drawing is larger than the frame and slides under it, so that a pan redraws nothing.
    let camera = controls.camera();
    let window = camera.window(size, screen);
    let [left, top] = camera.to_screen(window[0]);
    use_style(&sheet, "transform", format!("translate({left:.0}px,{top:.0}px)"));

    let hovered = controls.hovered.get();
    // Where the labels are too small to read, the one that matters is written large.
    let named = hovered.or(props.current).filter(|_| camera.scale < LEGIBLE_SCALE);
    let label =
        format!("{}. Arrow keys move the selection; plus, minus and zero zoom.", props.label);
    html! {
        <div class="picture" data-picture={scene.kind.clone()}>
            <div class={classes!("frame", hovered.map(|_| "pointing"))} ref={frame} tabindex="0"
                role="application" aria-label={label}
                onkeydown={on_command_key(oncommand.clone(), store.link.presenting)}>
                <div class="sliding" ref={sheet}>
                    if screen[0] > 0.0 {
                        <Drawing scene={scene.clone()} marking={props.marking.clone()} {window}
                            scale={camera.scale} />
                    }
                </div>
            </div>
            if let Some(shape) = named { <p class="pointed">{math(&scene.shapes[shape].label)}</p> }
            <ZoomButtons {oncommand} />
            <div class="unseen">{props.children.clone()}</div>
        </div>
    }
}
