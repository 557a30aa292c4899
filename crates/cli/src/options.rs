//! The command's flags. Scripts rely on them, so they are only ever added to.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgGroup, Parser, ValueEnum, ValueHint};
use clap_complete::Shell;
use subgroup_workbench::{
    Choice, Conventions, ElementStyle, Handout, Labels, Layering, Method, Restriction, SearchPlan,
    View,
};

/// Finds every subgroup of a finite group.
#[derive(Parser)]
#[command(
    version,
    group(ArgGroup::new("input").required(true).args(["group", "file", "completions", "manual"])),
    group(ArgGroup::new("output").args(["json", "listing", "export", "calculate"])),
    after_help = "Exit status: 0 for a complete answer, 2 for refused input, 3 for a search cut off by a limit."
)]
pub(crate) struct Options {
    /// The group, as you would write it: S4, "C2 x C6", "(1 2 3), (1 2)", "<a, b | a^4, b^2, abab>"
    pub group: Option<String>,
    /// Read the group, or its Cayley table, from a file; - is standard input
    #[arg(long, value_name = "PATH", value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    /// Print the classes as JSON
    #[arg(long)]
    pub json: bool,
    /// Add the maximal subgroups of each class, or of each subgroup in a listing
    #[arg(long)]
    pub lattice: bool,
    /// Add the table of marks; with --export latex or csv, print it alone
    #[arg(long, conflicts_with_all = ["listing", "calculate"])]
    pub marks: bool,
    /// Give the same orbit number to the classes that automorphisms exchange
    #[arg(long, conflicts_with_all = ["listing", "calculate", "export"])]
    pub automorphisms: bool,
    /// Print every subgroup, numbered, with a star on the normal ones
    #[arg(long)]
    pub listing: bool,
    /// Print a picture (svg, tikz, dot), the Cayley table (latex, csv) or code (gap, sage)
    #[arg(long, value_name = "FORMAT")]
    pub export: Option<Format>,
    /// Print the value of an expression, such as "(1 2)(2 3)"
    #[arg(long, value_name = "EXPRESSION", allow_hyphen_values = true)]
    pub calculate: Option<String>,
    /// Only the subgroups that match, such as Q8, maximal, "sylow 2" or "order 4 abelian"
    #[arg(long, value_name = "TEXT", default_value = "", hide_default_value = true)]
    pub find: String,
    /// How to search
    #[arg(long, value_parser = choice::<Method>(), default_value = "fast")]
    method: Method,
    /// Only the subgroups of this order
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    order: Option<u32>,
    /// Only the normal subgroups
    #[arg(long)]
    normal: bool,
    /// How to write elements
    #[arg(long, value_parser = choice::<ElementStyle>(), default_value = "own")]
    pub elements: ElementStyle,
    /// Multiply permutations left to right, as GAP does
    #[arg(long)]
    left_to_right: bool,
    /// Let Dn have order n, not 2n
    #[arg(long)]
    dihedral_by_order: bool,
    /// What --export svg, tikz or dot draws
    #[arg(long, default_value = "lattice")]
    pub picture: PictureKind,
    /// The generators of a Cayley graph, such as "r, s"
    #[arg(
        long,
        value_name = "ELEMENTS",
        default_value = "",
        hide_default_value = true,
        allow_hyphen_values = true
    )]
    pub generators: String,
    /// What an exported lattice shows
    #[arg(long, value_parser = choice::<View>(), default_value = "all")]
    pub view: View,
    /// What its nodes say
    #[arg(long, value_parser = choice::<Labels>(), default_value = "structure")]
    pub labels: Labels,
    /// What its layers stand for
    #[arg(long, value_parser = choice::<Layering>(), default_value = "primes")]
    pub layers: Layering,
    /// Write the index on each of its edges
    #[arg(long)]
    pub indices: bool,
    /// Leave an exported picture's labels or part of a table blank, or give the answer key
    #[arg(long, value_parser = choice::<Handout>(), default_value = "none")]
    pub handout: Handout,
    /// Print a script that completes these flags in a shell
    #[arg(long, value_name = "SHELL", exclusive = true)]
    pub completions: Option<Shell>,
    /// Print the manual page, for man
    #[arg(long, exclusive = true)]
    pub manual: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    Svg,
    Tikz,
    Dot,
    Latex,
    Csv,
    Gap,
    Sage,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum PictureKind {
    Lattice,
    Cayley,
    Cycles,
    Shape,
}

fn choice<C: Choice + Send + Sync>() -> impl TypedValueParser<Value = C> {
    PossibleValuesParser::new(C::ALL.iter().map(|option| option.1))
        .map(|key| C::from_key(&key).unwrap_or_default())
}

impl Options {
    pub(crate) fn conventions(&self) -> Conventions {
        Conventions { left_to_right: self.left_to_right, dihedral_by_order: self.dihedral_by_order }
    }

    pub(crate) fn plan(&self) -> SearchPlan {
        let restriction = Restriction { order: self.order, normal_only: self.normal };
        SearchPlan { method: self.method, restriction, failures: false }
    }
}
