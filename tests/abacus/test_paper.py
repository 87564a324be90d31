"""The worked examples of Kang and Kwon, with partitions in decreasing order."""

import pytest

from sage_youngwalls import ProperYoungWalls, TwoColoredPartition

A5, A4, B3, D4 = ["A", 5, 2], ["A", 4, 2], ["B", 3, 1], ["D", 4, 1]


def results(wall):
    return {(move.rule(), tuple(move.result().to_wall())) for move in wall.abacus().moves()}


def test_examples_2_2_and_5_1_and_5_3():
    Y = ProperYoungWalls(A5, 0)([8, -5, -5, 4, 1])
    assert Y.is_reduced()
    assert [Y.content()[i] for i in range(4)] == [5, 4, 9, 5]
    assert ("B1", (5, 5, 4, 3, 1)) in results(Y)
    assert Y.f(1).to_list() == [8, -5, -5, -5, 1]
    assert Y.f(0).to_list() == [8, 6, -5, 4, 1]
    assert results(ProperYoungWalls(D4, 0)([7, -6, -6, 3, 2])) == {("B1", (6, 6, -3, 2, 1))}


def test_example_3_1():
    Y = ProperYoungWalls(["A", 3, 1], 0)([6, 5, 3, 1])
    assert (Y.core().to_list(), Y.depth()) == ([2, 1], 3)
    assert sorted(Y.abacus(5).beads()) == [1, 3, 6, 9, 11]


def test_examples_4_1_and_4_3():
    Y = ProperYoungWalls(A4, 0)([10, 7, 5, 5, 5, 4, 1])
    assert results(Y) > {("B1", (10, 5, 5, 5, 4, 2, 1)), ("B3", (10, 7, 5, 5, 5))}
    assert len(results(Y)) == 4
    assert Y.core().to_list() == [2]


def test_example_6_2():
    assert ("B3", (8, 6, -3)) in results(ProperYoungWalls(B3, 3)([8, 6, 5, 3, 1]))
    assert results(ProperYoungWalls(B3, 0)([4, 3, 3, 1])) == {("B5", (4, 1))}


def test_examples_5_6_and_5_8():
    partition = TwoColoredPartition([-5, 4, -3, -3, -2, 1])
    assert [list(part) for part in partition.split()] == [[2, 2, 2, 2, 1, 1], [-3, 2, -1, -1, -1]]
    wall = ProperYoungWalls(D4, 0)([-6, -6, -6, 3, 3])
    assert list(wall.two_colored_partition()) == [-2, -2, -2, 1, 1]


# The type, the node, the index of the maximal weight, the depth, the wall, its tilde and pi.
BIJECTIONS = {
    "4.6": (
        (A4, 0, 0, 32),
        [19, 18, 16, 15, 15, 13, 12, 10, 10, 10, 10, 6, 4, 2],
        [],
        ([3, 3, 2, 2, 2, 2], [4, 2, 2, 1], [4, 4, 1]),
    ),
    "5.12": (
        (A5, 0, 0, 32),
        [-20, 16, -15, -15, -15, 14, 12, -10, 8, 6, 5, 5, 5, 5, 5, 4],
        [-20, 15, 15, 15, 10, -5, -5, -5, -5, -5],
        ([3, 2, 2, 1], [2, 1, 1], [1, 1, 1, 1], [3, 2, 2, 2, 2, 1, 1, 1, 1, 1]),
    ),
    "6.9": (
        (B3, 3, 0, 23),
        [39, 33, -21, -15, -15, -9, 3, 3],
        [39, 33, -21, -15, -15, -9, 3, 3],
        ([], [], [], [3, 3, 2, 2, 2, 2, 1, 1], [4, 3, 2, 1, 1], 1),
    ),
    "6.11 (1)": (
        (B3, 0, 0, 37),
        [24, 24, 21, 19, 16, 15, 15, 15, -12, -12, -12, -12, 11, -6, 3, 3, 2],
        [24, 24, -12, -12, -12, -12, 6],
        ([7, 5, 5, 5, 1, 1], [2, 1, 1, 1], [3], [2, 2, 1, 1, 1, 1, 1], [2, 2, 1, 1, 1, 1]),
    ),
    "6.11 (2)": (
        (B3, 3, 0, 38),
        [24, 22, -21, 18, 18, 18, 15, 15, 15, 13, 12, 11, 9, 9, 3, 3, 2],
        [-21, -15, -15, -15, 9, 9, 3, 3],
        ([4, 3, 3, 3, 2], [2, 1, 1], [4], [2, 2, 2, 2, 1, 1, 1, 1], [2, 1, 1, 1, 1, 1], 1),
    ),
    "6.16": (
        (B3, 0, 1, 38),
        [24, 24, 24, 21, 19, 16, 15, 15, 12, 12, 12, 12, 11, 6, 3, 3, 2],
        [24, 24, 24, -12, -12, -12, -12, 6, 3],
        ([7, 5, 5, 1, 1], [2, 1, 1, 1], [3], [2, 2, 2, 1, 1, 1, 1, 1], [2, 2, 2, 1, 1, 1, 1]),
    ),
}


@pytest.mark.parametrize("example", BIJECTIONS)
def test_bijection(example):
    (cartan_type, node, string, depth), columns, tilde, image = BIJECTIONS[example]
    Z = ProperYoungWalls(cartan_type, node)
    Y = Z(columns)
    pi = Z.weight_space(Z.maximal_weights()[string], depth).bijection()
    assert Y.depth() == depth
    assert Y.abacus().settle().to_wall().to_list() == Y.tilde().to_list() == tilde
    assert tuple(pi(Y)) == tuple(Y.quotient()) == Y.pi_0() + Y.pi_1() == image
    assert pi.inverse()(image) == Z.from_psi(*Y.psi()) == Y


def test_the_mirror_image_of_theorem_6_15():
    _, columns, _, image = BIJECTIONS["6.16"]
    Z = ProperYoungWalls(B3, 1)
    assert tuple(Z.weight_space(Z.Lambda()[0], 38).bijection()(columns)) == image
