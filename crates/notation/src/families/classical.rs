//! The symplectic, unitary and orthogonal groups, under GAP's names and the ATLAS's.

use subgroup_constructions::{Classical, Form, Isometries};

use super::linear::scalars;
use super::name::Name;
use crate::model::Model;
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::spelling::{matrix_group, ring_description, write_matrix};
use crate::syntax::Node;
use crate::text::is_among;

/// The form, the isometries, and the names. The first is the one that is shown.
#[rustfmt::skip]
const CLASSICAL: &[(Form, Isometries, &[&str])] = &[
    (Form::Symplectic, Isometries::All, &["Sp", "Symplectic"]),
    (Form::Unitary, Isometries::All, &["GU", "U", "Unitary", "GeneralUnitary"]),
    (Form::Unitary, Isometries::Special, &["SU", "SpecialUnitary"]),
    (Form::Orthogonal, Isometries::All, &["GO", "O", "Orthogonal", "GeneralOrthogonal"]),
    (Form::Orthogonal, Isometries::Special, &["SO", "SpecialOrthogonal"]),
    (Form::Orthogonal, Isometries::Omega, &["Ω", "Omega"]),
];

/// With a subscript, as in `U3(3)`, one letter is the ATLAS's name for the simple group.
const SIMPLE: [(&str, &str); 3] = [("S", "PSp"), ("U", "PSU"), ("O", "PΩ")];

/// The line of [`CLASSICAL`] for a name, and whether the group is projective.
fn look_up(word: &str) -> Option<(usize, bool)> {
    let line = |word| CLASSICAL.iter().position(|entry| is_among(word, entry.2));
    if let Some(line) = line(word) {
        return Some((line, false));
    }
    let lower = word.to_ascii_lowercase();
    let prefix = ["projective", "p"].into_iter().find(|prefix| lower.starts_with(prefix))?;
    Some((line(&word[prefix.len()..])?, true))
}

fn sign_text(sign: Option<bool>) -> &'static str {
    match sign {
        Some(true) => "+",
        Some(false) => "-",
        None => "",
    }
}

impl Reader<'_> {
    /// `None` if the name is not of one of these.
    pub(super) fn classical(&mut self, node: &Node, name: &Name) -> Option<Result<Model, Refusal>> {
        let (sign, dimension, q) = match (name.sign, &name.numbers[..]) {
            (sign, &[dimension, q]) => (sign, dimension, q),
            (None, &[sign @ (0 | 1), dimension, q]) => ((sign == 1).then_some(true), dimension, q),
            _ => return None,
        };
        if !name.has_arguments
            || name.early_words < name.words.len()
            || name.has_star
            || name.is_over_integers
        {
            return None;
        }
        let mut word = name.words.concat();
        let arguments = format!("{}({dimension},{q})", sign_text(sign));
        if let Some((letter, simple)) =
            SIMPLE.iter().find(|entry| entry.0.eq_ignore_ascii_case(&word))
        {
            let general = (*letter != "S").then(|| format!("G{letter}{arguments}"));
            if name.has_subscript {
                word = simple.to_string();
                if let Some(general) = general {
                    self.alternative(
                        &node.span,
                        &general,
                        "with every matrix that preserves the form",
                    );
                }
            } else if general.is_some() {
                self.alternative(&node.span, &format!("{simple}{arguments}"), "as in the ATLAS");
            }
        }
        let (line, is_projective) = look_up(&word)?;
        let (form, isometries, names) = CLASSICAL[line];
        let stem = format!("{}{}", if is_projective { "P" } else { "" }, names[0]);
        let q = match scalars(q, true) {
            Ok(field) => field.size(),
            Err(message) => return Some(Err(self.refuse(node, message))),
        };
        let classical = Classical { form, isometries, is_projective, dimension, q };
        Some(
            self.with_sign(node, &stem, classical, sign)
                .map(|classical| self.build(&stem, classical)),
        )
    }

    /// Checks the dimension, and tells the two quadratic forms of an even dimension apart.
    fn with_sign(
        &self,
        node: &Node,
        stem: &str,
        classical: Classical,
        sign: Option<bool>,
    ) -> Result<Classical, Refusal> {
        let Classical { form, dimension, q, .. } = classical;
        let is_even = dimension.is_multiple_of(2);
        let message = match (form, sign) {
            _ if dimension == 0 => "The dimension must be at least 1.",
            (Form::Orthogonal, Some(is_plus)) if is_even => {
                let form = if is_plus { Form::OrthogonalPlus } else { Form::OrthogonalMinus };
                return Ok(Classical { form, ..classical });
            }
            (Form::Orthogonal, None) if is_even => {
                let message = "An even dimension has two quadratic forms, + and −. Choose one.";
                let offer = |sign| {
                    self.source.offer(&node.span, &format!("{stem}{sign}({dimension},{q})"), "")
                };
                return Err(self.refuse(node, message).suggest(offer("+")).suggest(offer("-")));
            }
            (_, Some(_)) => "Only an orthogonal group of even dimension has a sign.",
            (Form::Symplectic, _) if !is_even => "A symplectic group has an even dimension.",
            _ => return Ok(classical),
        };
        Err(self.refuse(node, message))
    }

    fn build(&mut self, stem: &str, classical: Classical) -> Model {
        let Classical { form, dimension: d, q, .. } = classical;
        let (kind, mark, gap_sign) = match form {
            Form::Symplectic => ("symplectic", "", ""),
            Form::Unitary => ("unitary", "", ""),
            Form::Orthogonal => ("orthogonal", "", ""),
            Form::OrthogonalPlus => ("orthogonal", "⁺", "1, "),
            Form::OrthogonalMinus => ("orthogonal", "⁻", "-1, "),
        };
        let which = match classical.isometries {
            Isometries::All => "",
            Isometries::Special => " of determinant 1",
            Isometries::Omega => " in Ω",
        };
        let mut description = format!("the {d} × {d} {kind} matrices{which}");
        let notation = if classical.is_projective {
            description += ", up to scalars, as permutations of points of projective space";
            let action = classical.projective_action(self.steps);
            self.acting(action)
        } else {
            classical.generators(self.steps).and_then(|(generators, form)| {
                let ring = &generators.ring;
                let form = write_matrix(ring, &form);
                description += &format!(" {}, for the form {form}", ring_description(ring));
                matrix_group(generators, self.steps)
            })
        };
        let title = format!("{stem}{mark}({d},{q})");
        match notation {
            // GAP's own matrices may preserve another form.
            Ok(notation) => Model::built(title, description, notation),
            Err(limit) => {
                let gap = format!("{}({gap_sign}{d}, {q})", stem.replace('Ω', "Omega"));
                Model::new(title, description, gap, Err(limit))
            }
        }
    }
}
