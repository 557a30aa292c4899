//! The text that a group was read from, cut so that it can become part of a longer one.

#[derive(Default)]
pub(crate) struct Origin {
    /// Definitions and remarks on either side of the expression for the group.
    pub before: String,
    pub after: String,
    pub expression: String,
    /// What must enclose the expression when an operator follows it.
    pub brackets: [&'static str; 2],
    /// The names that those definitions give a meaning to.
    pub defined: Vec<String>,
    pub gap_code: String,
}
