//! Listings for people, in columns.

use std::fmt::Write;

use subgroup_engine::ClassId;

use crate::summary::{count, grouped};
use crate::{Choice, ListRequest, Plan, Workbench};

/// Columns wider than this are not padded further, so that one long entry does not stretch them all.
const WIDEST_COLUMN: usize = 44;

/// The first `numeric` columns are aligned to the right.
fn columns(rows: &[Vec<String>], numeric: usize) -> String {
    let width = |column: usize| {
        rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(WIDEST_COLUMN)
    };
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let mut text = String::new();
    for row in rows {
        for (column, (cell, &width)) in row.iter().zip(&widths).enumerate() {
            _ = if column < numeric {
                write!(text, "{cell:>width$}  ")
            } else {
                write!(text, "{cell:width$}  ")
            };
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push('\n');
    }
    // A label from a file must not drive the terminal.
    text.replace(|c: char| c.is_control() && c != '\n', " ")
}

fn headings(names: &[&str]) -> Vec<Vec<String>> {
    vec![names.iter().map(|&name| name.to_owned()).collect()]
}

impl Workbench {
    fn heading(&self, plan: &Plan, warning: Option<&str>) -> String {
        let reading = &self.reading;
        let mut text = format!("{}, {}", reading.title, reading.description);
        if !reading.conventions.is_empty() {
            _ = write!(text, " ({})", reading.conventions.join("; "));
        }
        text = text.replace(char::is_control, " ");
        for other in &reading.alternatives {
            _ = write!(text, "\nAnother reading: {}", other.label.replace(char::is_control, " "));
        }
        let classes = self.found_classes(plan);
        let noun = if plan.restriction.normal_only { "normal subgroup" } else { "subgroup" };
        let subgroups = count(classes.iter().map(|&(_, found)| u64::from(found)).sum(), noun);
        let of_order =
            plan.restriction.order.map_or_else(String::new, |order| format!(" of order {order}"));
        let order = grouped(self.group.order().into());
        _ = writeln!(
            text,
            "\nOrder {order}: {subgroups}{of_order} in {}.",
            count(classes.len() as u64, "class")
        );
        if let Some(replay) = self.replayed(plan) {
            let [attempts, products] =
                [replay.run.attempts(), replay.run.multiplications()].map(grouped);
            _ = writeln!(
                text,
                "Method {}: {attempts} attempts, {products} multiplications.",
                plan.method.key()
            );
        }
        let rounds: Vec<String> = self.rounds(plan).iter().map(u32::to_string).collect();
        if !rounds.is_empty() {
            _ = writeln!(text, "New subgroups in each round: {}.", rounds.join(" + "));
        }
        if let Some(warning) = warning {
            _ = writeln!(text, "{warning}");
        }
        text
    }

    /// One line for each class. With `lattice`, it lists the classes of its maximal subgroups.
    pub fn classes_text(&mut self, plan: &Plan, lattice: bool) -> String {
        while lattice && !self.find_next_inclusions() {}
        let classes = self.found_classes(plan);
        let mut places = vec![None; self.search.class_count()];
        classes
            .iter()
            .enumerate()
            .for_each(|(place, (class, _))| places[class.index()] = Some(place));
        let mut rows = headings(&[
            "#",
            "Order",
            "Length",
            "Name",
            "Generators",
            if lattice { "Maximal subgroups" } else { "" },
        ]);
        for (place, &(class, _)) in classes.iter().enumerate() {
            let (name, generators) = self.describe(class);
            let below =
                |&(id, k): &(ClassId, u32)| Some(format!("{k} in #{}", places[id.index()]?));
            let maximal: Vec<String> = self
                .inclusions
                .get(class.index())
                .filter(|_| lattice)
                .into_iter()
                .flatten()
                .filter_map(below)
                .collect();
            let [order, length] = [self.order(class), self.length(class)].map(|n| n.to_string());
            rows.push(vec![
                place.to_string(),
                order,
                length,
                name,
                generators.join(", "),
                maximal.join(", "),
            ]);
        }
        format!("{}\n{}", self.heading(plan, self.shortfall(plan).as_deref()), columns(&rows, 3))
    }

    /// One line for each subgroup, numbered from 0, with a star on the normal ones.
    /// Also returns the warning that it holds if it is partial.
    pub fn listing_text(&mut self, request: &ListRequest) -> (String, Option<String>) {
        let mut rows = headings(&["#", "", "Order", "Name", "Generators", "Elements"]);
        let warning = self.each_entry(request, &mut |number, entry| {
            // Single letters and numbers read better without commas.
            let join = |labels: &[String]| {
                labels.join(if labels.iter().all(|l| l.chars().all(char::is_alphanumeric)) {
                    " "
                } else {
                    ", "
                })
            };
            let elements = entry
                .elements
                .map_or_else(|| "(too many to list)".to_owned(), |labels| join(&labels));
            let star = if entry.normal { "*" } else { "" }.to_owned();
            rows.push(vec![
                number.to_string(),
                star,
                entry.order.to_string(),
                entry.name,
                join(&entry.generators),
                elements,
            ]);
        });
        let heading = self.heading(&request.plan, warning.as_deref());
        (format!("{heading}A star marks a normal subgroup.\n\n{}", columns(&rows, 3)), warning)
    }
}
