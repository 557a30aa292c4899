//! Canvases, and PNG files made from them. `None` means that the browser refused.

use gloo::file::{Blob, ObjectUrl};
use gloo::utils::document;
use js_sys::Promise;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

/// The longest side and the most pixels of a canvas that every browser can make.
const MAX_SIDE: f64 = 16_000.0;
const MAX_PIXELS: f64 = 16e6;

pub(crate) fn new([width, height]: [f64; 2]) -> Option<HtmlCanvasElement> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width(width.ceil().max(1.0) as u32);
    canvas.set_height(height.ceil().max(1.0) as u32);
    Some(canvas)
}

pub(crate) fn context(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

/// Pixels to a CSS pixel for print quality, or as near as a canvas allows.
pub(crate) fn print_scale([width, height]: [f64; 2]) -> f64 {
    (MAX_PIXELS / (width * height)).sqrt().min(MAX_SIDE / width.max(height)).min(3.0)
}

pub(crate) async fn png(canvas: &HtmlCanvasElement) -> Option<Blob> {
    let promise = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            _ = reject.call1(&reject, &error);
        }
    });
    let blob: web_sys::Blob = JsFuture::from(promise).await.ok()?.dyn_into().ok()?;
    Some(blob.into())
}

pub(crate) async fn png_of_svg(svg: Blob) -> Option<Blob> {
    let url = ObjectUrl::from(svg);
    let image = HtmlImageElement::new().ok()?;
    image.set_src(&url);
    JsFuture::from(image.decode()).await.ok()?;
    let size = [image.natural_width(), image.natural_height()].map(f64::from);
    let [width, height] = size.map(|side| side * print_scale(size));
    let canvas = new([width, height])?;
    context(&canvas)?
        .draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)
        .ok()?;
    png(&canvas).await
}
