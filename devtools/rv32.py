"""Builds programs for a bare RV32IMAC core, and runs them in QEMU, which counts instructions."""

import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path

from . import native

COMPILER = "riscv64-unknown-elf-gcc"
EMULATOR = "qemu-system-riscv32"

_TARGET = (
    "-Os -march=rv32imac -mabi=ilp32 --specs=picolibc.specs --oslib=semihost --crt0=semihost"
    " -Wl,--defsym=__flash=0x80000000,--defsym=__flash_size=0x200000"
    " -Wl,--defsym=__ram=0x80200000,--defsym=__ram_size=0x200000,--defsym=__stack_size=0x8000"
)
_MACHINE = "-M virt -bios none -nographic -nic none -icount shift=0 -semihosting-config enable=on"


def missing() -> str | None:
    """The first part of the tool chain that this machine lacks."""
    for program in (COMPILER, EMULATOR):
        if not shutil.which(program):
            return program
    found = subprocess.check_output([COMPILER, "-print-file-name=picolibc.specs"], text=True)
    return None if Path(found.strip()).is_absolute() else "picolibc"


def build(name: str, sources: Iterable[Path], *flags: str) -> Path:
    return native.build(f"{name}-rv32", sources, (*_TARGET.split(), *flags), COMPILER)


def run(program: Path, folder: Path | None = None) -> str:
    """Return what the program prints. It can open the files in `folder`."""
    return subprocess.check_output(
        [EMULATOR, *_MACHINE.split(), "-kernel", program],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stderr=subprocess.STDOUT,
        text=True,
    )
