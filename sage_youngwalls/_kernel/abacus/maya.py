"""
Partitions as Maya diagrams.

A partition of some *charge* puts its ``j``-th bead (from 0) at
``part - j - 1 + charge``. The diagram is recorded by its *excitations*, in
decreasing order: the beads at non-negative places, and the gaps at negative ones.
"""

from __future__ import annotations

from collections.abc import Sequence


def excitations(partition: Sequence[int], charge: int) -> list[int]:
    """Return the excitations of a partition."""
    found = []
    gap = -1
    for row in range(len(partition)):
        part = partition[row]
        place = part - row - 1 + charge
        if place >= 0:
            found.append(place)
        else:
            while gap > place:
                found.append(gap)
                gap -= 1
            gap = place - 1
    sea = charge - len(partition)
    for place in range(sea - 1, -1, -1):
        found.append(place)
    for place in range(gap, sea - 1, -1):
        found.append(place)
    return found


def charge_of(places: Sequence[int]) -> int:
    """Return the charge of the diagram with these excitations."""
    charge = 0
    for place in places:
        charge += 1 if place >= 0 else -1
    return charge


def length_bound(places: Sequence[int]) -> int:
    """Return the number of beads above the last gap or above the negative places."""
    if places and places[-1] < 0:
        return charge_of(places) - places[-1]
    return len(places)


def from_excitations(places: Sequence[int]) -> tuple[int, ...]:
    """Return the partition with these excitations."""
    charge = charge_of(places)
    parts: list[int] = []
    bead = -1
    for place in places:
        if place >= 0:
            part = place + len(parts) + 1 - charge
            if part > 0:
                parts.append(part)
        else:
            part = bead + len(parts) + 1 - charge
            for _ in range(bead - place):
                parts.append(part)
            bead = place - 1
    return tuple(parts)


def runner_excitations(partition: Sequence[int], runners: int, charge: int = 0) -> list[list[int]]:
    """Return the excitations of each runner."""
    found: list[list[int]] = [[] for _ in range(runners)]
    for place in excitations(partition, charge):
        found[place % runners].append(place // runners)
    return found


def conjugate(partition: Sequence[int]) -> tuple[int, ...]:
    """Return the conjugate partition."""
    parts: list[int] = []
    for length in range(len(partition), 0, -1):
        part = partition[length - 1]
        for _ in range(part - len(parts)):
            parts.append(length)
    return tuple(parts)
