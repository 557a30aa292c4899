//! Which part of a picture is on screen.

/// A position or a size, in the units of the picture or in pixels.
pub(crate) type Pair = [f64; 2];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Camera {
    /// The point of the picture at the top left of the screen.
    pub origin: Pair,
    /// Pixels to a unit of the picture.
    pub scale: f64,
}

fn per_axis(f: impl Fn(usize) -> f64) -> Pair {
    [f(0), f(1)]
}

impl Camera {
    /// The whole picture, centred, enlarged by no more than `largest`.
    pub(crate) fn fit(picture: Pair, screen: Pair, largest: f64) -> Self {
        let scale = (screen[0] / picture[0]).min(screen[1] / picture[1]).min(largest).max(1e-4);
        Self { origin: per_axis(|i| (picture[i] - screen[i] / scale) / 2.0), scale }
    }

    pub(crate) fn to_picture(self, pixel: Pair) -> Pair {
        per_axis(|i| self.origin[i] + pixel[i] / self.scale)
    }

    pub(crate) fn to_screen(self, point: Pair) -> Pair {
        per_axis(|i| (point[i] - self.origin[i]) * self.scale)
    }

    pub(crate) fn panned(self, pixels: Pair) -> Self {
        Self { origin: per_axis(|i| self.origin[i] - pixels[i] / self.scale), ..self }
    }

    /// The point under `pixel` stays there.
    pub(crate) fn zoomed(self, pixel: Pair, factor: f64, [least, most]: Pair) -> Self {
        let point = self.to_picture(pixel);
        let scale = (self.scale * factor).min(most).max(least);
        Self { origin: per_axis(|i| point[i] - pixel[i] / scale), scale }
    }

    /// Pans just enough to bring `point` at least `margin` pixels inside the screen.
    pub(crate) fn revealing(self, point: Pair, screen: Pair, margin: f64) -> Self {
        let pixel = self.to_screen(point);
        self.panned(per_axis(|i| pixel[i].min(screen[i] - margin).max(margin) - pixel[i]))
    }

    /// Pans back to the picture, if the screen has gone past one of its edges.
    pub(crate) fn confined(self, picture: Pair, screen: Pair) -> Self {
        Self {
            origin: per_axis(|i| self.origin[i].min(picture[i] - screen[i] / self.scale).max(0.0)),
            ..self
        }
    }

    /// Two corners of a part of the picture that covers the screen. They lie on a coarse grid, so
    /// that most pans leave them unchanged.
    pub(crate) fn window(self, picture: Pair, screen: Pair) -> [Pair; 2] {
        let third = screen[0].max(screen[1]) / self.scale / 3.0;
        let cell = f64::from((third as u32).clamp(1, 1 << 30).next_power_of_two());
        let end = self.to_picture(screen);
        let corners = [
            per_axis(|i| (self.origin[i] / cell).floor() * cell),
            per_axis(|i| (end[i] / cell).ceil() * cell),
        ];
        corners.map(|corner| per_axis(|i| corner[i].min(picture[i].ceil()).max(0.0)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fitting_centres_and_zooming_keeps_the_point_under_the_pointer() {
        let camera = Camera::fit([100.0, 50.0], [400.0, 400.0], 2.0);
        assert_eq!((camera.scale, camera.to_screen([50.0, 25.0])), (2.0, [200.0, 200.0]));
        let zoomed = camera.zoomed([120.0, 160.0], 100.0, [1.0, 8.0]);
        assert_eq!(
            (zoomed.scale, zoomed.to_picture([120.0, 160.0])),
            (8.0, camera.to_picture([120.0, 160.0]))
        );
    }

    #[test]
    fn the_window_covers_the_screen_and_outlasts_a_small_pan() {
        let camera = Camera { origin: [10.0, 300.0], scale: 1.0 };
        let picture = [700.0, 5000.0];
        let screen = [600.0, 400.0];
        assert_eq!(camera.window(picture, screen), [[0.0, 256.0], [700.0, 768.0]]);
        assert_eq!(
            camera.panned([-20.0, 20.0]).window(picture, screen),
            camera.window(picture, screen)
        );
    }
}
