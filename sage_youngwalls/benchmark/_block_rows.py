"""The rows on large cores and on the whole Fock space, beside another release if one is given."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from . import _block_work
from ._measure import Result, faster, require_equal, seconds

_TURNS = 7


def _in_new_process(package: Path, name: str, e: int, amount: int) -> tuple[float, list]:
    command = [sys.executable, _block_work.__file__, name, str(e), str(amount)]
    paths = [str(package), *os.environ.get("PYTHONPATH", "").split(os.pathsep)]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, paths))}
    time, entries = json.loads(subprocess.check_output(command, env=environment))
    return time, sorted(entries)


def blocks(release: Path | None = None) -> Iterator[Result]:
    """``release`` is a folder that holds another ``sage_youngwalls``, with its kernel compiled."""
    here = Path(__file__).parents[2]
    for work, ours, theirs, sizes in (
        ("the RoCK block for e = 7, weight 4, as a table", "rock_block", "rock_block", (7, 4)),
        ("the RoCK block for e = 5, weight 5, as a table", "rock_block", "rock_block", (5, 5)),
        ("the whole Fock space for e = 2, n = 20", "whole_space", "runner_removal", (2, 20)),
    ):
        if release is None:
            time, entries = _in_new_process(here, ours, *sizes)
            yield Result(work, f"{len(entries):,} entries in {seconds(time)}; no --release", None)
            continue
        turns = []
        for _ in range(_TURNS):
            our_time, entries = _in_new_process(here, ours, *sizes)
            their_time, expected = _in_new_process(release, theirs, *sizes)
            require_equal(entries, expected, work)
            turns.append((their_time / our_time, our_time, their_time))
        yield faster(f"{work}, beside the other release", *sorted(turns)[_TURNS // 2][1:], 5)
