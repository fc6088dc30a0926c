"""How a form names an entry of a YAML file."""

from hashlib import sha256

from pydantic import BaseModel


def key_of(entry: BaseModel) -> str:
    """Unlike its number, this survives an edit of the file around it."""
    return sha256(entry.model_dump_json().encode()).hexdigest()[:16]
