"""Text nodes to paragraphs, with white space collapsed as a browser does."""

import re

from loader.extractors.flowing.model import Block, Look, Paragraph, Run
from loader.extractors.html.looks import Inherited

_SPACES = re.compile(r"[ \t\r\n\f]+")


class Lines:
    def __init__(self) -> None:
        self.blocks: list[Block] = []
        self.paragraph = Paragraph()
        self.label = ""  # the number of the list item that has begun
        self._look: Look | None = None  # of the paragraph's first text
        self._spacer = 0.0

    def write(self, text: str, context: Inherited) -> None:
        if context.preformatted:
            *ended, text = text.split("\n")
            for line in ended:
                self._add(line, context.look)
                self.end(keep_blank=True)
        else:
            text = _SPACES.sub(" ", text)
            runs = self.paragraph.runs
            if not runs or runs[-1].text.endswith((" ", "\n")):
                text = text.lstrip(" ")
        self._add(text, context.look)

    def indent(self, twips: float) -> None:
        if self._look is None:
            self._spacer += twips

    def break_line(self, context: Inherited) -> None:
        if context.preformatted:
            self.end(keep_blank=True)
        else:
            self._trim()
            self._add("\n", context.look)

    def end(self, keep_blank: bool = False) -> None:
        self._trim()
        runs = self.paragraph.runs
        if runs and runs[-1].text == "\n":  # a break at the end of a block adds no line
            runs[-1] = Run("", runs[-1].look)
        if runs or keep_blank:
            look = self._look or Look()
            self.paragraph.close(look._replace(left=look.left + self._spacer), self.label)
            self.blocks.append(self.paragraph)
            self.paragraph, self.label = Paragraph(), ""
        self._look, self._spacer = None, 0.0

    def _add(self, text: str, look: Look) -> None:
        if self._look is None and text.strip():
            self._look = look
        self.paragraph.add(text, look)

    def _trim(self) -> None:
        runs = self.paragraph.runs
        if runs and runs[-1].text.endswith(" "):
            text, look = runs.pop()
            self.paragraph.add(text.rstrip(" "), look)
