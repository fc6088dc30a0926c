"""Drawing a stage of layout onto the pages of documents."""

from collections.abc import Collection, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from loader.errors import ConfigError, DocumentError
from loader.extractors import ReadingOptions, analyse_pages
from loader.pipeline.extracting import output_stems, reading_options, save_output
from loader.project import Project
from loader.project.documents import Document, find_documents
from loader.results import Listener
from loader.workers import in_workers, job_count
from loader.yamlfile import did_you_mean


@dataclass(frozen=True, slots=True)
class Drawer:
    stage: str
    out: Path
    pages: Collection[int] | None = None
    jobs: int | None = None
    password: str | None = field(default=None, repr=False)

    def draw(self, project: Project, paths: Sequence[Path], listener: Listener) -> None:
        """The listener hears of the files left out."""
        from loader.export.drawing import STAGES

        if self.stage not in STAGES:
            remedy = did_you_mean(self.stage, STAGES) or f"use {', '.join(STAGES)}"
            raise ConfigError(f"there is no stage '{self.stage}'", remedy)
        documents, refusals = find_documents(paths)
        for refusal in refusals:
            listener.done(refusal)
        stems = output_stems(documents)
        options = reading_options(project, documents, self.password, project.rules())
        jobs = [(document, options[document], stems[document]) for document in documents]
        count, seconds = job_count(self.jobs), project.config.limits.seconds
        with closing(in_workers(self._draw_pages, jobs, count, seconds=seconds)) as results:
            for (document, _, _), error in results:
                if isinstance(error, ConfigError):
                    raise error
                if error:
                    listener.done(document.refused(error))

    def _draw_pages(self, job: tuple[Document, ReadingOptions, str]) -> ConfigError | None:
        """Each picture is saved as it is made, so that a long document takes no more memory."""
        from loader.export.drawing import draw

        (document, options, stem), drawn = job, False
        for number, turn, analysis, _ in analyse_pages(document.path, options, self.pages):
            picture, drawn = draw(document.path, analysis, self.stage, options.password, turn.degrees), True
            try:
                save_output(self.out / f"{stem}.{number:03}.{self.stage}.png", picture)
            except ConfigError as error:
                return error
        if not drawn:
            raise DocumentError("it has none of these pages", "check --pages")
        return None
