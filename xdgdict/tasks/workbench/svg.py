"""Solutions as SVG arc diagrams."""

import re
from collections.abc import Container, Sequence
from itertools import accumulate
from xml.etree.ElementTree import Element, SubElement, tostring

from wcwidth import wcswidth

from xdgdict.tasks.workbench.graphs import Analysis, Arc

_CHARACTER = 8  # the width of a monospace character, in pixels
_LINE = 22
_MARGIN = 16
_ARC_COLOUR = "#1f5fa8"
_FAULT_COLOUR = "#b03a2e"
_NOT_IN_XML = re.compile("[\x00-\x1f\ufffe\uffff]")


def svg(text: str, solutions: Sequence[Analysis], faulty: Container[int] | None = None) -> str:
    """Given the `faulty` words, the one solution is a nearest analysis."""
    picture = Element("svg", xmlns="http://www.w3.org/2000/svg")
    SubElement(picture, "title").text = _NOT_IN_XML.sub(" ", text)
    SubElement(picture, "rect", width="100%", height="100%", fill="white")
    width, top = 40 * _CHARACTER, _MARGIN
    for number, analysis in enumerate(solutions, 1):
        for dimension in analysis.edges:
            diagram = SubElement(picture, "g", transform=f"translate(0 {top})")
            title = f"solution {number}" if faulty is None else "no solution; nearest"
            _text(diagram, f"{title}: {dimension}", _MARGIN, _LINE // 2, "start", "gray")
            wide, high = _diagram(diagram, analysis, dimension, faulty or ())
            width, top = max(width, wide), top + high
    if not solutions:
        _text(picture, "no solution", _MARGIN, top := top + _LINE, "start", "gray")
    height = top + _MARGIN
    picture.attrib |= {"width": str(width), "height": str(height), "font-size": "13"}
    picture.attrib |= {"viewBox": f"0 0 {width} {height}", "font-family": "monospace"}
    return tostring(picture, encoding="unicode") + "\n"


def _diagram(
    parent: Element, analysis: Analysis, dimension: str, faulty: Container[int]
) -> tuple[int, int]:
    """Draw one dimension, and return the width and the height that it took."""
    arcs, words = analysis.edges[dimension], analysis.words
    widths = []
    for index, word in enumerate(words):
        near = [arc.label for arc in arcs if index in (arc.head, arc.dependent)]
        longest = max(map(wcswidth, [word.text, word.labels.get(dimension, ""), *near]))
        widths.append((longest + 4) * _CHARACTER)
    centres = [_MARGIN + end - w // 2 for end, w in zip(accumulate(widths), widths, strict=True)]
    levels = _levels(arcs)
    floor = (max(levels, default=0) + 2) * _LINE
    for arc, level in zip(arcs, levels, strict=True):
        end, roof = centres[arc.dependent], floor - level * _LINE
        # An arc leaves beside the word's centre, where arrows arrive.
        start = centres[arc.head] + (_CHARACTER if arc.dependent >= arc.head else -_CHARACTER)
        bend = min(_CHARACTER, abs(end - start) // 2) * (1 if end > start else -1)
        rise = f"M{start} {floor}V{roof + _CHARACTER}Q{start} {roof} {start + bend} {roof}"
        fall = f"H{end - bend}Q{end} {roof} {end} {roof + _CHARACTER}V{floor}"
        SubElement(parent, "path", d=rise + fall, fill="none", stroke=_ARC_COLOUR)
        SubElement(parent, "path", d=f"M{end} {floor}l-3 -7h6z", fill=_ARC_COLOUR)
        _text(parent, arc.label, (start + end) // 2, roof - 4, "middle", _ARC_COLOUR)
    for index, (word, centre) in enumerate(zip(words, centres, strict=True)):
        text, colour = (
            (f"*{word.text}*", _FAULT_COLOUR) if index in faulty else (word.text, "black")
        )
        _text(parent, text, centre, floor + _LINE - 6, "middle", colour)
        if dimension in word.labels:
            _text(parent, word.labels[dimension], centre, floor + 2 * _LINE - 12, "middle", "gray")
    return sum(widths) + 2 * _MARGIN, floor + 2 * _LINE + _MARGIN


def _levels(arcs: Sequence[Arc]) -> list[int]:
    """Each arc lies above the shorter arcs that it shares ground with."""
    spans = [(min(a.head, a.dependent), max(a.head, a.dependent)) for a in arcs]
    levels = [0] * len(arcs)
    for index in sorted(range(len(arcs)), key=lambda i: spans[i][1] - spans[i][0]):
        left, right = spans[index]
        under = (
            level
            for level, (start, end) in zip(levels, spans, strict=True)
            if max(left, start) < min(right, end) or left <= start == end <= right
        )
        levels[index] = 1 + max(under, default=0)
    return levels


def _text(parent: Element, text: str, x: int, y: int, anchor: str, colour: str) -> None:
    attributes = {"x": str(x), "y": str(y), "text-anchor": anchor, "fill": colour}
    SubElement(parent, "text", attributes).text = _NOT_IN_XML.sub(" ", text)
