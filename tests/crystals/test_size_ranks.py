"""Graded components jump to the places that their iteration gives."""

from itertools import islice

import pytest
from cases import CASES, FAMILY_CASES, MULTICHARGES, case_name, multicharge_name

from sage_youngwalls import LimitError, ProperYoungWalls, ReducedYoungWalls


def check_against_the_listing(S):
    walls = S.list()
    assert [S.rank(wall) for wall in walls] == list(range(len(walls)))
    assert [S.unrank(rank) for rank in range(len(walls))] == walls
    for start in range(0, len(walls), len(walls) // 5 + 1):
        assert S[start:] == walls[start:]


@pytest.mark.parametrize("case", CASES, ids=case_name)
def test_walls(case):
    for size in (0, 1, 6, 15):
        check_against_the_listing(ProperYoungWalls(*case).graded_component(size))
        check_against_the_listing(ReducedYoungWalls(*case).graded_component(size + size // 2))


@pytest.mark.parametrize("case", MULTICHARGES, ids=multicharge_name)
def test_tuples_and_type_c(case):
    for size in (0, 1, 7):
        check_against_the_listing(ProperYoungWalls(*case).graded_component(size))


@pytest.mark.parametrize("case", FAMILY_CASES, ids=case_name)
def test_large_components_end_where_their_series_say(case):
    tuples = ProperYoungWalls(case[0], [case[1], 0, 0])
    for crystal in (ProperYoungWalls(*case), ReducedYoungWalls(*case), tuples):
        S = crystal.graded_component(120)
        last = S.cardinality() - 1
        assert list(S.iterator_range(last - 1)) == [S[last - 1], S.last()]
        assert list(islice(crystal.iterator_range(crystal.rank(S.last())), 2)) == [
            S.last(),
            crystal.graded_component(121).first(),
        ]
        wall = S.random_element()
        assert wall.to_list() in S and S[S.rank(wall)] == wall


def test_past_the_limit_only_the_start_is_in_reach():
    Z = ProperYoungWalls("A2~")
    S = Z.graded_component(501)
    assert S[2] == [499, 2] and S.rank([499, 2]) == 2 and Z[Z.rank(S[2])] == S[2]
    for request in (lambda: S[10**9], lambda: Z[10**9000]):
        with pytest.raises(LimitError, match="blocks to rank"):
            request()
