"""The moves of the abacus, and two-colored partitions."""

import random
from itertools import islice

from block_model import BlockModel
from cases import signed_heights, walls_up_to
from hypothesis import given, strategies
from sage.misc.persist import dumps, loads

from sage_youngwalls import ProperYoungWalls, TwoColoredPartitions


def replay(abacus, rng):
    """Make random moves to the end, and return it with the number of null roots gained."""
    lattice = abacus.to_wall().parent().weight_lattice_realization()
    delta, gained = lattice.null_root(), 0
    is_d_twisted = abacus.to_wall().parent()._pattern.cartan_type[::2] == ("D", 2)
    while moves := abacus.moves():
        move = rng.choice(moves)
        before, abacus = abacus.to_wall(), move.result()
        rise = 2 if is_d_twisted and move.rule() in ("B1", "B3") else 1
        assert (
            before.parent()(abacus.to_wall().to_list()).weight() == before.weight() + rise * delta
        )
        gained += rise
    return abacus, gained


def assert_settles(Y, rng):
    end, gained = replay(Y.abacus(), rng)
    assert end == Y.abacus().settle()
    assert end.to_wall() == Y.tilde()
    assert gained == Y.depth() - Y.tilde().depth()
    assert Y.parent().from_psi(*Y.psi()) == Y


def test_moves_in_any_order_end_at_tilde(Z):
    rng = random.Random(0)
    for Y in walls_up_to(Z, 14):
        assert_settles(Y, rng)


@given(data=strategies.data(), rng=strategies.randoms(use_true_random=False))
def test_moves_on_large_walls(family, data, rng):
    heights = data.draw(signed_heights(BlockModel.of(*family), 40, 15))
    assert_settles(ProperYoungWalls(*family)(heights), rng)


def test_runners_have_the_type_of_their_top_cells(Z, model):
    Y = Z.weight_space(depth=12).unrank(Z.multiplicity(depth=12) // 3)
    runners = Y.abacus().runners()
    assert sorted(b for runner in runners for b in runner.beads()) == sorted(Y.abacus().beads())
    for position in range(1, 3 * model.period):
        [runner] = [r for r in runners if (position - r.index()) % r.step() == 0]
        expected = "I" if model.is_full(position) else "III" if model.is_column(-position) else "II"
        assert runner.type() == expected


def test_beads_come_in_any_order(Z):
    rng = random.Random(0)
    for Y in (Z.ground_state(), *Z.graded_component(13)):
        assert loads(dumps(Y.abacus())) == Y.abacus()
        beads = Y.abacus().beads()
        rng.shuffle(beads)
        assert Z.from_beads(beads) == Y


def test_the_split_is_the_only_one_of_definition_5_7():
    small = [p for p in islice(TwoColoredPartitions(), 200) if p.size() <= 7]

    def is_reduced_and_colored_by_parity(parts):
        steps = zip(parts, [*parts[1:], 0], strict=False)
        return all(abs(a) - abs(b) <= 1 and (a < 0) == (a % 2 == 1) for a, b in steps)

    white = [p for p in small if all(part > 0 for part in p)]
    reduced = [p for p in small if is_reduced_and_colored_by_parity(list(p))]
    sums = [(a + b, (a, b)) for a in white for b in reduced if a.size() + b.size() <= 7]
    assert sorted(total for total, _ in sums) == sorted(small)
    for total, summands in sums:
        assert total.split() == summands
