"""
Files of canonical vectors.

A file is gzip, which gives it a checksum, around lines of JSON. The manual
describes the lines. Reading checks everything before it changes anything.
"""

from __future__ import annotations

import gzip
import json
import os
import zlib
from array import array
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any
from uuid import uuid4

from ..limits import EXPONENT, HEIGHT
from ..walls.patterns import Columns
from .canonical import CanonicalBasis
from .vectors import Space, Vector

FORMAT = "sage_youngwalls canonical vectors"
VERSION = 1

Filename = str | os.PathLike[str]


def _records(basis: CanonicalBasis) -> Iterator[Any]:
    pattern, pool = basis.rules.pattern, basis.pool
    by_space: dict[Space, list[Vector]] = {}
    for vector in basis.vectors.values():
        by_space.setdefault(vector.space, []).append(vector)
    yield {
        "format": FORMAT,
        "version": VERSION,
        "cartan_type": pattern.cartan_type,
        "weight": pattern.node,
        "polynomials": pool.count,
        "spaces": len(by_space),
    }
    for handle in range(pool.count):
        yield [pool.low(handle), *pool.dense(handle)]
    for space, vectors in by_space.items():
        yield {"walls": len(space.walls), "vectors": len(vectors)}
        yield from space.walls
        for vector in vectors:
            yield vector.arrays()


def write_vectors(basis: CanonicalBasis, filename: Filename) -> None:
    """Write beside the file and then rename, so that a crash leaves the old file whole."""
    path = Path(filename).expanduser().resolve()
    if not path.parent.is_dir():
        raise FileNotFoundError(f"there is no directory {path.parent}")
    temporary = path.with_name(f".{uuid4().hex}.partial")
    encode = json.JSONEncoder(separators=(",", ":")).encode
    try:
        with open(temporary, "xb") as file:
            with gzip.open(file, "wt", compresslevel=1, encoding="ascii") as stream:
                for record in _records(basis):
                    stream.write(encode(record) + "\n")
            file.flush()
            os.fsync(file.fileno())
        os.replace(temporary, path)
    finally:
        temporary.unlink(missing_ok=True)


class _Refusal(ValueError):
    """A sound file that is not for this space or this release."""


def _require(condition: object, fault: str) -> None:
    if not condition:
        raise ValueError(fault)


def _integers(stream: IO[str]) -> list[int]:
    values = json.loads(stream.readline())
    _require(isinstance(values, list) and set(map(type, values)) <= {int}, "a line is not integers")
    return values


def _read_header(basis: CanonicalBasis, stream: IO[str]) -> dict[str, Any]:
    header = json.loads(stream.readline(1000))
    _require(isinstance(header, dict) and header.get("format") == FORMAT, "it has another format")
    if header["version"] != VERSION:
        raise _Refusal(f"has format version {header['version']}, and this release reads {VERSION}")
    pattern = basis.rules.pattern
    found, own = (
        (header["cartan_type"], header["weight"]),
        (list(pattern.cartan_type), pattern.node),
    )
    if found != own:
        names = ("of type {} and weight Lambda[{}]".format(*space) for space in (found, own))
        raise _Refusal("holds vectors {}, not {}".format(*names))
    return header


def _read(basis: CanonicalBasis, stream: IO[str]) -> dict[Columns, Vector]:
    """Return the new vectors. Walls and polynomials that are stored on the way stay unused."""
    rules, pool = basis.rules, basis.pool
    header = _read_header(basis, stream)
    handles = array("i")
    for _ in range(header["polynomials"]):
        low, *dense = _integers(stream)
        _require(abs(low) <= EXPONENT.most and any(dense), "a polynomial is malformed")
        handles.append(pool.store({degree: c for degree, c in enumerate(dense, low) if c}))
    vectors = {}
    for _ in range(header["spaces"]):
        counts = json.loads(stream.readline())
        space, rows = None, []
        for _ in range(counts["walls"]):
            wall = tuple(_integers(stream))
            proper = all(0 < abs(h) <= HEIGHT.most for h in wall) and rules.first_improper(wall) < 0
            _require(proper, "a wall is not proper")
            content = tuple(rules.content(wall))
            space = space or basis.space(content)
            _require(content == space.content, "the walls of a vector differ in weight")
            rows.append(space.row(wall))
        for _ in range(counts["vectors"]):
            places, numbers = json.loads(stream.readline())
            _require(len(set(places)) == len(places) == len(numbers) > 0, "a vector is malformed")
            _require(min(places) >= 0 and min(numbers) >= 0, "a vector is malformed")
            assert space is not None
            vector = Vector(
                space,
                pool,
                array("i", map(rows.__getitem__, places)),
                array("i", map(handles.__getitem__, numbers)),
            )
            [(row, handle)] = vector.low_entries(0, False)
            wall = space.walls[row]
            congruent = handle == basis.one and rules.is_reduced(wall)
            _require(congruent, "a vector is not congruent to a reduced wall")
            if wall not in basis.vectors:
                vectors[wall] = vector
    # Reading past the end makes gzip check its sum.
    _require(not stream.read(1), "there is text after the last vector")
    return vectors


def read_vectors(basis: CanonicalBasis, filename: Filename) -> int:
    """Add the vectors of a file, and return how many were new."""
    with gzip.open(Path(filename).expanduser(), "rt", encoding="ascii") as stream:
        try:
            vectors = _read(basis, stream)
        except _Refusal as refusal:
            raise ValueError(f"{filename} {refusal}") from None
        except (
            AssertionError,
            EOFError,
            LookupError,
            TypeError,
            ValueError,
            gzip.BadGzipFile,
            zlib.error,
        ) as error:
            raise ValueError(
                f"{filename} is truncated, damaged or not a file of canonical vectors ({error})"
            ) from None
    basis.vectors.update(vectors)
    return len(vectors)
