"""Writes the records that ../programs.rs reads."""

from collections import Counter


def record(class_count, element_orders, *texts):
    counts = " ".join(f"{order}:{count}" for order, count in sorted(Counter(element_orders).items()))
    for text in texts:
        print(f"@@ {class_count} {counts}\n{text}")
