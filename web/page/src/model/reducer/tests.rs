use subgroup_message::RunId;
use subgroup_workbench::{Counts, Diagnostic, GeneratorLabels, Method, SearchState, Summary, View};

use crate::model::action::Action;
use crate::model::link::Link;
use crate::model::saved::{Entry, Saved};
use crate::model::state::{Dialog, PickedElement, State};

fn opened(run: RunId, text: &str, search: SearchState) -> Action {
    let summary = Summary { title: text.into(), link_text: text.into(), ..Summary::default() };
    let counts = Counts { state: search, subgroups: 30, ..Counts::default() };
    Action::Opened { run, summary: summary.into(), counts }
}

fn showing(fragment: &str, search: SearchState) -> State {
    let mut state = State::new(fragment, Saved::default(), false);
    state.apply(opened(1, &state.link.group, search));
    state
}

/// The address after some actions on a finished search.
fn address_after(fragment: &str, actions: impl IntoIterator<Item = Action>) -> String {
    let mut state = showing(fragment, SearchState::Complete);
    for action in actions {
        state.apply(action);
    }
    state.address().fragment()
}

fn select(label: &str, as_second: bool) -> Action {
    Action::Select { subgroup: GeneratorLabels(vec![label.into()]), as_second }
}

#[test]
fn the_first_visit_replays_s4_without_writing_steps_to_the_address() {
    let state = showing("", SearchState::Complete);
    assert_eq!((state.status(), state.playing, state.link.step), ("done", true, Some(1)));
    assert_eq!(state.address(), Link::first());
}

#[test]
fn a_link_to_a_step_or_a_selection_stands_still() {
    assert!(!showing("g=S4&step=3", SearchState::Complete).playing);
    assert!(!showing("g=S4&h=~", SearchState::Complete).playing);
}

#[test]
fn results_of_an_earlier_run_are_ignored() {
    let mut state = showing("g=S9", SearchState::Running);
    state.apply(Action::Enter("S5".into()));
    state.apply(Action::Enter("S6".into()));
    state.apply(opened(2, "S5", SearchState::Complete));
    state.apply(Action::Progress { run: 1, counts: Counts::default() });
    assert_eq!((state.status(), state.title()), ("running", "S9"));
    assert_eq!(state.shown.unwrap().counts.subgroups, 30);
}

#[test]
fn the_last_groups_replay_and_selection_do_not_reach_the_next() {
    let late =
        [Action::Advance { by: 1, steps: 11 }, Action::GoToStep(Some(2)), select("a", false)];
    let actions = [Action::Enter("S7".into())].into_iter().chain(late);
    assert_eq!(address_after("g=S4", actions), "g=S7");
}

#[test]
fn nothing_is_counted_between_stop_and_resume() {
    let counts = Counts { state: SearchState::Complete, ..Counts::default() };
    let complete = Action::Progress { run: 1, counts };
    let mut state = showing("g=S9", SearchState::Running);
    state.apply(Action::Stop);
    state.apply(complete.clone());
    assert_eq!(state.status(), "stopped");
    state.apply(Action::Resume);
    state.apply(complete);
    assert_eq!(state.status(), "done");
}

#[test]
fn a_refusal_keeps_the_text_and_the_last_group() {
    let mut state = showing("g=S4", SearchState::Complete);
    state.apply(Action::Enter("(1 2".into()));
    state.apply(Action::Refused { run: 2, diagnostic: Diagnostic::new("no") });
    assert_eq!((state.status(), &*state.entered), ("error", "(1 2"));
    assert_eq!(state.shown_link().group, "S4");
}

#[test]
fn going_back_within_a_group_does_not_search_again() {
    let mut state = showing("g=S4", SearchState::Complete);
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
fn at_most_two_subgroups_are_selected_and_a_new_first_ends_the_quotient() {
    let start = "g=S4&h=a&quotient=1";
    let seconds = [select("b", true), select("c", true)];
    assert_eq!(address_after(start, seconds), "g=S4&h=a/c&quotient=1");
    let picking = [Action::SetPickingSecond(true), select("b", false)];
    assert_eq!(address_after(start, picking), "g=S4&h=a/b&quotient=1");
    assert_eq!(address_after(start, [select("d", false)]), "g=S4&h=d");
    assert_eq!(address_after(start, [Action::ClearSelection]), "g=S4");
}

#[test]
fn an_interval_keeps_its_ends_while_the_selection_moves() {
    let actions = [Action::SetView(View::Interval), select("c", false)];
    assert_eq!(address_after("g=S4&h=a/b", actions), "g=S4&h=c&view=interval&between=a/b");
}

#[test]
fn steps_stop_at_the_first_and_end_with_the_finished_search() {
    let step = |fragment, by| address_after(fragment, [Action::StepBy { by, steps: 11 }]);
    assert_eq!(step("g=S4&step=1", -1), "g=S4&step=1");
    assert_eq!(step("g=S4&step=11", 1), "g=S4");
    assert_eq!(step("g=S4&step=99", -1), "g=S4&step=10");
    assert_eq!(step("g=S4&h=a", -1), "g=S4&h=a&step=11");
}

#[test]
fn a_timer_that_fires_after_pause_does_nothing() {
    let advance = Action::Advance { by: 2, steps: 11 };
    let actions = [Action::Play, advance.clone(), Action::Pause, advance];
    assert_eq!(address_after("g=S4&step=3", actions), "g=S4&step=5");
}

#[test]
fn a_filter_ends_the_replay_and_a_method_restarts_it() {
    assert_eq!(address_after("g=S4&step=3", [Action::FilterByOrder(Some(4))]), "g=S4&order=4");
    let actions = [Action::SetMethod(Method::Joins), Action::Pause];
    assert_eq!(address_after("g=S4&step=3", actions), "g=S4&method=joins&step=1");
}

#[test]
fn a_presentation_shows_a_picture() {
    let present = |fragment| address_after(fragment, [Action::StartPresentation]);
    assert_eq!(present("g=S4&pane=list"), "g=S4&present=1");
    assert_eq!(present("g=S4&pane=table"), "g=S4&pane=table&present=1");
}

#[test]
fn picking_an_element_again_drops_it() {
    let mut state = showing("g=S4", SearchState::Complete);
    for element in [1, 2, 3, 2] {
        state.apply(Action::TogglePicked(PickedElement { element, label: format!("x{element}") }));
    }
    assert_eq!(state.picked_labels(), "x1, x3");
}

#[test]
fn a_comparison_closes_the_gallery_and_enters_the_history() {
    let mut state = showing("g=D4", SearchState::Complete);
    state.apply(Action::OpenDialog(Dialog::Compare));
    state.apply(Action::StartComparison("Q8".into()));
    assert_eq!((state.dialog, state.history_entry, state.run), (None, 1, 1));
    assert_eq!(state.address().fragment(), "g=D4&vs=Q8");
}

#[test]
fn a_link_is_saved_once_and_can_be_forgotten() {
    let entry = Box::new(Entry { name: "Week 1".into(), link: Link::first() });
    let mut state = showing("g=S4", SearchState::Complete);
    state.apply(Action::SaveLink(entry.clone()));
    state.apply(Action::SaveLink(entry.clone()));
    assert_eq!(state.saved.named.len(), 1);
    state.apply(Action::ForgetLink(entry.clone()));
    assert!(state.saved.named.is_empty());
    state.apply(Action::UndoForget);
    state.apply(Action::UndoForget);
    assert_eq!(state.saved.named, [*entry]);
}

#[test]
fn nothing_that_is_kept_is_a_fragment_of_the_automatic_replay() {
    let dialogs = [Dialog::Share, Dialog::Export].map(Action::OpenDialog);
    let others = [Action::Print, Action::StartPresentation, select("a", false)];
    for action in dialogs.into_iter().chain(others) {
        let mut state = showing("g=S4", SearchState::Complete);
        state.apply(Action::Advance { by: 2, steps: 11 });
        assert_eq!(state.link.step, Some(3));
        state.apply(action.clone());
        assert_eq!((state.link.step, state.playing), (None, false), "{action:?}");

        let mut state = showing("g=S4", SearchState::Running);
        state.apply(action.clone());
        let counts = Counts { state: SearchState::Complete, subgroups: 30, ..Counts::default() };
        state.apply(Action::Progress { run: 1, counts });
        assert_eq!(state.link.step, None, "{action:?}");
    }
    assert_eq!(address_after("g=S4&step=3", [Action::OpenDialog(Dialog::Share)]), "g=S4&step=3");
}

#[test]
fn stepping_past_the_end_does_not_start_again() {
    let forward = Action::StepBy { by: 1, steps: 8 };
    let back = Action::StepBy { by: -1, steps: 8 };
    assert_eq!(address_after("g=D4&step=8", vec![forward.clone(); 3]), "g=D4");
    assert_eq!(address_after("g=D4&step=8", [forward.clone(), back]), "g=D4&step=8");
    assert_eq!(address_after("g=D4&h=r", [forward]), "g=D4&h=r&step=1");
}

#[test]
fn a_refusal_leaves_the_last_view_whole() {
    let view = "g=S4&h=a&view=classes";
    let refused = |run| Action::Refused { run, diagnostic: Diagnostic::new("no") };
    let enter = |text: &str| Action::Enter(text.into());
    assert_eq!(address_after(view, [enter("D4x"), refused(2)]), view);
    assert_eq!(address_after(view, [enter("S9"), enter("D4x"), refused(3)]), view);
    assert_eq!(address_after(view, [enter("x"), refused(2), enter("y"), refused(3)]), view);
    assert_eq!(address_after(view, [Action::Navigate("g=%2".into())]), view);
}
