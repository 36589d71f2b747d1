"""Builds and tests a recipe with conda-forge's compilers. Usage: build.py RECIPE FOLDER"""

import sys

from rattler_build import EnvironmentIsolation, Stage0Recipe, ToolConfiguration, VariantConfig

if __name__ == "__main__":
    results = Stage0Recipe.from_file(sys.argv[1]).run_build(
        variant_config=VariantConfig({"c_stdlib": ["sysroot"], "c_stdlib_version": ["2.28"]}),
        tool_config=ToolConfiguration(test_strategy="native"),
        output_dir=sys.argv[2],
        channels=["conda-forge"],
        # Proxies and the settings of cargo stay in force.
        env_isolation=EnvironmentIsolation.NONE,
    )
    print("Built and tested", *(package for result in results for package in result.packages))
