//! The page's state, and the one function that changes it.

use std::rc::Rc;

use subgroup_workbench::{Address, Conventions, Problem, State as Search, Summary, Tally, View};

use super::link::{Fault, Link};
use super::saved::{Entry, Saved};
use subgroup_message::Run;

/// Up to this many subgroups, a group replays its discovery unasked.
const REPLAYED_SUBGROUPS: u64 = 200;
/// A pasted text longer than this gives way in the box to its compact form, which is quicker to lay out.
const BOX_LENGTH: usize = 20_000;
/// A longer text than this is put neither in the box nor in the address bar, unless it opens.
const MENDABLE_LENGTH: usize = 700_000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Phase {
    Opening,
    Open,
    Refused(Rc<Problem>),
    /// The worker died or did not load.
    Failed(String),
}

/// The last group that opened, which stays on screen after a refusal.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Shown {
    pub run: Run,
    pub conventions: Conventions,
    pub summary: Rc<Summary>,
    pub tally: Rc<Tally>,
    /// How many tallies have arrived.
    pub batches: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Dialog {
    Gallery,
    /// The gallery, choosing a second group.
    Rival,
    Share,
    Export,
    Settings,
    Help,
    Methods,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct State {
    pub link: Link,
    /// Counts the links that deserve their own entry in the browser's history.
    pub history_entry: u32,
    /// What the user entered, which a table's link does not repeat.
    pub entered: Rc<str>,
    /// The latest opening. The worker is sent the link's group whenever this changes.
    pub run: Run,
    pub phase: Phase,
    pub shown: Option<Shown>,
    pub playing: bool,
    /// Whether the next complete search should replay itself.
    replay_when_done: bool,
    pub reduced_motion: bool,
    /// Whether the next subgroup picked joins the selection.
    pub pairing: bool,
    /// Elements clicked together in the table, with their labels.
    pub picked: Vec<(u32, String)>,
    pub dialog: Option<Dialog>,
    pub saved: Rc<Saved>,
    /// A passing message, shown until it is dismissed.
    pub note: Option<String>,
}

pub(crate) enum Action {
    /// The address bar changed.
    Navigate(String),
    /// The user entered or chose a group.
    Enter(String),
    Follow(Box<Link>),
    Retry,
    Opened {
        run: Run,
        summary: Summary,
        tally: Tally,
    },
    Progress {
        run: Run,
        tally: Tally,
    },
    /// `keeps_group` is false if the worker that held the last group is gone.
    Refused {
        run: Run,
        problem: Box<Problem>,
        keeps_group: bool,
    },
    /// A file could not be read at all.
    RefusedFile(Box<Problem>),
    Failed(String),
    Stop,
    Resume,
    Select {
        address: Address,
        as_second: bool,
    },
    ShowView(View),
    SetConventions(Conventions),
    /// Shows a step of the replay, or its end, and plays on from there or pauses.
    Seek {
        step: Option<u32>,
        playing: bool,
    },
    Pick(u32, String),
    /// A change with no rule attached.
    Edit(Box<dyn FnOnce(&mut State)>),
}

impl State {
    pub(crate) fn new(fragment: &str, saved: Saved, reduced_motion: bool) -> Self {
        let mut state = Self {
            link: Link::default(),
            history_entry: 0,
            entered: Rc::default(),
            run: 0,
            phase: Phase::Opening,
            shown: None,
            playing: false,
            replay_when_done: false,
            reduced_motion,
            pairing: false,
            picked: Vec::new(),
            dialog: None,
            saved: saved.into(),
            note: None,
        };
        state.navigate(fragment);
        state
    }

    pub(crate) fn apply(&mut self, action: Action) {
        match action {
            Action::Navigate(fragment) => self.navigate(&fragment),
            Action::Enter(text) => self.follow(self.link.with_group(text)),
            Action::Follow(link) => self.follow(*link),
            Action::Retry => self.open(),
            Action::Opened { run, summary, tally } if run == self.run => {
                self.opened(summary, tally)
            }
            Action::Progress { run, tally }
                if self.shown_run() == run && self.search() == Some(Search::Running) =>
            {
                self.count(tally)
            }
            Action::Refused { run, problem, keeps_group } if run == self.run => {
                self.phase = Phase::Refused(Rc::new(*problem));
                self.shown = self.shown.take().filter(|_| keeps_group);
            }
            Action::Opened { .. } | Action::Progress { .. } | Action::Refused { .. } => {}
            Action::RefusedFile(problem) => {
                (self.phase, self.dialog) = (Phase::Refused(Rc::new(*problem)), None)
            }
            Action::Failed(message) => {
                (self.phase, self.shown, self.playing) = (Phase::Failed(message), None, false)
            }
            // These come from the last group, which is still on screen.
            Action::Select { .. } | Action::Seek { .. } | Action::Pick(..)
                if self.phase == Phase::Opening => {}
            Action::Stop => self.set_search(Search::Running, Search::Stopped),
            Action::Resume => self.set_search(Search::Stopped, Search::Running),
            Action::Select { address, as_second } => self.select(address, as_second),
            Action::ShowView(view) => {
                self.link.interval =
                    if view == View::Interval { self.link.selection.clone() } else { Vec::new() };
                self.link.view = view;
            }
            Action::SetConventions(conventions) => {
                Rc::make_mut(&mut self.saved).start.conventions = conventions;
                self.link = Link { conventions, ..self.link.with_group(self.link.group.clone()) };
                self.history_entry += 1;
                self.open();
            }
            Action::Seek { step, playing } => {
                (self.link.step, self.playing) = (step, playing && step.is_some())
            }
            Action::Pick(element, label) => {
                match self.picked.iter().position(|(known, _)| *known == element) {
                    Some(place) => _ = self.picked.remove(place),
                    None => self.picked.push((element, label)),
                }
            }
            Action::Edit(edit) => edit(self),
        }
    }

    pub(crate) fn picked_labels(&self) -> String {
        self.picked.iter().map(|(_, label)| label.as_str()).collect::<Vec<_>>().join(", ")
    }

    /// 0 before any group has opened.
    pub(crate) fn shown_run(&self) -> Run {
        self.shown.as_ref().map_or(0, |shown| shown.run)
    }

    pub(crate) fn search(&self) -> Option<Search> {
        self.shown.as_ref().map(|shown| shown.tally.state)
    }

    /// The value of `data-state`.
    pub(crate) fn status(&self) -> &'static str {
        match (&self.phase, self.search()) {
            (Phase::Refused(_) | Phase::Failed(_), _) => "error",
            (Phase::Open, Some(Search::Complete)) => "done",
            (Phase::Open, Some(Search::Stopped | Search::ClassLimit)) => "stopped",
            _ => "running",
        }
    }

    /// `None` leaves the box as it is: a long text is slow to lay out, and goes there only to be mended.
    pub(crate) fn text_for_box(&self) -> Option<&Rc<str>> {
        let limit =
            if matches!(self.phase, Phase::Refused(_)) { MENDABLE_LENGTH } else { BOX_LENGTH };
        Some(&self.entered).filter(|text| text.len() <= limit || self.phase == Phase::Open)
    }

    /// The link for the address bar. A replay in motion is not part of it.
    pub(crate) fn address(&self) -> Link {
        let mut link = Link { step: self.link.step.filter(|_| !self.playing), ..self.link.clone() };
        if link.group.len() > MENDABLE_LENGTH && self.phase != Phase::Open {
            link.group.clear();
        }
        link
    }

    /// The link to what is on screen, which after a refusal is not the text in the box.
    pub(crate) fn shown_link(&self) -> Link {
        match &self.shown {
            Some(shown) => Link {
                group: shown.summary.link_text.clone(),
                conventions: shown.conventions,
                ..self.address()
            },
            None => self.address(),
        }
    }

    fn navigate(&mut self, fragment: &str) {
        let (link, fault) = if fragment.is_empty() {
            (self.saved.start.clone(), None)
        } else {
            Link::parse(fragment)
        };
        self.show(link);
        match fault {
            Some(Fault::Unreadable(message)) => {
                self.phase = Phase::Refused(Rc::new(*Problem::saying(message)))
            }
            Some(Fault::Partly(message)) => self.note = Some(message),
            None => {}
        }
    }

    fn follow(&mut self, link: Link) {
        self.history_entry += u32::from(link != self.address());
        // Entering the same group again runs it again.
        self.phase = Phase::Opening;
        self.show(link);
    }

    fn show(&mut self, link: Link) {
        let is_open = self.phase == Phase::Open
            && (&link.group, link.conventions) == (&self.link.group, self.link.conventions);
        (self.link, self.playing, self.pairing, self.dialog, self.note) =
            (link, false, false, None, None);
        if !is_open {
            self.entered = self.link.group.as_str().into();
            self.open();
            let link = &self.link;
            self.replay_when_done = link.step.is_none()
                && link.selection.is_empty()
                && link.rival.is_empty()
                && link.calculation.is_empty();
        }
    }

    fn open(&mut self) {
        self.set_search(Search::Running, Search::Stopped);
        self.run += 1;
        (self.phase, self.playing, self.replay_when_done) = (Phase::Opening, false, false);
        self.picked.clear();
    }

    fn opened(&mut self, summary: Summary, tally: Tally) {
        self.link.group.clone_from(&summary.link_text);
        if self.entered.len() > BOX_LENGTH {
            self.entered = summary.link_text.as_str().into();
        }
        let link = Link {
            group: summary.link_text.clone(),
            conventions: self.link.conventions,
            ..Link::default()
        };
        Rc::make_mut(&mut self.saved).remember(Entry { name: summary.title.clone(), link });
        self.phase = Phase::Open;
        self.shown = Some(Shown {
            run: self.run,
            conventions: self.link.conventions,
            summary: summary.into(),
            tally: Rc::default(),
            batches: 0,
        });
        self.count(tally);
    }

    fn count(&mut self, tally: Tally) {
        let is_small =
            tally.state == Search::Complete && (2..=REPLAYED_SUBGROUPS).contains(&tally.subgroups);
        if is_small && std::mem::take(&mut self.replay_when_done) && !self.reduced_motion {
            (self.link.step, self.playing) = (Some(1), true);
        }
        if let Some(shown) = &mut self.shown {
            (shown.tally, shown.batches) = (tally.into(), shown.batches + 1);
        }
    }

    fn set_search(&mut self, from: Search, to: Search) {
        if let Some(shown) = self.shown.as_mut().filter(|shown| shown.tally.state == from) {
            Rc::make_mut(&mut shown.tally).state = to;
        }
    }

    fn select(&mut self, address: Address, as_second: bool) {
        let selection = &mut self.link.selection;
        let keeps_first =
            (as_second || self.pairing) && selection.first().is_some_and(|first| *first != address);
        selection.truncate(keeps_first.into());
        selection.push(address);
        self.link.collapsed &= keeps_first;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn opened(state: &mut State, run: Run, text: &str, search: Search) {
        let summary = Summary { title: text.into(), link_text: text.into(), ..Summary::default() };
        state.apply(Action::Opened {
            run,
            summary,
            tally: Tally { state: search, subgroups: 30, ..Tally::default() },
        });
    }

    fn showing(fragment: &str, search: Search) -> State {
        let mut state = State::new(fragment, Saved::default(), false);
        let text = state.link.group.clone();
        opened(&mut state, 1, &text, search);
        state
    }

    fn address(label: &str) -> Address {
        Address(vec![label.into()])
    }

    #[test]
    fn the_first_visit_replays_s4_without_writing_steps_to_the_address() {
        let state = showing("", Search::Complete);
        assert_eq!((state.status(), state.playing, state.link.step), ("done", true, Some(1)));
        assert_eq!(state.address(), Link::first());
    }

    #[test]
    fn a_link_to_a_step_or_a_selection_stands_still() {
        assert!(!showing("g=S4&step=3", Search::Complete).playing);
        assert!(!showing("g=S4&h=~", Search::Complete).playing);
    }

    #[test]
    fn results_of_an_earlier_run_are_ignored() {
        let mut state = showing("g=S9", Search::Running);
        state.apply(Action::Enter("S5".into()));
        state.apply(Action::Enter("S6".into()));
        opened(&mut state, 2, "S5", Search::Complete);
        state
            .apply(Action::Progress { run: 1, tally: Tally { subgroups: 99, ..Tally::default() } });
        let shown = state.shown.as_ref().unwrap();
        assert_eq!(
            (state.status(), &shown.summary.title[..], shown.tally.subgroups),
            ("running", "S9", 30)
        );
    }

    #[test]
    fn the_last_groups_replay_does_not_run_into_the_next() {
        let mut state = showing("g=S4", Search::Complete);
        state.apply(Action::Enter("S7".into()));
        state.apply(Action::Seek { step: Some(2), playing: true });
        assert_eq!((state.link.step, state.playing), (None, false));
    }

    #[test]
    fn nothing_is_counted_after_stop() {
        let mut state = showing("g=S9", Search::Running);
        state.apply(Action::Stop);
        state.apply(Action::Progress {
            run: 1,
            tally: Tally { state: Search::Complete, ..Tally::default() },
        });
        assert_eq!(state.status(), "stopped");
    }

    #[test]
    fn a_refusal_keeps_the_text_and_the_last_group() {
        let mut state = showing("g=S4", Search::Complete);
        state.apply(Action::Enter("(1 2".into()));
        state.apply(Action::Refused { run: 2, problem: Problem::saying("no"), keeps_group: true });
        assert_eq!(
            (state.status(), &*state.entered, &state.shown_link().group[..]),
            ("error", "(1 2", "S4")
        );
    }

    #[test]
    fn going_back_within_a_group_does_not_search_again() {
        let mut state = showing("g=S4", Search::Complete);
        state.apply(Action::Navigate("g=S4&view=normal".into()));
        assert_eq!((state.run, state.link.view), (1, View::Normal));
        state.apply(Action::Navigate("g=S4&ltr=1".into()));
        assert_eq!(state.run, 2);
    }

    #[test]
    fn a_link_means_the_same_whatever_the_settings() {
        let mut saved = Saved::default();
        saved.start.conventions.dihedral_by_order = true;
        assert!(!State::new("g=D8", saved.clone(), false).link.conventions.dihedral_by_order);
        assert!(State::new("", saved, false).link.conventions.dihedral_by_order);
    }

    #[test]
    fn at_most_two_subgroups_are_selected() {
        let mut state = showing("g=S4", Search::Complete);
        for (label, as_second) in [("a", false), ("b", true), ("c", true)] {
            state.apply(Action::Select { address: address(label), as_second });
        }
        assert_eq!(state.link.selection, [address("a"), address("c")]);
        state.apply(Action::Select { address: address("d"), as_second: false });
        assert_eq!(state.link.selection, [address("d")]);
    }
}
