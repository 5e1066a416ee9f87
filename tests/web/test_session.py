"""The page's Python, run here in CPython."""

import base64
import json
import sys

import pytest
from support.cases import ROOT

from rcteach.web.kernel.imports import PackFinder
from rcteach.web.kernel.outputs import fingerprint
from rcteach.web.layout.maths import as_html

EXPLORER = """import rcteach
it = rcteach.explore("bending.resistance", b=300, d=557.5, A_s="2Ø25", controls=["b"])
print(it.controls["b"].model_id)
it"""


def run(session, source, cell=0, **more):
    reply = session.answer({"kind": "run", "cell": cell, "source": source, **more})
    return json.loads(json.dumps(reply))


def send(session, model, data, **more):
    return session.answer({"kind": "widget", "model": model, "data": data, **more})


@pytest.mark.parametrize(
    ("source", "outputs"),
    [
        ("", []),
        ("x = 2\nx * 3", [{"text": "6"}]),
        ("2 * 3;", []),
        ("print('a', 1)\n'<b>'", [{"text": "a 1\n"}, {"text": "'<b>'"}]),
        ("x = 1\n1 / 0", [{"error": "Line 2: ZeroDivisionError: division by zero"}]),
        ("raise SystemExit", [{"error": "Line 1: SystemExit"}]),
        ("import sympy\nsympy.Symbol", [{"text": "<class 'sympy.core.symbol.Symbol'>"}]),
        (
            "import sympy\nsympy.Symbol('a') < 1",
            [{"html": f'<p><span class="math inline">{as_html("a < 1", False)}</span></p>\n'}],
        ),
    ],
)
def test_a_cell_shows_what_a_notebook_would(session, source, outputs):
    assert run(session, source)["outputs"] == outputs


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("import rcteach\nrcteach.solve('bending.resistance', b=-1)", "Line 2: "),
        ("import no_such_thing", "no module no_such_thing"),
        ("x = (", "SyntaxError"),
    ],
)
def test_an_error_is_a_message_and_not_a_traceback(session, source, words):
    (output,) = run(session, source)["outputs"]
    assert words in output["error"]
    assert ".py" not in output["error"]


def test_a_cell_sees_the_cells_above_it_and_not_those_below(session):
    for cell, source in enumerate(["a = 1; b = 10", "c = 5", "a + b", "a = 100"]):
        run(session, source, cell)
    assert run(session, "a + b", 2)["outputs"] == [{"text": "11"}]
    run(session, "a = 2; b = 10", 0)
    assert run(session, "a + b + c", 2)["outputs"] == [{"text": "17"}]


def test_an_output_is_drawn_only_if_it_differs_from_the_still_one(session):
    notebook = json.loads((ROOT / "book" / "members" / "bending.ipynb").read_bytes())
    cell = next(each for each in notebook["cells"] if each["cell_type"] == "code")
    source, still = "".join(cell["source"]), fingerprint(cell["outputs"])
    reply = run(session, source, still=still)
    assert (reply["same"], reply["outputs"]) == (True, [])
    reply = run(session, source.replace("b=300", "b=301"), still=still)
    assert not reply["same"]
    assert "<img" in reply["outputs"][0]["html"]


def test_a_slider_sends_back_only_what_changed(session):
    first = run(session, EXPLORER)
    printed, view = first["outputs"]
    assert first["models"][view["widget"]]["_model_name"] == "VBoxModel"
    assert "<b>215.2" in json.dumps(first["models"])
    moved = send(session, printed["text"].strip(), {"method": "update", "state": {"value": 600}})
    # x = 426.8 kN / (13.33 MPa · 600 mm) = 53.4 mm, and M = 426.8 kN · (557.5 − 26.7) mm
    assert "<b>226.6" in json.dumps(moved["models"])
    assert len(moved["models"]) < len(first["models"]) / 3


def test_a_callback_that_fails_is_reported(session):
    source = "import ipywidgets\nb = ipywidgets.Button()\nb.on_click(lambda _: 1 / 0)\nb"
    (view,) = run(session, source)["outputs"]
    reply = send(session, view["widget"], {"method": "custom", "content": {"event": "click"}})
    assert reply["outputs"] == [{"error": "Line 3: ZeroDivisionError: division by zero"}]


def test_an_upload_arrives_byte_for_byte(session):
    (view,) = run(session, "import ipywidgets\nu = ipywidgets.FileUpload()\nu")["outputs"]
    file = {"name": "a.bin", "type": "", "size": 3, "last_modified": 0}
    data = {
        "method": "update",
        "state": {"value": [file]},
        "buffer_paths": [["value", 0, "content"]],
    }
    send(session, view["widget"], data, buffers=[base64.b64encode(b"\0\xff\n")])
    assert run(session, "list(u.value[0].content)", 1)["outputs"] == [{"text": "[0, 255, 10]"}]


def test_a_saved_file_is_handed_over_once_and_its_backup_never(session):
    save = "from pathlib import Path\nfrom rcteach.files.writing import write_keeping_old as w\n"
    assert run(session, f"{save}w(Path('a.txt'), b'1')")["files"] == {"a.txt": "MQ=="}
    assert run(session, "1")["files"] == {}
    assert run(session, f"{save}w(Path('a.txt'), b'2')")["files"] == {"a.txt": "Mg=="}


def test_a_pack_is_fetched_on_first_import_and_again_after_a_failure(
    session, tmp_path, monkeypatch
):
    asked = []

    def install(pack):
        asked.append(pack)
        if len(asked) > 1:
            (tmp_path / "arrives_late.py").write_text("answer = 42")
        return len(asked) > 1

    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(
        sys, "meta_path", [*sys.meta_path, PackFinder({"arrives_late": "p"}, install)]
    )
    source = "import arrives_late\narrives_late.answer"
    assert "Check the connection" in run(session, source)["outputs"][0]["error"]
    assert run(session, source)["outputs"] == run(session, source)["outputs"] == [{"text": "42"}]
    assert asked == ["p", "p"]
