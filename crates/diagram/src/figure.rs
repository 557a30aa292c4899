use serde::{Deserialize, Serialize};
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    #[default]
    Plain,
    Selected,
    Conjugate,
    Related,
    Highlighted,
    Faded,
}
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Node {
    pub centre: Point,
    pub width: f32,
    pub height: f32,
    pub label: String,
    pub normal: bool,
    pub count: u32,
    pub class: u32,
    pub mark: Mark,
}
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub lower: u32,
    pub upper: u32,
    pub bends: Vec<Point>,
    pub label: Option<String>,
    pub mark: Mark,
}
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub width: f32,
    pub height: f32,
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    pub captions: Vec<(Point, String)>,
}
impl Figure {
    pub fn move_node(&mut self, node: usize, to: Point) {
        self.nodes[node].centre = to;
    }
    pub fn path(&self, link: &Link) -> String {
        let (a, b) = (self.nodes[link.lower as usize].centre, self.nodes[link.upper as usize].centre);
        format!("M{} {}L{} {}", a.x as i32, a.y as i32 - 14, b.x as i32, b.y as i32 + 14)
    }
    pub fn label_point(&self, link: &Link) -> Point {
        let (a, b) = (self.nodes[link.lower as usize].centre, self.nodes[link.upper as usize].centre);
        Point { x: (a.x + b.x) / 2.0, y: (a.y + b.y) / 2.0 }
    }
}
