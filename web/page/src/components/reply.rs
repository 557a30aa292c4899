//! Keeps a component supplied with the worker's reply to its current question.

use std::cell::RefCell;
use std::rc::Rc;

use subgroup_workbench::{ElementStyle, Problem, Query, Reply, State as Search};
use yew::prelude::*;

use super::store::Store;
use crate::host::client::Client;
use subgroup_message::Run;

/// While a search runs, what depends on it is asked again after this many batches.
const BATCHES_PER_REFRESH: u32 = 5;

#[derive(Clone, PartialEq)]
struct Wish {
    run: Run,
    style: ElementStyle,
    /// Changes when the same query would get another reply.
    revision: (Option<Search>, u32),
    query: Query,
}

/// The latest reply about the group on screen. It lags behind the question, so that nothing flickers.
#[derive(Clone, Default)]
pub(super) struct Heard(Option<Rc<(Wish, Reply)>>);

impl PartialEq for Heard {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

impl Heard {
    pub(super) fn reply(&self) -> Option<&Reply> {
        self.0.as_ref().map(|heard| &heard.1)
    }

    pub(super) fn query(&self) -> Option<&Query> {
        self.0.as_ref().map(|heard| &heard.0.query)
    }

    pub(super) fn problem(&self) -> Option<&Problem> {
        if let Reply::Problem(problem) = self.reply()? { Some(problem) } else { None }
    }

    /// Nothing, unless this answers exactly `query`.
    pub(super) fn only_for(self, query: Option<&Query>) -> Self {
        if self.query() == query { self } else { Self::default() }
    }
}

/// The contents of a [`Heard`], if it is this variant of [`Reply`].
macro_rules! heard {
    ($heard:expr, $variant:ident) => {
        match $heard.reply() {
            Some(subgroup_workbench::Reply::$variant(value)) => Some(value),
            _ => None,
        }
    };
}
pub(super) use heard;

struct Line {
    client: Rc<Client>,
    redraw: UseForceUpdateHandle,
    wish: Option<Wish>,
    /// The question last asked, and its ticket while it is open.
    asked: Option<Wish>,
    ticket: Option<u32>,
    is_slow: bool,
    heard: Heard,
}

impl Line {
    fn hang_up(&mut self) {
        self.ticket.take().into_iter().for_each(|ticket| self.client.cancel(ticket));
        self.asked = None;
    }

    /// Asks for the wish. A quick question is left to finish first, or fast scrolling would never get a reply.
    fn catch_up(this: &Rc<RefCell<Self>>) {
        let line = &mut *this.borrow_mut();
        let run = |wish: &Option<Wish>| wish.as_ref().map(|wish| wish.run);
        if line.asked == line.wish
            || line.ticket.is_some() && !line.is_slow && run(&line.asked) == run(&line.wish)
        {
            return;
        }
        line.hang_up();
        let Some(wish) = line.wish.clone() else { return };
        let (this, asked) = (Rc::downgrade(this), wish.clone());
        let hearer = move |reply, is_final: bool| {
            let Some(this) = this.upgrade() else { return };
            let mut line = this.borrow_mut();
            line.heard = Heard(Some(Rc::new((asked.clone(), reply))));
            (line.ticket, line.is_slow) = (line.ticket.filter(|_| !is_final), !is_final);
            let redraw = line.redraw.clone();
            drop(line);
            Self::catch_up(&this);
            redraw.force_update();
        };
        (line.asked, line.is_slow) = (Some(wish.clone()), false);
        line.ticket = Some(line.client.ask(wish.run, wish.style, wish.query, Rc::new(hearer)));
    }
}

impl Drop for Line {
    fn drop(&mut self) {
        self.hang_up();
    }
}

#[hook]
pub(super) fn use_reply(store: &Store, query: Option<Query>) -> Heard {
    let redraw = use_force_update();
    let client = store.core.client.clone();
    let line = use_mut_ref(|| Line {
        client,
        redraw,
        wish: None,
        asked: None,
        ticket: None,
        is_slow: false,
        heard: Heard::default(),
    });
    let wish = query.map(|query| {
        let revision = match (&query, &store.shown) {
            (Query::Rows { .. } | Query::Lattice(_), Some(shown)) => {
                // The first subgroups are not kept waiting.
                (
                    store.search(),
                    u32::from(shown.tally.classes > 1) * (1 + shown.batches / BATCHES_PER_REFRESH),
                )
            }
            (
                Query::Details(_)
                | Query::Highlight(_)
                | Query::Timeline(_)
                | Query::Effort(..)
                | Query::Compare(..),
                _,
            ) => (store.search(), 0),
            _ => (None, 0),
        };
        Wish { run: store.shown_run(), style: store.link.style, revision, query }
    });
    {
        let line = &mut *line.borrow_mut();
        let run = wish.as_ref().map(|wish| wish.run);
        line.heard.0.take_if(|heard| Some(heard.0.run) != run);
        line.wish = wish;
    }
    Line::catch_up(&line);
    line.borrow().heard.clone()
}
