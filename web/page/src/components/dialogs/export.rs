//! Files of what is on screen.

use gloo::file::Blob;
use subgroup_diagram::{dot, tikz};
use subgroup_text::Script;
use subgroup_workbench::{
    Choice, ExportFormat, ExportQuery, ListOptions, QueryOutcome, TableFileQuery, choice,
};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::{canvas, files};
use crate::components::table::table_png;
use crate::hooks::{Picture, Store, use_pictures, use_store};

choice!(PictureFormat {
    Svg "svg" "SVG",
    Png "png" "PNG",
    Tikz "tex" "TikZ",
    Dot "dot" "DOT",
});

/// A file that the dialog offers.
#[derive(Clone)]
enum Export {
    Picture(Picture, PictureFormat),
    TablePng,
    TableLatex,
    TableCsv,
    Subgroups(ExportFormat),
    Group(ExportFormat),
}

impl Export {
    fn label(&self) -> &'static str {
        match self {
            Self::Picture(_, format) => format.label(),
            Self::TablePng => "PNG",
            Self::TableLatex => "LaTeX",
            Self::TableCsv => "CSV",
            Self::Subgroups(format) | Self::Group(format) => format.label(),
        }
    }

    fn file_name(&self, store: &Store) -> String {
        let stem = file_stem(store.title());
        match self {
            Self::Picture(picture, format) => {
                format!("{}-{}.{}", file_stem(&picture.title), picture.scene.kind, format.key())
            }
            Self::TablePng => format!("{stem}-table.png"),
            Self::TableLatex => format!("{stem}-table.tex"),
            Self::TableCsv => format!("{stem}-table.csv"),
            Self::Subgroups(format) => format!("{stem}-subgroups.{}", format.key()),
            Self::Group(format) => format!("{stem}.{}", format.key()),
        }
    }

    /// `None` if the browser could not make it.
    async fn make(&self, store: &Store) -> QueryOutcome<Option<Blob>> {
        let table = |latex| store.ask(TableFileQuery { table: store.table_options(), latex });
        match self {
            Self::Picture(picture, format) => Ok(picture_file(picture, *format).await),
            Self::TablePng => table_png(store).await,
            Self::TableLatex => Ok(Some(text_file(&table(true).await?, false))),
            Self::TableCsv => Ok(Some(text_file(&table(false).await?, true))),
            &Self::Subgroups(format) | &Self::Group(format) => {
                let link = &store.link;
                let list = ListOptions { plan: link.plan, steps: None, numbered: link.numbered };
                let report = store.ask(ExportQuery { format, list, with_maximal: false }).await?;
                Ok(Some(text_file(&report.text, format == ExportFormat::Csv)))
            }
        }
    }

    /// Downloads it, and returns a sentence that says what happened.
    async fn download(&self, store: &Store) -> String {
        let name = self.file_name(store);
        match self.make(store).await {
            Ok(file) => match file.and_then(|file| files::download(file, &name)) {
                Some(()) => format!("Saved {name}."),
                None => "The browser could not make that file.".to_owned(),
            },
            Err(diagnostic) => diagnostic.message,
        }
    }
}

async fn picture_file(picture: &Picture, format: PictureFormat) -> Option<Blob> {
    let scene = picture.scene_for_file();
    let title = &picture.title;
    match format {
        PictureFormat::Svg => files::svg(&scene, title).await,
        PictureFormat::Png => canvas::png_of_svg(files::svg(&scene, title).await?).await,
        PictureFormat::Tikz => Some(files::text(&tikz(&scene, title), "application/x-tex")),
        PictureFormat::Dot => Some(files::text(&dot(&scene, title)?, "text/vnd.graphviz")),
    }
}

fn text_file(text: &str, is_csv: bool) -> Blob {
    if is_csv {
        // Without a byte order mark, spreadsheets misread UTF-8.
        files::text(&format!("\u{feff}{}", text.trim_start_matches('\u{feff}')), "text/csv")
    } else {
        files::text(text, "application/octet-stream")
    }
}

/// "S4" for S₄: only letters and digits, which every file system takes.
fn file_stem(title: &str) -> String {
    let plain = title.chars().map(|c| match c {
        '×' => 'x',
        _ => Script::Sub.read(c).unwrap_or(c),
    });
    let stem: String = plain.filter(char::is_ascii_alphanumeric).take(24).collect();
    if stem.starts_with(|c: char| c.is_ascii_alphabetic()) { stem } else { "group".to_owned() }
}

#[component]
pub(super) fn Exports() -> Html {
    let store = use_store();
    let pictures = use_pictures();
    let outcome = use_state(|| {
        "Each file shows what is on screen, with its view, order and colours.".to_owned()
    });
    let button = |export: Export| {
        let label = export.label();
        let outcome = outcome.setter();
        let onclick = store.callback(move |store, _| {
            outcome.set("Working…".to_owned());
            let (export, outcome) = (export.clone(), outcome.clone());
            spawn_local(async move { outcome.set(export.download(&store).await) });
        });
        html! { <button {onclick}>{label}</button> }
    };
    let row = |name: &str, exports: Vec<Export>| {
        html! {
            <div class="exports" role="group" aria-label={name.to_owned()}>
                <h3>{name}</h3>
                {for exports.into_iter().map(button)}
            </div>
        }
    };
    let lists = [ExportFormat::Text, ExportFormat::Csv, ExportFormat::Json];
    html! {
        <>
            {for pictures.iter().map(|picture| row(&picture.name, picture_exports(picture)))}
            {row("Table", vec![Export::TablePng, Export::TableLatex, Export::TableCsv])}
            {row("Subgroups", lists.map(Export::Subgroups).into())}
            {row("Group", [ExportFormat::Gap, ExportFormat::Sage].map(Export::Group).into())}
            <p class="summary" role="status">{&*outcome}</p>
        </>
    }
}

fn picture_exports(picture: &Picture) -> Vec<Export> {
    let formats = PictureFormat::ALL.iter().map(|option| option.0);
    formats
        .filter(|&format| format != PictureFormat::Dot || picture.scene.is_graph())
        .map(|format| Export::Picture(picture.clone(), format))
        .collect()
}
