"""Write the firmware's opcodes.h from the instruction set: python -m devtools.opcodes_header."""

from pathlib import Path

from custom_components.ws2815.effects import opcodes
from custom_components.ws2815.effects.opcodes import CLOCK_OPS, POSITION_OPS, Input, Op

HEADER = Path(__file__).parents[1] / "esphome_firmware/components/ws2815_engine/opcodes.h"

_LIMITS = (
    "MAX_PROGRAM_BYTES",
    "MAX_PROGRAM_COST",
    "BLOCK_REGISTERS",
    "SCALAR_REGISTERS",
    "INPUT_REGISTERS",
)


def _shape(op: Op) -> str:
    scalar_mask = sum(1 << place for place, kind in enumerate(op.operands) if kind == "s")
    fields = (op.results, len(op.operands), scalar_mask, op.cost)
    flags = (op in POSITION_OPS, op in CLOCK_OPS)
    return "{" + ", ".join(str(field).lower() for field in (*fields, *flags)) + "},"


def header_text() -> str:
    """Return what opcodes.h must hold."""
    width = max(len(_shape(op)) for op in Op)
    lines = [
        "// The instruction set. Made from effects/opcodes.py by devtools/opcodes_header.py.",
        "#pragma once",
        "",
        "#include <stddef.h>",
        "#include <stdint.h>",
        "",
        "namespace ws2815 {",
        "",
        f"constexpr uint8_t BYTECODE_VERSION = {opcodes.BYTECODE_VERSION};",
        *(f"constexpr size_t {name} = {getattr(opcodes, name)};" for name in _LIMITS),
        "",
        *(f"constexpr size_t {slot.name}_REGISTER = {slot.value};" for slot in Input),
        "",
        "enum class Op : uint8_t {",
        *(f"  {op.name} = {op.code}," for op in Op),
        "};",
        "",
        "struct OpShape {",
        "  uint8_t results;",
        "  uint8_t operands;",
        "  uint8_t scalar_mask;",
        "  uint8_t cost;",
        "  bool reads_position;",
        "  bool reads_time;",
        "};",
        "",
        "inline constexpr OpShape OP_SHAPES[] = {",
        *(f"    {_shape(op):{width}}  // {op.name}" for op in Op),
        "};",
        "",
        "}  // namespace ws2815",
    ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    HEADER.write_text(header_text())
