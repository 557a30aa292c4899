//! A figure as a stand-alone SVG file.

use super::legend::Legend;
use super::put;
use crate::look::{BADGE, INK, MARKS, Pen, QUIET, WHITE, link_pen, node_look};
use crate::number::Decimal;
use crate::{FONT_SIZE, Figure, Node, Point, Rect, Rgb, SMALL_FONT_SIZE, spans};

/// The figure on white, with a legend. The viewer supplies a font like ours.
pub fn svg(figure: &Figure, title: &str) -> String {
    svg_with_fonts(figure, title, "", "")
}

/// Like [`svg`], with the two Lab Math fonts embedded.
pub fn svg_with_fonts(
    figure: &Figure,
    title: &str,
    regular_woff2_base64: &str,
    italic_woff2_base64: &str,
) -> String {
    let legend = Legend::new(figure);
    let (left, width, height) =
        (Decimal(legend.left), Decimal(legend.width), Decimal(legend.height));
    let mut file = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"{left} 0 {width} {height}\" role=\"img\" xml:space=\"preserve\" \
         font-family=\"'Lab Math', 'STIX Two Text', 'Times New Roman', serif\">\n<title>{}</title>\n",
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
    let page =
        Rect { x: legend.left, y: 0.0, width: legend.width, height: legend.height, radius: 0.0 };
    rect(out, page, WHITE, None);
    links(out, figure);
    figure.nodes.iter().for_each(|each| node(out, each));
    for (at, caption) in &figure.captions {
        text(out, caption, *at, "start", SMALL_FONT_SIZE, QUIET);
    }
    for (sample, at, meaning) in &legend.entries {
        node(out, sample);
        text(out, meaning, *at, "start", SMALL_FONT_SIZE, QUIET);
    }
    file + "</svg>\n"
}

fn links(out: &mut String, figure: &Figure) {
    for mark in MARKS.into_iter().filter(|&mark| figure.links.iter().any(|link| link.mark == mark))
    {
        put!(out, "<g fill=\"none\" stroke-linecap=\"round\"");
        stroke(out, link_pen(mark));
        put!(out, ">\n");
        for link in figure.links.iter().filter(|link| link.mark == mark) {
            put!(out, "<path d=\"{}\"/>\n", figure.path(link));
        }
        put!(out, "</g>\n");
    }
    for link in &figure.links {
        if let Some(label) = &link.label {
            let at = figure.label_point(link);
            rect(out, Rect::behind_label(label, at), WHITE, None);
            text(out, label, at, "middle", SMALL_FONT_SIZE, QUIET);
        }
    }
}

fn node(out: &mut String, node: &Node) {
    let look = node_look(node.mark, node.normal);
    rect(out, node.outline(), look.fill, Some(look.pen));
    text(out, &node.label, node.label_centre(), "middle", FONT_SIZE, look.ink);
    if let Some(badge) = node.badge() {
        rect(out, badge, BADGE, None);
        text(out, &node.count.to_string(), badge.centre(), "middle", SMALL_FONT_SIZE, INK);
    }
}

fn rect(out: &mut String, rect: Rect, fill: Rgb, pen: Option<Pen>) {
    let [x, y, width, height, radius] =
        [rect.x, rect.y, rect.width, rect.height, rect.radius].map(Decimal);
    put!(
        out,
        "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\" fill=\"{fill}\""
    );
    if let Some(pen) = pen {
        stroke(out, pen);
    }
    put!(out, "/>\n");
}

fn stroke(out: &mut String, pen: Pen) {
    let dashes = if pen.dashed { " stroke-dasharray=\"4 3\"" } else { "" };
    put!(out, " stroke=\"{}\" stroke-width=\"{}\"{dashes}", pen.colour, Decimal(pen.width));
}

fn text(out: &mut String, label: &str, at: Point, anchor: &str, size: f32, ink: Rgb) {
    put!(
        out,
        "<text x=\"{}\" y=\"{}\" text-anchor=\"{anchor}\" fill=\"{ink}\">",
        Decimal(at.x),
        Decimal(at.y)
    );
    for span in spans(label, size) {
        let style = if span.italic { " font-style=\"italic\"" } else { "" };
        let [size, dx, dy] = [span.size, span.dx, span.dy].map(Decimal);
        put!(
            out,
            "<tspan dx=\"{dx}\" dy=\"{dy}\" font-size=\"{size}\"{style}>{}</tspan>",
            escape(&span.text)
        );
    }
    put!(out, "</text>\n");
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
