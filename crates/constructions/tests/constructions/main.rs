mod classical;
mod exact;
mod families;
mod oracle;
mod products;
mod support;
