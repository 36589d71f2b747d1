import pytest
from support import BUILD, run


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """The package, installed outside the checkout and then moved."""
    folder = tmp_path_factory.mktemp("package")
    run("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


@pytest.fixture(scope="session")
def user_paths(prefix):
    """The environment that docs/root.md asks for."""
    return {"LD_LIBRARY_PATH": prefix / "lib", "ROOT_INCLUDE_PATH": prefix / "include"}


@pytest.fixture(autouse=True)
def outside_the_checkout(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
