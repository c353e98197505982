# SPDX-License-Identifier: GPL-2.0-only
"""Run lvds-panel under ASan and UBSan."""

import subprocess

from rig import software
from rig.host import attempt


def tool(*arguments):
    result = attempt(software.sanitized_tool(), *arguments, timeout=60,
                     stderr=subprocess.PIPE, stdin=subprocess.DEVNULL)
    assert result.returncode in (0, 1, 2), result.stderr
    return result


def refuses(words, *arguments):
    result = tool(*arguments)
    assert (result.returncode, result.stdout) == (2, "")
    assert words in result.stderr
