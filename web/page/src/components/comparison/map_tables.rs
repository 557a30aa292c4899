//! A homomorphism between two Cayley tables.

use subgroup_workbench::MapTablesQuery;
use yew::prelude::*;

use super::map_words::{footer, footnotes};
use super::{MapProps, map_options};
use crate::components::text::prose;
use crate::components::viewer::SceneViewer;
use crate::hooks::{ByAddress, use_query, use_store};
use crate::model::marking::Marking;

#[component]
pub(super) fn MapTablesPane(MapProps { summary }: &MapProps) -> Html {
    let store = use_store();
    let link = &store.link;
    let result = use_query(Some(MapTablesQuery { map: map_options(link), grey: link.grey }));
    let result = if result.progress().is_some() { result.only_for(None) } else { result };
    let drawn = use_memo(result.clone(), |result| {
        Some(result.reply()?.tables.each_ref().map(|table| {
            (ByAddress::new(table.scene.clone()), ByAddress::new(Marking::of(&table.scene)))
        }))
    });
    let Some(summary) = summary.reply() else { return Html::default() };
    let Some((reply, drawn)) = result.reply().zip(Option::as_ref(&drawn)) else {
        let refusal = result.diagnostic().map(|refusal| refusal.message.as_str());
        return html! { <p class="vacant" role="status">{refusal.or(result.progress())}</p> };
    };
    let half = |side: usize, name: &'static str, words: Html| {
        let (table, (scene, marking)) = (&reply.tables[side], &drawn[side]);
        let mut footnotes = footnotes(summary);
        footnotes.push(table.caption.clone());
        html! {
            <section class="pane" aria-label={name}>
                <div class="stage">
                    <SceneViewer {name} title={table.title.clone()} scene={scene.clone()}
                        label={format!("Cayley table of {}", table.title)} marking={marking.clone()}
                        {footnotes}>
                        {words}
                    </SceneViewer>
                </div>
                <p class="footer">{prose(&format!("{}. {}", table.title, table.caption))}</p>
            </section>
        }
    };
    let fibres = html! {
        <ul aria-label="Fibres">for fibre in &reply.fibres { <li>{fibre}</li> }</ul>
    };
    html! {
        <>
            <div class="comparison map-tables">
                {half(0, "Fibres", fibres)}
                {half(1, "Image", Html::default())}
            </div>
            if summary.trace.is_some() {
                <div class="under-map">{footer(&store, summary, "")}</div>
            }
        </>
    }
}
