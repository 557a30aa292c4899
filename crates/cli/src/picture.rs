//! A picture as a file.

use subgroup_diagram::{Mark, Scene, dot, svg, tikz};
use subgroup_workbench::{
    CayleyGraphQuery, CycleGraphQuery, Diagnostic, Handout, Lattice, LatticeQuery, Picture, Query,
    QueryOutcome, Report, Restriction, ShapeQuery, View, Workbench,
};

use crate::options::{Format, Options, PictureKind};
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
    let text = file(workbench, options, restricted(&lattice, restriction))?;
    Ok(Report { text, warning: lattice.partial.then(|| lattice.remarks().join(" ")) })
}

/// The Cayley graph, the cycle graph or the shape. None of them needs the search.
pub(crate) fn of_elements(workbench: &Workbench, options: &Options) -> QueryOutcome<Report> {
    let Picture { mut scene, caption, partial, .. } = match options.picture {
        PictureKind::Cayley => {
            let generators = options.generators.clone();
            CayleyGraphQuery { generators, ..CayleyGraphQuery::default() }.ask(workbench)?.picture
        }
        PictureKind::Cycles => CycleGraphQuery::default().ask(workbench)?,
        _ => ShapeQuery::default().ask(workbench)?.picture,
    };
    scene.add_footnote(&caption);
    Ok(Report { text: file(workbench, options, scene)?, warning: partial.then_some(caption) })
}

fn file(workbench: &Workbench, options: &Options, mut scene: Scene) -> QueryOutcome<String> {
    if options.handout == Handout::Blank {
        scene = scene.blanked();
    }
    let title = workbench.summary().title;
    match options.export {
        Some(Format::Tikz) => Ok(tikz(&scene, &title)),
        Some(Format::Dot) => dot(&scene, &title)
            .ok_or_else(|| Diagnostic::new("This picture is not a graph. Use svg or tikz.")),
        _ => Ok(svg(&scene, &title)),
    }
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
