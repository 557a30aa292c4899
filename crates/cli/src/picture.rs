//! The lattice as a file.

use subgroup_diagram::{Mark, Scene, dot, svg, tikz};
use subgroup_workbench::{
    Diagnostic, Handout, Lattice, LatticeQuery, QueryOutcome, Report, Restriction, View, Workbench,
};

use crate::options::{Format, Options};
use crate::progress;

pub(crate) fn lattice(workbench: &Workbench, options: &Options) -> QueryOutcome<Report> {
    let mut restriction = options.plan().restriction;
    let mut view = options.view;
    if restriction.normal_only && matches!(view, View::Auto | View::All | View::Normal) {
        view = View::Normal;
        restriction.normal_only = false;
    }
    let query = LatticeQuery {
        view,
        layering: options.layers,
        labels: options.labels,
        indices: options.indices,
        find: options.find.clone(),
        ..LatticeQuery::default()
    };
    let lattice = progress::ask(workbench, &query)?;
    if !lattice.partial && !lattice.notice.is_empty() {
        eprintln!("{}", lattice.notice);
    }
    let mut scene = restricted(&lattice, restriction);
    if options.handout == Handout::Blank {
        scene = scene.blanked();
    }
    let title = workbench.summary().title;
    let text = match options.export {
        Some(Format::Tikz) => tikz(&scene, &title),
        Some(Format::Dot) => {
            dot(&scene, &title).ok_or_else(|| Diagnostic::new("This picture is not a graph."))?
        }
        _ => svg(&scene, &title),
    };
    Ok(Report { text, warning: lattice.partial.then(|| lattice.remarks().join(" ")) })
}

/// Subgroups of one order have no inclusions to draw, so the others are faded and not left out.
fn restricted(lattice: &Lattice, restriction: Restriction) -> Scene {
    let mut scene = lattice.captioned_scene();
    if restriction == Restriction::default() {
        return scene;
    }
    for (shape, node) in scene.shapes.iter_mut().zip(&lattice.nodes) {
        let is_wanted = restriction.allows(node.order, node.is_normal);
        shape.mark = if is_wanted { Mark::Highlighted } else { Mark::Faded };
    }
    let noun = if restriction.normal_only { "normal subgroups" } else { "subgroups" };
    let of_order = restriction.order.map(|order| format!(" of order {order}")).unwrap_or_default();
    scene.add_footnote(&format!("The {noun}{of_order} are highlighted."));
    scene
}
