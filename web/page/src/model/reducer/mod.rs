//! The one function that changes the state.

mod opening;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use subgroup_workbench::{GeneratorLabels, SearchState, View};

use super::action::Action;
use super::link::{Pane, Panel};
use super::saved::Saved;
use super::state::{Phase, PickedElement, State};

impl State {
    pub(crate) fn apply(&mut self, action: Action) {
        if self.phase == Phase::Opening && refers_to_shown_group(&action) {
            return;
        }
        match action {
            Action::Navigate(fragment) => self.navigate(&fragment),
            Action::Enter(text) => self.follow(self.link.with_group(text)),
            Action::Follow(link) => self.follow(*link),
            Action::RefuseFile(diagnostic) => {
                self.phase = Phase::Refused(diagnostic.into());
                self.dialog = None;
            }
            Action::Retry => self.start_run(),
            Action::Stop => self.switch_search(SearchState::Running, SearchState::Stopped),
            Action::Resume => self.switch_search(SearchState::Stopped, SearchState::Running),

            Action::Opened { run, summary, counts } => self.on_opened(run, *summary, counts),
            Action::Progress { run, counts } => self.on_progress(run, counts),
            Action::Refused { run, diagnostic } => {
                if self.opening_run() == Some(run) {
                    self.phase = Phase::Refused(diagnostic.into());
                }
            }
            Action::GroupLost => self.shown = None,
            Action::Failed(failure) => {
                self.phase = Phase::Failed(failure);
                self.shown = None;
                self.playing = false;
            }

            Action::Select { subgroup, as_second } => self.select(subgroup, as_second),
            Action::ClearSelection => {
                self.link.selection.clear();
                self.link.collapsed = false;
                self.picking_second = false;
            }
            Action::SetPickingSecond(on) => self.picking_second = on,
            Action::TogglePicked(element) => self.toggle_picked(element),
            Action::ClearPicked => self.picked.clear(),

            Action::SetView(view) => {
                self.link.view = view;
                self.link.interval =
                    if view == View::Interval { self.link.selection.clone() } else { Vec::new() };
            }
            Action::SetLayering(layering) => self.link.layering = layering,
            Action::SetLabels(labels) => self.link.labels = labels,
            Action::SetIndices(on) => self.link.indices = on,
            Action::SetHighlight(highlight) => self.link.highlight = highlight,

            Action::SetTableOrder(order) => self.link.table_order = order,
            Action::SetColouring(colouring) => self.link.colouring = colouring,
            Action::SetGrey(on) => self.link.grey = on,
            Action::SetCollapsed(on) => self.link.collapsed = on,

            Action::FilterByOrder(order) => {
                self.link.plan.restriction.order = order;
                self.go_to_step(None, false);
            }
            Action::FilterByNormal(on) => {
                self.link.plan.restriction.normal_only = on;
                self.go_to_step(None, false);
            }
            Action::SetNumbered(on) => self.link.numbered = on,

            Action::SetMethod(method) => {
                self.link.plan.method = method;
                self.go_to_step(Some(1), !self.reduced_motion);
            }
            Action::SetFailuresShown(on) => {
                self.link.plan.failures = on;
                self.go_to_step(None, false);
            }
            Action::GoToStep(step) => self.go_to_step(step, false),
            Action::StepBy { by, steps } => self.go_to_step(self.step_after(by, steps), false),
            Action::Advance { by, steps } => {
                if self.playing {
                    self.go_to_step(self.step_after(by, steps), true);
                }
            }
            Action::Play => self.go_to_step(self.link.step.or(Some(1)), true),
            Action::Pause => self.playing = false,

            Action::SetCalculation(text) => self.link.calculation = text,
            Action::Calculate(text) => {
                self.link.calculation = text;
                self.link.panel = Panel::Calculator;
                if self.link.pane == Pane::Table {
                    self.link.pane = Pane::Details;
                }
            }

            Action::StartComparison(text) => {
                self.link.compared = text;
                self.dialog = None;
                self.history_entry += 1;
            }
            Action::CorrectComparison(text) => self.link.compared = text,
            Action::EndComparison => self.link.compared.clear(),

            Action::SetPane(pane) => self.link.pane = pane,
            Action::SetPanel(panel) => self.link.panel = panel,
            Action::ShowDetails => {
                if !self.link.presenting {
                    self.link.pane = Pane::Details;
                }
            }
            Action::StartPresentation => {
                self.link.presenting = true;
                if !Pane::PICTURES.contains(&self.link.pane) {
                    self.link.pane = Pane::Lattice;
                }
            }
            Action::EndPresentation => self.link.presenting = false,
            Action::OpenDialog(dialog) => self.dialog = Some(dialog),
            Action::CloseDialog => self.dialog = None,
            Action::DismissNote => self.note = None,

            Action::SetConventions(conventions) => {
                self.saved_mut().start.conventions = conventions;
                self.link = self.link.with_group(self.link.group.clone());
                self.link.conventions = conventions;
                self.history_entry += 1;
                self.start_run();
            }
            Action::SetElementStyle(style) => {
                self.link.style = style;
                self.saved_mut().start.style = style;
            }
            Action::SetTheme(theme) => self.saved_mut().theme = theme,
            Action::SaveLink(entry) => self.saved_mut().add_named(vec![*entry]),
            Action::ForgetLink(entry) => self.saved_mut().named.retain(|named| *named != *entry),
            Action::Import(saved) => self.saved_mut().merge(*saved),
            Action::ReplaceSaved(saved) => self.saved = saved.into(),
        }
    }

    fn saved_mut(&mut self) -> &mut Saved {
        Rc::make_mut(&mut self.saved)
    }

    fn select(&mut self, subgroup: GeneratorLabels, as_second: bool) {
        let selection = &mut self.link.selection;
        let has_other = selection.first().is_some_and(|first| *first != subgroup);
        if has_other && (as_second || self.picking_second) {
            selection.truncate(1);
        } else {
            selection.clear();
            self.link.collapsed = false;
        }
        selection.push(subgroup);
    }

    fn toggle_picked(&mut self, picked: PickedElement) {
        if let Some(index) = self.picked.iter().position(|old| old.element == picked.element) {
            self.picked.remove(index);
        } else {
            self.picked.push(picked);
        }
    }

    fn go_to_step(&mut self, step: Option<u32>, playing: bool) {
        self.link.step = step;
        self.playing = playing && step.is_some();
    }

    /// After the last step comes the finished search, which is `None`, and then the first step.
    fn step_after(&self, by: i32, steps: u32) -> Option<u32> {
        let step = match self.link.step {
            Some(step) => step.min(steps).saturating_add_signed(by),
            None if by > 0 => 1,
            None => steps,
        };
        Some(step.max(1)).filter(|&step| step <= steps)
    }
}

/// The last group stays on screen while the next opens. Its subgroups, elements and steps mean
/// nothing in the new link.
fn refers_to_shown_group(action: &Action) -> bool {
    matches!(
        action,
        Action::Select { .. }
            | Action::TogglePicked(_)
            | Action::GoToStep(_)
            | Action::StepBy { .. }
            | Action::Play
    )
}
