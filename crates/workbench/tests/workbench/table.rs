use std::collections::BTreeMap;

use subgroup_workbench::{
    Choice, Colouring, Conventions, Query, TableOptions, TableOrder, TableQuery, Tile, TileOptions,
    TileQuery, Workbench,
};

use crate::{labels, searched};

fn whole_table(workbench: &Workbench, table: TableOptions) -> Tile {
    let all = 0..u32::MAX;
    let tile = TileOptions { rows: all.clone(), columns: all, ..TileOptions::default() };
    TileQuery { table, tile }.ask(workbench).unwrap()
}

#[test]
fn an_element_keeps_its_colour_when_the_table_is_sorted_again() {
    let workbench = &searched("S4");
    let colours = |ordering| {
        let table = TableOptions {
            ordering,
            colouring: Colouring::Element,
            subgroup: labels(&["(1 2 3)"]),
            ..TableOptions::default()
        };
        let rows = whole_table(workbench, table.clone()).rows;
        let colours = TableQuery { table }.ask(workbench).unwrap().colours;
        rows.iter().map(|row| row.element).zip(colours).collect::<BTreeMap<_, _>>()
    };
    let unsorted = colours(TableOrder::Element);
    assert_eq!(unsorted.len(), 24);
    for &(ordering, ..) in TableOrder::ALL {
        assert_eq!(colours(ordering), unsorted);
    }
}

#[test]
fn blocks_are_single_cosets_just_when_the_subgroup_is_normal() {
    for left_to_right in [false, true] {
        let conventions = Conventions { left_to_right, ..Conventions::default() };
        let workbench = Workbench::open("S4", conventions).unwrap();
        for (generators, is_normal) in
            [(["(1 2)(3 4)", "(1 3)(2 4)"], true), (["(1 2)", "(3 4)"], false)]
        {
            let table = TableOptions { subgroup: labels(&generators), ..TableOptions::default() };
            let cells = whole_table(&workbench, table).cells;
            let coset = |row: usize, column: usize| cells[24 * row + column] / 4;
            assert_eq!(
                (0..576).all(|i| coset(i / 24, i % 24) == coset(i / 96 * 4, i % 24 / 4 * 4)),
                is_normal
            );
        }
    }
}
