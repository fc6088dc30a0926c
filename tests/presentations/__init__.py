"""Known facts, printed with the traits of real tables in seeded combinations, and expected back.

`python -m tests.presentations --help` tells how to try many seeds. To add a trait, write one function under
`@trait` in the module of its topic.
"""

from tests.presentations import captions, figures, files, periods, shapes  # noqa: F401 (they register traits)
