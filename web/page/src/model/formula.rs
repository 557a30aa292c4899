//! Finds the parts of a text that are not set as a plain line: matrices and cycles.

#[derive(Debug, PartialEq)]
pub(crate) enum Piece<'a> {
    Text(&'a str),
    /// "(1 2 3)", which is kept on one line.
    Cycle(&'a str),
    /// The entries of "[1 0; 1 1]", row by row.
    Matrix(Vec<Vec<&'a str>>),
}

/// Joined up again, the groups are the text. Each is plain text alone, or else a word that has
/// cycles or matrices in it, such as "⟨(1 2)(3 4),", and is best kept on one line.
pub(crate) fn groups(text: &str) -> Vec<Vec<Piece<'_>>> {
    const SPACES: [char; 2] = [' ', '\n'];
    let pieces = pieces(text);
    let last = pieces.len().saturating_sub(1);
    let (mut groups, mut word) = (Vec::new(), Vec::new());
    for (index, piece) in pieces.into_iter().enumerate() {
        match piece {
            Piece::Text(text) if text.contains(SPACES) => {
                // Its ends belong to the words of the pieces beside it.
                let start = text.find(SPACES).filter(|_| index > 0).unwrap_or(0);
                let end = text.rfind(SPACES).filter(|_| index < last).map_or(text.len(), |i| i + 1);
                word.push(Piece::Text(&text[..start]));
                groups.push(std::mem::replace(&mut word, vec![Piece::Text(&text[end..])]));
                groups.push(vec![Piece::Text(&text[start..end])]);
            }
            piece => word.push(piece),
        }
    }
    groups.push(word);
    for group in &mut groups {
        group.retain(|piece| *piece != Piece::Text(""));
    }
    groups.retain(|group| !group.is_empty());
    groups
}

fn pieces(text: &str) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    let mut plain_start = 0;
    for (start, _) in text.match_indices(['(', '[']) {
        if start < plain_start {
            continue;
        }
        if let Some((piece, length)) = matrix(&text[start..]).or_else(|| cycle(&text[start..])) {
            pieces.push(Piece::Text(&text[plain_start..start]));
            pieces.push(piece);
            plain_start = start + length;
        }
    }
    pieces.push(Piece::Text(&text[plain_start..]));
    pieces.retain(|piece| *piece != Piece::Text(""));
    pieces
}

/// What lies between `open`, with which the text must start, and the next bracket of its kind.
fn bracketed(text: &str, open: char, close: char) -> Option<&str> {
    let rest = text.strip_prefix(open)?;
    let end = rest.find([open, close])?;
    rest[end..].starts_with(close).then(|| &rest[..end])
}

fn cycle(text: &str) -> Option<(Piece<'_>, usize)> {
    let inside = bracketed(text, '(', ')')?;
    let is_point = |word: &str| {
        let word = word.trim_end_matches(',');
        word.parse::<i64>().is_ok() || word.chars().count() == 1
    };
    let length = inside.len() + 2;
    (inside.contains(' ') && inside.split(' ').all(is_point))
        .then(|| (Piece::Cycle(&text[..length]), length))
}

fn matrix(text: &str) -> Option<(Piece<'_>, usize)> {
    let inside = bracketed(text, '[', ']')?;
    let rows: Vec<Vec<&str>> = inside.split("; ").map(|row| row.split(' ').collect()).collect();
    let is_square = rows.len() > 1 && rows.iter().all(|row| row.len() == rows.len());
    is_square.then(|| (Piece::Matrix(rows), inside.len() + 2))
}

#[cfg(test)]
mod tests {
    use super::Piece::{Cycle, Matrix, Text};
    use super::*;

    #[test]
    fn cycles_and_matrices_are_found_among_words() {
        assert_eq!(
            pieces("⟨(1 2)(3 10)⟩"),
            [Text("⟨"), Cycle("(1 2)"), Cycle("(3 10)"), Text("⟩")]
        );
        let matrix = Matrix(vec![vec!["α", "(1+i)/2"], vec!["0", "1"]]);
        assert_eq!(pieces("([α (1+i)/2; 0 1], 2)"), [Text("("), matrix, Text(", 2)")]);
    }

    #[test]
    fn a_permutation_stays_with_its_punctuation() {
        assert_eq!(
            groups("so ⟨(1 2)(3 4), (5 6)⟩ is new"),
            [
                vec![Text("so ")],
                vec![Text("⟨"), Cycle("(1 2)"), Cycle("(3 4)"), Text(",")],
                vec![Text(" ")],
                vec![Cycle("(5 6)"), Text("⟩")],
                vec![Text(" is new")],
            ]
        );
        assert_eq!(groups("no cycles here"), [[Text("no cycles here")]]);
    }

    #[test]
    fn other_brackets_stay_text() {
        for text in ["SL(2,3) (a partial result)", "[G : H] = 2", "[1 2; 3]", "⟨[1 0; 0…", "(1 2"]
        {
            assert_eq!(pieces(text), [Text(text)]);
        }
    }
}
