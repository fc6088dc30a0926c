"""Known facts, printed with the traits of real tables in seeded combinations, and expected back.

`python -m tests.presentations --help` tells how to try many seeds. To add a trait, write one function under
`@trait` in the module of its topic.

The tables are small and invented, so a pass shows that a trait is handled, not how often real documents are
read right. A new trait changes the combinations that the seeds draw.
"""

from tests.presentations import captions, figures, files, periods, shapes  # noqa: F401 (they register traits)
