//! Moving through the replay.

use crate::model::state::State;

impl State {
    pub(super) fn go_to_step(&mut self, step: Option<u32>, playing: bool) {
        self.link.step = step;
        self.playing = playing && step.is_some();
        self.is_autoplay = false;
        self.replay_when_done = false;
        self.has_finished_replay = false;
    }

    pub(super) fn step_by(&mut self, by: i32, steps: u32) {
        if by > 0 && self.has_finished_replay {
            return;
        }
        let step = self.step_after(by, steps);
        self.go_to_step(step, false);
        self.has_finished_replay = step.is_none();
    }

    pub(super) fn advance(&mut self, by: i32, steps: u32) {
        if !self.playing {
            return;
        }
        match self.step_after(by, steps) {
            Some(step) => self.link.step = Some(step),
            None => self.go_to_step(None, false),
        }
    }

    /// A step that is merely passing must not end up in a link, in a file or on paper.
    pub(super) fn finish_playing(&mut self) {
        self.replay_when_done = false;
        if self.playing {
            self.go_to_step(None, false);
        }
    }

    pub(super) fn end_autoplay(&mut self) {
        self.replay_when_done = false;
        if self.is_autoplay {
            self.go_to_step(None, false);
        }
    }

    /// The finished search, which is `None`, comes after the last step. A replay starts from it.
    fn step_after(&self, by: i32, steps: u32) -> Option<u32> {
        let step = match self.link.step {
            Some(step) => step.min(steps).saturating_add_signed(by),
            None if by > 0 => 1,
            None => steps,
        };
        Some(step.max(1)).filter(|&step| step <= steps)
    }
}
