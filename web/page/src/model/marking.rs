//! Which nodes and links of the lattice stand out, and which are not there yet.

use std::collections::BinaryHeap;

use subgroup_diagram::{Figure, Mark};
use subgroup_workbench::{Details, Highlighted, Key, Lattice, Method, Plan, Step, Timeline, View};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Marking {
    /// `None` for what the replay has not reached.
    pub nodes: Vec<Option<Mark>>,
    pub links: Vec<Option<Mark>>,
    /// Words beside a node, so that no colour carries a meaning alone.
    pub tags: Vec<(usize, &'static str)>,
}

/// Everything that can mark the lattice.
#[derive(Clone, Copy, Default)]
pub(crate) struct Influences<'a> {
    pub plan: Plan,
    pub position: Option<u32>,
    pub timeline: Option<&'a Timeline>,
    pub step: Option<&'a Step>,
    pub details: Option<&'a Details>,
    pub highlighted: Option<&'a Highlighted>,
}

pub(crate) fn node_of(lattice: &Lattice, key: Key) -> Option<usize> {
    lattice.nodes.iter().position(|(node, _)| {
        node.class == key.class && (lattice.view == View::Classes || node.index == key.index)
    })
}

impl Marking {
    pub(crate) fn new(lattice: &Lattice, influences: Influences) -> Self {
        let figure = &lattice.figure;
        let mut marking = Self {
            nodes: vec![Some(Mark::Plain); figure.nodes.len()],
            links: vec![Some(Mark::Plain); figure.links.len()],
            tags: Vec::new(),
        };
        let Influences { plan, step, details, highlighted, .. } = influences;
        let selected: Vec<Key> =
            details.iter().flat_map(|details| &details.selected).filter_map(|h| h.key).collect();
        if let [key] = selected[..] {
            marking.relate(lattice, key);
        }
        for (node, &(key, order)) in lattice.nodes.iter().enumerate() {
            let is_meant = |other: &Key, whole: bool| {
                other.class == key.class
                    && (whole || lattice.view == View::Classes || other.index == key.index)
            };
            if highlighted
                .is_some_and(|h| h.subgroups.iter().any(|other| is_meant(other, h.whole_classes)))
            {
                marking.nodes[node] = Some(Mark::Highlighted);
            } else if !plan.restriction.allows(order, figure.nodes[node].normal) {
                marking.nodes[node] = Some(Mark::Faded);
            }
        }
        if let Some(Details { selected, bounds }) = details {
            for (bound, tag) in bounds.iter().zip(["meet", "join"]) {
                marking.put(lattice, bound.key, Mark::Highlighted, tag);
            }
            for (h, tag) in selected.iter().zip(["H", "K"]) {
                marking.put(
                    lattice,
                    h.key,
                    Mark::Selected,
                    if bounds.is_empty() { "" } else { tag },
                );
            }
        }
        if let Some(step) = step.filter(|_| selected.is_empty()) {
            step.sources
                .iter()
                .for_each(|&source| marking.put(lattice, Some(source), Mark::Highlighted, ""));
            marking.put(lattice, step.result, Mark::Selected, "");
        }
        marking.hide_the_future(lattice, influences);
        marking.settle_links(figure, selected.len() != 1);
        marking
    }

    fn put(&mut self, lattice: &Lattice, key: Option<Key>, mark: Mark, tag: &'static str) {
        if let Some(node) = key.and_then(|key| node_of(lattice, key)) {
            self.nodes[node] = Some(mark);
            self.tags.extend((!tag.is_empty()).then_some((node, tag)));
        }
    }

    /// Marks what lies above and below a subgroup, and its conjugates.
    fn relate(&mut self, lattice: &Lattice, key: Key) {
        let Some(centre) = node_of(lattice, key) else { return };
        let figure = &lattice.figure;
        self.links.fill(Some(Mark::Faded));
        for (mark, node) in self.nodes.iter_mut().zip(&figure.nodes) {
            *mark = Some(if node.class == key.class { Mark::Conjugate } else { Mark::Faded });
        }
        for upwards in [true, false] {
            let mut reached = vec![false; figure.nodes.len()];
            reached[centre] = true;
            // Each pass climbs at least one layer, and there are few layers.
            let mut has_grown = true;
            while std::mem::take(&mut has_grown) {
                for (mark, link) in self.links.iter_mut().zip(&figure.links) {
                    let (from, to) =
                        if upwards { (link.lower, link.upper) } else { (link.upper, link.lower) };
                    if reached[from as usize] {
                        (*mark, self.nodes[to as usize]) =
                            (Some(Mark::Related), Some(Mark::Related));
                        has_grown |= !std::mem::replace(&mut reached[to as usize], true);
                    }
                }
            }
        }
    }

    fn hide_the_future(
        &mut self,
        lattice: &Lattice,
        Influences { plan, position, timeline, .. }: Influences,
    ) {
        let Some(position) = position else { return };
        let Some(timeline) = timeline else {
            // The steps are on their way: showing everything now would make the picture flash.
            return self.nodes.fill(None);
        };
        if timeline.steps == 0 {
            return;
        }
        let by_class = plan.method == Method::Fast || lattice.view == View::Classes;
        let identity =
            |key: Key| u64::from(key.class) << 32 | if by_class { 0 } else { u64::from(key.index) };
        // A heap, since the standard sort would add kilobytes to the download.
        let arrived: BinaryHeap<u64> = timeline
            .arrivals
            .iter()
            .filter(|(_, step)| *step <= position)
            .map(|&(key, _)| identity(key))
            .collect();
        let arrived = arrived.into_sorted_vec();
        for ((mark, &(key, order)), node) in
            self.nodes.iter_mut().zip(&lattice.nodes).zip(&lattice.figure.nodes)
        {
            // What a restriction leaves out stays as a faint background.
            if plan.restriction.allows(order, node.normal)
                && arrived.binary_search(&identity(key)).is_err()
            {
                *mark = None;
            }
        }
    }

    fn settle_links(&mut self, figure: &Figure, joins_marked_ends: bool) {
        for (mark, link) in self.links.iter_mut().zip(&figure.links) {
            match [link.lower, link.upper].map(|end| self.nodes[end as usize]) {
                [None, _] | [_, None] => *mark = None,
                [Some(Mark::Faded), _] | [_, Some(Mark::Faded)] => *mark = Some(Mark::Faded),
                [
                    Some(Mark::Highlighted | Mark::Selected),
                    Some(Mark::Highlighted | Mark::Selected),
                ] if joins_marked_ends => {
                    *mark = Some(Mark::Highlighted);
                }
                _ => {}
            }
        }
    }

    /// The figure as it is on screen, for a file.
    pub(crate) fn applied_to(&self, mut figure: Figure) -> Figure {
        let (mut marks, mut kept, mut numbers) = (self.nodes.iter(), 0, Vec::new());
        figure.nodes.retain_mut(|node| {
            numbers.push(kept);
            let mark = marks.next().copied().flatten();
            kept += u32::from(mark.is_some());
            mark.map(|mark| node.mark = mark).is_some()
        });
        let mut marks = self.links.iter();
        figure.links.retain_mut(|link| {
            (link.lower, link.upper) = (numbers[link.lower as usize], numbers[link.upper as usize]);
            marks.next().copied().flatten().map(|mark| link.mark = mark).is_some()
        });
        figure
    }
}

#[cfg(test)]
mod tests {
    use subgroup_workbench::{Address, Conventions, LatticeRequest, Query, Reply, Workbench};

    use super::*;

    fn s4() -> (Workbench, Lattice) {
        let mut bench = Workbench::open("S4", Conventions::default()).unwrap();
        bench.run(u64::MAX);
        let lattice = bench.lattice(&LatticeRequest::default()).unwrap().unwrap();
        (bench, lattice)
    }

    fn select(generators: &[&str]) -> (Lattice, Marking) {
        let (mut bench, lattice) = s4();
        let selection = generators.iter().map(|&g| Address(vec![g.into()])).collect();
        let Some(Reply::Details(details)) = Query::Details(selection).advance(Some(&mut bench))
        else {
            panic!()
        };
        let marking =
            Marking::new(&lattice, Influences { details: Some(&details), ..Influences::default() });
        (lattice, marking)
    }

    fn orders(lattice: &Lattice, marking: &Marking, mark: Mark) -> Vec<u32> {
        lattice
            .nodes
            .iter()
            .zip(&marking.nodes)
            .filter(|(_, m)| **m == Some(mark))
            .map(|(&(_, order), _)| order)
            .collect()
    }

    #[test]
    fn one_selection_shows_what_is_above_and_below_and_its_conjugates() {
        let (lattice, marking) = select(&["(1 2 3)"]);
        assert_eq!(orders(&lattice, &marking, Mark::Selected), [3]);
        assert_eq!(orders(&lattice, &marking, Mark::Conjugate), [3, 3, 3]);
        assert_eq!(orders(&lattice, &marking, Mark::Related), [1, 6, 12, 24]);
    }

    #[test]
    fn two_selections_show_their_meet_and_join() {
        let (lattice, marking) = select(&["(1 2 3 4)", "(1 3)"]);
        assert_eq!(orders(&lattice, &marking, Mark::Highlighted), [1, 8]);
    }

    #[test]
    fn an_export_holds_only_what_the_replay_has_reached() {
        let (mut bench, lattice) = s4();
        let Some(Reply::Timeline(timeline)) =
            Query::Timeline(Plan::default()).advance(Some(&mut bench))
        else {
            panic!()
        };
        // After four steps: 1, and the three classes of prime order.
        let marking = Marking::new(
            &lattice,
            Influences { position: Some(4), timeline: Some(&timeline), ..Influences::default() },
        );
        let figure = marking.applied_to(lattice.figure);
        assert_eq!((figure.nodes.len(), figure.links.len()), (14, 13));
        assert!(
            figure
                .links
                .iter()
                .all(|link| figure.nodes[link.lower as usize].label == "1" && link.upper < 14)
        );
    }
}
