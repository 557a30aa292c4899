//! A scene as a stand-alone SVG file.

use super::legend::{Legend, Sample};
use super::paint::{BADGE, QUIET, path_pen, shape_paint};
use crate::colour::Rgb;
use crate::geometry::{Point, Rect, rounded};
use crate::scene::{Caption, Path, Scene, Shape};
use crate::style::{Mark, Pen};
use crate::text::{FONT_SIZE, SMALL_FONT_SIZE, placed_runs};

/// The scene on white, with a legend. The viewer supplies a font like ours.
pub fn svg(scene: &Scene, title: &str) -> String {
    svg_with_fonts(scene, title, "", "")
}

/// Like [`svg`], with the two Lab Math fonts embedded.
pub fn svg_with_fonts(
    scene: &Scene,
    title: &str,
    regular_woff2_base64: &str,
    italic_woff2_base64: &str,
) -> String {
    let Legend { page, entries } = Legend::new(scene);
    let [left, width, height] = [page.x, page.width, page.height].map(rounded);
    let mut file = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"{left} 0 {width} {height}\" role=\"img\" xml:space=\"preserve\" \
         font-family=\"'Lab Math', 'STIX Two Text', 'Times New Roman', serif\">\n\
         <title>{}</title>\n",
        escape(title)
    );
    let out = &mut file;
    for (style, font) in [("normal", regular_woff2_base64), ("italic", italic_woff2_base64)] {
        if !font.is_empty() {
            put!(
                out,
                "<style>@font-face{{font-family:'Lab Math';font-style:{style};\
                 src:url(data:font/woff2;base64,{font})}}</style>\n"
            );
        }
    }
    write_rect(out, page, Rgb::WHITE, None);
    write_paths(out, scene, &scene.paths);
    for shape in &scene.shapes {
        write_shape(out, scene, shape);
    }
    for caption in &scene.captions {
        write_caption(out, caption);
    }
    for (sample, meaning) in entries {
        match sample {
            Sample::Shape(shape) => write_shape(out, scene, &shape),
            Sample::Path(path) => write_paths(out, scene, &[path]),
        }
        write_caption(out, &meaning);
    }
    file + "</svg>\n"
}

/// A group for each mark and style, and then the labels.
fn write_paths(out: &mut String, scene: &Scene, paths: &[Path]) {
    for mark in Mark::ALL {
        for (index, style) in scene.path_styles.iter().enumerate() {
            let alike: Vec<&Path> =
                paths.iter().filter(|path| path.mark == mark && path.style == index).collect();
            if alike.is_empty() {
                continue;
            }
            let pen = path_pen(style, mark);
            let fill = style.fill.map_or("none".to_owned(), |fill| fill.on_white().to_string());
            put!(out, "<g fill=\"{fill}\" stroke-linecap=\"round\"{}>\n", stroke(pen));
            for path in alike {
                put!(out, "<path d=\"{}\"/>\n", scene.path_data(path));
                if let Some(arrowhead) = scene.arrowhead_data(path) {
                    let fill = pen.colour.on_white();
                    put!(out, "<path d=\"{arrowhead}\" fill=\"{fill}\" stroke=\"none\"/>\n");
                }
            }
            *out += "</g>\n";
        }
    }
    for path in paths {
        if let Some(label) = &path.label {
            let at = scene.label_point(path);
            write_rect(out, Rect::behind_label(label, at), Rgb::WHITE, None);
            write_text(out, label, at, "middle", SMALL_FONT_SIZE, QUIET);
        }
    }
}

fn write_shape(out: &mut String, scene: &Scene, shape: &Shape) {
    let paint = shape_paint(&scene.shape_styles[shape.style], shape.mark);
    write_rect(out, shape.outline(), paint.fill, Some(paint.pen));
    write_text(out, &shape.label, shape.label_centre(), "middle", FONT_SIZE, paint.ink);
    if let Some(at) = shape.detail_centre() {
        write_text(out, &shape.detail, at, "middle", SMALL_FONT_SIZE, paint.ink);
    }
    if let Some((count, outline)) = shape.badge.zip(shape.badge_outline()) {
        write_rect(out, outline, BADGE, None);
        write_text(out, &count.to_string(), outline.centre(), "middle", SMALL_FONT_SIZE, Rgb::INK);
    }
}

fn write_caption(out: &mut String, caption: &Caption) {
    write_text(out, &caption.text, caption.at, caption.anchor.svg(), SMALL_FONT_SIZE, QUIET);
}

fn write_rect(out: &mut String, rect: Rect, fill: Rgb, pen: Option<Pen>) {
    let [x, y, width, height, radius] =
        [rect.x, rect.y, rect.width, rect.height, rect.radius].map(rounded);
    put!(out, "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\"");
    put!(out, " fill=\"{fill}\"{}/>\n", pen.map(stroke).unwrap_or_default());
}

/// The attributes that draw with a pen.
fn stroke(pen: Pen) -> String {
    let (colour, width) = (pen.colour.on_white(), rounded(pen.width));
    let solid = format!(" stroke=\"{colour}\" stroke-width=\"{width}\"");
    match pen.line.dash_array() {
        Some(dashes) => format!("{solid} stroke-dasharray=\"{dashes}\""),
        None => solid,
    }
}

fn write_text(out: &mut String, label: &str, at: Point, anchor: &str, size: f32, ink: Rgb) {
    let (x, y) = (rounded(at.x), rounded(at.y));
    put!(out, "<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\" fill=\"{ink}\">");
    for run in placed_runs(label, size) {
        let style = if run.italic { " font-style=\"italic\"" } else { "" };
        let [size, dx, dy] = [run.size, run.dx, run.dy].map(rounded);
        let text = escape(&run.text);
        put!(out, "<tspan dx=\"{dx}\" dy=\"{dy}\" font-size=\"{size}\"{style}>{text}</tspan>");
    }
    *out += "</text>\n";
}

fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            '&' => out += "&amp;",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            // XML has no way to write most of these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => out.push(' '),
            _ => out.push(c),
        }
    }
    out
}
