//! Colours, as seen with normal sight and with each kind of dichromacy.

use subgroup_diagram::{Rgb, colour};

type Matrix = [[f64; 3]; 3];

/// Normal sight, then protanopia, deuteranopia and tritanopia (Machado, Oliveira and Fernandes).
const SIGHTS: [Matrix; 4] = [
    [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
    [[0.1523, 1.0526, -0.2049], [0.1145, 0.7863, 0.0992], [-0.0039, -0.0481, 1.0520]],
    [[0.3673, 0.8606, -0.2280], [0.2801, 0.6725, 0.0474], [-0.0118, 0.0429, 0.9689]],
    [[1.2555, -0.0767, -0.1788], [-0.0784, 0.9308, 0.1476], [0.0047, 0.6914, 0.3039]],
];
const TO_CONES: Matrix =
    [[0.4122, 0.5363, 0.0514], [0.2119, 0.6807, 0.1074], [0.0883, 0.2817, 0.6300]];
const TO_OKLAB: Matrix =
    [[0.2105, 0.7936, -0.0041], [1.9780, -2.4286, 0.4506], [0.0259, 0.7828, -0.8087]];

fn apply(matrix: &Matrix, v: [f64; 3]) -> [f64; 3] {
    matrix.map(|row| row[0] * v[0] + row[1] * v[1] + row[2] * v[2])
}

fn linear(Rgb(red, green, blue): Rgb) -> [f64; 3] {
    [red, green, blue]
        .map(|c| f64::from(c) / 255.0)
        .map(|c| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) })
}

/// Oklab times 100, where about 2 is just noticeable.
fn seen(colour: Rgb, sight: &Matrix) -> [f64; 3] {
    let light = apply(sight, linear(colour)).map(|c| c.clamp(0.0, 1.0));
    apply(&TO_OKLAB, apply(&TO_CONES, light).map(f64::cbrt)).map(|c| 100.0 * c)
}

fn distance(a: Rgb, b: Rgb, sight: &Matrix) -> f64 {
    seen(a, sight).iter().zip(seen(b, sight)).map(|(a, b)| (a - b).powi(2)).sum::<f64>().sqrt()
}

fn closest_pair(count: u32, grey: bool) -> f64 {
    let pairs = (0..count)
        .flat_map(|a| (0..a).map(move |b| [a, b].map(|index| colour(index, count, grey))));
    pairs.flat_map(|[a, b]| SIGHTS.map(|sight| distance(a, b, &sight))).fold(f64::MAX, f64::min)
}

#[test]
fn few_colours_stay_apart_for_every_viewer() {
    for (count, least) in [(2, 18.0), (4, 14.0), (8, 8.0), (12, 7.0), (24, 5.0)] {
        assert!(closest_pair(count, false) > least, "{count}: {}", closest_pair(count, false));
    }
    assert!(closest_pair(8, true) > 7.0);
}

#[test]
fn neighbours_differ_among_dozens() {
    for count in 25..=72 {
        for index in 1..count {
            let [a, b] = [index - 1, index].map(|index| colour(index, count, false));
            assert!(SIGHTS.iter().all(|sight| distance(a, b, sight) > 2.0), "{index} of {count}");
        }
    }
}

#[test]
fn the_ramp_is_smooth_and_darkens_for_every_viewer() {
    for sight in &SIGHTS {
        let at = |index| colour(index, 5040, false);
        assert!((2..5040).all(|index| distance(at(index - 1), at(index), sight) < 1.0));
        assert!(
            (200..5040).all(|index| seen(at(index), sight)[0] < seen(at(index - 200), sight)[0])
        );
    }
}

#[test]
fn the_first_colour_is_the_quietest() {
    let loudness = |colour| distance(colour, Rgb(255, 255, 255), &SIGHTS[0]);
    for (count, grey) in
        [2, 24, 60, 720].into_iter().flat_map(|count| [(count, false), (count, true)])
    {
        assert!(
            (1..count)
                .all(|index| loudness(colour(0, count, grey))
                    <= loudness(colour(index, count, grey)))
        );
    }
}

#[test]
fn ink_is_readable_on_any_colour() {
    let luminance = |colour| apply(&[[0.2126, 0.7152, 0.0722]; 3], linear(colour))[0] + 0.05;
    for code in (0..1u32 << 24).step_by(101) {
        let colour = Rgb((code >> 16) as u8, (code >> 8) as u8, code as u8);
        let ratio = luminance(colour) / luminance(colour.ink());
        assert!(ratio.max(1.0 / ratio) >= 4.5, "{colour}");
    }
}

#[test]
fn colours_display_as_in_css() {
    assert_eq!(Rgb(0, 0x5b, 0xd3).to_string(), "#005bd3");
}
