"""A source may name a layout model. The tests build tiny ones, which propose fixed boxes."""

import sys
from pathlib import Path

import numpy as np
import pytest
from onnx import TensorProto, helper, numpy_helper

import loader
from loader.errors import ConfigError, DocumentError
from loader.extractors import ReadingOptions, analyse_pages
from loader.layout import Area, Settings
from loader.records.grid import Box
from tests.support.pdfs import HEIGHT, VALUES, WIDTH, drawn, sideways, table
from tests.support.projects import configure, run

SIDE, BINS = 128, 16
TABLE, TOP_ROWS, TITLE = (30, 55, 350, 145), (30, 55, 350, 107), (30, 20, 350, 50)


def model(*boxes, classes="text\ntable", levels=4, size=SIDE):
    """It proposes the boxes, which are in points, if the picture has any ink."""
    scores, sides = (
        [np.zeros((1, (SIDE // s) ** 2, n), "f") for s in (8, 16, 32, 64)] for n in (2, 4 * BINS)
    )
    for box in boxes:
        x0, top, x1, bottom = np.array(box) / (WIDTH, HEIGHT, WIDTH, HEIGHT) * SIDE / 8 - 0.5
        column, row = round((x0 + x1) / 2), round((top + bottom) / 2)
        reach = np.array([column - x0, row - top, x1 - column, bottom - row])
        shares = np.maximum(1 - abs(np.arange(BINS) - reach[:, None]), 1e-9)
        scores[0][0, row * SIDE // 8 + column, 1] = 0.9
        sides[0][0, row * SIDE // 8 + column] = np.log(shares).ravel()
    arrays = {f"out{n}": array for n, array in enumerate(scores[:levels] + sides[:levels])}
    nodes = [
        helper.make_node("ReduceMin", ["image"], ["darkest"], keepdims=0),
        helper.make_node("Less", ["darkest", "paper"], ["inked"]),
        helper.make_node("Cast", ["inked"], ["factor"], to=TensorProto.FLOAT),
        *(helper.make_node("Mul", [f"fixed_{name}", "factor"], [name]) for name in arrays),
    ]
    fixed = {"paper": np.array(2, "f")} | {f"fixed_{name}": array for name, array in arrays.items()}
    graph = helper.make_graph(
        nodes,
        "layout",
        [helper.make_tensor_value_info("image", TensorProto.FLOAT, [1, 3, size, size])],
        [helper.make_tensor_value_info(name, TensorProto.FLOAT, a.shape) for name, a in arrays.items()],
        [numpy_helper.from_array(array, name) for name, array in fixed.items()],
    )
    built = helper.make_model(graph, ir_version=8, opset_imports=[helper.make_opsetid("", 13)])
    helper.set_model_props(built, {"character": classes})
    return built.SerializeToString()


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def rows_found(onnx, page=table, areas=()):
    Path("a.pdf").write_bytes(drawn(page))
    Path("m.onnx").write_bytes(onnx)
    [found] = analyse_pages(Path("a.pdf"), ReadingOptions(layout=Settings(model="m.onnx"), areas=areas))
    return [len({cell.row for cell in each.segmented.cells}) for each in found.analysis.tables]


@pytest.mark.parametrize(
    ("boxes", "rows"),
    [([TABLE], [5]), ([TOP_ROWS], [3]), ([], []), ([TITLE, TABLE], [5]), ([TABLE, TOP_ROWS], [5])],
    ids=["whole", "part", "none", "text is rejected", "no value twice"],
)
def test_the_model_and_the_filter_say_where_tables_are(boxes, rows):
    assert rows_found(model(*boxes)) == rows


def test_a_page_printed_sideways_is_read_upright():
    assert rows_found(model(TOP_ROWS), sideways) == [3]


@pytest.mark.parametrize(("reject", "rows"), [(False, [5]), (True, [])])
def test_a_corrected_area_comes_before_the_model(reject, rows):
    assert rows_found(model(TOP_ROWS), areas=(Area(1, Box(*TABLE), reject=reject),)) == rows


@pytest.mark.parametrize(
    ("onnx", "cause"),
    [
        (b"", "cannot be read as ONNX"),
        (model()[:900], "cannot be read as ONNX"),
        (model(classes="text\nfigure"), "names no class 'table'"),
        (model(classes="text\ntable\nfigure"), "PicoDet's outputs"),
        (model(levels=1), "PicoDet's outputs"),
        (model(size="any"), "fixed size"),
    ],
    ids=["empty", "cut", "no table", "classes", "levels", "size"],
)
def test_a_wrong_model_is_named(onnx, cause):
    with pytest.raises(DocumentError, match=f"layout model m.onnx .*{cause}"):
        rows_found(onnx)


def test_without_the_extra_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    monkeypatch.delitem(sys.modules, "loader.layout.proposals.model", raising=False)
    with pytest.raises(DocumentError, match=r"pip install '\.\[model\]'"):
        rows_found(model(TABLE))


def test_a_changed_model_loads_the_report_again_and_a_lost_one_loses_nothing(tmp_path):
    config = configure(tmp_path / "project", {"path": "a.pdf", "layout": {"model": "m.onnx"}})
    config.with_name("a.pdf").write_bytes(drawn(table))
    file = config.with_name("m.onnx")
    file.write_bytes(model(TOP_ROWS))
    assert [run(config), run(config)] == [{"a.pdf": "loaded"}, {"a.pdf": "unchanged"}]
    assert len(loader.observations(config=config, vintages=True)) == 6
    file.write_bytes(model(TABLE))
    assert run(config) == {"a.pdf": "loaded"}
    file.unlink()
    with pytest.raises(ConfigError, match=r"m\.onnx: the layout model cannot be read"):
        run(config)
    assert sorted(loader.observations(config=config, vintages=True).value) == VALUES
