"""The rules and the context that a run reads its documents with."""

from collections.abc import Sequence
from pathlib import Path

from loader.normaliser import Context
from loader.resources import shipped
from loader.rules import Rules, load_rules


def project_rules(paths: Sequence[Path]) -> Rules:
    """The packs named, then those of ./mappings, then the shipped ones."""
    local = Path("mappings").resolve()
    named = {path.resolve() for path in paths}
    if local == shipped("mappings").resolve() or local in named:
        return load_rules(paths)
    return load_rules([*paths, *(pack for pack in sorted(local.glob("*.yaml")) if pack not in named)])


def report_context(rules: Rules, territory: str | None) -> Context:
    return Context(territory=rules.territories.resolve(territory) if territory is not None else None)
