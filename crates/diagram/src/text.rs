use serde::{Deserialize, Serialize};
pub const FONT_SIZE: f32 = 17.0;
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Level {
    Base,
    Sub,
    Sup,
}
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub text: String,
    pub italic: bool,
    pub level: Level,
}
pub fn typeset(label: &str) -> Vec<Run> {
    vec![Run { text: label.into(), italic: false, level: Level::Base }]
}
pub fn typeset_prose(sentence: &str) -> Vec<Run> {
    typeset(sentence)
}
pub fn text_width(label: &str) -> f32 {
    label.chars().count() as f32 * 0.55
}
