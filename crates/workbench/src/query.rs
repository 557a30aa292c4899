//! Everything the page can ask, and the replies.

use serde::{Deserialize, Serialize};
use subgroup_engine::ClassId;

use crate::{
    Address, Answer, Card, Cell, Comparison, Conventions, Details, Effort, Export, Fact, Highlight,
    Highlighted, Key, Lattice, LatticeRequest, ListRequest, Method, Plan, Problem, Restriction,
    Rows, State, Step, TableInfo, TableRequest, Thumbnail, Tile, TileRequest, Timeline, Workbench,
    gallery,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Query {
    /// The number of pairs H < K with H maximal in K. `tests/bench/inclusions.js` needs it to come first.
    Inclusions,
    Rows {
        list: ListRequest,
        first: u64,
        count: u32,
    },
    PlaceInList(ListRequest, Key),
    AddressOf(Key),
    Lattice(LatticeRequest),
    Highlight(Highlight),
    Details(Vec<Address>),
    SubgroupFacts(Address),
    GroupFacts,
    /// The group's structure, if it is known and its title does not say it.
    Name,
    Examples(Vec<Address>),
    Calculate(String, Vec<Address>),
    Table(TableRequest),
    Tile(TableRequest, TileRequest),
    Cell {
        table: TableRequest,
        row: u32,
        column: u32,
    },
    Timeline(Plan),
    Step(Plan, u32),
    Effort(Method, Restriction),
    Compare(String, LatticeRequest),
    Export(Export, ListRequest),
    TableFile {
        table: TableRequest,
        latex: bool,
    },
    // These need no group.
    Gallery {
        search: String,
        limit: u32,
        conventions: Conventions,
    },
    Thumbnail((u32, u32)),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Count(u64),
    Nothing,
    Problem(Box<Problem>),
    /// Not the reply yet: how the work on it is going.
    Working(String),
    Text(String),
    Rows(Rows),
    Address(Address),
    Lattice(Lattice),
    Highlighted(Highlighted),
    Details(Details),
    Facts(Vec<Fact>),
    Examples(Vec<(String, String)>),
    Answer(Answer),
    Table(TableInfo),
    Tile(Tile),
    Cell(Cell),
    Timeline(Timeline),
    Step(Step),
    Effort(Effort),
    Comparison(Comparison),
    Gallery {
        total: u32,
        cards: Vec<Card>,
    },
    Thumbnail(Thumbnail),
}

type Piece = Result<Option<Reply>, Box<Problem>>;

impl Workbench {
    fn count_inclusions(&mut self) -> Option<Reply> {
        if self.state() == State::Running || !self.find_next_inclusions() {
            return None;
        }
        let below = |(id, maximal): (ClassId, &Vec<(ClassId, u32)>)| {
            u64::from(self.length(id))
                * maximal.iter().map(|&(_, count)| u64::from(count)).sum::<u64>()
        };
        let count = self.search.class_ids().zip(&self.inclusions).map(below).sum();
        Some(if self.is_complete() { Reply::Count(count) } else { Reply::Nothing })
    }

    fn table_file(&mut self, request: &TableRequest, latex: bool) -> Result<String, Box<Problem>> {
        let table = self.table(request)?;
        Ok(if latex {
            subgroup_diagram::latex(&table, &self.reading.title)
        } else {
            subgroup_diagram::csv(&table)
        })
    }
}

impl Query {
    /// Does a bounded piece of the work. `None` means "ask again".
    pub fn advance(&self, bench: Option<&mut Workbench>) -> Option<Reply> {
        let piece = match (self, bench) {
            (Self::Gallery { search, limit, conventions }, _) => {
                let (total, cards) = gallery::cards(search, *limit, *conventions);
                Ok(Some(Reply::Gallery { total, cards }))
            }
            (&Self::Thumbnail(id), _) => {
                gallery::thumbnail(id).map(|thumbnail| Some(Reply::Thumbnail(thumbnail)))
            }
            (_, Some(bench)) => self.advance_on(bench),
            (_, None) => Ok(Some(Reply::Nothing)),
        };
        piece.unwrap_or_else(|problem| Some(Reply::Problem(problem)))
    }

    fn advance_on(&self, bench: &mut Workbench) -> Piece {
        Ok(Some(match self {
            Self::Inclusions => return Ok(bench.count_inclusions()),
            Self::Rows { list, first, count } => Reply::Rows(bench.rows(list, *first, *count)),
            Self::PlaceInList(list, key) => {
                bench.place_in_list(list, *key).map_or(Reply::Nothing, Reply::Count)
            }
            Self::AddressOf(key) => bench.member(*key).map_or(Reply::Nothing, |member| {
                let generators = bench.few_generators(member);
                Reply::Address(bench.address(&generators))
            }),
            Self::Lattice(request) => return Ok(bench.lattice(request)?.map(Reply::Lattice)),
            Self::Highlight(highlight) => Reply::Highlighted(bench.highlight(*highlight)),
            Self::Details(selection) => Reply::Details(bench.details(selection)?),
            Self::SubgroupFacts(address) => Reply::Facts(bench.subgroup_facts(address)?),
            Self::Name => bench.structure().map_or(Reply::Nothing, Reply::Text),
            Self::GroupFacts => Reply::Facts(bench.group_facts()),
            Self::Examples(selection) => Reply::Examples(bench.examples(selection)?),
            Self::Calculate(text, selection) => Reply::Answer(bench.calculate(text, selection)?),
            Self::Table(table) => Reply::Table(bench.table_info(table)?),
            Self::Tile(table, tile) => Reply::Tile(bench.tile(table, tile)?),
            Self::Cell { table, row, column } => Reply::Cell(bench.cell(table, *row, *column)?),
            Self::Timeline(plan) => {
                return Ok(bench.follow(plan)?.then(|| Reply::Timeline(bench.timeline(plan))));
            }
            Self::Step(plan, number) => {
                bench.step(plan, *number).map_or(Reply::Nothing, Reply::Step)
            }
            Self::Effort(method, restriction) => {
                return Ok(Some(bench.effort(*method, *restriction))
                    .filter(|effort| effort.has_ended)
                    .map(Reply::Effort));
            }
            Self::Compare(text, request) => {
                return Ok(bench.compare(text, request)?.map(Reply::Comparison));
            }
            Self::Export(format, list) => Reply::Text(bench.export(*format, list)),
            Self::TableFile { table, latex } => Reply::Text(bench.table_file(table, *latex)?),
            Self::Gallery { .. } | Self::Thumbnail(_) => return Ok(self.advance(None)),
        }))
    }

    /// Something to show while the reply is being worked out.
    pub fn interim(&self, bench: &mut Workbench) -> Reply {
        match self {
            Self::Lattice(request) => Reply::Lattice(bench.provisional_lattice(request)),
            Self::Effort(method, restriction) => Reply::Effort(bench.effort(*method, *restriction)),
            Self::Timeline(_) => Reply::Working(bench.following()),
            _ => Reply::Working("Working…".to_owned()),
        }
    }
}
