"""nbval, with one kernel for all the notebooks that a process runs.

Starting a kernel and importing SymPy takes longer than most chapters do. Each notebook still starts
with no names, in its own folder. A notebook that is named alone to pytest gets a kernel of its own,
and so does every notebook when the browser tests build a translated site.
"""

import pytest
from nbval.kernel import CURRENT_ENV_KERNEL_NAME, RunningKernel
from nbval.plugin import IPyNbFile

_AFRESH = """
import os, sys
os.chdir({folder!r})
if "ipywidgets" in sys.modules:
    sys.modules["ipywidgets"].Widget.close_all()
get_ipython().reset()
"""
_PATIENCE = 120  # seconds


class Kernel(RunningKernel):
    def get_message(self, stream, timeout=None):
        """As nbval's, which also formats every message for a log that nobody keeps."""
        return getattr(self.kc, f"get_{stream}_msg")(timeout=timeout)

    def start_afresh(self, folder):
        code = _AFRESH.format(folder=str(folder))
        reply = self.kc.execute_interactive(
            code, silent=True, timeout=_PATIENCE, output_hook=lambda message: None
        )
        assert reply["content"]["status"] == "ok", reply["content"]


class Notebook(IPyNbFile):
    def setup(self):
        self.kernel = self.config.stash[_SHARING].kernel()
        self.kernel.start_afresh(self.path.parent)

    def teardown(self):
        if self.timed_out:
            self.config.stash[_SHARING].stop()


class Sharing:
    """The plugin that holds the kernel."""

    def __init__(self, config):
        self._kernel = None
        config.stash[_SHARING] = self
        config.add_cleanup(self.stop)

    def kernel(self):
        if self._kernel is None or not self._kernel.is_alive():
            self._kernel = Kernel(CURRENT_ENV_KERNEL_NAME, startup_timeout=_PATIENCE)
        return self._kernel

    def stop(self):
        if self._kernel is not None and self._kernel.is_alive():
            self._kernel.stop()

    @pytest.hookimpl(wrapper=True)
    def pytest_collect_file(self, file_path, parent):
        found = yield
        return [
            Notebook.from_parent(parent, path=file_path) if isinstance(each, IPyNbFile) else each
            for each in found
        ]


_SHARING = pytest.StashKey()
