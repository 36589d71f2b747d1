"""Prints what compiled callers depend on, a line for each fact. Usage: abi_record.py HEADER

Sizes and offsets come from the C compiler.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from c_header import Header, read

G110 = ["denlan_", "diflan_", "dislan_", "dstlan_", "ranlan_", "xm1lan_", "xm2lan_"]
CERNLIB = {
    **dict.fromkeys([*G110, "vavden_", "vavdis_", "vavrnd_", "vviden_", "vvidis_"], "float (const float *)"),
    "vavran_": "float (const float *, const float *, const float *)",
    "vavset_": "void (const float *, const float *, const int *)",
    "vviset_": "void (const float *, const float *, const int *, float *, float *)",
}


def layouts(header: Header, path: Path) -> list[str]:
    lines = []
    for name, fields in header.structs.items():
        lines.append(f'printf("struct {name}: %zu bytes\\n", sizeof({name}));')
        # Later releases give the reserved room a meaning, so no caller names it.
        named = [field for field in fields if not field.name.startswith("reserved")]
        lines += [f'printf("field {name}.{f.name}: {f.type} at %zu\\n", offsetof({name}, {f.name}));' for f in named]
    source = f'#include "{path.resolve()}"\n#include <stdio.h>\nint main(void) {{ {" ".join(lines)} }}'
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "layouts")
        subprocess.run(["cc", "-x", "c", "-", "-o", program], input=source, text=True, check=True)
        return subprocess.check_output(program, text=True).splitlines()


def record(path: Path) -> list[str]:
    header = read(path)
    return [
        *(f"constant {name}: {value}" for name, value in header.constants.items() if "_VERSION_" not in name),
        *layouts(header, path),
        *(f"function {f.name}: {f.result} ({', '.join(a.type for a in f.arguments)})" for f in header.functions),
        *(f"function {name}: {signature}" for name, signature in CERNLIB.items()),
    ]


if __name__ == "__main__":
    print("\n".join(record(Path(sys.argv[1]))))
