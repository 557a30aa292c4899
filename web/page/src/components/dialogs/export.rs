//! Files of what is on screen.

use subgroup_diagram::{Figure, dot, svg_with_fonts, tikz};
use subgroup_workbench::{Choice, Export, ListRequest, Query, Reply};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::Blob;
use yew::prelude::*;

use crate::components::store::{Store, use_store};
use crate::components::table::{export_png, table_request};
use crate::components::widgets::{button, element, with};
use crate::host::files;

#[derive(Clone, Copy)]
enum Picture {
    Svg,
    Png,
    Tikz,
    Dot,
}

/// Hands a file to the user, or says why there is none.
#[derive(Clone)]
struct Outlet {
    name: String,
    tell: UseStateSetter<String>,
}

type Maker = Box<dyn Fn(Outlet, &Store)>;

impl Outlet {
    fn give(&self, file: Result<Blob, JsValue>) {
        self.tell.set(match file.and_then(|blob| files::download(&blob, &self.name)) {
            Ok(()) => format!("Saved {}.", self.name),
            Err(_) => "The browser could not make that file.".to_owned(),
        });
    }

    fn ask(self, store: &Store, query: Query) {
        store.ask(query, move |_, reply| match reply {
            // Without the mark, spreadsheets misread UTF-8.
            Reply::Text(text) if self.name.ends_with(".csv") => self.give(files::blob(
                &format!("\u{feff}{}", text.trim_start_matches('\u{feff}')),
                "text/csv",
            )),
            Reply::Text(text) => self.give(files::blob(&text, "application/octet-stream")),
            Reply::Problem(problem) => self.tell.set(problem.message),
            _ => {}
        });
    }

    fn lattice(self, store: &Store, format: Picture) {
        let (Some((lattice, marking)), Some(shown)) =
            (store.core.lattice_on_screen.borrow().clone(), &store.shown)
        else {
            return self.tell.set("There is no lattice on screen to export.".to_owned());
        };
        let (figure, title) =
            (marking.applied_to(lattice.captioned_figure()), shown.summary.title.clone());
        let svg = async |figure: &Figure, title: &str| {
            let (regular, italic) = (
                files::fetch_base64("math-regular.woff2").await?,
                files::fetch_base64("math-italic.woff2").await?,
            );
            files::blob(&svg_with_fonts(figure, title, &regular, &italic), "image/svg+xml")
        };
        spawn_local(async move {
            self.give(match format {
                Picture::Svg => svg(&figure, &title).await,
                Picture::Png => {
                    async { files::rasterise(&svg(&figure, &title).await?).await }.await
                }
                Picture::Tikz => files::blob(&tikz(&figure, &title), "application/x-tex"),
                Picture::Dot => files::blob(&dot(&figure, &title), "text/vnd.graphviz"),
            });
        });
    }

    fn table_png(self, store: &Store) {
        export_png(
            store,
            Callback::from(move |canvas: Result<_, String>| match (canvas, self.clone()) {
                (Ok(canvas), outlet) => {
                    spawn_local(async move { outlet.give(files::png(&canvas).await) })
                }
                (Err(message), outlet) => outlet.tell.set(message),
            }),
        );
    }
}

/// "S4" for S₄: only letters and digits, which every file system takes.
fn file_stem(title: &str) -> String {
    let plain = title.chars().filter_map(|c| match c {
        '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
        '×' => Some('x'),
        _ => c.is_ascii_alphanumeric().then_some(c),
    });
    Some(plain.take(24).collect::<String>())
        .filter(|stem| stem.starts_with(|c: char| c.is_ascii_alphabetic()))
        .unwrap_or_else(|| "group".to_owned())
}

#[component]
pub(super) fn Exports() -> Html {
    let (store, outcome) = (
        use_store(),
        use_state(|| {
            "Each file holds what is on screen, with its view, order and colours.".to_owned()
        }),
    );
    let stem = file_stem(store.shown.as_ref().map_or("", |shown| &shown.summary.title));
    let offer = |label: &str, suffix: &str, make: Maker| {
        let outlet = Outlet { name: format!("{stem}{suffix}"), tell: outcome.setter() };
        button(
            "",
            label.to_owned(),
            store.callback(move |store, _| {
                outlet.tell.set("Working…".to_owned());
                make(outlet.clone(), store);
            }),
        )
    };
    let lattice = |(label, extension, format)| {
        offer(
            label,
            &format!("-lattice.{extension}"),
            Box::new(move |outlet, store| outlet.lattice(store, format)),
        )
    };
    let table = |(label, suffix, latex)| {
        offer(
            label,
            suffix,
            Box::new(move |outlet, store| {
                outlet.ask(store, Query::TableFile { table: table_request(store), latex })
            }),
        )
    };
    let text = |kind: &str, format: Export| {
        let list =
            ListRequest { plan: store.link.plan, steps: None, numbered: store.link.numbered };
        offer(
            format.label(),
            &format!("{kind}.{}", format.key()),
            Box::new(move |outlet, store| outlet.ask(store, Query::Export(format, list))),
        )
    };
    let row = |name: &str, buttons: Html| {
        with(
            element("div", "exports", [element("h3", "", [name.into()]), buttons]),
            &[("role", "group"), ("aria-label", name)],
        )
    };
    let pictures = [
        ("SVG", "svg", Picture::Svg),
        ("PNG", "png", Picture::Png),
        ("TikZ", "tex", Picture::Tikz),
        ("DOT", "dot", Picture::Dot),
    ];
    Html::from_iter([
        row("Lattice", pictures.into_iter().map(lattice).collect()),
        row(
            "Table",
            Html::from_iter([
                offer("PNG", "-table.png", Box::new(Outlet::table_png)),
                table(("LaTeX", "-table.tex", true)),
                table(("CSV", "-table.csv", false)),
            ]),
        ),
        row(
            "Subgroups",
            [Export::Text, Export::Csv, Export::Json]
                .into_iter()
                .map(|format| text("-subgroups", format))
                .collect(),
        ),
        row(
            "Group",
            [Export::Gap, Export::Sage].into_iter().map(|format| text("", format)).collect(),
        ),
        with(element("p", "summary", [(*outcome).clone().into()]), &[("role", "status")]),
    ])
}
