"""Pictures: their geometry, and each renderer."""

import shutil
import subprocess
from collections import Counter
from itertools import combinations
from math import dist

import pytest
from cases import FAMILY_CASES, walls_up_to
from sage.misc.latex import latex, latex_extra_preamble
from sage.typeset.ascii_art import ascii_art
from sage.typeset.unicode_art import unicode_art

from sage_youngwalls import ProperYoungWalls, ReducedYoungWalls, YoungWallFockSpace
from sage_youngwalls._kernel.limits import PICTURE_PIECES
from sage_youngwalls.pictures.scene import Block, Disc, Label, Path, Spot

needs_tex = pytest.mark.skipif(
    not shutil.which("pdflatex")
    or subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True).returncode,
    reason="pdflatex with TikZ is not installed",
)


def drawables(case):
    Z = ProperYoungWalls(*case)
    Y = Z.weight_space(depth=5).unrank(Z.multiplicity(depth=5) // 2).s(0).s(3 % len(Z.index_set()))
    empty = Z.ground_state()
    return [
        Y,
        Y.abacus(),
        Y.bijection_figure(),
        empty,
        empty.abacus(),
        empty.bijection_figure(),
        Z.crystal_graph(3),
    ]


def test_the_blocks_drawn_are_those_of_the_wall(Z, model):
    for Y in walls_up_to(Z, 9):
        wall = tuple(map(int, Y))
        blocks = [piece for piece in Y._scene().pieces if isinstance(piece, Block)]
        expected = [
            (column, row, place, str(model.cell(row, column)[place]), (row, place) in model.ground)
            for column, height in enumerate(wall or (0,))
            for row, place in model.blocks(height)
        ]
        found = [(b.column, b.row, b.form, b.label, b.role == "ground") for b in blocks]
        assert sorted(found) == sorted(expected)
        for i in Z.index_set():
            marked = [
                b
                for b in Y._scene(mark=i).pieces
                if getattr(b, "role", "") in ("slot", "removable")
            ]
            assert all(block.label == str(i) for block in marked)
            assert sorted(b.column for b in marked if b.role == "slot") == Y.admissible_slots(i)
            assert sorted(b.column for b in marked if b.role != "slot") == Y.removable_blocks(i)


def test_the_beads_drawn_are_those_of_the_abacus(Z):
    for Y in Z.graded_component(14):
        spots = [piece for piece in Y.abacus()._scene().pieces if isinstance(piece, Spot)]
        drawn = {-s.position if s.gray else s.position: s.beads for s in spots if s.beads}
        assert drawn == Counter(Y.abacus().beads())
        assert len({spot.center for spot in spots}) == len(spots)


def test_example_5_1_as_text(capsys):
    ProperYoungWalls("D4~")([7, -6, -6, 3, 2]).pp()
    assert capsys.readouterr().out.splitlines() == [
        "            +-----+-----+-----+",
        "            | 0/  | 1/  | 0/1 |",
        "            +-----+-----+-----+",
        "            |  2  |  2  |  2  |",
        "      +-----+-----+-----+-----+",
        "      |  /3 | 3/4 | 4/3 | 3/4 |",
        "+-----+-----+-----+-----+-----+",
        "|  2  |  2  |  2  |  2  |  2  |",
        "+-----+-----+-----+-----+-----+",
        "| 0/1#| 1/0#| 0/1#| 1/0#| 0/1#|",
        "+-----+-----+-----+-----+-----+",
    ]


def test_text_composes(family):
    Y, abacus, _, empty, *_ = drawables(family)
    for art in (ascii_art, unicode_art):
        parts = [art(item) for item in (Y, abacus, empty)]
        together = str(art([Y, abacus, empty], baseline=0))
        if "\n\n" not in together:
            assert len(together.splitlines()) == max(part.height() for part in parts)
        assert all(line.strip() in together for part in parts for line in str(part).splitlines())
        assert str(art(empty)).splitlines()[-1].strip() in str(
            art(YoungWallFockSpace(*family)[empty])
        )
    assert str(ascii_art([Y, abacus])).isascii()


def test_nothing_overlaps_in_a_crystal_graph(family):
    Z = ProperYoungWalls(*family)
    strokes = list(Z.crystal_graph(8)._scene().strokes())
    discs = [stroke for stroke in strokes if isinstance(stroke, Disc)]
    assert len(discs) == Z.digraph(depth=8).size()
    labels = {stroke.center: stroke.text for stroke in strokes if isinstance(stroke, Label)}
    edges = Z.digraph(depth=8).edge_labels()
    assert Counter(labels[disc.center] for disc in discs) == Counter(map(str, edges))
    assert all(dist(a.center, b.center) >= a.radius + b.radius for a, b in combinations(discs, 2))
    paths = [stroke for stroke in strokes if isinstance(stroke, Path)]
    outlines = [path.points for path in paths if path.fill not in (None, (0, 0, 0))]
    middles = [
        tuple(sum(axis) / len(points) for axis in zip(*points, strict=True)) for points in outlines
    ]
    assert all(dist(a, b) > 0.45 for a, b in combinations(middles, 2))
    on_edges = [
        (x0 + (x1 - x0) * t / 20, y0 + (y1 - y0) * t / 20)
        for path in paths
        if path.fill is None and len(path.points) == 3
        for (x0, y0), (x1, y1) in zip(path.points, path.points[1:], strict=False)
        for t in range(21)
    ]
    for xs, ys in (zip(*points, strict=True) for points in outlines):
        assert not any(min(xs) < x < max(xs) and min(ys) < y < max(ys) for x, y in on_edges)


@pytest.mark.filterwarnings("error")
def test_plots_save_without_warnings(family, tmp_path):
    starts = {"png": b"\x89PNG", "svg": b"<?xml", "pdf": b"%PDF"}
    items = drawables(family)
    plots = [item.plot() for item in items] + [
        items[0].plot(colors=True, mark=0, labels=False, scale=2)
    ]
    for number, graphics in enumerate(plots):
        for extension in starts if number < 3 else ["png"]:
            path = tmp_path / f"{number}.{extension}"
            graphics.save(str(path))
            assert path.read_bytes().startswith(starts[extension])


def test_a_plot_is_not_cropped(tmp_path):
    from matplotlib.image import imread

    for item in (ReducedYoungWalls("B3~").crystal_graph(6), *drawables(FAMILY_CASES[4])[:3]):
        item.plot().save(str(tmp_path / "picture.png"))
        pixels = imread(tmp_path / "picture.png")[:, :, :3]
        assert pixels.min() < 0.2
        assert (
            min(side.min() for side in (pixels[:3], pixels[-3:], pixels[:, :3], pixels[:, -3:]))
            == 1
        )


def test_a_notebook_gets_a_png_or_else_text():
    Z = ProperYoungWalls("A1~")
    assert Z([2, 1])._repr_png_().startswith(b"\x89PNG")
    assert Z([10**9])._repr_png_() is None


def compile_tex(pieces, directory):
    assert r"\usepackage{tikz}" in latex_extra_preamble()
    body = "\n\n".join(f"${piece}$" for piece in pieces)
    source = (
        rf"\documentclass{{article}}\usepackage{{tikz}}\begin{{document}}{body}\end{{document}}"
    )
    (directory / "pictures.tex").write_text(source)
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "pictures.tex"]
    done = subprocess.run(command, cwd=directory, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-1500:]
    assert "Missing character" not in (directory / "pictures.log").read_text()


@needs_tex
def test_tex_compiles(family, tmp_path):
    F, items = YoungWallFockSpace(*family), drawables(family)
    Z, Y = F.crystal(), items[0]
    others = [
        Z,
        F,
        F[Y].f(0) + F[()],
        F.canonical()[1],
        Y.quotient(),
        F.decomposition_table(depth=2),
    ]
    others += [Z.string_function_formula(mu) for mu in (*Z.maximal_weights(), Y.weight())]
    marked = [Y.tikz(colors=True, mark=i) for i in Z.index_set()]
    compile_tex([*map(latex, items + others), *marked, items[-1].tikz(colors=True)], tmp_path)


@needs_tex
def test_the_largest_picture_compiles(tmp_path):
    Z = ProperYoungWalls("A1~")
    compile_tex([latex(Z([PICTURE_PIECES.most]))], tmp_path)
