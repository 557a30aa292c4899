//! From a link to an open group.

use std::rc::Rc;

use subgroup_message::RunId;
use subgroup_workbench::{Counts, Diagnostic, Pages, SearchState, Summary};

use crate::model::link::{Damage, Link};
use crate::model::saved::{Entry, Saved};
use crate::model::state::{MAX_BOX_LENGTH, Phase, ShownGroup, State};

/// A group with at most this many subgroups replays its search without being asked.
const MAX_AUTOPLAY_SUBGROUPS: u64 = 200;

impl State {
    /// The state of a page that has just loaded with this fragment in its address.
    pub(crate) fn new(fragment: &str, saved: Saved, reduced_motion: bool) -> Self {
        let mut state = Self { saved: saved.into(), reduced_motion, ..Self::default() };
        state.navigate(fragment);
        state
    }

    pub(super) fn navigate(&mut self, fragment: &str) {
        if fragment.is_empty() {
            self.show(self.saved.start.clone());
            return;
        }
        let (link, damage) = Link::parse(fragment);
        self.show(link);
        match damage {
            Some(Damage::Unreadable(message)) => self.refuse(Diagnostic::new(message)),
            Some(Damage::Partial(message)) => self.note = Some(message),
            None => {}
        }
    }

    pub(super) fn follow(&mut self, link: Link) {
        if link != self.address() {
            self.history_entry += 1;
        }
        self.remember_view();
        // Entering the group that is already open runs its search again.
        self.phase = Phase::Opening;
        self.show(link);
    }

    fn show(&mut self, link: Link) {
        let is_already_open = self.phase == Phase::Open
            && link.group == self.link.group
            && link.conventions == self.link.conventions;
        self.remember_view();
        self.link = link;
        self.playing = false;
        self.is_autoplay = false;
        self.has_finished_replay = false;
        self.pages = Pages::default();
        self.picking_second = false;
        self.dialog = None;
        self.note = None;
        if is_already_open {
            self.last_view = None;
            return;
        }
        self.entered = self.link.group.as_str().into();
        self.start_run();
        // A link to something in particular shows it at once.
        self.replay_when_done = self.link.step.is_none()
            && self.link.selection.is_empty()
            && self.link.calculation.is_empty()
            && self.link.find.is_empty()
            && !self.link.embedded
            && !self.link.is_comparing();
    }

    /// To be called before the link changes to another group's.
    pub(super) fn remember_view(&mut self) {
        if self.phase != Phase::Opening && self.shown.is_some() {
            self.last_view = Some(self.address());
        }
    }

    /// The text stays in the box, and the group on screen gets its link back.
    pub(super) fn refuse(&mut self, diagnostic: Box<Diagnostic>) {
        self.phase = Phase::Refused(diagnostic.into());
        if let Some(link) = self.last_view.take().filter(|_| self.shown.is_some()) {
            self.link = link;
        }
    }

    pub(super) fn dismiss_refusal(&mut self) {
        if matches!(self.phase, Phase::Refused(_)) && self.shown.is_some() {
            self.phase = Phase::Open;
            self.entered = self.link.group.as_str().into();
        }
    }

    /// Starts to open the link's group.
    pub(super) fn start_run(&mut self) {
        self.switch_search(SearchState::Running, SearchState::Stopped);
        self.run += 1;
        self.phase = Phase::Opening;
        self.playing = false;
        self.is_autoplay = false;
        self.replay_when_done = false;
    }

    pub(super) fn on_opened(&mut self, run: RunId, summary: Summary, counts: Counts) {
        if self.opening_run() != Some(run) {
            return;
        }
        self.link.group.clone_from(&summary.link_text);
        if self.entered.len() > MAX_BOX_LENGTH {
            self.entered = summary.link_text.as_str().into();
        }
        let conventions = self.link.conventions;
        let link = Link { group: summary.link_text.clone(), conventions, ..Link::default() };
        if !self.link.embedded {
            Rc::make_mut(&mut self.saved).add_recent(Entry { name: summary.title.clone(), link });
        }
        self.last_view = None;
        self.picked.clear();
        self.expanded.clear();
        self.phase = Phase::Open;
        self.autoplay(&counts);
        self.shown =
            Some(ShownGroup { run, summary: summary.into(), counts: counts.into(), batches: 1 });
    }

    pub(super) fn on_progress(&mut self, run: RunId, counts: Counts) {
        if self.shown_run() != run || self.search() != Some(SearchState::Running) {
            return;
        }
        if self.run == run {
            self.autoplay(&counts);
        }
        if let Some(shown) = &mut self.shown {
            shown.counts = counts.into();
            shown.batches += 1;
        }
    }

    fn autoplay(&mut self, counts: &Counts) {
        if counts.state != SearchState::Complete || !self.replay_when_done {
            return;
        }
        self.replay_when_done = false;
        let is_small = (2..=MAX_AUTOPLAY_SUBGROUPS).contains(&counts.subgroups);
        if is_small && !self.reduced_motion && self.dialog.is_none() {
            self.link.step = Some(1);
            self.playing = true;
            self.is_autoplay = true;
        }
    }

    /// Puts the search on screen into the state `to`, if it is in the state `from`.
    pub(super) fn switch_search(&mut self, from: SearchState, to: SearchState) {
        if let Some(shown) = &mut self.shown
            && shown.counts.state == from
        {
            Rc::make_mut(&mut shown.counts).state = to;
        }
    }
}
