"""
A slow model of Section 2 of the paper, block by block, that shares no code with the package.

A column is a set of blocks ``(row, place)``, the ground block included.
"""

from collections import Counter
from functools import cache
from itertools import count


def _cycle(cartan_type, k):
    """Return the cells: a color, ``("h", color)``, or ``(gray color, white color)``."""
    letter, number, twist = cartan_type

    def up_and_down(bottom, colors, top):
        return [bottom, *colors, top, *colors[::-1]]

    if (letter, twist) == ("A", 1):
        return [(k + row) % (number + 1) for row in range(number + 1)]
    if (letter, twist) == ("A", 2) and number % 2 == 0:
        return up_and_down(("h", 0), list(range(1, number // 2)), number // 2)
    if (letter, twist) == ("A", 2):
        n = (number + 1) // 2
        return up_and_down((k, 1 - k), list(range(2, n)), n)
    n = number if letter == "B" else number - 1
    inner = list(range(1 if twist == 2 else 2, n))
    if twist == 2:
        return up_and_down(("h", k), inner[::-1] if k else inner, ("h", n - k))
    if k <= 1:
        return up_and_down((k, 1 - k), inner, ("h", n) if letter == "B" else (n, n + 1))
    return up_and_down(("h", n) if letter == "B" else (k, 2 * n + 1 - k), inner[::-1], (0, 1))


class BlockModel:
    def __init__(self, cartan_type, node):
        self.cycle = _cycle(cartan_type, node)
        self.is_type_a = (cartan_type[0], cartan_type[2]) == ("A", 1)
        self.period = sum(len(self.cell(row, 0)) for row in range(len(self.cycle)))
        self.ground = frozenset([] if self.is_type_a else [(0, next(iter(self.cell(0, 0))))])
        self.colors = sorted({i for r in range(len(self.cycle)) for i in self.cell(r, 0).values()})
        self.blocks = cache(self._blocks)
        self.with_size = cache(self._with_size)

    @staticmethod
    @cache
    def of(cartan_type, node):
        return BlockModel(cartan_type, node)

    def cell(self, row, column):
        """Return the color of each place in a cell, the place of a ground block first."""
        cell = self.cycle[(row - column * self.is_type_a) % len(self.cycle)]
        if isinstance(cell, int):
            return {"cube": cell}
        if cell[0] == "h":
            return {"lower": cell[1], "upper": cell[1]}
        gray, white = cell[::-1] if column % 2 else cell
        return {"white": white, "gray": gray}

    def _blocks(self, height):
        """Return the blocks of a column of this signed count, or None if there is none."""
        blocks, wanted = set(), abs(height) + len(self.ground)
        for row in count():
            places = list(self.cell(row, 0))
            if len(blocks) == wanted:
                return frozenset(blocks) if height >= 0 else None
            if len(blocks) + len(places) > wanted:
                if height < 0 and "gray" not in places:
                    return None
                return frozenset({*blocks, (row, "gray" if height < 0 else places[0])})
            blocks.update((row, place) for place in places)

    def is_column(self, height):
        return self.blocks(height) is not None

    def is_full(self, height):
        blocks = self.blocks(height)
        top = max(row for row, _ in blocks)
        return all((top, place) in blocks for place in self.cell(top, 0))

    def may_follow(self, right, left):
        """No block has an empty place to its right, and no full column repeats."""
        if not self.blocks(left) <= self.blocks(right):
            return False
        return self.is_type_a or right != left or not self.is_full(left)

    def is_proper(self, wall):
        pairs = zip(wall, [*wall[1:], 0], strict=False)
        return all(map(self.is_column, wall)) and all(self.may_follow(*pair) for pair in pairs)

    def column_content(self, column, height):
        blocks = self.blocks(height) - self.ground
        return Counter(self.cell(row, column)[place] for row, place in blocks)

    def content(self, wall):
        total = Counter()
        for column, height in enumerate(wall):
            total += self.column_content(column, height)
        return tuple(total[color] for color in self.colors)

    def step(self, column, height, color, sign):
        """Return the column with one block of this color added (sign 1) or removed, or None."""
        for other in (abs(height) + sign, -abs(height) - sign):
            if abs(height) + sign >= 0 and self.is_column(other):
                small, large = sorted((self.blocks(height), self.blocks(other)), key=len)
                if small < large:
                    [(row, place)] = large - small
                    if self.cell(row, column)[place] == color:
                        return other
        return None

    def changed(self, wall, column, color, sign):
        """Return the proper wall with one block added or removed in a column, or None."""
        padded = [*wall, 0][: max(len(wall), column + 1)] + [0] * (column - len(wall))
        other = self.step(column, padded[column], color, sign)
        if other is None:
            return None
        padded[column] = other
        return strip(padded) if self.is_proper(padded) else None

    def signature(self, wall, color):
        """Return the signs, with their columns, from left to right after cancelling."""
        signs = []
        for column in range(len(wall), -1, -1):
            for sign, symbol in ((-1, "-"), (1, "+")):
                other = wall
                while (other := self.changed(other, column, color, sign)) is not None:
                    if symbol == "-" and signs and signs[-1][0] == "+":
                        signs.pop()
                    else:
                        signs.append((symbol, column))
        return signs

    def f(self, wall, color):
        columns = [column for symbol, column in self.signature(wall, color) if symbol == "+"]
        return self.changed(wall, columns[0], color, 1) if columns else None

    def e(self, wall, color):
        columns = [column for symbol, column in self.signature(wall, color) if symbol == "-"]
        return self.changed(wall, columns[-1], color, -1) if columns else None

    def is_reduced(self, wall):
        delta = self.column_content(0, self.period)
        for column, height in enumerate(wall):
            for lower in (abs(height) - self.period, self.period - abs(height)):
                shorter = [*wall[:column], lower, *wall[column + 1 :]]
                if abs(height) >= self.period and self.is_proper(shorter):
                    taken = self.column_content(column, height) - self.column_content(column, lower)
                    if taken == delta:
                        return False
        return True

    def _with_size(self, size, right=None):
        """Return every proper wall with this many blocks."""
        if size == 0:
            return [()]
        return [
            (height, *rest)
            for blocks in range(1, size + 1)
            for height in (blocks, -blocks)
            if self.is_column(height) and (right is None or self.may_follow(right, height))
            for rest in self.with_size(size - blocks, height)
        ]

    def with_content(self, content):
        return [wall for wall in self.with_size(sum(content)) if self.content(wall) == content]


def strip(heights):
    heights = list(heights)
    while heights and not heights[-1]:
        heights.pop()
    return tuple(heights)
