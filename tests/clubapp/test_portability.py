"""CI has only Linux, so the source is read for what Windows or macOS lacks."""

import ast
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
MODULES = {"fcntl", "grp", "pty", "pwd", "resource", "syslog", "termios", "tty"}
NAMES = re.compile(
    r"os\.(fork|killpg|setsid|[gs]etpgid|get(e?[ug]id|loadavg|priority)|setpriority|nice|sched_\w+"
    r"|statvfs|uname|[fl]?chown|fchmod|mkfifo|sysconf|fdatasync|sync|pread|pwrite|posix_\w+"
    r"|register_at_fork|O_DIRECTORY|O_NOFOLLOW|O_TMPFILE)"
    r"|signal\.(SIG(KILL|HUP|QUIT|ALRM|CHLD|PIPE|STOP|CONT|USR\d)|alarm|setitimer|pause)"
    r"|socket\.AF_UNIX|time\.tzset|select\.e?poll|faulthandler\.register"
)
TEXTS = re.compile(r"^/(proc|dev|tmp)\b|%-[dmHIj]")  # the last is glibc's unpadded date
ASKS_PLATFORM = re.compile(r"sys\.platform|os\.name|hasattr\(")


def unportable(node):
    """Whatever is not under a test of the platform."""
    match node:
        case ast.If(test=test) | ast.IfExp(test=test) if ASKS_PLATFORM.search(ast.unparse(test)):
            return
        case ast.Import(names=names):
            yield from {each.name for each in names} & MODULES
        case ast.ImportFrom(module=module, names=names):
            if module in MODULES or any(NAMES.fullmatch(f"{module}.{x.name}") for x in names):
                yield module
        case ast.Attribute(value=ast.Name(id=name), attr=attr) if NAMES.fullmatch(f"{name}.{attr}"):
            yield f"{name}.{attr}"
        case ast.Constant(value=str(text)) if TEXTS.search(text):
            yield text
        case ast.keyword(arg="preexec_fn" | "pass_fds" as name):
            yield name
        case (
            ast.Call(func=ast.Attribute(attr="read_text"), args=[], keywords=[])
            | ast.Call(func=ast.Attribute(attr="write_text"), args=[_], keywords=[])
        ):
            yield "text without an encoding"  # Windows does not assume UTF-8
    for child in ast.iter_child_nodes(node):
        yield from unportable(child)


def test_the_source_uses_nothing_that_windows_or_macos_lacks():
    found = {
        str(path.relative_to(ROOT)): uses
        for package in ("analysis", "athletes", "clubapp", "sessions")
        for path in (ROOT / package).rglob("*.py")
        if (uses := list(unportable(ast.parse(path.read_bytes()))))
    }
    assert found == {}


@pytest.mark.parametrize("line", ["import fcntl", "os.fork()", "f'{day:%-d}'", "x.read_text()"])
def test_the_reading_notices_what_is_not_guarded(line):
    assert list(unportable(ast.parse(line)))
    assert not list(unportable(ast.parse(f"if sys.platform == 'linux': {line}")))
