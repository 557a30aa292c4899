//! A lattice in the scene viewer, and in words for a screen reader.

use subgroup_text::with_commas;
use subgroup_workbench::{Lattice, SubgroupId};
use yew::prelude::*;

use crate::components::viewer::SceneViewer;
use crate::hooks::ByAddress;
use crate::model::marking::Marking;
use crate::model::navigation::adjacent;

/// A lattice of up to this many nodes is listed whole. Of a larger one only the selection is told.
const MAX_LISTED: usize = 200;
const MAX_NAMED_NEIGHBOURS: usize = 24;

#[derive(PartialEq, Properties)]
pub(crate) struct LatticeViewerProps {
    pub name: AttrValue,
    pub title: AttrValue,
    pub lattice: ByAddress<Lattice>,
    pub marking: ByAddress<Marking>,
    #[prop_or_default]
    pub current: Option<SubgroupId>,
    #[prop_or_default]
    pub onselect: Callback<Option<(SubgroupId, bool)>>,
}

#[component]
pub(crate) fn LatticeViewer(props: &LatticeViewerProps) -> Html {
    let LatticeViewerProps { name, title, lattice, marking, .. } = props;
    let scene = ByAddress(use_memo(lattice.clone(), |lattice| lattice.scene.clone()));
    let inclusions = use_memo(lattice.clone(), |lattice| inclusions(lattice));
    let current = props.current.and_then(|id| lattice.node_of(id));
    let onselect = props.onselect.reform({
        let lattice = lattice.clone();
        move |choice: Option<(usize, bool)>| {
            choice.map(|(node, as_second)| (lattice.nodes[node].id, as_second))
        }
    });
    html! {
        <SceneViewer {name} {title} label="Lattice of subgroups" {scene} marking={marking.clone()}
            footnotes={lattice.remarks()} is_growing={lattice.provisional} {current} {onselect}>
            <p aria-live="polite">{for current.map(|node| sentence(lattice, node))}</p>
            {(*inclusions).clone()}
        </SceneViewer>
    }
}

fn inclusions(lattice: &Lattice) -> Html {
    let is_listed = lattice.nodes.len() <= MAX_LISTED && !lattice.provisional;
    html! {
        <ul aria-label="Inclusions">
            if is_listed {
                for node in 0..lattice.nodes.len() { <li>{sentence(lattice, node)}</li> }
            }
        </ul>
    }
}

fn sentence(lattice: &Lattice, node: usize) -> String {
    let scene = &lattice.scene;
    let name = |node: usize| format!("{} (number {})", scene.shapes[node].label, node + 1);
    let kind = match scene.shapes[node].badge {
        _ if lattice.nodes[node].is_normal => "normal".to_owned(),
        Some(count) => format!("{} {}", with_commas(count), scene.badge_noun),
        None => "not normal".to_owned(),
    };
    let mut sentence = format!("{}: order {}, {kind}.", name(node), lattice.nodes[node].order);
    for (upwards, relation) in [(false, "Directly above"), (true, "Directly below")] {
        let mut neighbours = adjacent(scene, node, upwards);
        let names: Vec<String> = neighbours.by_ref().take(MAX_NAMED_NEIGHBOURS).map(name).collect();
        if !names.is_empty() {
            let more = if neighbours.next().is_some() { " and more" } else { "" };
            sentence += &format!(" {relation} {}{more}.", names.join(", "));
        }
    }
    sentence
}
