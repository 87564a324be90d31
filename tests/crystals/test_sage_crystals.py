"""The Weyl group, isomorphisms to Sage's models, and Sage's generic tools."""

import random
from itertools import islice

import pytest
from cases import fundamental, random_word, walls_up_to
from sage.categories.crystals import CrystalMorphism, Crystals
from sage.categories.highest_weight_crystals import HighestWeightCrystals
from sage.combinat.crystals import catalog as crystals
from sage.combinat.free_module import CombinatorialFreeModule
from sage.combinat.root_system.root_system import RootSystem
from sage.rings.integer_ring import ZZ

from sage_youngwalls import LimitError, ProperYoungWalls, ReducedYoungWalls


def kyoto(B, extended):
    factor = crystals.KirillovReshetikhin(B.cartan_type(), 1, 1)
    return crystals.KyotoPathModel(factor, fundamental(B, extended=extended))


MODELS = {
    "LS paths": lambda B: crystals.LSPaths(fundamental(B, "weight_space")),
    "monomials": lambda B: crystals.NakajimaMonomials(fundamental(B)),
    "rigged configurations": lambda B: crystals.RiggedConfigurations(fundamental(B)),
    "alcove paths": lambda B: crystals.AlcovePaths(fundamental(B, "weight_space")),
    "Kyoto paths": lambda B: kyoto(B, extended=False),
    "affine Kyoto paths": lambda B: kyoto(B, extended=True),
}


def assert_commutes(B, other, length):
    isomorphism = B.isomorphism(other)
    back = isomorphism.inverse()
    assert isinstance(isomorphism, CrystalMorphism) and isomorphism.codomain() is other
    Y, b = B.ground_state(), other.module_generators[0]
    for step, i in enumerate(random_word(B, length, seed=2), 1):
        Y, b = Y.f(i), b.f(i)
        if step < 4 or step % (length // 2) == 0:
            assert isomorphism(Y) == b and back(b) == Y
    for i in B.index_set():
        assert back(b.e(i)) == Y.e(i) and isomorphism(Y.f(i)) == b.f(i)


@pytest.mark.parametrize("name", MODELS)
def test_isomorphisms(family, name):
    B = ReducedYoungWalls(*family)
    assert_commutes(B, MODELS[name](B), 14 if name == "alcove paths" else 60)


@pytest.mark.parametrize("node", range(3))
def test_type_a_isomorphisms(node):
    B = ReducedYoungWalls(["A", 2, 1], node)
    assert_commutes(B, crystals.GeneralizedYoungWalls(2, B.highest_weight()), 30)
    for convention in ("regular", "restricted"):
        assert_commutes(B, crystals.KleshchevPartitions(3, [node], convention=convention), 60)
    spin = crystals.KirillovReshetikhin(["A", 2, 1], 2, 1)
    assert_commutes(B, crystals.KyotoPathModel(spin, fundamental(B, extended=False)), 30)


@pytest.mark.parametrize("extended", [False, True])
def test_kyoto_paths_column_by_column(B, extended):
    paths = kyoto(B, extended)
    isomorphism = B.isomorphism(paths)
    for Y in walls_up_to(B, 11):
        path = paths.module_generators[0].f_string(reversed(Y.to_highest_weight()[1]))
        assert isomorphism(Y) == path and isomorphism.inverse()(path) == Y


def test_a_kyoto_path_too_long_to_walk():
    B = ReducedYoungWalls(["A", 2, 1])
    Y = B(range(40000, 0, -2))
    isomorphism = B.isomorphism(B.kyoto_path_model())
    assert isomorphism.inverse()(isomorphism(Y)) == Y


def test_the_column_crystal_is_kirillov_reshetikhin(B):
    columns, target = B.column_crystal(), crystals.KirillovReshetikhin(B.cartan_type(), 1, 1)
    isomorphism = columns.isomorphism()
    assert {isomorphism(c) for c in columns} == set(target) and len(columns) == len(target)
    for c in columns:
        b = isomorphism(c)
        assert c.weight() == b.weight() and isomorphism.inverse()(b) == c
        for i in B.index_set():
            assert (isomorphism(c.f(i)), isomorphism(c.e(i))) == (b.f(i), b.e(i))


def test_other_crystals_are_refused():
    B = ReducedYoungWalls(["B", 3, 1], 0)
    La = RootSystem(["B", 3, 1]).weight_space(extended=True).basis()
    refused = [
        (crystals.LSPaths(La[1]), "highest weight of .* is not Lambda\\[0\\]"),
        (crystals.LSPaths(2 * La[0]), "highest weight"),
        (crystals.RiggedConfigurations(B.weight_space(depth=1).weight()), "delta"),
        (crystals.infinity.RiggedConfigurations(["B", 3, 1]), "highest weight"),
        (ReducedYoungWalls(["A", 5, 2]), "has type"),
        (B.proper_walls(), "irreducible"),
        (B.tensor(B), "irreducible"),
        (crystals.KirillovReshetikhin(["B", 3, 1], 1, 1), "not a highest weight crystal"),
        (ZZ, "not a highest weight crystal"),
    ]
    for other, reason in refused:
        with pytest.raises((TypeError, ValueError), match=reason):
            B.isomorphism(other)
    with pytest.raises(TypeError, match="not an element"):
        B.isomorphism(crystals.LSPaths(La[0])).inverse()(crystals.LSPaths(La[1]).an_element())


def test_the_decomposition_is_a_morphism(Z):
    split = Z.decomposition()
    assert isinstance(split, CrystalMorphism)
    for Y in walls_up_to(Z, 11):
        pair = split(Y)
        assert tuple(pair) == Y.decompose() and split.inverse()(pair) == Y
        assert pair.weight() == Y.weight()
        for i in Z.index_set():
            assert (split(Y.f(i)), split(Y.e(i))) == (pair.f(i), pair.e(i))


def test_generic_tools_on_the_decomposition():
    Z = ProperYoungWalls("B3~")
    split = Z.decomposition()
    pairs = split.codomain()
    assert pairs.digraph(depth=7).is_isomorphic(Z.digraph(depth=7), edge_labels=True)
    assert pairs.subcrystal(max_depth=7).cardinality() == len(walls_up_to(Z, 7))
    assert pairs.highest_weight_vectors(12) == tuple(map(split, Z.highest_weight_vectors(12)))
    assert split([-12, -12, *[3] * 2000]).to_highest_weight()[0] == pairs(([1, 1], []))


def test_a_product_of_isomorphisms_goes_from_one_sage_model_to_another():
    B = ReducedYoungWalls("B3~")
    paths, monomials = MODELS["LS paths"](B), MODELS["monomials"](B)
    across = B.isomorphism(monomials) * B.isomorphism(paths).inverse()
    word = random_word(B, 15, seed=0)
    path, monomial = (C.module_generators[0].f_string(word) for C in (paths, monomials))
    assert (across(path), (~across)(monomial), across(None)) == (monomial, path, None)
    assert across.is_isomorphism()
    assert not (B.proper_walls().shift([1]) * B.isomorphism(paths).inverse()).is_surjective()


def test_reflections_match_the_generic_ones(Z):
    generic = Crystals().element_class.s
    rng = random.Random(0)
    for Y in walls_up_to(Z, 11):
        assert all(Y.s(i) == generic(Y, i) for i in Z.index_set())
        word = rng.choices(Z.index_set(), k=6)
        assert Y.weyl_action(word).weight() == Y.weight().weyl_action(word)


def test_the_weyl_group_maps_weight_spaces(Z, B):
    word = [*Z.index_set(), 0, 1, Z.highest_weight().leading_support()]
    for crystal in (Z, B):
        W = crystal.weight_space(depth=2)
        action = W.weyl_action(word)
        assert action.codomain() is crystal.weight_space(W.weight().weyl_action(word))
        assert sorted(map(action, W)) == sorted(action.codomain())
        assert [action.inverse()(action(Y)) for Y in W] == list(W)


def test_weyl_group_elements_act():
    pytest.importorskip("sage.libs.gap.libgap", reason="Weyl group elements need GAP")
    Z = ProperYoungWalls(["B", 3, 1])
    Y = Z([8, -6, 3, 3, 1])
    w = Z.weight_lattice_realization().weyl_group().from_reduced_word([0, 2, 3, 2, 1, 0])
    assert Y.weyl_action(w) == Y.s(0).s(1).s(2).s(3).s(2).s(0)
    assert Y.weyl_action(w).weight() == w.action(Y.weight())
    assert Z.weight_space(Y.weight()).weyl_action(w)(Y) == Y.weyl_action(w)
    with pytest.raises(ValueError, match="not the Weyl group"):
        Y.weyl_action(RootSystem(["A", 3, 1]).root_lattice().weyl_group().an_element())


def test_generic_tools_agree_with_ls_paths(family):
    B = ReducedYoungWalls(*family)
    paths = MODELS["LS paths"](B)
    top, path = B.highest_weight_vector(), paths.module_generators[0]
    word = random_word(B, 7, seed=3)
    assert B.crystal_morphism([path])(top.f_string(word)) == path.f_string(word)
    assert paths.crystal_morphism([top])(path.f_string(word)) == top.f_string(word)
    assert B.digraph(depth=6).is_isomorphic(paths.digraph(depth=6), edge_labels=True)
    assert B.subcrystal(max_depth=5).cardinality() == paths.subcrystal(max_depth=5).cardinality()
    assert B.q_dimension(prec=9) == paths.q_dimension(prec=9)
    reduced = RootSystem(B.cartan_type()).weight_lattice().rho().weyl_action(word[::-1])
    reduced = reduced.reduced_word()
    ours, theirs = (
        C.demazure_operator(CombinatorialFreeModule(ZZ, C).monomial(start), reduced)
        for C, start in ((B, top), (paths, path))
    )
    assert {B.isomorphism(paths)(Y): c for Y, c in ours} == dict(theirs)
    assert B.demazure_subcrystal(top, reduced).cardinality() == len(theirs) > 1


def test_generic_tools_on_the_proper_walls(family):
    Z = ProperYoungWalls(*family)
    depth = Z._pattern.period + 1
    walls = walls_up_to(Z, depth)
    assert set(Z.digraph(depth=depth)) == set(walls)
    assert {x.value for x in Z.subcrystal(max_depth=depth)} == set(walls)
    assert len(Z.subcrystal(max_depth=depth).module_generators) == 2
    assert sum(Z.q_dimension(prec=depth + 1).list()) == len(walls)
    second = Z.module_generators[[1]]
    assert second.subcrystal(max_depth=3).cardinality() == len(walls_up_to(Z.reduced_walls(), 3))
    assert Z.demazure_subcrystal(second, random_word(Z, 1, 0)).cardinality() == 2
    onto_b = Z.crystal_morphism({second: Z.reduced_walls().ground_state()})
    word = random_word(Z, 8, seed=0)
    assert onto_b(second.f_string(word)) == Z.ground_state().f_string(word)


def test_tensor_products(family):
    Z, B = ProperYoungWalls(*family), ReducedYoungWalls(*family)
    other = ReducedYoungWalls(family[0], 0)
    for left, right in ((B, other), (Z, Z)):
        T = crystals.TensorProduct(left, right)
        pairs = [T(a, b) for a in walls_up_to(left, 7) for b in walls_up_to(right, 7 - a.size())]
        expected = {pair for pair in pairs if pair.is_highest_weight()}
        assert set(T.highest_weight_vectors(max_depth=7)) == expected
        assert set(islice(T.highest_weight_vectors_iterator(), len(expected))) == expected
        assert set(T.digraph(depth=7)) == set(pairs)
        assert T.subcrystal(max_depth=7).cardinality() == len(pairs)
        assert sum(T.q_dimension(prec=8).list()) == len(pairs)
    top = B.ground_state()
    component = crystals.TensorProduct(B, B, generators=[[top, top]])
    paths = crystals.LSPaths(2 * fundamental(B, "weight_space"))
    assert component.digraph(depth=4).is_isomorphic(paths.digraph(depth=4), edge_labels=True)


def test_direct_sums():
    B0, B3 = (ReducedYoungWalls(["B", 3, 1], k) for k in (0, 3))
    for keepkey in (False, True):
        total = crystals.DirectSum([B0, B3], keepkey=keepkey)
        assert total in HighestWeightCrystals()
        assert [v.weight() for v in total.highest_weight_vectors()] == [
            B0.Lambda()[0],
            B0.Lambda()[3],
        ]
        assert total.digraph(depth=4).order() == len(walls_up_to(B0, 4)) + len(walls_up_to(B3, 4))


def test_unbounded_requests_say_so():
    Z, B = ProperYoungWalls(["A", 2, 2]), ReducedYoungWalls(["A", 2, 2])
    T, pairs = B.tensor(Z), Z.decomposition().codomain()
    requests = [
        *(crystal.digraph for crystal in (Z, B, T)),
        *(crystal.q_dimension for crystal in (Z, B, T)),
        *(Z.subcrystal, T.subcrystal, T.highest_weight_vectors, T.connected_components),
        *(Z.connected_components, Z.plot, B.plot, B.character, Z.list, B.list),
        lambda: list(Z),
        lambda: list(Z.highest_weight_vectors()),
        lambda: crystals.DirectSum([Z, B]),
        lambda: crystals.DirectSum([Z, B], keepkey=True),
        lambda: Z.crystal_morphism(lambda Y: Y),
        *(pairs.digraph, pairs.subcrystal, pairs.q_dimension, pairs.connected_components),
        *(B.dual_equivalence_graph, T.dual_equivalence_graph),
    ]
    for request in requests:
        with pytest.raises((NotImplementedError, LimitError), match=r"infinite|depth|each"):
            request()
    with pytest.raises(ValueError, match="no lowest weight"):
        B.ground_state().to_lowest_weight()


@pytest.mark.parametrize(
    ("cartan_type", "columns"),
    [
        (["A", 1, 1], [1] * 100000),
        (["A", 1, 1], [100001]),
        (["A", 5, 2], [-5] * 20000),
        (["B", 3, 1], list(range(447, 0, -1))),
    ],
    ids=["wide", "tall", "gray run", "staircase"],
)
def test_climbing_a_wall_of_100000_blocks(cartan_type, columns):
    Y = ProperYoungWalls(cartan_type)(columns)
    top, path = Y.to_highest_weight()
    assert top.is_highest_weight() and top.size() + len(path) == Y.size() >= 100000
    assert all(path.count(i) == (Y.content() - top.content())[i] for i in Y.index_set())
