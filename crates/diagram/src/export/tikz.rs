//! A figure as a LaTeX document drawn with TikZ.

use std::fmt;

use super::legend::Legend;
use super::{put, tex};
use crate::curve::Stroke;
use crate::look::{BADGE, INK, MARKS, QUIET, link_pen, node_look};
use crate::number::Decimal;
use crate::{Figure, Link, Mark, Node, Point, Rect, Rgb, typeset};

/// Points for a pixel. Labels of 10 points then fit the boxes measured for ours.
const SCALE: f32 = 0.64;
/// In points. TeX and PDF both fail a little beyond 14,000.
const LONGEST_SIDE: f32 = 8_000.0;
/// Bytes of source whose drawing TeX is asked to hold in memory at once.
const SHEET: usize = 200_000;
const MARK_NAMES: [&str; 6] = ["faded", "plain", "conjugate", "related", "highlighted", "selected"];

/// A whole document for `pdflatex`.
pub fn tikz(figure: &Figure, title: &str) -> String {
    let legend = Legend::new(figure);
    let zoom = (LONGEST_SIDE / SCALE / legend.width.max(legend.height)).min(1.0);
    let mut writer = Writer { figure, zoom, sheets: vec![String::new()] };
    writer.links();
    figure.nodes.iter().for_each(|node| writer.node(node));
    figure.captions.iter().for_each(|(at, caption)| writer.note("caption", *at, caption));
    for (sample, at, meaning) in &legend.entries {
        writer.node(sample);
        writer.note("caption", *at, meaning);
    }
    let mut file = tex::comment(title);
    let out = &mut file;
    put!(out, "\\documentclass{{standalone}}\n\\usepackage{{amsmath,amssymb,tikz}}\n");
    styles(out, figure, zoom);
    put!(out, "\\begin{{document}}%\n");
    let corners = [
        Point { x: legend.left, y: 0.0 },
        Point { x: legend.left + legend.width, y: legend.height },
    ];
    for (at, sheet) in writer.sheets.iter().enumerate() {
        // All but the last are written out at once as PDF forms, and laid one on another.
        let is_form = at + 1 < writer.sheets.len();
        *out += if is_form { "\\setbox0\\hbox{" } else { "" };
        put!(out, "\\begin{{tikzpicture}}[lattice]\n");
        put!(
            out,
            "\\useasboundingbox {} rectangle {};\n",
            writer.at(corners[0]),
            writer.at(corners[1])
        );
        put!(out, "{sheet}\\end{{tikzpicture}}");
        *out += if is_form {
            "}\\immediate\\pdfxform0\\rlap{\\pdfrefxform\\pdflastxform}%\n"
        } else {
            "%\n"
        };
    }
    file + "\\end{document}\n"
}

/// Defines a style for each look in use, so that an author can change it in one place.
fn styles(out: &mut String, figure: &Figure, zoom: f32) {
    let points = |pixels: f32| Decimal(pixels * SCALE * zoom);
    let dashes = |dashed| if dashed { ", densely dashed" } else { "" };
    put!(
        out,
        "\\tikzset{{\n  lattice/.style={{x=1pt, y=-1pt, line cap=round, every node/.style={{inner sep=0pt, text height=1.6ex, text depth=.1ex, scale={}/100}}}},\n  \
         small/.style={{font=\\scriptsize, text={}}},\n  caption/.style={{small, anchor=west}},\n  \
         index/.style={{small, fill=white, inner sep=1pt}},\n  badge/.style={{small, fill={}, text={}}},\n",
        Decimal(100.0 * zoom),
        Colour(QUIET),
        Colour(BADGE),
        Colour(INK)
    );
    for (mark, name) in MARKS.into_iter().zip(MARK_NAMES) {
        if figure.links.iter().any(|link| link.mark == mark) {
            let pen = link_pen(mark);
            put!(
                out,
                "  {name} link/.style={{draw={}, line width={}pt{}}},\n",
                Colour(pen.colour),
                points(pen.width),
                dashes(pen.dashed)
            );
        }
        for normal in [true, false] {
            if mark == Mark::Plain
                || figure.nodes.iter().any(|node| node.mark == mark && node.normal == normal)
            {
                let look = node_look(mark, normal);
                let (pen, name) = (look.pen, style_name(mark, normal));
                put!(
                    out,
                    "  {name}/.style={{draw={}, line width={}pt{}, ",
                    Colour(pen.colour),
                    points(pen.width),
                    dashes(pen.dashed)
                );
                put!(out, "fill={}, text={}}},\n", Colour(look.fill), Colour(look.ink));
            }
        }
    }
    put!(out, "}}\n");
}

fn mark_name(mark: Mark) -> &'static str {
    MARK_NAMES[MARKS.iter().position(|&other| other == mark).unwrap_or(0)]
}

fn style_name(mark: Mark, normal: bool) -> String {
    format!("{} {}", mark_name(mark), if normal { "normal" } else { "subgroup" })
}

struct Colour(Rgb);

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Rgb(red, green, blue) = self.0;
        write!(f, "{{rgb,255:red,{red};green,{green};blue,{blue}}}")
    }
}

struct Writer<'a> {
    figure: &'a Figure,
    /// Below 1 for a figure that would not fit on the largest page.
    zoom: f32,
    sheets: Vec<String>,
}

impl Writer<'_> {
    fn points(&self, pixels: f32) -> Decimal {
        Decimal(pixels * SCALE * self.zoom)
    }

    fn at(&self, point: Point) -> String {
        format!("({},{})", self.points(point.x), self.points(point.y))
    }

    fn add(&mut self, command: &str) {
        match self.sheets.last_mut() {
            Some(sheet) if sheet.len() < SHEET => put!(sheet, "{command};\n"),
            _ => self.sheets.push(format!("{command};\n")),
        }
    }

    fn links(&mut self) {
        let figure = self.figure;
        for mark in MARKS {
            figure.links.iter().filter(|link| link.mark == mark).for_each(|link| self.link(link));
        }
        for link in &figure.links {
            if let Some(label) = &link.label {
                self.note("index", figure.label_point(link), label);
            }
        }
    }

    fn link(&mut self, link: &Link) {
        let mut line = format!("\\draw[{} link] ", mark_name(link.mark));
        let out = &mut line;
        let mut pen = Point::default();
        for stroke in self.figure.strokes(link) {
            pen = match stroke {
                Stroke::Start(at) => at,
                Stroke::Line(to) => {
                    *out += " -- ";
                    to
                }
                Stroke::Bend { control, to } => {
                    let [first, second] =
                        [pen, to].map(|end| self.at(end.towards(control, 2.0 / 3.0)));
                    put!(out, " .. controls {first} and {second} .. ");
                    to
                }
            };
            *out += &self.at(pen);
        }
        self.add(&line);
    }

    fn node(&mut self, node: &Node) {
        self.shape(
            &style_name(node.mark, node.normal),
            node.outline(),
            node.label_centre(),
            &node.label,
        );
        if let Some(badge) = node.badge() {
            self.shape("badge", badge, badge.centre(), &node.count.to_string());
        }
    }

    fn shape(&mut self, style: &str, rect: Rect, centre: Point, label: &str) {
        let from = self.at(Point { x: rect.x, y: rect.y });
        let to = self.at(Point { x: rect.x + rect.width, y: rect.y + rect.height });
        // Rounded down, since corners that overlap leave a nick.
        let radius = self.points(rect.radius - 0.05);
        let (centre, label) = (self.at(centre), tex::formula(&typeset(label)));
        self.add(&format!(
            "\\path[{style}, rounded corners={radius}pt] {from} rectangle {to} node at {centre} {{{label}}}"
        ));
    }

    fn note(&mut self, style: &str, at: Point, label: &str) {
        self.add(&format!(
            "\\node[{style}] at {} {{{}}}",
            self.at(at),
            tex::formula(&typeset(label))
        ));
    }
}
