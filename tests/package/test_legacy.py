"""Programs written for CERNLIB, which change only their link line."""

from pathlib import Path

import pytest
from support import CDF, CERNLIB, DENSITY, EXAMPLES, MEDIAN, MOMENT1, MOMENT2, TRAPS, WARNINGS, numbers, run

# From high-precision quadrature.
DERIVATIVE = -0.0408207217965361
EXPECTED = pytest.approx([DENSITY, CDF, CDF, DERIVATIVE, MOMENT1, MOMENT2, MEDIAN], rel=6e-8, abs=1e-8)


def libraries(prefix, static, *after):
    names = ["-llandau", *after]
    return [
        f"-L{prefix}/lib",
        f"-Wl,-rpath,{prefix}/lib",
        *(["-Wl,-Bstatic", *names, "-Wl,-Bdynamic"] if static else names),
    ]


@pytest.mark.parametrize("static", [False, True])
@pytest.mark.parametrize("language", ["fortran", "c", "c++"])
def test_only_the_link_line_changes(prefix, language, static):
    source = (EXAMPLES / "c/legacy.c").read_text()
    Path("legacy.cpp").write_text(source.replace("extern ", 'extern "C" '))
    compile_it = {
        "fortran": ["gfortran", TRAPS, EXAMPLES / "fortran/legacy.f"],
        "c": ["cc", "-std=c89", EXAMPLES / "c/legacy.c"],
        "c++": ["c++", "legacy.cpp"],
    }
    run(*compile_it[language], *WARNINGS, *libraries(prefix, static), "-o", "legacy")
    assert numbers(run("./legacy")) == EXPECTED


@pytest.mark.parametrize("static", [False, True])
def test_it_wins_ahead_of_another_library_with_the_same_names(prefix, static):
    # Like CERNLIB, the other library has one routine an object, and more routines that the program needs.
    for name in [*CERNLIB, "vavden_"]:
        Path(f"{name}.c").write_text(f"float {name}(const float *x) {{ return 7 + 0 * *x; }}")
    run("cc", "-fPIC", "-c", *Path().glob("*_.c"))
    run("ar", "rcs", "libother.a", *Path().glob("*_.o"))
    run("cc", "-shared", "-o", "libother.so", *Path().glob("*_.o"))
    link = ["cc", EXAMPLES / "c/legacy.c", "-Wl,--undefined=vavden_,--no-as-needed", "-L.", f"-Wl,-rpath,{Path.cwd()}"]
    run(*link, "-lother", "-o", "old")
    run(*link, *libraries(prefix, static, "-lother"), "-o", "new")
    assert numbers(run("./old")) == [7] * 7
    assert numbers(run("./new")) == EXPECTED
