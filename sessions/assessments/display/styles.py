"""Which colour and pattern each series of a plot gets, alike on a page and in a PDF."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from analysis import Side
from analysis.assessments.outcome import Plot, Series, Style

# For series with no side. Names of colours in tokens.css, and in plots.typ.
COLOURS = ("teal", "rust", "both", "pink", "olive", "grey")
_GUIDES = ("both", "olive", "pink", "rust", "teal", "grey")  # for limits and phases, quietest first
# Lengths of a dash and a gap in turn, in pixels.
_LINES = ((), (2, 2), (7, 2, 2, 2), (12, 4))
_DASHES = ((4, 4), (1, 3), (6, 3, 1, 3), (10, 6))
_RIGHT_LINE = (10, 2)  # blue and purple are one colour to some eyes
_SMOOTH_POINTS = 300  # on a longer series a pattern would be taken for noise
_SHAPES = {  # by plotly's names, with the paths of a key's swatches
    "circle": "M9 6a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
    "diamond": "M12 2l4 4l-4 4l-4-4Z",
    "square": "M9 3h6v6h-6Z",
    "triangle-up": "M12 2.5l4 6.5h-8Z",
}
_BARS_WIDTH = 0.8  # of the space between two places


@dataclass(frozen=True)
class Stroke:
    """A series and how it is drawn."""

    series: Series
    name: str
    is_dense: bool  # drawn finely
    colour: str
    dash: tuple[int, ...]
    shape: str
    opacity: float  # of what is filled
    bar_offset: float = 0  # from its place to its left edge
    bar_width: float = 0

    @property
    def dash_array(self) -> str:
        return " ".join(map(str, self.dash)) or "none"

    @property
    def shape_path(self) -> str:
        return _SHAPES[self.shape]


@dataclass(frozen=True)
class Drawing:
    plot: Plot
    strokes: tuple[Stroke, ...]  # areas first, since they lie behind

    @property
    def key(self) -> list[Stroke]:
        """One for each name, by its line rather than by the spread around it."""
        behind_last = sorted(self.strokes, key=lambda each: each.series.style == Style.AREA)
        named: dict[str, Stroke] = {}
        for each in behind_last:
            named.setdefault(each.name, each)
        shown = [x for name, x in named.items() if name and (len(named) > 1 or x.series.side)]
        if all(each.series.side for each in shown):
            shown.sort(key=lambda each: each.series.side != Side.LEFT)
        return shown


def drawings(plots: Sequence[Plot]) -> list[Drawing]:
    """A name keeps its colour from plot to plot, unless another has taken it there."""
    usual: dict[str, str] = {}
    return [Drawing(plot, _strokes(plot, _colours(plot, usual))) for plot in plots]


def _colours(plot: Plot, usual: dict[str, str]) -> dict[str, str]:
    sideless = sorted((x for x in plot.series if not x.side), key=lambda x: x.style == Style.AREA)
    names = dict.fromkeys(each.name for each in sideless)
    given: dict[str, str] = {}
    for name in sorted(names, key=lambda name: name not in usual):
        uses = Counter(given.values())
        styles = {each.style for each in sideless if each.name == name}
        palette = _GUIDES if styles <= {Style.AREA, Style.DASHED} else COLOURS
        given[name] = min(palette, key=lambda each: (uses[each], each != usual.get(name)))
        usual.setdefault(name, given[name])
    return given


def _strokes(plot: Plot, colours: dict[str, str]) -> tuple[Stroke, ...]:
    alike: dict[tuple[str, Style], list[str]] = {}
    strokes = []
    for series in sorted(plot.series, key=lambda each: each.style != Style.AREA):
        colour = series.side or colours[series.name]
        names = alike.setdefault((colour, series.style), [])
        names += [] if series.name in names else [series.name]
        turn = names.index(series.name) % len(_LINES)  # among those that would look the same
        strokes.append(
            Stroke(
                series,
                _name(plot, series),
                len(series.x) > _SMOOTH_POINTS,
                colour,
                _dash(plot, series, turn),
                _shape(colour, turn),
                _opacity(plot, series, turn),
                *_bar(plot, series),
            )
        )
    return tuple(strokes)


def _dash(plot: Plot, series: Series, turn: int) -> tuple[int, ...]:
    if series.style == Style.DASHED:
        return _DASHES[turn]
    beside_left = not plot.y_names and any(each.side == Side.LEFT for each in plot.series)
    is_marked = beside_left and series.side == Side.RIGHT and len(series.x) <= _SMOOTH_POINTS
    return _LINES[turn] or (_RIGHT_LINE if is_marked else ())


def _shape(colour: str, turn: int) -> str:
    place = COLOURS.index(colour) + turn if colour in COLOURS else 2 * turn + (colour == Side.RIGHT)
    return list(_SHAPES)[place % len(_SHAPES)]


def _opacity(plot: Plot, series: Series, turn: int) -> float:
    """An area is faint if it lies behind something. On named rows it is a bar."""
    is_faint = series.style == Style.AREA and not plot.y_names
    return round(0.16 + 0.14 * turn if is_faint else 0.8 - 0.2 * turn, 2)


def _name(plot: Plot, series: Series) -> str:
    """With its side, if that is all that tells it from another."""
    sides = {each.side for each in plot.series if each.name == series.name}
    is_shared = series.name and series.side and len(sides) > 1
    return f"{series.name}, {series.side}" if is_shared else series.name


def _bar(plot: Plot, series: Series) -> tuple[float, float]:
    """Bars stand side by side only if some of them share a place."""
    if series.style != Style.BARS:
        return 0, 0
    bars = [each for each in plot.series if each.style == Style.BARS]
    places = Counter(x for each in bars for x in each.x if x is not None)
    room = _BARS_WIDTH * min((b - a for a, b in pairwise(sorted(places))), default=1)
    if max(places.values(), default=1) == 1:
        return -room / 2, room
    return room * (bars.index(series) / len(bars) - 0.5), room / len(bars)
