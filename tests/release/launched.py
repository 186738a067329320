"""The demo's Home Assistant, started by a command line that a test chooses."""

import shlex

from devtools.demo.home_assistant import HomeAssistant


class LaunchedHomeAssistant(HomeAssistant):
    def __init__(self, folder, command, **options):
        folder.mkdir(exist_ok=True)
        launcher = folder / "launch"
        words = (*command, "--config", folder.resolve(), "--log-no-color")
        launcher.write_text(f"#!/bin/sh\nexec {shlex.join(map(str, words))}\n")
        launcher.chmod(0o700)
        super().__init__(folder, python=launcher, **options)
