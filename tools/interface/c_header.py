"""Reads the declarations of include/landau.h, which cbindgen writes in a regular form."""

import re
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Variable:
    """An argument or a field. `type` is as C spells it, without `struct`."""

    type: str
    name: str
    # The extents, if C declares it as an array. An argument's type is then a pointer.
    shape: tuple[int, ...] = ()


@dataclass(frozen=True)
class Function:
    result: str
    name: str
    arguments: list[Variable]


@dataclass(frozen=True)
class Header:
    constants: dict[str, int]
    structs: dict[str, list[Variable]]
    functions: list[Function]


def variable(text: str, is_field: bool = False) -> Variable:
    *words, name = text.replace("*", " * ").split()
    name, *extents = name.replace("]", "").split("[")
    words += ["*"] * bool(extents and not is_field)
    return Variable(" ".join(word for word in words if word != "struct"), name, tuple(map(int, extents)))


def read(path: Path) -> Header:
    text = re.sub(r"//.*", "", path.read_text())
    constants = {name: int(value) for name, value in re.findall(r"#define (\w+) (\d+)\n", text)}
    structs = {
        name: [variable(field, is_field=True) for field in body.split(";")[:-1]]
        for name, body in re.findall(r"typedef struct (\w+) \{(.*?)\}", text, re.DOTALL)
    }
    functions = []
    for head, listed in re.findall(r"^(\w[^(\n]*)\(([^)]*)\);", text, re.MULTILINE):
        arguments = [] if listed == "void" else [variable(item) for item in listed.split(",")]
        functions.append(Function(variable(head).type, variable(head).name, arguments))
    return Header(constants, structs, functions)
