import comm
import ipywidgets
import pytest

from rcteach.web.kernel import ipython
from rcteach.web.kernel.session import Session
from rcteach.widgets import visit


@pytest.fixture
def session(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(comm, "create_comm", comm.create_comm)  # to be put back
    monkeypatch.setattr(visit, "current", None)  # and so is this
    monkeypatch.setattr(ipython, "stand_in", lambda _shell: None)  # other tests need the real one
    session = Session()
    monkeypatch.setattr(ipywidgets.widgets.widget, "get_ipython", lambda: session)
    return session
