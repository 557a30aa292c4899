//! The little Markdown that the help pages use. A library for all of it would be a fifth of the download.

use yew::prelude::*;

use crate::components::widgets::{button, element, with};

/// With `open`, code in a table's first column becomes a button that opens that group.
pub(super) fn render(text: &str, open: Option<&Callback<String>>) -> Html {
    let block = |(i, part): (usize, &str)| match i % 2 {
        0 => part
            .split("\n\n")
            .map(str::trim)
            .filter(|block| !block.is_empty())
            .map(|text| block(text, open))
            .collect(),
        _ => with(
            element("pre", "", [part.split_once('\n').map_or(part, |(_, code)| code).into()]),
            &[("tabindex", "0")],
        ),
    };
    text.replace('\r', "").split("```").enumerate().map(block).collect()
}

fn block(text: &str, open: Option<&Callback<String>>) -> Html {
    if text.starts_with('#') {
        return element(
            if text.starts_with("###") { "h4" } else { "h3" },
            "",
            [inline(text.trim_start_matches(['#', ' ']), None)],
        );
    }
    if let Some(items) = text.strip_prefix("- ") {
        return element(
            "ul",
            "",
            [items.split("\n- ").map(|item| element("li", "", [inline(item, None)])).collect()],
        );
    }
    if !text.starts_with('|') {
        return element("p", "", [inline(text, None)]);
    }
    let row = |(r, line): (usize, &str)| {
        let line = line.trim().trim_matches('|').replace("\\|", "\0");
        let cell = |(c, text): (usize, &str)| {
            element(
                if r == 0 { "th" } else { "td" },
                "",
                [inline(&text.trim().replace('\0', "|"), open.filter(|_| c == 0))],
            )
        };
        element("tr", "", [line.split('|').enumerate().map(cell).collect()])
    };
    element("table", "", [text.lines().enumerate().filter(|&(r, _)| r != 1).map(row).collect()])
}

fn inline(text: &str, open: Option<&Callback<String>>) -> Html {
    let part = |(i, part): (usize, &str)| match (i % 2, open) {
        (0, _) => part
            .split("**")
            .enumerate()
            .map(
                |(i, part)| {
                    if i % 2 == 0 { links(part) } else { element("strong", "", [part.into()]) }
                },
            )
            .collect(),
        (_, None) => element("code", "", [part.into()]),
        (_, Some(open)) => {
            let text = part.to_owned();
            button("link", element("code", "", [part.into()]), open.reform(move |_| text.clone()))
        }
    };
    text.split('`').enumerate().map(part).collect()
}

/// A link into the app stays a link, to this copy of it. Any other keeps only its words.
fn links(text: &str) -> Html {
    let found = text
        .split_once("](")
        .and_then(|(before, after)| Some((before.rsplit_once('[')?, after.split_once(')')?)));
    let Some(((before, words), (target, after))) = found else { return text.into() };
    let link = match target.find("#g=") {
        Some(start) => with(element("a", "", [words.into()]), &[("href", &target[start..])]),
        None => words.into(),
    };
    Html::from_iter([before.into(), link, links(after)])
}
