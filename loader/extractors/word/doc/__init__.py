"""DOC, the binary format of Word 97 to 2003. Older versions go through LibreOffice."""

import re
import struct
from collections.abc import Iterator

from loader.extractors.flowing.body import grids_of
from loader.extractors.flowing.model import Block, FlowNote, Look, Paragraph, whole_characters
from loader.extractors.source import Source, encrypted
from loader.extractors.word.doc.file import DocFile, Part, number, plex
from loader.extractors.word.doc.pictures import metafile_at, workbook_of
from loader.extractors.word.doc.styles import Styles, picture_key
from loader.extractors.word.embedded import embed
from loader.extractors.word.fields import Fields
from loader.extractors.word.story import Story
from loader.records.grid import Grid

_WORD_95, _WORD_97, _ENCRYPTED = 104, 106, 0x100
_PARAGRAPH = re.compile(r"[^\r\x07\f]*[\r\x07\f]|[^\r\x07\f]+")
_PART = re.compile(r"[\x01\x02\x08\x13-\x15]|[^\x01\x02\x08\x13-\x15]+")
_PICTURE, _NUMBERED_NOTE, _SHAPE, _FIELD_BEGIN, _FIELD_RESULT, _FIELD_END = "\x01\x02\x08\x13\x14\x15"
_CONTROLS = dict.fromkeys(range(32)) | {9: "\t", 11: "\n", 12: "\f", 30: "-"}

Span = tuple[int, int]


def read(source: Source) -> Iterator[Grid]:
    head = source.stream("worddocument")
    if number(head, 10) & _ENCRYPTED:
        raise encrypted()
    version = number(head, 2)
    if version < _WORD_97:
        kind = "MS Word 95" if version >= _WORD_95 else "MS WinWord 6.0"
        return _converted(source, kind, "this is a file of Word 95 or earlier")
    try:
        reader = _Reader(source)
        return grids_of(reader.document(), source.limits, reader.margins())
    except (struct.error, IndexError):
        return _converted(source, "MS Word 97", "this DOC file is damaged or unusual")


def _converted(source: Source, kind: str, why: str) -> Iterator[Grid]:
    from loader.extractors.word import docx, libreoffice

    return docx.read(Source(libreoffice.to_docx(source.data, kind, why), limits=source.limits))


class _Reader:
    def __init__(self, source: Source) -> None:
        file = DocFile(source)
        self._source, self._file, self._styles = source, file, Styles(file)
        self._pictures: set[int] = set()  # those read: a picture is read once, however often it is shown
        self._notes = self._spans(Part.FOOTNOTE_MARKS, Part.FOOTNOTES, file.main_end)
        self._notes |= self._spans(Part.ENDNOTE_MARKS, Part.ENDNOTES, file.endnotes_start)
        self._note_count = 0
        edges, boxes = plex(file.part(Part.TEXT_BOXES), 22)
        self._boxes = [
            (box[14:18], (file.boxes_start + start, file.boxes_start + end))
            for start, end, box in zip(edges, edges[1:], boxes[:-1], strict=False)
            if not number(box, 8)  # else it was deleted
        ]
        anchors, shapes = plex(file.part(Part.SHAPES), 26)
        self._shapes = {anchor: shape[:4] for anchor, shape in zip(anchors, shapes, strict=False)}

    def document(self) -> list[Block]:
        blocks = self._story((0, self._file.main_end))
        anchored = set(self._shapes.values())
        grouped = [span for shape, span in self._boxes if shape not in anchored]
        return blocks + [block for span in grouped for block in self._story(span)]

    def margins(self) -> list[Block]:
        start, end = self._file.margins
        return self._story((start, end)) if start < end <= len(self._file.text) else []

    def _spans(self, marks: Part, texts: Part, start: int) -> dict[int, Span]:
        """Each note's text, by the position of its mark."""
        positions = plex(self._file.part(marks), 2)[0][:-1]
        edges = [start + edge for edge in plex(self._file.part(texts), 0)[0]]
        return {at: (begin, end) for at, begin, end in zip(positions, edges, edges[1:], strict=False)}

    def _story(self, span: Span) -> list[Block]:
        file, story, fields, paragraph = self._file, Story(), Fields(), Paragraph()
        for start, end in self._paragraphs(span):
            mark = end - 1
            ending = self._styles.ending(file.paragraphs.properties[file.paragraphs.find(mark)])
            deleted = self._fill(paragraph, (start, end), ending.look, fields).deleted
            fields.end_paragraph()
            ends_cell = file.text[mark] == "\x07" or ending.ends_inner_cell
            if ending.row is not None:
                story.end_row(ending.depth, ending.row, deleted)
            elif deleted and not ends_cell and end < span[1]:
                continue  # it runs into the next paragraph
            else:
                look = ending.look
                paragraph.close(look, self._styles.numbering.next_label(look.list_id, look.list_level))
                story.add(paragraph, max(ending.depth, ends_cell))
                if ends_cell:
                    story.end_cell(ending.depth)
            paragraph = Paragraph()
        return story.finished()

    def _paragraphs(self, span: Span) -> Iterator[Span]:
        start, stored = span[0], self._file.paragraphs
        for match in _PARAGRAPH.finditer(self._file.text, *span):
            end = match.end()
            # A form feed is a page break within a paragraph, or a section break that ends one.
            if not match[0].endswith("\f") or end == span[1] or stored.starts[stored.find(end)] == end:
                yield start, end
                start = end

    def _fill(self, paragraph: Paragraph, span: Span, outer: Look, fields: Fields) -> Look:
        """Add the runs, and give the look of the last, which holds the paragraph's mark."""
        (start, end), runs, look = span, self._file.runs, outer
        index = runs.find(start)
        while start < end:
            stop = min(end, runs.starts[index + 1]) if index + 1 < len(runs.starts) else end
            look, sign = self._styles.run(runs.properties[index], outer)
            for part in _PART.finditer(self._file.text, start, stop):
                self._add(paragraph, part, look, sign, fields)
            start, index = stop, index + 1
        return look

    def _add(self, paragraph: Paragraph, part: re.Match[str], look: Look, sign: str, fields: Fields) -> None:
        text = part[0]
        if text == _FIELD_BEGIN:
            fields.begin()
        elif text == _FIELD_RESULT:
            fields.separate()
        elif text == _FIELD_END:
            paragraph.add(fields.end(), look)
        elif text == _SHAPE and not look.deleted:
            shape = self._shapes.get(part.start())
            spans = [span for key, span in self._boxes if key == shape]
            paragraph.floating += [block for span in spans for block in self._story(span)]
            if fields.program or not spans:
                embed(paragraph, self._source.limits, b"", fields.program, self._workbook(part.start()))
        elif text == _PICTURE:
            if not (look.deleted or look.hidden):
                self._embed(paragraph, part.start(), fields.program)
        else:
            shown = whole_characters(text.translate(_CONTROLS))
            shown = shown.replace("(", sign) if sign else shown
            if note := self._notes.pop(part.start(), None):
                self._note_count += text == _NUMBERED_NOTE
                paragraph.refer(FlowNote(shown or str(self._note_count), self._story(note)), look)
            else:
                paragraph.add(fields.shown(shown), look)

    def _embed(self, paragraph: Paragraph, position: int, program: str | None) -> None:
        if (key := self._key(position)) is not None and key not in self._pictures:
            self._pictures.add(key)
            picture = metafile_at(self._file.data, key)
            embed(paragraph, self._source.limits, picture, program, self._workbook(position))

    def _workbook(self, position: int) -> bytes:
        """The mark that opens a field's result, just before the picture, has the object's number."""
        key = self._key(position - 1) if self._file.text[position - 1 : position] == _FIELD_RESULT else None
        return b"" if key is None else workbook_of(self._source, key)

    def _key(self, position: int) -> int | None:
        return picture_key(self._file.runs.properties[self._file.runs.find(position)])
