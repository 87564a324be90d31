"""Sage's partitions, from parts that need no check."""

from __future__ import annotations

from collections.abc import Sequence

from sage.combinat.partition import Partition, Partitions
from sage.rings.integer import Integer

_PARTITIONS = Partitions()


def sage_partition(parts: Sequence[int]) -> Partition:
    """Wrap parts that are known to be a partition."""
    return _PARTITIONS.element_class(_PARTITIONS, list(map(Integer, parts)))
