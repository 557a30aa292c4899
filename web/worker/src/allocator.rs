//! Tells the page when memory runs out. Rust then aborts without a panic, which would otherwise
//! look like any other crash.

#![expect(unsafe_code, reason = "an allocator is an unsafe trait")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicBool, Ordering};

use subgroup_message::Response;

use crate::outbox::send;

#[global_allocator]
static ALLOCATOR: ReportingAllocator = ReportingAllocator;

/// Sending needs a few bytes, and must not be tried again if even those are refused.
static HAS_REPORTED: AtomicBool = AtomicBool::new(false);

struct ReportingAllocator;

fn reported(block: *mut u8) -> *mut u8 {
    if block.is_null() && !HAS_REPORTED.swap(true, Ordering::Relaxed) {
        send(Response::OutOfMemory);
    }
    block
}

// None of these may be inlined. `System` keeps a header before each block, and once the optimiser
// sees that being read, it takes it for part of a zeroed block and the heap is corrupted.
//
// SAFETY: every call is passed on to `System` unchanged, and so is its result.
unsafe impl GlobalAlloc for ReportingAllocator {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's guarantees are those that `System` asks for.
        reported(unsafe { System.alloc(layout) })
    }

    #[inline(never)]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as for `alloc`.
        reported(unsafe { System.alloc_zeroed(layout) })
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as for `alloc`.
        reported(unsafe { System.realloc(block, layout, size) })
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as for `alloc`.
        unsafe { System.dealloc(block, layout) }
    }
}
