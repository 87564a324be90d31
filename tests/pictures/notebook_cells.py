"""The cells of a notebook that shows every kind of object, in every way."""

SETUP = """
import warnings
# Sage says this of any list with a long name in it, under %display ascii_art.
warnings.filterwarnings('ignore', 'the console size is smaller')
from sage_youngwalls import *
from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage_youngwalls.crystals.drawing import draw_walls
from sage.misc.table import table
from sage.repl.rich_output.pretty_print import show
Z = ProperYoungWalls('A5^2'); B = Z.reduced_walls(); Y = Z([8, -5, -5, 4, 1])
W = Z.weight_space(depth=1)
F = YoungWallFockSpace('B3~'); N, G = F.natural(), F.canonical()
tall = Z([10**6])
T = ProperYoungWalls('A2~', [0, 0, 1]); C = ReducedYoungWalls('C2~', 1)
"""

# Each is shown in every mode: alone, in a list, and in a table.
OBJECTS = [
    "Y",
    "Z([])",
    "tall",
    "Y.abacus()",
    "tall.abacus()",
    "Y.abacus().moves()[0]",
    "Y.abacus().runners()[0]",
    "Y.quotient()",
    "Y.quotient().parent()",
    "Y.decompose()",
    "Y.psi()",
    "Y.two_colored_partition()",
    "Y.bijection_figure()",
    "Z",
    "W",
    "W.bijection()",
    "Z.graded_component(3)",
    "Z.decomposition()",
    "Z.decomposition()(Y)",
    "Z.decomposition().codomain()",
    "B.column_crystal()",
    "B.column_crystal().list()[-1]",
    "B.crystal_graph(2)",
    "B.subcrystal(max_depth=2).list()",
    "TensorProductOfCrystals(B, B)(B([2]), B([1]))",
    "B.string_function_formula()",
    "T",
    "T([[2, 1], [], [1]])",
    "T.weight_space(depth=1)",
    "T.tensor_morphism()",
    "T.tensor_morphism()([[2, 1], [], [1]])",
    "C",
    "C([2, 1])",
    "draw_walls([Y, C([1])])",
    "F",
    "N",
    "G[3, 3]",
    "N(G[3, 3])",
    "N(G[3, 3]).specialize(1)",
    "N[10**6]",
    "N[3].tensor(N[2, 1])",
    "F.decomposition_table(depth=1)",
]
