"""Builds as package managers and administrators make them."""

import os
import re
import shutil
from pathlib import Path

import pytest
from support import CHECKOUT, exports, run, symbols


@pytest.mark.slow
def test_offline_with_a_packagers_settings_and_installed_by_another_user(repository, prefix):
    source = Path(shutil.copytree(repository, "source")).resolve()
    (source / ".cargo").mkdir()
    run("sh", "-c", "cargo vendor --locked >.cargo/config.toml", cwd=source)
    host = run("rustc", "--print", "host-tuple").strip()
    settings = {"CARGO_BUILD_TARGET": host, "LDFLAGS": "-Wl,-rpath,/from/ldflags", "CARGO_NET_OFFLINE": "true"}
    settings["CARGO_HOME"] = Path("empty").resolve()
    options = [f"-DCMAKE_LINKER={shutil.which('mold')}", "-DLANDAU_BUILD_TESTS=OFF", "-DLANDAU_ROOT=OFF"]
    places = [f"-DCMAKE_INSTALL_PREFIX={Path('installed').resolve()}", "-DCMAKE_INSTALL_LIBDIR=lib"]
    run("cmake", "-S", source, "-B", "build", *options, *places, env=settings)
    assert "with cargo" in run("cmake", "--build", "build", env=settings)

    nobody = dict.fromkeys(["HOME", "CARGO_HOME", "RUSTUP_HOME"], Path("elsewhere").resolve())
    assert "with cargo" not in run("make", "-C", "build", "install", env=nobody)
    assert "/from/ldflags" in run("readelf", "--dynamic", "installed/lib/liblandau.so")
    assert symbols("--extern-only", "--defined-only", "installed/lib/liblandau.a") == exports(prefix)

    (source / "src/lib.rs").write_text('compile_error!("a change is seen");')
    assert "a change is seen" in run("cmake", "--build", "build", env=settings, succeeds=False)


def test_a_target_that_does_not_match_or_is_missing_is_refused():
    def complaint(*options, env=None):
        shutil.rmtree("build", ignore_errors=True)
        return " ".join(run("cmake", "-S", CHECKOUT, "-B", "build", *options, env=env, succeeds=False).split())

    assert "but the C compiler builds for" in complaint(env={"CARGO_BUILD_TARGET": "s390x-unknown-linux-gnu"})
    assert "rustup target add s390x-unknown-linux-gnu" in complaint("-DLANDAU_RUST_TARGET=s390x-unknown-linux-gnu")


def test_the_tests_list_all_that_is_missing_before_they_download(repository):
    checkout = Path(shutil.copytree(repository, "checkout")).resolve()
    Path("bin").mkdir()
    for tool in ("bash", "dirname", "env", "nproc"):
        Path("bin", tool).symlink_to(shutil.which(tool))
    bare = {"PATH": Path("bin").resolve(), "CARGO_HOME": os.devnull}
    output = run(checkout / "scripts/test.sh", env=bare, succeeds=False)
    assert all(name in output for name in ("cargo test", "g++", "gfortran", "pkg-config")) and "not found" not in output
    assert not (checkout / ".tools").exists()


def test_the_version_is_the_same_everywhere(prefix):
    version = run("pkg-config", "--modversion", prefix / "lib/pkgconfig/landau.pc").strip()
    assert set(re.findall(r"landau-([\d.]*\d)", (CHECKOUT / "docs/installing.md").read_text())) == {version}
    assert all(
        f'version: "{version}"' in (CHECKOUT / name).read_text() for name in ("CITATION.cff", "conda/recipe.yaml")
    )
