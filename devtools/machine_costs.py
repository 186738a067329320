"""Set the instruction set's stated costs beside RV32 counts: python -m devtools.machine_costs."""

import struct
import subprocess
import tempfile
from pathlib import Path

from custom_components.ws2815.effects import EFFECTS
from custom_components.ws2815.effects.opcodes import (
    BYTECODE_VERSION,
    INPUT_REGISTERS,
    ONE,
    SCALAR_REGISTERS,
    Op,
)

from .machine import MACHINE_SOURCES
from .native import ENGINE

PIXELS = 1024
MATRIX_WIDTH = 32

_COMPILE = (
    "riscv64-unknown-elf-gcc -Os -std=c++20 -fno-exceptions -Wall -Wextra -Werror -march=rv32imac"
    " -mabi=ilp32 --specs=picolibc.specs --oslib=semihost --crt0=semihost"
    " -Wl,--defsym=__flash=0x80000000,--defsym=__flash_size=0x200000"
    " -Wl,--defsym=__ram=0x80200000,--defsym=__ram_size=0x200000"
)
_EMULATE = (
    "qemu-system-riscv32 -M virt -bios none -nographic -icount shift=0"
    " -semihosting-config enable=on -kernel"
)


def count(jobs: list[tuple[bytes, int]]) -> list[float]:
    """Return the instructions a pixel for each program, given with its matrix width."""
    with tempfile.TemporaryDirectory() as folder:
        rows = (f"{{{width}, {{}}, {{{','.join(map(str, code))}}}}}," for code, width in jobs)
        Path(folder, "programs.inc").write_text("\n".join(rows))
        sources = [Path(__file__).with_suffix(".cpp"), *MACHINE_SOURCES]
        options = [f"-DPIXELS={PIXELS}", f"-I{ENGINE}", f"-I{folder}", "-o", f"{folder}/costs.elf"]
        subprocess.run([*_COMPILE.split(), *options, *map(str, sources)], check=True)
        printed = subprocess.check_output(
            [*_EMULATE.split(), f"{folder}/costs.elf"],
            stdin=subprocess.DEVNULL,
            stderr=subprocess.STDOUT,
        )
    return [int(line) / PIXELS for line in printed.split()]


def _trial(op: Op, preludes: int = 1) -> bytes:
    """Run one instruction on scattered operands, which is the worst case for noise."""
    low, high, spread = range(INPUT_REGISTERS, INPUT_REGISTERS + 3)
    blocks = range(SCALAR_REGISTERS, SCALAR_REGISTERS + 7)
    code = [Op.INDEX.code, blocks[6]]
    for block, salt in zip(blocks, (low, high, spread), strict=False):
        code += [Op.RANDOM2.code, block, blocks[6], salt]
    scattered = blocks[0] if op in (Op.NOISE1, Op.NOISE2, Op.NOISE3) else blocks[3]
    code += [Op.MULTIPLY.code, scattered, blocks[0], spread]
    code *= preludes
    scalars = iter((low, high))
    operands = [
        next(scalars) if kind == "s" else blocks[place % 3]
        for place, kind in enumerate(op.operands)
    ]
    code += [op.code, *blocks[3 : 3 + op.results], *operands]
    if op.results:
        code += [Op.OUTPUT_RGB.code, *blocks[1:3], blocks[1]]
    return struct.pack("<3B3i", BYTECODE_VERSION, 3, 0, 1, ONE, 999 * ONE) + bytes(code)


def main() -> None:
    """Print the stated and the counted cost of each instruction and each effect."""
    trials = [_trial(Op.OUTPUT_RGB), _trial(Op.OUTPUT_RGB, preludes=2), *map(_trial, Op)]
    plain, doubled, *totals = count([(trial, MATRIX_WIDTH) for trial in trials])
    for op, total in zip(Op, totals, strict=True):
        overhead = plain if op.results else doubled - plain
        print(f"{op.name:24}{op.cost:6}{total - overhead:6.0f}")
    jobs = [(effect.program.code, MATRIX_WIDTH * effect.matrix) for effect in EFFECTS.values()]
    for effect, total in zip(EFFECTS.values(), count(jobs), strict=True):
        print(f"{effect.name:24}{effect.program.cost:6}{total:6.0f}")


if __name__ == "__main__":
    main()
