//! Searches, checked against counts from GAP and against the definitions.

use std::pin::pin;
use std::rc::Rc;

use subgroup_engine::{Automorphisms, Budget, Element, Group, Member, Search, Subgroup};
use subgroup_notation::{Conventions, Reading, Refusal, Style, read};

use super::{ClassMatch, Finder};

struct Example {
    reading: Reading,
    search: Search,
}

impl Example {
    fn new(group: &str) -> Self {
        let reading = read(group, Conventions::default()).unwrap();
        Self { search: Search::complete(&reading.group), reading }
    }

    fn finder(&self, text: &str) -> Result<Finder, Refusal> {
        let conventions = Conventions::default();
        Budget::finish(async |budget| {
            let automorphisms = async || {
                Ok(Rc::new(Automorphisms::new(&self.reading.group, budget).await.unwrap()))
            };
            Finder::new(text, &self.reading, Style::Own, conventions, automorphisms, budget).await
        })
    }

    /// The answer for each class. No stretch between two pauses may be long.
    fn answers(&mut self, finder: &Finder, is_complete: bool) -> Vec<ClassMatch> {
        let budget = Budget::default();
        let mut answers = pin!(async {
            let mut answers = Vec::new();
            for class in self.search.class_ids() {
                answers.push(finder.matches(&mut self.search, class, is_complete, &budget).await);
            }
            answers
        });
        loop {
            let before = Budget::work_done();
            let poll = budget.resume(answers.as_mut(), 10_000);
            assert!(Budget::work_done() - before < 1_000_000, "{}", finder.description());
            if let std::task::Poll::Ready(answers) = poll {
                return answers;
            }
        }
    }

    fn found(&mut self, text: &str) -> Vec<Member> {
        let finder = self.finder(text).unwrap_or_else(|refusal| panic!("{text}: {refusal}"));
        let answers = self.answers(&finder, true);
        assert!(!answers.contains(&ClassMatch::Undecided), "{text}");
        let is_found = |member: &Member| answers[member.class.index()].includes(member.index);
        self.search.members().filter(is_found).collect()
    }

    /// The numbers of classes and of subgroups.
    fn counts(&mut self, text: &str) -> (usize, usize) {
        let found = self.found(text);
        (found.chunk_by(|a, b| a.class == b.class).count(), found.len())
    }
}

#[test]
fn the_counts_are_those_of_gap() {
    let mut lines = include_str!("counts.tsv").lines().map(|line| line.split('\t'));
    let searches: Vec<_> = lines.next().unwrap().skip(1).collect();
    for mut fields in lines {
        let group = fields.next().unwrap();
        let mut example = Example::new(group);
        for text in &searches {
            let (classes, subgroups) = example.counts(text);
            assert_eq!(
                Some(&*format!("{classes} {subgroups}")),
                fields.next(),
                "{text} in {group}"
            );
        }
    }
}

/// Checks a search against a test of each subgroup.
fn check(example: &mut Example, text: &str, test: impl Fn(&Group, &Subgroup) -> bool) {
    let subgroups: Vec<_> = example.search.members().zip(example.search.subgroups()).collect();
    let passes =
        |(member, h): &(Member, Subgroup)| test(&example.reading.group, h).then_some(*member);
    let expected: Vec<_> = subgroups.iter().filter_map(passes).collect();
    assert_eq!(example.found(text), expected, "{text}");
}

#[test]
fn containing_an_element_is_decided_for_each_member() {
    for group in ["S4", "GL(2,3)", "D6", "Q8", "Z12", "C2 x C4"] {
        let mut example = Example::new(group);
        for x in example.reading.group.elements() {
            let label = example.reading.notation.label(x, Style::Own);
            check(&mut example, &format!("contains {label}"), |_, h| h.contains(x));
        }
    }
}

#[test]
fn elements_combine_with_everything_else() {
    for left_to_right in [false, true] {
        let reading = read("S5", Conventions { left_to_right, ..Conventions::default() }).unwrap();
        let [x, y]: [Element; 2] = ["(1 2 3)", "(1 2)(4 5)"]
            .map(|text| reading.notation.element(text, Style::Own).unwrap());
        let example = &mut Example { search: Search::complete(&reading.group), reading };
        check(example, "(1 2 3)", |_, h| h.contains(x));
        for text in ["contains (1 2 3), (1,2)(4,5)", "containing (1 2 3) and (1 2)(4 5)"] {
            check(example, text, |_, h| h.contains(x) && h.contains(y));
        }
        check(example, "contains (1 2 3) or (1 2)(4 5)", |_, h| h.contains(x) || h.contains(y));
        check(example, "contains (1 2 3) but not (1 2)(4 5)", |_, h| {
            h.contains(x) && !h.contains(y)
        });
        check(example, "abelian, not containing (1 2 3)", |g, h| g.is_abelian(h) && !h.contains(x));
    }
}

#[test]
fn the_description_shows_how_a_search_was_read() {
    let example = Example::new("S4");
    for (texts, description) in [
        ("|  |all subgroups", ""),
        ("Q8|q8|Q_8|isomorphic to Q₈|SmallGroup(8,4)", "isomorphic to Q₈ (order 8)"),
        ("Z3 x Z3|C3^2 subgroups", "isomorphic to C₃² (order 9)"),
        ("Klein four group|V4", "isomorphic to C₂² (order 4)"),
        ("sylow 2|Sylow 2-subgroups|2-Sylow|sylow-2|Sylow(2)|sylow2", "Sylow for p = 2"),
        ("sylow|Sylow subgroups|Sylow p-subgroups", "Sylow"),
        ("order 4 abelian|order=4, abelian|4 and commutative", "of order 4 and abelian"),
        ("cyclic groups of order 4", "cyclic and of order 4"),
        ("non-abelian|nonabelian|non abelian|not abelian|!abelian", "not abelian"),
        ("order 4..12|order 4-12|orders 4 to 12", "of order 4 to 12"),
        ("order > 100|order ≥ 101|>100", "of order at least 101"),
        ("order 20,160", "of order 20160"),
        ("order 2^3", "of order 8"),
        ("index 2 or 3|index 2, 3", "of index 2 or 3"),
        ("index > 2, < 6", "of index at least 3 and of index at most 5"),
        ("odd order|order odd", "of odd order"),
        ("normal 2-groups", "normal and of order a power of 2"),
        ("normal cyclic or Sylow", "(normal and cyclic) or Sylow"),
        ("normal (cyclic or Sylow)", "normal and (cyclic or Sylow)"),
        ("not (C2 or C3)", "not (isomorphic to C₂ (order 2) or isomorphic to C₃ (order 3))"),
        ("(C2 x C2) x C3 normal", "isomorphic to C₆ × C₂ (order 12) and normal"),
        ("2^4:A5", "of structure 2^4:A5 (order 960)"),
    ] {
        for text in texts.split('|') {
            let finder = example.finder(text).unwrap_or_else(|refusal| panic!("{text}: {refusal}"));
            assert_eq!(finder.description(), description, "{text}");
        }
    }
}

#[test]
fn what_is_not_understood_is_refused_and_pointed_at() {
    let example = Example::new("A4");
    for (text, at, because) in [
        ("normal wibble", "wibble", "not a property"),
        ("maximall", "maximall", "not a property"),
        ("order", "", "number or a range"),
        ("order 0", "0", "positive number"),
        ("order 12..4", "12..4", "number or a range"),
        ("order 4x", "4x", "number or a range"),
        ("sylow 4", "4", "needs a prime"),
        ("even", "", "“order” or “index”"),
        ("not", "", "missing"),
        ("cyclic or", "", "missing"),
        ("or cyclic", "or", "missing"),
        ("(cyclic or normal", "", "closing bracket"),
        ("cyclic)", ")", "closes nothing"),
        ("contains", "", "needs an element"),
        ("contains Q8", "Q8", "takes an element"),
        ("cyclic (1 2)", "(1 2)", "not in"),
        ("C3 : C5", "C3 : C5", "as a group"),
    ] {
        let refusal = example.finder(text).err().unwrap_or_else(|| panic!("{text} was read"));
        assert!(refusal.message.contains(because), "{text}: {refusal}");
        assert_eq!(&text[refusal.span.unwrap()], at, "{text}");
    }
    for (text, because) in [("not ".repeat(100), "too deeply"), ("(".repeat(9999), "at most")] {
        assert!(example.finder(&text).err().unwrap().message.contains(because));
    }
    let refusal = Example::new("Q8").finder("transitive").err().unwrap();
    assert!(refusal.message.contains("permutations"));
}

#[test]
fn a_name_that_groups_share_finds_them_all() {
    // SmallGroup(16,3) and SmallGroup(16,13) are both (C4 x C2) : C2 in GAP.
    for group in ["SmallGroup(16,3)", "SmallGroup(16,13)"] {
        assert_eq!(Example::new(group).counts("(C4 x C2) : C2"), (1, 1));
    }
}

#[test]
fn large_types_are_told_apart() {
    let mut s8 = Example::new("S8");
    // S₆ and A₆ × C₂ have one order, and so have A₈ and PSL(3,4).
    for (text, classes) in [("S6", 2), ("A6 x C2", 1), ("A8", 1), ("PSL(3,4)", 0), ("PSL(2,7)", 2)]
    {
        assert_eq!(s8.counts(text).0, classes, "{text}");
    }
    assert_eq!(s8.counts("maximal").0, 7);
    assert_eq!(s8.counts("contains (1 2 3 4 5 6 7 8), (1 2)"), (1, 1));
}

#[test]
fn maximality_is_undecided_only_until_the_search_is_complete() {
    let mut example = Example::new("S4");
    let finder = example.finder("maximal").unwrap();
    let early = example.answers(&finder, false);
    // S₃ has index 4 and is its own normaliser.
    assert_eq!(early.iter().filter(|&answer| *answer == ClassMatch::Undecided).count(), 1);
    let late = example.answers(&finder, true);
    assert_eq!(late.iter().filter(|&answer| *answer == ClassMatch::All).count(), 3);
}
