//! Files and printed sheets of what is on screen, and handouts made from it.

use subgroup_workbench::{Choice, ExportFormat, Handout};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::export_files::{Export, PictureFormat, Subject};
use crate::components::widgets::Segments;
use crate::hooks::{use_pictures, use_store};

const LISTS: [ExportFormat; 3] = [ExportFormat::Text, ExportFormat::Csv, ExportFormat::Json];
const PROGRAMS: [ExportFormat; 2] = [ExportFormat::Gap, ExportFormat::Sage];

#[component]
pub(super) fn Exports() -> Html {
    let store = use_store();
    let mut subjects: Vec<Subject> = use_pictures().into_iter().map(Subject::Picture).collect();
    subjects.push(Subject::Table);
    let chosen_handout = use_state(Handout::default);
    let handout = *chosen_handout;
    let outcome = use_state(|| {
        "Each file shows what is on screen, with its view, search, order and colours.".to_owned()
    });

    let file_button = |export: Export| {
        let label = export.label();
        let outcome = outcome.setter();
        let onclick = store.callback(move |store, _| {
            outcome.set("Working…".to_owned());
            let (export, outcome) = (export.clone(), outcome.clone());
            spawn_local(async move { outcome.set(export.download(&store, handout).await) });
        });
        html! { <button {onclick}>{label}</button> }
    };
    let print_button = |label: String, subject: &Subject, handouts: Vec<Handout>| {
        let (subject, outcome) = (subject.clone(), outcome.setter());
        let onclick = store.callback(move |store, _| {
            let (subject, handouts, outcome) = (subject.clone(), handouts.clone(), outcome.clone());
            spawn_local(async move { outcome.set(subject.print(&store, &handouts).await) });
        });
        html! { <button {onclick}>{label}</button> }
    };
    let subject_row = |subject: &Subject| {
        let files = exports_of(subject).into_iter().map(file_button);
        let print = print_button("Print".to_owned(), subject, vec![handout]);
        row(subject.name(), html! { <>{print}{for files}</> })
    };
    let quiz_button = |subject: &Subject| {
        let label = format!("Blank {}", subject.name().to_lowercase());
        print_button(label, subject, vec![Handout::Blank, Handout::Key])
    };
    let set_handout = chosen_handout.setter();
    html! {
        <>
            <div class="exports wide">
                <h3>{"Labels"}</h3>
                <Segments<Handout> label="Labels" chosen={handout}
                    onchange={move |handout| set_handout.set(handout)} />
            </div>
            {for subjects.iter().map(subject_row)}
            <hr />
            <div class="exports wide" role="group" aria-label="Quiz">
                <h3>{"Quiz"}</h3>
                <div class="row">
                    {for subjects.iter().map(quiz_button)}
                    <span class="summary">{"prints with an answer key"}</span>
                </div>
            </div>
            <hr />
            {row("Subgroups", LISTS.map(Export::Subgroups).map(file_button).into_iter().collect())}
            {row("Group", PROGRAMS.map(Export::Group).map(file_button).into_iter().collect())}
            <p class="summary" role="status">{&*outcome}</p>
        </>
    }
}

fn row(name: &str, buttons: Html) -> Html {
    html! {
        <div class="exports" role="group" aria-label={name.to_owned()}>
            <h3>{name}</h3>
            {buttons}
        </div>
    }
}

fn exports_of(subject: &Subject) -> Vec<Export> {
    let drawing = |format| Export::Drawing(subject.clone(), format);
    let Subject::Picture(picture) = subject else {
        let [svg, png] = [PictureFormat::Svg, PictureFormat::Png].map(drawing);
        return vec![svg, png, Export::TableLatex, Export::TableCsv];
    };
    let formats = PictureFormat::ALL.iter().map(|option| option.0);
    // DOT has no way to write a line that joins no two shapes.
    let fits = |&format: &PictureFormat| format != PictureFormat::Dot || picture.scene.is_graph();
    formats.filter(fits).map(drawing).collect()
}
