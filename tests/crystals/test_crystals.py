"""The crystals against the block model, the axioms, and Sage's models."""

from itertools import islice

import pytest
from block_model import BlockModel
from cases import fundamental, random_word, signed_heights, walls_up_to
from hypothesis import given, strategies
from sage.categories.highest_weight_crystals import HighestWeightCrystals
from sage.categories.infinite_enumerated_sets import InfiniteEnumeratedSets
from sage.categories.regular_crystals import RegularCrystals
from sage.combinat.crystals.littelmann_path import CrystalOfLSPaths
from sage.combinat.crystals.monomial_crystals import CrystalOfNakajimaMonomials
from sage.combinat.partition import Partitions
from sage.misc.sage_unittest import TestSuite as SageTestSuite

from sage_youngwalls import ProperYoungWalls, ReducedYoungWalls, TwoColoredPartitions


def columns(wall):
    return None if wall is None else tuple(wall)


def assert_matches_model(Y, model):
    wall = tuple(map(int, Y))
    assert tuple(Y.content()[i] for i in model.colors) == model.content(wall)
    assert Y.is_reduced() == model.is_reduced(wall)
    for i in model.colors:
        assert Y.signature(i) == "".join(symbol for symbol, _ in model.signature(wall, i))
        assert (columns(Y.f(i)), columns(Y.e(i))) == (model.f(wall, i), model.e(wall, i))
        for sign, found in ((1, Y.admissible_slots(i)), (-1, Y.removable_blocks(i))):
            places = range(len(wall) + 1)
            assert found == [c for c in places if model.changed(wall, c, i, sign) is not None]


def assert_axioms(Y):
    lattice = Y.parent().weight_lattice_realization()
    weight = Y.weight()
    for i in Y.index_set():
        assert Y.phi(i) - Y.epsilon(i) == weight[i]
        assert (Y.f(i) is None, Y.e(i) is None) == (Y.phi(i) == 0, Y.epsilon(i) == 0)
        if (lower := Y.f(i)) is not None:
            assert lower.e(i) == Y
            assert lower.weight() == weight - lattice.simple_root(i)
            assert (lower.epsilon(i), lower.phi(i)) == (Y.epsilon(i) + 1, Y.phi(i) - 1)
        if (higher := Y.e(i)) is not None:
            assert higher.f(i) == Y


def assert_decomposes(Y):
    Z = Y.parent()
    partition, reduced = Y.decompose()
    shift = Z.shift(partition)
    assert partition in Partitions()
    assert reduced.parent() is Z.reduced_walls() and reduced.is_reduced()
    assert shift(reduced) == Y
    assert Y.to_highest_weight()[0] == Z.module_generators[partition]
    for i in Z.index_set():
        assert (shift(reduced.f(i)), shift(reduced.e(i))) == (Y.f(i), Y.e(i))


def test_cartan_data_match_sage(Z):
    pattern, cartan_type = Z._pattern, Z.cartan_type()
    matrix, colors = cartan_type.cartan_matrix(), Z.index_set()
    assert [[root.get(i, 0) for i in colors] for root in pattern.simple_roots] == [
        list(column) for column in matrix.columns()
    ]
    assert list(pattern.symmetrizer) == list(cartan_type.symmetrizer())
    assert list(pattern.null_root) == list(cartan_type.a())


def test_the_weights_accepted_are_those_of_level_one(Z):
    for i, weight in enumerate(Z.Lambda()):
        if weight.level() == 1:
            assert ProperYoungWalls(Z.cartan_type(), i).highest_weight() == weight
        else:
            with pytest.raises(ValueError, match="level 1"):
                ProperYoungWalls(Z.cartan_type(), i)


def test_graded_components_match_brute_force(Z, B, model):
    for size in range(17):
        proper = model.with_size(size)
        reduced = [wall for wall in proper if model.is_reduced(wall)]
        for crystal, expected in ((Z, proper), (B, reduced)):
            component = crystal.graded_component(size)
            assert sorted(map(tuple, component)) == sorted(expected)
            assert component.cardinality() == len(expected)


def test_large_graded_components_have_the_size_of_their_series(B):
    assert sum(1 for _ in B.graded_component(32)) == B.graded_component(32).cardinality()


def test_iteration_reaches_every_wall(Z, model):
    expected = {wall for size in range(12) for wall in model.with_size(size)}
    walls = list(islice(Z, len(expected)))
    assert set(map(tuple, walls)) == expected
    assert [Z.rank(Y.to_list()) for Y in walls] == list(range(len(walls)))
    assert [Z.next(Y.to_list()) for Y in walls[:-1]] == walls[1:]


def test_small_walls(Z, model):
    for Y in walls_up_to(Z, 12):
        assert_matches_model(Y, model)
        assert_axioms(Y)
        assert_decomposes(Y)


def test_the_highest_weight_walls_are_indexed_by_partitions(Z):
    period, delta = Z._pattern.period, Z.weight_lattice_realization().null_root()
    found = [Y for Y in walls_up_to(Z, 3 * period) if Y.is_highest_weight()]
    assert sorted(found) == sorted(Z.highest_weight_vectors(max_depth=3 * period))
    assert len(found) == 1 + 1 + 2 + 3
    epsilon = 2 if Z._pattern.cartan_type[::2] == ("D", 2) else 1
    assert Z.module_generators[[2, 1]].weight() == Z.highest_weight() - 3 * epsilon * delta


@given(data=strategies.data())
def test_large_walls(family, data):
    model = BlockModel.of(*family)
    Y = ProperYoungWalls(*family)(data.draw(signed_heights(model, 60, 25)))
    assert_matches_model(Y, model)
    assert_axioms(Y)
    assert_decomposes(Y)


@pytest.mark.parametrize(
    "other",
    [
        lambda B: CrystalOfLSPaths(fundamental(B, "weight_space")),
        lambda B: CrystalOfNakajimaMonomials(fundamental(B)),
    ],
    ids=["LS paths", "monomials"],
)
def test_side_by_side_with_sage(B, other):
    def assert_alike(Y, b):
        assert dict(Y.weight()) == dict(b.weight())
        for i in B.index_set():
            assert (Y.epsilon(i), Y.phi(i)) == (b.epsilon(i), b.phi(i))
            assert (Y.e(i) is None, Y.f(i) is None) == (b.e(i) is None, b.f(i) is None)

    top = other(B).module_generators[0]
    partner = {B.ground_state(): top}
    for Y in walls_up_to(B, 9):
        b = partner[Y]
        assert_alike(Y, b)
        for i in B.index_set():
            assert Y.f(i) is None or partner.setdefault(Y.f(i), b.f(i)) == b.f(i)
            assert Y.e(i) is None or partner[Y.e(i)] == b.e(i)
    assert len(set(partner.values())) == len(partner)
    Y, b = B.ground_state(), top
    for i in random_word(B, 40, seed=1):
        Y, b = Y.f(i), b.f(i)
    assert_alike(Y, b)


def test_categories_and_coercion(Z, B):
    for category in (HighestWeightCrystals(), RegularCrystals(), InfiniteEnumeratedSets()):
        assert Z in category and B in category
    Y = B.an_element().f_string(random_word(B, 9, seed=0))
    assert Z.has_coerce_map_from(B) and not B.has_coerce_map_from(Z)
    assert Z(Y).parent() is Z and Z(Y) == Y and hash(Z(Y)) == hash(Y) and B(Z(Y)) == Y


def test_walls_are_immutable():
    Y = ProperYoungWalls(["A", 2, 1])([2, 1])
    with pytest.raises(AttributeError, match="immutable"):
        Y.value = (5,)
    for element in (Y.parent().column_crystal()(1), Y.parent().decomposition()(Y)):
        with pytest.raises(AttributeError, match="immutable"):
            element.value = 5
    Y.to_list().append(1)
    assert Y.to_list() == [2, 1]


def test_sage_test_suites(family):
    Z, B = ProperYoungWalls(*family), ReducedYoungWalls(*family)
    weight = Z.ground_state().f_string(random_word(Z, 7, seed=0)).weight()
    parents = [Z, B, B.column_crystal(), Z.decomposition().codomain(), Z.module_generators]
    for crystal in (Z, B):
        parents += [crystal.graded_component(6), crystal.weight_space(weight, 2)]
        parents += [crystal.weight_space(depth=-1)]
    parents += [Z.weight_space(depth=depth).bijection().codomain() for depth in (-1, 2)]
    maps = [Z.shift([1]), Z.decomposition(), Z.weight_space(depth=2).bijection()]
    for tested in [*parents, *maps, TwoColoredPartitions()]:
        SageTestSuite(tested).run(catch=False, max_runs=60)
