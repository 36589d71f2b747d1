"""Writes what repeats for each function of src/functions.rs: its C exports, its name and its docstring.

Usage: forms.py CHECKOUT
"""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

NOTICE = "Made from src/functions.rs by `scripts/generate.sh interface`. Do not edit."
ARRAYS = "input: *const {0}, out: *mut {0}, n: size_t"
ENTRY = re.compile(r"((?: */// .*\n)+) *(\w+)\((\w+)\), \w+ = (\w+)(?:, (\d))?;")


@dataclass(frozen=True)
class Function:
    doc: list[str]
    name: str
    argument: str
    # Its type in `standard`, or its constant in `Quantity`.
    item: str
    ulp: str


@dataclass(frozen=True)
class Family:
    """How the functions of one model look in C. `{}` stands for the function's own arguments."""

    prefix: str
    functions: list[Function]
    imports: str
    arguments: str
    # The bodies, with the fields of a `Function` in braces.
    scalar: str
    array: str
    safe: bool = True
    number: str = "c_double"


def read(source: str, macro: str) -> list[Function]:
    listed = source[source.index(f"macro_rules! {macro}") :].split("\n}\n")[0]
    return [
        Function([line.strip() for line in doc.splitlines()], name, argument, item, ulp)
        for doc, name, argument, item, ulp in ENTRY.findall(listed)
    ]


def exports(family: Family) -> str:
    text = f"//! {NOTICE}\n\n{family.imports}\nuse libc::{{{family.number}, size_t}};\n"
    for f in family.functions:
        name = f"landau_{family.prefix}{f.name}"
        bound = [f"/// The error is within {f.ulp} ULP."] if f.ulp and not family.prefix else []
        safety = "" if family.safe else "unsafe "
        arguments = family.arguments.format(f"{f.argument}: {family.number}")
        text += "\n".join(
            [
                "",
                *f.doc,
                *bound,
                "#[unsafe(no_mangle)]",
                f'pub {safety}extern "C" fn {name}({arguments}) -> {family.number} {{',
                family.scalar.format(**vars(f)),
                "}\n",
                "#[unsafe(no_mangle)]",
                f'pub unsafe extern "C" fn {name}_array({family.arguments.format(ARRAYS.format(family.number))}) {{',
                f"unsafe {{ {family.array.format(**vars(f))} }}",
                "}\n",
            ]
        )
    return text


def model(name: str, functions: list[Function], imports: str, arguments: str, make: str, safe: bool = True) -> Family:
    """A model that `make` builds, as a `Result`, from its C `arguments`."""
    return Family(
        f"{name}_",
        functions,
        f"use super::{{model_array, model_value}};\nuse crate::models::Quantity;\n{imports}",
        arguments,
        f"model_value({make if safe else f'unsafe {{{{ {make} }}}}'}, Quantity::{{item}}, {{argument}})",
        f"model_array({make}, Quantity::{{item}}, input, out, n)",
        safe,
    )


def families(of_lambda: list[Function], of_floats: list[Function], of_models: list[Function]) -> dict[str, Family]:
    return {
        "standard": Family(
            "",
            of_lambda,
            "use super::array;\nuse crate::kernel::map;\nuse crate::standard::*;",
            "{}",
            "public::{name}({argument})",
            "array(Ok(<{item} as Default>::default()), input, out, n, map)",
        ),
        "floats": Family(
            "",
            of_floats,
            "use super::float_array;\nuse crate::standard::*;",
            "{}",
            "floats::{name}({argument})",
            "float_array::<{item}>(input, out, n)",
            number="c_float",
        ),
        "distribution_forms": Family(
            "distribution_",
            of_lambda,
            "use super::{array, distribution::landau_distribution};\n"
            "use crate::models::Placement;\nuse crate::standard::*;",
            "d: landau_distribution, {}",
            "d.placement().value::<{item}>({argument})",
            "array(Ok(d.placement()), input, out, n, Placement::fill::<{item}>)",
        ),
        "gauss_forms": model(
            "gauss",
            of_models,
            "use crate::models::Gauss;",
            "{}, mpv: c_double, xi: c_double, sigma: c_double",
            "Gauss::new(mpv, xi, sigma)",
        ),
        "straggling_forms": model(
            "straggling",
            of_models,
            "use super::straggling::{landau_straggling, prepared};",
            "s: *const landau_straggling, {}",
            "prepared(s)",
            safe=False,
        ),
        "truncated_forms": Family(
            "truncated_",
            of_models,
            "use super::{model_array, truncated::landau_truncated};\nuse crate::models::{Quantity, Truncated};",
            "t: landau_truncated, {}",
            "Truncated::value_once(t.fields(), Quantity::{item}, {argument})",
            "model_array(t.checked(), Quantity::{item}, input, out, n)",
        ),
    }


def lists(of_lambda: list[Function], of_floats: list[Function], of_models: list[Function]) -> str:
    def macro(name: str, functions: list[Function]) -> str:
        return " \\\n    ".join([f"#define {name}(F)", *(f"F({f.name})" for f in functions)])

    return f"""\
// Macros that apply F to the name of each function with a scalar and an array form.
// {NOTICE}
#ifndef LANDAU_LISTS_H
#define LANDAU_LISTS_H

// clang-format off
{macro("LANDAU_FUNCTIONS_OF_LAMBDA", of_lambda)}

{macro("LANDAU_FUNCTIONS_OF_FLOATS", of_floats)}

{macro("LANDAU_FUNCTIONS_OF_MODELS", of_models)}
// clang-format on

#endif
"""


def docstrings(of_lambda: list[Function]) -> str:
    def line(f: Function) -> str:
        text = "\\n".join(line.removeprefix("/// ") for line in f.doc)
        return f'#define DOC_{f.name} "{text}\\n\\nThe variable is Landau\'s lambda."'

    return "\n".join([f"// The docstrings of the ufuncs.\n// {NOTICE}\n// clang-format off", *map(line, of_lambda), ""])


def write(checkout: Path) -> None:
    source = (checkout / "src/functions.rs").read_text()
    of_lambda, of_floats, of_models = (read(source, f"with_functions_of_{x}") for x in ("lambda", "floats", "models"))
    for name, family in families(of_lambda, of_floats, of_models).items():
        (checkout / f"src/ffi/{name}.rs").write_text(exports(family))
    (checkout / "include/landau/lists.h").write_text(lists(of_lambda, of_floats, of_models))
    (checkout / "python/docs.h").write_text(docstrings(of_lambda))


if __name__ == "__main__":
    write(Path(sys.argv[1]))
