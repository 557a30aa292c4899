//! The subgroups written out, for people and for programs.

mod json;
mod text;

use subgroup_diagram::csv_row;
use subgroup_engine::{ClassId, Member};

use crate::summary::grouped;
use crate::{Export, ListRequest, Plan, State, Workbench};

/// The most subgroups in a file that lists them one by one. S₈ fits.
const MAX_ROWS: usize = 200_000;
const TIDIED_CLASSES: u32 = 20_000;
/// Elements are listed for subgroups up to this order.
const MAX_ELEMENTS: u32 = 120;

/// A subgroup in a listing.
struct Entry {
    order: u32,
    name: String,
    normal: bool,
    generators: Vec<String>,
    /// `None` if there are too many.
    elements: Option<Vec<String>>,
}

impl Workbench {
    pub fn export(&mut self, format: Export, request: &ListRequest) -> String {
        match format {
            Export::Text => self.listing_text(request).0,
            Export::Csv => self.listing_csv(request),
            Export::Json => self.json(&request.plan, false),
            Export::Gap => self.reading.notation.gap_code(),
            Export::Sage => self.reading.notation.sage_code(),
        }
    }

    /// Why the plan's result is partial, if it is.
    pub fn shortfall(&self, plan: &Plan) -> Option<String> {
        let gave_up = self
            .replayed(plan)
            .is_some_and(|replay| replay.status != subgroup_methods::Status::Complete);
        let reason = match self.state() {
            State::Complete if gave_up => "the method reached its limit on work".to_owned(),
            State::Complete => return None,
            State::ClassLimit => {
                format!(
                    "the search stopped at the limit of {} classes",
                    grouped(self.class_count().into())
                )
            }
            State::Running | State::Stopped => "the search has not finished".to_owned(),
        };
        Some(format!("Partial result: {reason}."))
    }

    /// The wanted classes by ascending order, each with how many of its members the plan's search found.
    fn found_classes(&self, plan: &Plan) -> Vec<(ClassId, u32)> {
        let arrivals = self.replayed(plan).map(|replay| replay.arrivals());
        let found = |class| match &arrivals {
            Some(arrivals) => (0..self.length(class))
                .filter(|&index| arrivals.contains_key(&Member { class, index }))
                .count() as u32,
            None => self.length(class),
        };
        self.classes(plan.restriction)
            .into_iter()
            .map(|class| (class, found(class)))
            .filter(|&(_, n)| n > 0)
            .collect()
    }

    fn rounds(&self, plan: &Plan) -> Vec<u32> {
        self.replayed(plan).map(|replay| replay.run.rounds()).unwrap_or_default()
    }

    /// A class's name and generators, without remembering them: there may be a million.
    fn describe(&mut self, class: ClassId) -> (String, Vec<String>) {
        let h = self.subgroup(class.into());
        // Where the classes are legion their subgroups are small, and the search's own generators will do.
        let generators = if self.class_count() > TIDIED_CLASSES {
            h.generators().to_vec()
        } else {
            self.few_generators_of(&h)
        };
        (plain(&self.name_of(&h).text), self.labels(&generators))
    }

    /// Visits the requested subgroups, and returns a warning if they are not all that there are.
    fn each_entry(
        &mut self,
        request: &ListRequest,
        visit: &mut dyn FnMut(usize, Entry),
    ) -> Option<String> {
        let sequence = self.sequence(request);
        let (total, members) = self.window(&sequence, 0, MAX_ROWS);
        for (number, &member) in members.iter().enumerate() {
            let order = self.order(member.class);
            let generators = match request.plan.method.classic().is_some()
                || total <= crate::list::NUMBERED_LIMIT
            {
                true => self.shown_generators(&request.plan, member),
                false => self.search.generators(member),
            };
            let elements = (order <= MAX_ELEMENTS)
                .then(|| self.labels(&self.sorted_elements(&self.generated(&generators))));
            let (name, normal) = (plain(&self.name(member.class)), self.length(member.class) == 1);
            visit(
                number,
                Entry { order, name, normal, generators: self.labels(&generators), elements },
            );
        }
        let cut = format!(
            "Partial result: only the first {} of {} subgroups.",
            grouped(MAX_ROWS as u64),
            grouped(total)
        );
        (total > MAX_ROWS as u64).then_some(cut).or_else(|| self.shortfall(&request.plan))
    }

    fn listing_csv(&mut self, request: &ListRequest) -> String {
        let line =
            |fields: &[&str]| csv_row(fields).trim_end_matches(['\r', '\n']).to_owned() + "\r\n";
        let mut file = line(&["number", "order", "name", "normal", "generators", "elements"]);
        let warning = self.each_entry(request, &mut |number, entry| {
            let elements = entry
                .elements
                .map_or_else(|| "(too many to list)".to_owned(), |labels| labels.join("; "));
            let normal = if entry.normal { "yes" } else { "no" };
            file += &line(&[
                &number.to_string(),
                &entry.order.to_string(),
                &entry.name,
                normal,
                &entry.generators.join("; "),
                &elements,
            ]);
        });
        if let Some(warning) = warning {
            file += &line(&[&warning]);
        }
        file
    }
}

/// A name as it is typed: "C2⁴ ⋊ A5" for "C₂⁴ ⋊ A₅".
fn plain(name: &str) -> String {
    let mut plain = String::new();
    // A subscript on a product sign tells two groups apart, and would run into the next factor.
    let mut after_letter = false;
    for c in name.chars() {
        match c {
            '₀'..='₉' if after_letter => {
                plain.push(char::from(b'0' + (c as u32 - '₀' as u32) as u8))
            }
            _ => {
                plain.push(c);
                after_letter = c.is_ascii_alphabetic();
            }
        }
    }
    plain
}
