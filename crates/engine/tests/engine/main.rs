mod cases;
mod library;
mod oracle;
mod pauses;
mod properties;
mod support;
