"""The cores of one size, against filtered walls and against formulas for their number."""

import pytest
from sage.arith.misc import divisors, kronecker
from sage.combinat.partition import Partition, Partitions

from sage_youngwalls import LimitError, ProperYoungWalls, ReducedYoungWalls
from sage_youngwalls._kernel.series import cores


def test_cores_are_the_walls_alone_in_their_weight(Z, B):
    delta = Z.null_root()
    for n in range(15):
        walls = list(B.graded_component(n))
        expected = [Y for Y in walls if not B.multiplicity(Y.weight() + delta)]
        assert Z.cores(n) == B.cores(n) == expected
        assert all(Y.parent() is B for Y in B.cores(n))


def test_large_cores_account_for_all_walls(family):
    Z, n = ProperYoungWalls(*family), 120
    blocks = Z.weight_space(depth=1).first().size()
    total = 0
    for depth, size in enumerate(range(n, -1, -blocks)):
        found = Z.cores(size)
        assert {(Z(list(Y)).size(), Y.depth()) for Y in found} <= {(size, 0)}
        total += sum(Z.multiplicity(Y.weight(), depth) for Y in set(found))
    assert total == Z.graded_component(n).cardinality()


def test_the_numbers_of_cores_of_type_a():
    # The formulas of Granville and Ono for 3-cores, and of Garvan, Kim and Stanton for 5-cores.
    for n in (10**4 + 1, 10**6, 10**7 + 2):
        expected = sum(kronecker(d, 3) for d in divisors(3 * n + 1))
        assert len(ProperYoungWalls("A2~").cores(n)) == expected
    expected = sum(kronecker(d, 5) * (301 // d) for d in divisors(301))
    assert len(set(ProperYoungWalls("A4~").cores(300))) == expected
    staircase = list(range(10**4, 0, -1))
    assert ProperYoungWalls("A1~").cores(sum(staircase)) == [staircase]
    assert ProperYoungWalls("A1~").cores(sum(staircase) + 1) == []


def test_high_rank():
    assert ProperYoungWalls(["A", 200, 1], 77).cores(9) == Partitions(9).list()
    assert ProperYoungWalls(["A", 200, 2]).cores(12) == Partitions(12, max_slope=-1).list()
    expected = [la for la in Partitions(16) if Partition(la).is_core(11)]
    assert ReducedYoungWalls(["A", 10, 1]).cores(16) == expected


def test_refusals(monkeypatch):
    Z = ProperYoungWalls("A9~")
    with pytest.raises(ValueError, match="must not be negative"):
        Z.cores(-1)
    with pytest.raises(TypeError, match="must be an integer"):
        Z.cores(2.5)
    with pytest.raises(LimitError):
        Z.cores(10**100)
    monkeypatch.setattr(cores, "CORE_STEPS", cores.CORE_STEPS._replace(most=10**6))
    with pytest.raises(LimitError, match="steps to list the cores"):
        Z.cores(10**4)
    assert not hasattr(ProperYoungWalls("C2~"), "cores")
    assert not hasattr(ProperYoungWalls("A2~", [0, 1]), "cores")
