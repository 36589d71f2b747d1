"""What ROOT stores, and what it finds by name: formulas, workspaces, the rootmaps and the dictionary."""

import re
import shutil
from pathlib import Path

import pytest
from support import (
    CHECKOUT,
    DENSITY,
    PROGRAMS,
    PYROOT,
    ROOT,
    ROOT_MINOR,
    build_project,
    compile_with_root,
    needs_roofit,
    numbers,
    run,
)

LOAD = "R__LOAD_LIBRARY(liblandau)\n#include <landau_tf1.hpp>\n"
WORKSPACE = """
    RooWorkspace w("w");
    w.factory("LandauGaussPdf::blurred(x[50, 0, 100], mpv[40, 0, 100], xi[5, 1, 10], 6)");
    w.factory("LandauTruncatedPdf::sharp(x, mpv, xi)");
    w.writeToFile("workspace.root");"""


def macro(body, env, head=""):
    """The numbers that a macro prints after "=", in a new process."""
    Path("macro.C").write_text(f"{head}\nvoid macro() {{ {body} }}\n")
    output = run("root", "-l", "-b", "-q", "macro.C", env=env)
    assert not re.search("error:|Error in|ERROR|Warning in", output), output
    return [number for line in output.splitlines() if line.startswith("=") for number in numbers(line)]


@pytest.fixture
def without_dictionary(prefix):
    shutil.copytree(prefix / "lib", "lib", ignore=shutil.ignore_patterns("liblandau_root*"))
    return {"LD_LIBRARY_PATH": Path("lib").resolve(), "ROOT_INCLUDE_PATH": prefix / "include"}


def test_stored_tf1s_stay_alive_without_a_load_line(without_dictionary):
    write = """
        TFile file("stored.root", "recreate");
        TH1D h("h", "", 100, 0, 100);
        for (int i = 0; i < 10000; ++i) h.Fill(gRandom->Landau(20, 2) + gRandom->Gaus(0, 1));
        h.Fit(landau::root::gauss_tf1(h), "LQ");
        h.Write();
        TF1 own("own", "[2] * landau_density(x - 18.5)", 0, 100);
        own.SetParameter(2, 1);
        for (TF1 *f : {landau::root::truncated_tf1(h, 15, 30.2), h.GetFunction("landau_gauss_fit"), &own}) {
            f->Write();
            printf("= %.17g %.17g\\n", f->Eval(20), 2 * f->Eval(20));
        }"""
    read = """
        TFile file("stored.root");
        file.Get<TH1>("h")->Draw();
        for (auto name : {"landau_truncated_fit", "landau_gauss_fit", "own"}) {
            TF1 *f = file.Get<TF1>(name);
            f->DrawClone();
            gPad->Update();
            printf("= %.17g ", f->Eval(20));
            f->SetParameter(2, 2 * f->GetParameter(2));
            printf("%.17g\\n", f->Eval(20));
        }"""
    written = macro(write, without_dictionary, LOAD)
    assert written[4] == pytest.approx(DENSITY)
    assert macro(read, without_dictionary | {"ROOT_INCLUDE_PATH": ""}) == pytest.approx(written, rel=1e-14)


@pytest.mark.slow
def test_a_canvas_is_saved_as_a_macro(without_dictionary):
    write = """
        auto *h = new TH1D("h", "", 100, 0, 100);
        for (int i = 0; i < 10000; ++i) h->Fill(gRandom->Landau(20, 2));
        h->Fit(landau::root::truncated_tf1(*h, 15, 30, "cut"), "LQ");
        gPad->SaveAs("saved.C");
        printf("= %.5g\\n", h->GetFunction("cut")->Eval(20));"""
    read = """
        gROOT->Macro("saved.C");
        for (TObject *drawn : *gPad->GetListOfPrimitives()) {
            if (auto *h = dynamic_cast<TH1 *>(drawn)) printf("= %.5g\\n", h->GetFunction("cut")->Eval(20));
        }"""
    (written,) = macro(write, without_dictionary, LOAD)
    assert macro(read, without_dictionary) == pytest.approx([written], rel=1e-3)


def test_stored_formulas_of_version_1(without_dictionary):
    """Both have Width 2, MP 20 and Area 1000, and one is truncated to [15, 30]."""
    read = f"""
        TFile file("{CHECKOUT}/tests/formats/formulas_1.root");
        TF1 *blurred = file.Get<TF1>("landau_gauss_fit"), *cut = file.Get<TF1>("landau_truncated_fit");
        for (TF1 *f : {{blurred, cut}}) f->SetParameter("MP", 20 - 2 * (1.5 + 0.2227829812564085));
        printf("= %.17g %.17g\\n", blurred->Eval(20) / 500, cut->Integral(15, 30));"""
    assert macro(read, without_dictionary | {"ROOT_INCLUDE_PATH": ""}) == pytest.approx([DENSITY, 1000])


def test_a_fitted_histogram_opens_and_draws_without_the_library(user_paths):
    write = """
        TFile file("fitted.root", "recreate");
        TH1D h("h", "", 100, 0, 100);
        for (int i = 0; i < 10000; ++i) h.Fill(gRandom->Landau(20, 2) + gRandom->Gaus(0, 3));
        const auto fit = landau::root::fit(h);
        h.Write();
        printf("= %.9g %.9g\\n", fit.curve(21.3), fit.mpv);"""
    read = """
        TFile file("fitted.root");
        TH1 *h = file.Get<TH1>("h");
        gStyle->SetOptFit(111);
        h->Draw();
        gPad->Update();
        printf("= %.9g\\n", h->GetFunction("landau_fit")->Eval(21.3));
        const auto *box = static_cast<TPaveStats *>(h->FindObject("stats"));
        printf("%s\\n", strchr(box->GetLineWith("MP")->GetTitle(), '='));"""
    written = macro(write, user_paths, LOAD)
    assert macro(read, {"LD_LIBRARY_PATH": ""})[:2] == pytest.approx(written, rel=1e-3)


@needs_roofit
@pytest.mark.parametrize("source", ["new", "version_1"])
def test_a_workspace_reads_back_whole_in_a_new_process(prefix, source):
    only_libraries = {"LD_LIBRARY_PATH": prefix / "lib", "ROOT_INCLUDE_PATH": ""}
    if source == "new":
        macro(WORKSPACE, only_libraries)
    else:
        shutil.copy(CHECKOUT / "tests/formats/workspace_1.root", "workspace.root")
    read = """
        TFile file("workspace.root");
        RooWorkspace &w = *file.Get<RooWorkspace>("w");
        w.var("mpv")->setVal(50 - 5 * (1.5 + 0.2227829812564085));
        printf("= %.17g\\n", 5 * w.pdf("sharp")->getVal());
        printf("= %.17g\\n", w.pdf("blurred")->getVal() / landau_gauss_density(50, w.var("mpv")->getVal(), 5, 6));
        const std::unique_ptr<RooDataSet> data(w.pdf("sharp")->generate(*w.var("x"), 2000));
        for (auto name : {"sharp", "blurred"}) {
            const auto nll = [&](auto backend) { return w.pdf(name)->createNLL(*data, RooFit::EvalBackend(backend)); };
            printf("= %.17g\\n", nll("codegen_no_grad")->getVal() / nll("cpu")->getVal());
        }"""
    if ROOT_MINOR < 36:
        # That RooFit generates code only for its own classes.
        read = read.replace("codegen_no_grad", "legacy")
    assert macro(read, only_libraries) == pytest.approx([DENSITY, 1, 1, 1], rel=1e-12)


def test_macros_that_do_not_use_the_library_keep_the_name_landau(user_paths):
    assert macro('printf("= %g\\n", landau);', user_paths, "double landau = 3;") == [3]
    Path("landau.C").write_text('void landau() { puts("my own"); }')
    assert "my own" in run("root", "-l", "-b", "-q", "landau.C", env=user_paths)
    output = run("root", "-l", "-b", "-q", next((ROOT / "tutorials").rglob("goftest.C")), env=user_paths)
    assert "LANDAU" in output and "error" not in output


@needs_roofit
@pytest.mark.slow
def test_pyroot_has_the_classes_after_the_header(user_paths):
    code = f"""import ROOT
ROOT.gSystem.Load("liblandau")
ROOT.gInterpreter.Declare("#include <landau_roofit.hpp>")
x = ROOT.RooRealVar("x", "", {40 + 5 * (1.5 + 0.2227829812564085)})
print(5 * ROOT.landau.root.TruncatedPdf("p", "", x, 40, 5).getVal())"""
    assert numbers(run(PYROOT, "-c", code, env=user_paths))[-1] == pytest.approx(DENSITY)


@needs_roofit
@pytest.mark.slow
def test_a_program_writes_a_workspace_only_with_the_dictionary(prefix, user_paths, without_dictionary):
    program = compile_with_root(prefix, PROGRAMS / "with_root/workspace.cpp", "RIO", "RooFitCore", rpath=False)
    assert "without its dictionary" in run(program, env=without_dictionary, succeeds=False)
    assert numbers(run(program, env=user_paths))[-1] == pytest.approx(DENSITY)


@needs_roofit
@pytest.mark.slow
def test_the_cmake_component(prefix):
    build = build_project(PROGRAMS / "with_root", Path("build").resolve(), f"-DCMAKE_PREFIX_PATH={prefix}")
    assert numbers(run(build / "workspace"))[-1] == pytest.approx(DENSITY)


def test_the_cmake_component_says_why_it_is_missing(prefix):
    shutil.copytree(prefix, "without", ignore=shutil.ignore_patterns("liblandau_root*", "LandauRoot*"))
    option = f"-DCMAKE_PREFIX_PATH={Path('without').resolve()}"
    assert "root/build.cmake" in run("cmake", "-S", PROGRAMS / "with_root", "-B", "build", option, succeeds=False)
