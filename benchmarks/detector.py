"""Score table detection on ICDAR 2013: the rules, a layout model, and the model with the filter.

Usage: python benchmarks/detector.py CORPUS MODEL [--cache FOLDER]
CORPUS holds icdar.py and icdar/. The cache keeps the model's proposals, by the digests of model and document.
"""

import argparse
import json
import sys
from collections import defaultdict
from importlib import import_module
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory

from loader.extractors import render
from loader.extractors.pdf import read_pages
from loader.extractors.source import open_source
from loader.layout.detection import detect
from loader.layout.proposals.acceptance import accepted
from loader.layout.proposals.model import detector
from loader.layout.settings import ModelFile, Settings
from loader.pipeline.fingerprint import source_digest
from loader.records.grid import Box
from loader.records.page import Page

Found = dict[int, list[Box]]  # by page


def proposals(file: Path, pages: list[Page], model: ModelFile, cache: Path) -> Found:
    kept = cache / f"{model.sha256[:16]}-{source_digest(file)[:16]}.json"
    if not kept.exists():
        tables = detector(model).tables
        kept.write_text(
            json.dumps({p.number: tables(render(file, p.number), p.width, p.height) for p in pages})
        )
    return {int(page): [Box(*box) for box in boxes] for page, boxes in json.loads(kept.read_text()).items()}


def detections(file: Path, model: ModelFile, cache: Path) -> dict[str, Found]:
    pages, settings = list(read_pages(open_source(file, None))), Settings()
    proposed = proposals(file, pages, model, cache)
    return {
        "rules": {page.number: detect(page, settings) for page in pages},
        "model": proposed,
        "model with filter": {page.number: accepted(page, proposed[page.number], settings) for page in pages},
    }


def report(corpus: Path, model: ModelFile, cache: Path) -> None:
    sys.path.insert(0, str(corpus))
    icdar, scores = import_module("icdar"), defaultdict(list)
    for file in sorted((corpus / "icdar").glob("*.pdf")):
        characters = icdar.read_pages(file)
        truth, _ = icdar.units(icdar.read_truth(file.parent, file.stem, characters), characters)
        for name, found in detections(file, model, cache).items():
            regions = [{"page": page, "bbox": box, "cells": []} for page in found for box in found[page]]
            units, _ = icdar.units([{"regions": [region]} for region in regions], characters)
            scores[name].append(icdar.compare(truth, units))
    for name, measures in scores.items():
        precision, recall = fmean(m[0] for m in measures), fmean(m[1] for m in measures)
        f1 = icdar.Measure(precision, recall).f1
        print(
            f"{name:18} precision {precision:.3f}  recall {recall:.3f}  F1 {f1:.3f}  ({len(measures)} files)"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("model", type=Path)
    parser.add_argument("--cache", type=Path)
    given = parser.parse_args()
    with TemporaryDirectory() as scratch:
        cache = given.cache or Path(scratch)
        cache.mkdir(parents=True, exist_ok=True)
        report(given.corpus, ModelFile.model_validate(given.model), cache)


if __name__ == "__main__":
    main()
