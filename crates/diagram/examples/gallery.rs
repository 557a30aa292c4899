//! Draws lattices as SVG files, to look at after a change to the layout, and times each layout
//! (the best of five).
//!
//! `cargo run --release -p subgroup-diagram --example gallery -- FOLDER S4 8,4 S6+classes A4+order`
//!
//! A group is named as in `tests/cases`, and may be followed by `+classes`, `+order`, `+indices`
//! and `+long`.

#[path = "../tests/support/mod.rs"]
mod support;

use std::path::PathBuf;
use std::time::{Duration, Instant};

use subgroup_diagram::{Hasse, layout, svg};
use support::lattices::{by_order, case, with_indices, with_long_labels};

fn diagram(request: &str) -> Hasse {
    let mut words = request.split('+');
    let case = case(words.next().unwrap_or_default());
    let hasse = if request.contains("+classes") { case.classes() } else { case.subgroups() };
    words.fold(hasse, |hasse, word| match word {
        "classes" => hasse,
        "order" => by_order(hasse),
        "indices" => with_indices(hasse),
        "long" => with_long_labels(hasse),
        _ => panic!("unknown option +{word}"),
    })
}

fn time(hasse: &Hasse) -> Duration {
    let start = Instant::now();
    std::hint::black_box(layout(hasse));
    start.elapsed()
}

fn main() -> std::io::Result<()> {
    let mut arguments = std::env::args().skip(1);
    let folder = PathBuf::from(arguments.next().expect("a folder, then groups"));
    std::fs::create_dir_all(&folder)?;
    for request in arguments {
        let hasse = diagram(&request);
        let time = (0..5).map(|_| time(&hasse)).min().unwrap_or_default();
        let scene = layout(&hasse);
        let bent = scene.paths.iter().filter(|path| !path.points.is_empty()).count();
        println!(
            "{request}: {} nodes, {} edges, {bent} bent, {time:.1?}",
            scene.shapes.len(),
            scene.paths.len()
        );
        std::fs::write(folder.join(format!("{request}.svg")), svg(&scene, &request))?;
    }
    Ok(())
}
