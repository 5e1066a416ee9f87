"""Runs inside Pyodide at build time: the sources in a tar file become that Python's bytecode."""

import importlib.util
import io
import marshal
import tarfile
import warnings
from types import CodeType

_HAS_DOCSTRING = 0x4000000  # a flag of code objects since Python 3.14


def _without_docstrings(code: CodeType) -> CodeType:
    """Unlike `python -OO`, this keeps assertions, and leaves `__doc__` a string."""
    constants = [
        _without_docstrings(each) if isinstance(each, CodeType) else each for each in code.co_consts
    ]
    if code.co_flags & _HAS_DOCSTRING:
        constants[0] = ""
    elif "__doc__" in code.co_names:  # a class or a module, whose examples take the room
        constants = [
            "" if isinstance(each, str) and " >>> " in each else each for each in constants
        ]
    return code.replace(co_consts=tuple(constants))


def compile_archive(source: str, target: str, terse: bool) -> None:
    warnings.simplefilter("ignore", SyntaxWarning)
    with (
        tarfile.open(source) as given,
        tarfile.open(target, "w", format=tarfile.USTAR_FORMAT) as made,
    ):
        for member in given:
            file = given.extractfile(member)
            assert file is not None
            content = file.read()
            if member.name.endswith(".py"):
                code = compile(content, member.name, "exec", dont_inherit=True)
                code = _without_docstrings(code) if terse else code
                content = importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
                member.name += "c"
            member.size = len(content)
            made.addfile(member, io.BytesIO(content))
