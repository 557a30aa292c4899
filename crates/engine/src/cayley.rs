//! Fills a Cayley table from a few of its rows.

use crate::budget::count_work;

/// The table of `n` elements, row after row, or `None` if `row` fails.
///
/// Since (sx)y = s(xy), the row of sx follows from those of s and x. So `row` is called only for
/// a set of generators, which are taken from `preferred` as far as possible.
pub(crate) fn fill_table<T: Copy + Default + Into<u32>>(
    n: usize,
    preferred: impl Iterator<Item = usize>,
    row: impl Fn(usize) -> Option<Vec<T>>,
) -> Option<Vec<T>> {
    let mut table = vec![T::default(); n * n];
    let mut is_filled = vec![false; n];
    let mut filled = Vec::new();
    let mut generator_rows = Vec::new();
    let mut row_of_x = Vec::new();
    for generator in preferred.chain(0..n) {
        if is_filled[generator] {
            continue;
        }
        let generator_row = row(generator)?;
        table[generator * n..][..n].copy_from_slice(&generator_row);
        generator_rows.push(generator_row);
        is_filled[generator] = true;
        filled.push(generator);
        let mut next = 0;
        while let Some(&x) = filled.get(next) {
            next += 1;
            for s in &generator_rows {
                let sx = s[x].into() as usize;
                if is_filled[sx] {
                    continue;
                }
                table[x * n..][..n].clone_into(&mut row_of_x);
                for (entry, &xy) in table[sx * n..][..n].iter_mut().zip(&row_of_x) {
                    *entry = s[xy.into() as usize];
                }
                is_filled[sx] = true;
                filled.push(sx);
            }
        }
    }
    // The entries are read and written in order, which is far quicker than multiplying.
    count_work(n * n / 8);
    Some(table)
}
