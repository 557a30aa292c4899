use subgroup_workbench::{
    GeneratorsQuery, ListOptions, Query, RowIndexQuery, RowsQuery, SelectionQuery,
};

use crate::searched;

#[test]
fn a_row_its_generators_and_its_index_agree() {
    for text in ["S4", "S7", "D500", "GL(2,4)", "Z4 x Z6", "<a, b | a^2, b^3, (ab)^5>", "S4 / V4"] {
        let workbench = &searched(text);
        let list = ListOptions::default();
        let total = workbench.counts().subgroups;
        for first in (0..total).step_by(total as usize / 20 + 1) {
            let id = RowsQuery { list, first, count: 1 }.ask(workbench).unwrap().rows[0].id;
            let selection = vec![GeneratorsQuery { id }.ask(workbench).unwrap().unwrap()];
            let selection = SelectionQuery { selection }.ask(workbench).unwrap();
            assert_eq!(selection.selected[0].id, Some(id), "{text}");
            assert_eq!(RowIndexQuery { list, id }.ask(workbench), Ok(Some(first)), "{text}");
        }
    }
}
