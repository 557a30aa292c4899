//! Renders the pages of the manual that the Help dialog shows, from Markdown to HTML.

use std::path::Path;
use std::{env, fs};

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd, html};

/// Each page, and whether the code in the first column of its tables opens a group.
const PAGES: [(&str, bool); 7] = [
    ("notation", true),
    ("pasting", false),
    ("using", false),
    ("find", false),
    ("elements", false),
    ("calculator", false),
    ("classroom", false),
];

fn main() {
    let out = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    for (name, has_examples) in PAGES {
        let source = format!("../../docs/{name}.md");
        println!("cargo::rerun-if-changed={source}");
        let markdown = fs::read_to_string(&source).expect("the page exists");
        let target = Path::new(&out).join(format!("{name}.html"));
        fs::write(target, render(&markdown, has_examples)).expect("OUT_DIR is writable");
    }
}

fn render(markdown: &str, has_examples: bool) -> String {
    let mut events = Vec::new();
    let mut column = None;
    let mut is_app_link = false;
    for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
        match event {
            Event::Start(Tag::TableRow) => column = Some(0),
            Event::End(TagEnd::TableCell) => column = column.map(|column| column + 1),
            Event::End(TagEnd::TableRow) => column = None,
            _ => {}
        }
        match event {
            Event::Code(_) if has_examples && column == Some(0) => {
                events.extend([raw(r#"<button type="button" class="link">"#), event]);
                events.push(raw("</button>"));
            }
            Event::Start(Tag::Heading { level, .. }) => {
                events.push(raw(format!("<{}>", demoted(level))));
            }
            Event::End(TagEnd::Heading(level)) => {
                events.push(raw(format!("</{}>", demoted(level))))
            }
            // A block that scrolls must be reachable by keyboard.
            Event::Start(Tag::CodeBlock(_)) => events.push(raw(r#"<pre tabindex="0">"#)),
            Event::End(TagEnd::CodeBlock) => events.push(raw("</pre>")),
            // A link into the app leads to this copy of it. Any other keeps only its words.
            Event::Start(Tag::Link { link_type, dest_url, title, id }) => {
                let fragment = dest_url.find("#g=").map(|start| dest_url[start..].to_owned());
                is_app_link = fragment.is_some();
                if let Some(fragment) = fragment {
                    let dest_url = fragment.into();
                    events.push(Event::Start(Tag::Link { link_type, dest_url, title, id }));
                }
            }
            Event::End(TagEnd::Link) if !is_app_link => {}
            // In these pages `<a>` is a subgroup, not a tag.
            Event::Html(text) | Event::InlineHtml(text) => events.push(Event::Text(text)),
            _ => events.push(event),
        }
    }
    let mut page = String::new();
    html::push_html(&mut page, events.into_iter());
    page
}

fn raw(html: impl Into<String>) -> Event<'static> {
    Event::InlineHtml(html.into().into())
}

/// The dialog's own title is an `h2`, so the page's headings start below that.
fn demoted(level: HeadingLevel) -> HeadingLevel {
    if level <= HeadingLevel::H2 { HeadingLevel::H3 } else { HeadingLevel::H4 }
}
