"""Parsing the XML in a document without expanding its entities."""

from lxml import etree

from loader.errors import DocumentError

Element = etree._Element


def parse(xml: bytes | str) -> Element:
    root = etree.fromstring(xml, etree.XMLParser(resolve_entities=False, remove_comments=True))
    refuse_doctype(root)
    return root


def refuse_doctype(element: Element) -> None:
    """Entities are never expanded, so text that relied on them would be read wrongly."""
    if element.getroottree().docinfo.doctype:
        raise DocumentError("the file's XML has a DOCTYPE, which is not allowed", "open it and save it again")


def release(element: Element) -> None:
    """Free an element of a streamed file, and those before it."""
    element.clear()
    parent = element.getparent()
    while parent is not None and element.getprevious() is not None:
        del parent[0]
