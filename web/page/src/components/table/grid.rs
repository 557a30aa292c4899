//! A Cayley table that pans and zooms, and fetches only the cells in view.

use subgroup_workbench::{Marks, Query, Reply, TableRequest, Tile};
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::paint::{Painting, Palette};
use crate::components::gestures::{Command, Gesture, use_gestures};
use crate::components::hooks::{Live, use_events, use_live, use_size};
use crate::components::reply::{Heard, heard, use_reply};
use crate::components::store::{Store, use_store};
use crate::components::text::{math, prose};
use crate::components::widgets::{element, when, with, zoom_buttons};
use crate::model::camera::{Camera, Pair};
use crate::model::state::Action;
use crate::model::table_frame::Frame;

/// A screen reader gets a real table of the cells in view, if there are no more rows than this.
const SPOKEN_ROWS: usize = 24;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// The reply to a [`Query::Table`].
    pub table: Heard,
    pub marks: Marks,
    /// A cell to ring, by the elements of its row and column.
    pub witness: Option<(u32, u32)>,
}

#[derive(Clone)]
struct Controls {
    store: Store,
    request: TableRequest,
    fitted: Frame,
    /// `None` while the table is fitted.
    camera: Live<Option<Camera>>,
    /// The row and column pointed at.
    cursor: Live<Option<[u32; 2]>>,
}

impl Controls {
    fn frame(&self) -> Frame {
        self.camera.get().map_or(self.fitted, |camera| self.fitted.with_camera(camera))
    }

    fn zoom(&self, at: Pair, factor: f64, by: Pair) {
        let frame = self.frame();
        let camera = frame
            .camera
            .zoomed(frame.in_body(at), factor, frame.zoom_limits(self.fitted.camera.scale))
            .panned(by);
        self.camera.set(
            (camera.scale > self.fitted.camera.scale * 1.001)
                .then(|| frame.with_camera(camera).camera),
        );
    }

    /// Picks the product in a cell.
    fn pick(&self, [row, column]: [u32; 2]) {
        self.store.ask(Query::Cell { table: self.request.clone(), row, column }, |store, reply| {
            if let Reply::Cell(cell) = reply {
                store.dispatch(Action::Pick(cell.element, cell.label));
            }
        });
    }

    fn gesture(&self, gesture: Gesture) {
        match gesture {
            Gesture::Drag { from, by, .. } => self.zoom(from, 1.0, by),
            Gesture::Zoom { at, factor, by } => self.zoom(at, factor, by),
            Gesture::Hover(at) => self.cursor.set(at.and_then(|at| self.frame().cell_at(at))),
            Gesture::Tap { at, .. } => {
                // A finger cannot hover, so its first tap only points.
                let cell = self.frame().cell_at(at);
                cell.filter(|_| cell == self.cursor.get())
                    .into_iter()
                    .for_each(|cell| self.pick(cell));
                self.cursor.set(cell);
            }
        }
    }

    fn command(&self, command: Command) {
        let frame = self.frame();
        match command {
            Command::Arrow([dx, dy]) => {
                let step = |line: u32, by| line.saturating_add_signed(by).min(frame.size - 1);
                let [row, column] = self
                    .cursor
                    .get()
                    .map_or([0, 0], |[row, column]| [step(row, dy), step(column, dx)]);
                self.cursor.set(Some([row, column]));
                self.camera.set(self.camera.get().map(|_| frame.revealing([row, column]).camera));
            }
            Command::Pan(by) => self.zoom([0.0; 2], 1.0, by),
            Command::Zoom(factor) => self.zoom(frame.body_corner(), factor, [0.0; 2]),
            Command::Fit => self.camera.set(None),
            Command::Enter => self.cursor.get().into_iter().for_each(|cell| self.pick(cell)),
            Command::Escape => self.cursor.set(None),
        }
    }
}

#[component]
pub(super) fn Grid(props: &Props) -> Html {
    let (store, holder, canvas) = (use_store(), use_node_ref(), use_node_ref());
    let screen = use_size(&holder);
    let (Some(Query::Table(request)), Some(info)) =
        (props.table.query(), heard!(props.table, Table))
    else {
        unreachable!("the pane checks")
    };
    let identity = u64::from(store.shown_run()) << 32 | info.colours.len() as u64;
    let (camera, cursor) = (use_live(identity), use_live(identity));
    let controls = Controls {
        store: store.clone(),
        request: request.clone(),
        fitted: Frame::fit(info, screen),
        camera,
        cursor,
    };
    let (frame, cursor) = (controls.frame(), controls.cursor.get());
    let (on_gesture, on_command) = (controls.clone(), controls.clone());
    use_gestures(&holder, Callback::from(move |gesture| on_gesture.gesture(gesture)));
    let command = Callback::from(move |command| on_command.command(command));

    let mut wanted = frame.tile_request(props.marks.clone());
    wanted.cell_labels |= wanted.rows.len().max(wanted.columns.len()) <= SPOKEN_ROWS;
    wanted.header_labels |= wanted.cell_labels;
    let tile = use_reply(&store, (screen[0] > 0.0).then(|| Query::Tile(request.clone(), wanted)));
    let cell = use_reply(
        &store,
        cursor.map(|[row, column]| Query::Cell { table: request.clone(), row, column }),
    );
    let repaints = use_live::<u32>(0);
    let repaint = repaints.clone();
    // A canvas does not follow the style sheet by itself.
    use_events(None, &["appearance"], Callback::from(move |_| repaint.set(repaint.get() + 1)));
    {
        let picked: Vec<u32> = store.picked.iter().map(|(element, _)| *element).collect();
        let (canvas, table, witness) = (canvas.clone(), props.table.clone(), props.witness);
        use_effect_with(
            (tile.clone(), frame, cursor, picked, witness, store.saved.theme, repaints.get()),
            move |(tile, _, _, picked, ..)| {
                // Until the tile of a new arrangement arrives, the old picture stays.
                if let (Some(Query::Tile(of, _)), Some(Query::Table(request))) =
                    (tile.query(), table.query())
                    && let (true, Some(tile), Some(info), Some(canvas)) = (
                        of == request,
                        heard!(tile, Tile),
                        heard!(table, Table),
                        canvas.cast::<HtmlCanvasElement>(),
                    )
                {
                    let painting = Painting {
                        frame,
                        info,
                        tile,
                        cursor,
                        witness,
                        picked,
                        palette: Palette::of(&canvas),
                    };
                    _ = painting.paint(&canvas, gloo::utils::window().device_pixel_ratio());
                }
            },
        );
    }

    let onkeydown = {
        let command = command.clone();
        move |event| Command::take(&event).into_iter().for_each(|what| command.emit(what))
    };
    let holder = html! {
        <div class="frame pointing" ref={holder} tabindex="0" role="application" {onkeydown}
            aria-label="Cayley table. Arrow keys read the products; Enter picks one; plus, minus and zero zoom.">
            <canvas ref={canvas} aria-hidden="true" />
        </div>
    };
    let caption = match heard!(cell, Cell) {
        Some(cell) => element("span", "equation", [math(&cell.equation)]),
        None if info.caption.is_empty() => {
            "Row times column. Point at a cell to read it, and click to pick it.".into()
        }
        None => prose(&info.caption),
    };
    let caption = with(element("p", "", [caption]), &[("aria-live", "polite")]);
    let spoken = use_memo(tile.clone(), |tile| heard!(tile, Tile).map(spoken).unwrap_or_default());
    Html::from_iter([
        element("div", "picture", [holder, (*spoken).clone()]),
        element("div", "footer", [caption, zoom_buttons(&command)]),
    ])
}

fn spoken(tile: &Tile) -> Html {
    let cell = |tag, text: &String| element(tag, "", [text.into()]);
    let row = |header: Html, cells: Html| element("tr", "", [header, cells]);
    when(!tile.labels.is_empty() && tile.rows.len().max(tile.columns.len()) <= SPOKEN_ROWS, || {
        let head = row(
            cell("td", &String::new()),
            tile.columns.iter().map(|column| cell("th", &column.label)).collect(),
        );
        let body =
            tile.rows.iter().zip(tile.labels.chunks(tile.columns.len())).map(|(header, labels)| {
                row(
                    with(cell("th", &header.label), &[("scope", "row")]),
                    labels.iter().map(|label| cell("td", label)).collect(),
                )
            });
        element(
            "div",
            "unseen",
            [with(
                element("table", "", [head, body.collect()]),
                &[("aria-label", "Products, row times column")],
            )],
        )
    })
}
