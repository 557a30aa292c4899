use crate::*;
pub fn layout(hasse: &Hasse) -> Figure {
    layout_in_arrival_order(hasse)
}
pub fn layout_in_arrival_order(hasse: &Hasse) -> Figure {
    let top = hasse.vertices.iter().map(|v| v.layer).max().unwrap_or(0);
    let mut used = vec![20.0f32; top as usize + 1];
    let nodes = hasse
        .vertices
        .iter()
        .map(|v| {
            let width = text_width(&v.label) * FONT_SIZE + 16.0;
            let x = used[v.layer as usize] + width / 2.0;
            used[v.layer as usize] += width + 16.0;
            Node {
                centre: Point { x, y: (top - v.layer) as f32 * 80.0 + 40.0 },
                width,
                height: 28.0,
                label: v.label.clone(),
                normal: v.normal,
                count: v.count,
                class: v.class,
                mark: Mark::Plain,
            }
        })
        .collect();
    let links = hasse
        .covers
        .iter()
        .map(|c| Link {
            lower: c.lower,
            upper: c.upper,
            bends: vec![],
            label: c.label.clone(),
            mark: Mark::Plain,
        })
        .collect();
    Figure {
        width: used.into_iter().fold(0.0, f32::max),
        height: top as f32 * 80.0 + 80.0,
        nodes,
        links,
        captions: vec![],
    }
}
