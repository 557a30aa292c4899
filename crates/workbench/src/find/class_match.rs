//! The answer of a search for one conjugacy class.

use std::rc::Rc;

/// Which members of a class match.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ClassMatch {
    All,
    None,
    /// Their indices in the class, ascending. Some members match and some do not.
    Members(Rc<[u32]>),
    Undecided,
}

impl From<bool> for ClassMatch {
    fn from(matches: bool) -> Self {
        if matches { Self::All } else { Self::None }
    }
}

impl ClassMatch {
    /// Whether this member is known to match.
    pub(crate) fn includes(&self, index: u32) -> bool {
        match self {
            Self::All => true,
            Self::None | Self::Undecided => false,
            Self::Members(members) => members.binary_search(&index).is_ok(),
        }
    }

    pub(super) fn of_members(members: Vec<u32>, class_length: u32) -> Self {
        match members.len() as u32 {
            0 => Self::None,
            count if count == class_length => Self::All,
            _ => Self::Members(members.into()),
        }
    }

    fn of_test(class_length: u32, test: impl Fn(u32) -> bool) -> Self {
        Self::of_members((0..class_length).filter(|&index| test(index)).collect(), class_length)
    }

    pub(super) fn complement(self, class_length: u32) -> Self {
        match self {
            Self::All => Self::None,
            Self::None => Self::All,
            Self::Undecided => Self::Undecided,
            Self::Members(_) => Self::of_test(class_length, |index| !self.includes(index)),
        }
    }

    pub(super) fn and(self, other: Self, class_length: u32) -> Self {
        match (self, other) {
            (Self::None, _) | (_, Self::None) => Self::None,
            (Self::All, other) | (other, Self::All) => other,
            (Self::Undecided, _) | (_, Self::Undecided) => Self::Undecided,
            (a, b) => Self::of_test(class_length, |index| a.includes(index) && b.includes(index)),
        }
    }

    pub(super) fn or(self, other: Self, class_length: u32) -> Self {
        let neither =
            self.complement(class_length).and(other.complement(class_length), class_length);
        neither.complement(class_length)
    }
}
