//! The page's side of the conversation with its workers.
//!
//! The browser is behind the trait [`WorkerPort`], so all of this is tested without one.

mod handle;
mod pool;
mod port;
mod subscription;
#[cfg(test)]
mod tests;
mod worker_client;

pub(crate) use port::{WorkerEvent, WorkerPort};
pub(crate) use subscription::{QueryKey, QueryResult, Subscription};
pub(crate) use worker_client::{QueryUpdate, WorkerClient};
