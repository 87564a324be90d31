"""The two ways to list reduced walls, whichever a weight space would choose."""

from itertools import islice

import pytest
from block_model import BlockModel

from sage_youngwalls import ProperYoungWalls, ReducedYoungWalls
from sage_youngwalls._kernel.walls import search
from sage_youngwalls.crystals.level_one.weight_spaces import ReducedWeightSpace


@pytest.fixture(params=["sifted", "searched", "searched with little memory"])
def method(request, monkeypatch):
    monkeypatch.setattr(ReducedWeightSpace, "_is_sifted", lambda _: request.param == "sifted")
    if request.param == "searched with little memory":
        monkeypatch.setattr(search, "REMEMBERED_WORDS", 300)


def test_small_weight_spaces_match_the_block_model(method, B, model):
    for size in range(17):
        by_content = {}
        for wall in filter(model.is_reduced, model.with_size(size)):
            by_content.setdefault(model.content(wall), []).append(wall)
        for walls in by_content.values():
            assert sorted(map(tuple, B.weight_space(B(walls[0]).weight()))) == sorted(walls)


def test_deep_weight_spaces_match_the_series_and_the_block_model(method, family):
    B, model = ReducedYoungWalls(*family), BlockModel.of(*family)
    for weight in B.maximal_weights():
        W = B.weight_space(weight, 8)
        walls = list(map(tuple, W))
        assert len(set(walls)) == len(walls) == W.cardinality()
        assert all(model.is_proper(wall) and model.is_reduced(wall) for wall in walls)
        assert {B(wall).weight() for wall in walls} == {W.weight()}


@pytest.mark.parametrize("words", [0, 100, 3000])
def test_forgetting_keeps_the_order(family, words, monkeypatch):
    sets = [ProperYoungWalls(*family).graded_component(24)]
    sets.append(ReducedYoungWalls(*family).weight_space(depth=30))
    expected = [list(islice(walls, 3000)) for walls in sets]
    monkeypatch.setattr(search, "REMEMBERED_WORDS", words)
    assert [list(islice(walls, 3000)) for walls in sets] == expected


def test_a_finished_search_stays_finished():
    walls = iter(ProperYoungWalls("A1~").graded_component(5))
    assert (len(list(walls)), list(walls)) == (7, [])


@pytest.mark.parametrize("letter", "ABD")
def test_the_first_null_root_has_the_rank_for_its_multiplicity(letter):
    # At Lambda_0 of an untwisted type, these walls are a basis of the Cartan subalgebra.
    W = ReducedYoungWalls([letter, 300, 1]).weight_space(depth=1)
    walls = W.list()
    assert len(set(walls)) == len(walls) == 300 and all(Y.to_list() in W for Y in walls)


@pytest.mark.parametrize("cartan_type", ["A100~", "B100~", "A200^2"])
def test_a_deep_space_of_high_rank_is_lazy(cartan_type):
    W = ReducedYoungWalls(cartan_type).weight_space(depth=200)
    walls = list(islice(W, 20))
    assert len(set(walls)) == 20 and all(Y.to_list() in W for Y in walls)
