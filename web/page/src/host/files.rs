//! Files in and out: picked, fetched, drawn and downloaded.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Response, Url,
};

/// The longest side and the most pixels of a canvas that every browser can make.
const CANVAS_SIDE: f64 = 16_000.0;
const CANVAS_PIXELS: f64 = 16e6;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["navigator", "clipboard"], js_name = writeText)]
    fn write_text(text: &str) -> Result<Promise, JsValue>;
}

/// Returns whether the browser allowed it.
pub(crate) async fn copy(text: &str) -> bool {
    let Ok(promise) = write_text(text) else { return false };
    JsFuture::from(promise).await.is_ok()
}

/// At most `limit` bytes of a file.
pub(crate) async fn read(file: &Blob, limit: usize) -> Result<Vec<u8>, JsValue> {
    let buffer =
        JsFuture::from(file.slice_with_i32_and_i32(0, limit as i32)?.array_buffer()).await?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

pub(crate) async fn fetch(name: &str) -> Result<Vec<u8>, JsValue> {
    let response: Response =
        JsFuture::from(window().fetch_with_str(&super::asset(name))).await?.unchecked_into();
    if !response.ok() {
        return Err(JsValue::NULL);
    }
    Ok(Uint8Array::new(&JsFuture::from(response.array_buffer()?).await?).to_vec())
}

pub(crate) async fn fetch_base64(name: &str) -> Result<String, JsValue> {
    window().btoa(&fetch(name).await?.into_iter().map(char::from).collect::<String>())
}

pub(crate) fn blob(text: &str, media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)
}

pub(crate) fn download(blob: &Blob, name: &str) -> Result<(), JsValue> {
    let url = Url::create_object_url_with_blob(blob)?;
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}

pub(crate) fn context(canvas: &HtmlCanvasElement) -> Result<CanvasRenderingContext2d, JsValue> {
    Ok(canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into())
}

pub(crate) fn new_canvas([width, height]: [f64; 2]) -> Result<HtmlCanvasElement, JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width.ceil().max(1.0) as u32);
    canvas.set_height(height.ceil().max(1.0) as u32);
    Ok(canvas)
}

/// Pixels to a CSS pixel for print quality, or as near as a canvas allows.
pub(crate) fn print_scale([width, height]: [f64; 2]) -> f64 {
    (CANVAS_PIXELS / (width * height)).sqrt().min(CANVAS_SIDE / width.max(height)).min(3.0)
}

pub(crate) async fn png(canvas: &HtmlCanvasElement) -> Result<Blob, JsValue> {
    JsFuture::from(Promise::new(&mut |resolve, _| _ = canvas.to_blob(&resolve))).await?.dyn_into()
}

pub(crate) async fn rasterise(svg: &Blob) -> Result<Blob, JsValue> {
    let (image, url) = (HtmlImageElement::new()?, Url::create_object_url_with_blob(svg)?);
    image.set_src(&url);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&url).and(decoded)?;
    let size = [image.natural_width(), image.natural_height()].map(f64::from);
    let [width, height] = size.map(|side| side * print_scale(size));
    let canvas = new_canvas([width, height])?;
    context(&canvas)?
        .draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
    png(&canvas).await
}
