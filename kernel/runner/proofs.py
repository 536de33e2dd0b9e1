"""Proofreads a figure that was saved as SVG, as the production editor of a journal would.

It measures what the file draws, and takes no word of the library's layout. In such a file each text
is an outline followed by an invisible `text` element, and each area of data is followed by an
invisible black rectangle.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import astuple, dataclass, field
from itertools import combinations
from pathlib import Path
from typing import Self
from xml.etree import ElementTree

type Matrix = tuple[float, ...]
type Colour = tuple[int, ...]

IDENTITY = (1, 0, 0, 1, 0, 0)
SMALLEST_POINTS = 6
LEAST_DATA_SHARE = 0.4
TALLEST_CM = 23
# The bands of a colour bar differ by less than this from any colour between them.
COLOUR_TOLERANCE = 14
NUMBER = re.compile(r"-?\d*\.?\d+(?:[eE][-+]?\d+)?")
TRANSFORM = re.compile(r"(\w+)\(([^)]*)\)")
SHORTENED = re.compile(r"…|^and \d+ more$")
NAMED_COLOURS = {"red": (255, 0, 0), "lime": (0, 255, 0), "blue": (0, 0, 255)}


@dataclass(frozen=True)
class Box:
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, numbers: list[float], matrix: Matrix) -> Self:
        a, b, c, d, e, f = matrix
        points = list(zip(numbers[::2], numbers[1::2], strict=True))
        xs = [a * x + c * y + e for x, y in points]
        ys = [b * x + d * y + f for x, y in points]
        return cls(min(xs), min(ys), max(xs), max(ys))

    def area(self) -> float:
        return (self.right - self.left) * (self.bottom - self.top)

    def overlaps(self, other: Self) -> bool:
        across = min(self.right, other.right) - max(self.left, other.left)
        return across > 0 and min(self.bottom, other.bottom) > max(self.top, other.top)

    def holds(self, other: Self, slack: float = 0) -> bool:
        across = min(other.left - self.left, self.right - other.right)
        return min(across, other.top - self.top, self.bottom - other.bottom) >= -slack


@dataclass(frozen=True)
class Text:
    words: str
    box: Box
    points: float


@dataclass
class Proof:
    page: Box
    centimetres_a_unit: float
    texts: list[Text] = field(default_factory=list)
    data_areas: list[tuple[Box, set[Colour]]] = field(default_factory=list)
    other_marks: list[tuple[Box, Colour | None]] = field(default_factory=list)

    @classmethod
    def read(cls, file: Path) -> Self:
        """Reads a figure that has a width on paper."""
        root = ElementTree.parse(file).getroot()
        page = Box(*_numbers(root.attrib["viewBox"]))
        proof = cls(page, float(root.attrib["width"].removesuffix("cm")) / page.right)
        for tag, element, style, matrix in _drawn(root, {}, IDENTITY):
            if tag == "text":
                size = _numbers(style.get("font-size", "12"))[0] * math.hypot(*matrix[:2])
                points = size * proof.centimetres_a_unit * 72 / 2.54
                proof.texts.append(Text(element.text or "", proof.other_marks.pop()[0], points))
            elif corners := _corners(tag, element):
                proof._add(Box.around(corners, matrix), style)
        return proof

    def _add(self, box: Box, style: dict[str, str]) -> None:
        paint = style["stroke" if style["fill"] == "none" else "fill"]
        if style.get("fill-opacity") != "0":
            self.other_marks.append((box, _colour(paint)))
        elif paint == "rgb(0,0,0)":
            inside = [mark for mark in self.other_marks if box.holds(mark[0], slack=3)]
            self.other_marks = [mark for mark in self.other_marks if not box.holds(mark[0], 3)]
            drawn = [edge for mark, _ in inside for edge in astuple(mark)]
            extent = Box.around(drawn, IDENTITY) if drawn else Box(0, 0, 0, 0)
            self.data_areas.append((extent, {colour for _, colour in inside if colour}))

    def data_share(self) -> float:
        return sum(box.area() for box, _ in self.data_areas) / self.page.area()

    def height_cm(self) -> float:
        return self.page.bottom * self.centimetres_a_unit

    def text_problems(self) -> Iterator[str]:
        for text in self.texts:
            if not self.page.holds(text.box) or SHORTENED.search(text.words):
                yield f'Cut: "{text.words}"'
            if text.points < SMALLEST_POINTS:
                yield f'Too small: "{text.words}" has {text.points:.2f} points'
        for one, other in combinations(self.texts, 2):
            if one.box.overlaps(other.box):
                yield f'Overlapping: "{one.words}" and "{other.words}"'

    def legend_problems(self, titles: list[str]) -> Iterator[str]:
        """The titles and names that it lacks, and the colours of its data that nothing explains."""
        written = "\n".join(text.words for text in self.texts)
        yield from (f'Missing: "{title}"' for title in titles if title not in written)
        explained = {colour for _, colour in self.other_marks if colour}
        for _, colours in self.data_areas:
            # A lone colour is explained by the axis's title.
            for colour in sorted(colours) if len(colours) > 1 else []:
                if all(math.dist(colour, key) > COLOUR_TOLERANCE for key in explained):
                    yield f"Missing from the legend: the colour {colour}"

    def problems(self, titles: list[str]) -> list[str]:
        """Takes the titles and the legend's names that the figure has on the screen."""
        found = [*self.text_problems(), *self.legend_problems(titles)]
        if self.data_share() < LEAST_DATA_SHARE:
            found.append(f"The data get only {self.data_share():.0%} of the page")
        if self.height_cm() > TALLEST_CM:
            found.append(f"Taller than a page: {self.height_cm():.1f} cm")
        return list(dict.fromkeys(found))


def _drawn(
    parent: ElementTree.Element, inherited: dict[str, str], outer: Matrix
) -> Iterator[tuple[str, ElementTree.Element, dict[str, str], Matrix]]:
    """The elements in the order in which they are painted, with their styles and transforms."""
    style = inherited | parent.attrib
    matrix = _transformed(outer, parent.get("transform", ""))
    tag = parent.tag.rpartition("}")[2]
    if tag in ("svg", "g"):
        for child in parent:
            yield from _drawn(child, style, matrix)
    else:
        yield tag, parent, style, matrix


def _transformed(outer: Matrix, transforms: str) -> Matrix:
    for name, arguments in TRANSFORM.findall(transforms):
        values = _numbers(arguments)
        forms = {"matrix": values, "translate": [1, 0, 0, 1, *values]}
        forms["scale"] = [values[0], 0, 0, values[-1], 0, 0]
        a, b, c, d, e, f = outer
        g, h, i, j, x, y = forms[name]
        linear = (a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j)
        outer = (*linear, a * x + c * y + e, b * x + d * y + f)
    return outer


def _corners(tag: str, element: ElementTree.Element) -> list[float]:
    """The x and y of points that span the shape, in turn."""
    own = {name: float(value) for name, value in element.items() if NUMBER.fullmatch(value)}
    match tag:
        case "rect":
            return [own["x"], own["y"], own["x"] + own["width"], own["y"] + own["height"]]
        case "line":
            return [own["x1"], own["y1"], own["x2"], own["y2"]]
        case "circle":
            return [own[centre] + side * own["r"] for side in (-1, 1) for centre in ("cx", "cy")]
        case _:
            return _numbers(element.get("d", ""))


def _colour(paint: str) -> Colour | None:
    """Greys are those of axes, grids and outlines, and need no legend."""
    channels = NAMED_COLOURS.get(paint) or tuple(map(int, _numbers(paint)))
    return channels if len(set(channels)) > 1 else None


def _numbers(text: str) -> list[float]:
    return [float(number) for number in NUMBER.findall(text)]
