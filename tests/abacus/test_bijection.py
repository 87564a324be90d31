"""The bijection, cores and quotients, ranking and sampling."""

import random
from collections import Counter
from itertools import islice, product

import pytest
from block_model import BlockModel
from cases import random_word, signed_heights, walls_up_to
from hypothesis import given, strategies
from sage.categories.morphism import Morphism
from sage.combinat.partition import Partition, Partitions
from sage.misc.randstate import set_random_seed

from sage_youngwalls import ProperYoungWalls, ReducedYoungWalls


def content_of(Z, weight):
    return tuple(Z.weight_space(weight).first().content()[i] for i in Z.index_set())


def defined_members(name, size):
    """List a factor straight from its definition, as tuples of entries."""

    def balanced(total, reduced):
        everything = Partitions(total)
        kept = (
            [p.conjugate() for p in everything if len(set(p)) == len(p)] if reduced else everything
        )
        return [p for p in kept if not p.core(2)]

    if name == "Q":
        return [
            (mu, nu, c)
            for half in range(size + 1)
            for mu in balanced(2 * half, True)
            if len(mu) % 2 == 0 and (rest := size - 2 * half + len(mu) // 2) >= 0
            for nu in Partitions(rest)
            if len(nu) <= len(mu)
            for c in range(2 if mu else 1)
        ]
    if name.startswith("OP"):
        partitions = Partitions(2 * size + (name == "OP_odd"))
        return [(p,) for p in partitions if all(part % 2 for part in p)]
    return [(p,) for p in (Partitions(size) if name == "P" else balanced(2 * size, name == "DP_0"))]


def defined_codomain(case, string, depth):
    """List the right-hand side of Theorem 3.2, 4.5, 5.11, 6.10 or 6.15."""
    (letter, number, twist), node = case
    P = ("P", 1)
    if (letter, twist) == ("A", 1):
        factors = [P] * (number + 1)
    elif letter == "A":
        factors = [P] * (number // 2 + 1) + [("DP_0", 2)] * (number % 2)
    elif letter == "D":
        factors = [P] + [("P", 2)] * (number - 1)
        factors = factors if twist == 2 else [P] * (number - 2) + [("P_0", 1), ("DP_0", 1)]
    elif node == number:
        factors = [P] * number + [("Q", 1)]
    else:
        factors = [("OP_odd" if string else "OP_even", 1), *[P] * number, ("DP_0", 2)]
    return {
        sum(members, ())
        for sizes in product(range(depth + 1), repeat=len(factors))
        if sum(size * scale for size, (_, scale) in zip(sizes, factors, strict=True)) == depth
        for members in product(*map(defined_members, (name for name, _ in factors), sizes))
    }


def test_pi_maps_a_brute_force_weight_space_onto_the_defined_codomain(case, Z, B, model):
    null_root = tuple(Z.cartan_type().a())
    for string, weight in enumerate(Z.maximal_weights()):
        for depth in range(min(24 // sum(null_root), 7) + 1):
            content = tuple(
                k + depth * d for k, d in zip(content_of(Z, weight), null_root, strict=True)
            )
            walls = model.with_content(content)
            W = Z.weight_space(weight, depth)
            pi = W.bijection()
            images = [pi(wall) for wall in walls]
            assert isinstance(pi, Morphism) and pi.domain() is W and pi.image() is pi.codomain()
            assert len(set(images)) == len(walls) == W.cardinality() == pi.codomain().cardinality()
            assert set(map(tuple, images)) == defined_codomain(case, string, depth)
            assert [tuple(pi.inverse()(tuple(image))) for image in images] == walls
            assert sorted(map(tuple, W)) == sorted(walls)
            assert list(map(pi, W)) == list(pi.codomain())
            reduced = filter(model.is_reduced, walls)
            assert sorted(map(tuple, B.weight_space(weight, depth))) == sorted(reduced)


@pytest.mark.parametrize("case", [(("B", 2, 1), 2), (("B", 2, 1), 0), (("D", 3, 1), 0)])
def test_deeper_codomains_are_as_defined(case):
    Z = ProperYoungWalls(*case)
    for string, weight in enumerate(Z.maximal_weights()):
        quotients = Z.weight_space(weight, 9).bijection().codomain()
        assert set(map(tuple, quotients)) == defined_codomain(case, string, 9)
        assert [quotients.rank(t) for t in quotients] == list(range(quotients.cardinality()))


def test_every_weight_space(Z, B, model):
    for size in range(15):
        by_weight = {}
        for wall in model.with_size(size):
            by_weight.setdefault(Z(wall).weight(), []).append(wall)
        for weight, walls in by_weight.items():
            W = Z.weight_space(weight)
            assert sorted(map(tuple, W)) == sorted(walls) and Z.multiplicity(weight) == len(walls)
            assert list(map(W.bijection(), W)) == list(W.bijection().codomain())
            reduced = sorted(filter(model.is_reduced, walls))
            assert sorted(map(tuple, B.weight_space(weight))) == reduced
            assert B.multiplicity(weight) == len(reduced)


def assert_core_and_quotient(Y):
    Z = Y.parent()
    core, depth, quotient = Y.core(), Y.depth(), Y.quotient()
    assert Y.weight() == core.weight() - depth * Z.weight_lattice_realization().null_root()
    assert Z(core.to_list()).is_reduced() and core.depth() == 0
    assert Z.from_core_and_quotient(core, tuple(quotient)) == Y
    assert quotient == Z.weight_space(Y.weight()).bijection()(Y)
    assert tuple(quotient) in quotient.parent()


def test_cores_are_the_walls_with_no_wall_a_null_root_higher(Z, model):
    null_root = tuple(Z.cartan_type().a())
    contents = Counter(model.content(wall) for n in range(14) for wall in model.with_size(n))
    for Y in walls_up_to(Z, 13):
        content = model.content(tuple(Y))
        is_maximal = tuple(k - d for k, d in zip(content, null_root, strict=True)) not in contents
        assert (Y.core() == Y) == is_maximal == (contents[content] == 1 and Y.depth() == 0)
        assert_core_and_quotient(Y)


@given(data=strategies.data())
def test_cores_and_quotients_of_large_walls(family, data):
    heights = data.draw(signed_heights(BlockModel.of(*family), 400, 60))
    assert_core_and_quotient(ProperYoungWalls(*family)(heights))


@pytest.mark.parametrize("e", [2, 3, 4, 5])
def test_type_a_matches_sage_partitions(e):
    for node in range(e):
        Z = ProperYoungWalls(["A", e - 1, 1], node)
        for partition in [*Partitions(11), Partition([31, 17, 17, 8, 3, 3, 3, 1])]:
            assert Z(partition).core().associated_partition() == partition.core(e)
            assert tuple(Z(partition).quotient()) == tuple(partition.quotient(e))


@pytest.mark.parametrize("case", [(("A", 4, 2), 0), (("D", 4, 2), 3)])
def test_bar_quotients_are_read_from_maya_diagrams(case):
    Z, period = ProperYoungWalls(*case), BlockModel.of(*case).period
    for Y in walls_up_to(Z, 22):
        assert Y.core() == Y.tilde()
        for k, partition in enumerate(Y.quotient()[1:], 1):
            beads = [row for row in range(12) if period * (row + 1) - k in Y]
            beads += [-1 - row for row in range(12) if period * row + k not in Y]
            gaps = [place for place in range(-12, 12) if place not in beads]
            parts = [sum(gap < bead for gap in gaps) for bead in sorted(beads, reverse=True)]
            assert partition == Partition(parts)


def test_the_quotient_is_constant_on_weyl_orbits_where_it_is_transported(Z):
    if Z._pattern.runner_of_shape(3) is None:
        pytest.skip("the quotient of this type is read off the abacus, not transported")
    rng = random.Random(0)
    for Y in walls_up_to(Z, 12):
        dominant = Y
        while negative := [i for i in Z.index_set() if dominant.weight()[i] < 0]:
            dominant = dominant.s(rng.choice(negative))
        assert tuple(Y.quotient()) == dominant.pi_0() + dominant.pi_1()


def test_the_bijection_does_not_replay_moves():
    Z = ProperYoungWalls(["B", 3, 1])
    image = ([2 * 10**13 + 1, 1], [10**13], [], [10**13], [])
    assert tuple(Z.from_core_and_quotient([], image).quotient()) == image


def test_ranks_follow_iteration(Z):
    for weight in (*Z.maximal_weights(), Z.ground_state().f_string(random_word(Z, 2, 0)).weight()):
        W = Z.weight_space(weight, 4)
        walls = W.list()
        assert [W.unrank(r) for r in range(len(walls))] == walls
        assert [W.rank(Y) for Y in walls] == list(range(len(walls)))
        for start in range(0, len(walls) + 1, 7):
            assert list(W.iterator_range(start)) == walls[start:]
        assert (W[3:9], W[::-5], W[-1], W.last()) == (walls[3:9], walls[::-5], walls[-1], walls[-1])


def test_huge_weight_spaces(family):
    Z = ProperYoungWalls(*family)
    set_random_seed(0)
    for weight in (*Z.maximal_weights(), Z.ground_state().f_string(random_word(Z, 9, 0)).weight()):
        W = Z.weight_space(weight, 100)
        for rank in (0, W.cardinality() - 30, *(W.rank(W.random_element()) for _ in range(4))):
            walls = list(islice(W.iterator_range(rank), 30))
            assert W.next(walls[0]) == walls[1]
            assert [W.rank(Y.to_list()) for Y in walls] == list(range(rank, rank + 30))


def test_a_long_listing_is_complete(family):
    Z = ProperYoungWalls(*family)
    depth = next(m for m in range(99) if Z.multiplicity(depth=m) > 20000)
    W = Z.weight_space(depth=depth)
    walls = W.list()
    assert len(set(walls)) == len(walls) == W.cardinality()
    assert all(W.rank(walls[r].to_list()) == r for r in range(0, len(walls), 97))


def test_reduced_weight_spaces_are_lazy(B):
    W = B.weight_space(B.ground_state().f_string(random_word(B, 9, 0)).weight(), 100)
    walls = list(islice(W, 50))
    assert len(set(walls)) == 50 and all(Y.to_list() in W for Y in walls)


@pytest.mark.parametrize("crystal", [ProperYoungWalls, ReducedYoungWalls])
def test_sampling_is_uniform_and_seeded(family, crystal):
    W = crystal(*family).weight_space(depth=3)
    size = W.cardinality()
    set_random_seed(1)
    draws = [W.random_element() for _ in range(40 * size)]
    counts = Counter(draws)
    assert set(counts) == set(W)
    # Chi-squared, within four standard deviations of its mean.
    assert sum((c - 40) ** 2 / 40 for c in counts.values()) < size - 1 + 4 * (2 * size) ** 0.5
    set_random_seed(1)
    assert [W.random_element() for _ in range(20)] == draws[:20]
