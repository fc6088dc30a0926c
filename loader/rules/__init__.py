"""What statload knows of languages and countries, read from the YAML packs in mappings/."""

from loader.rules.packs import Rules, load_rules

__all__ = ["Rules", "load_rules"]
