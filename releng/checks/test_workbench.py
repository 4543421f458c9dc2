"""The workbench driven by keyboard and mouse: the product's, and a bare one given the feature."""

import shlex
import shutil
import unittest

from product import DIRECTOR, PROBLEM, ROOT, SITE, ProductCheck, new_folder, run

END_TO_END = ROOT / "bundles/org.flatlim.ui.tests/end-to-end.sh"
BARE = ROOT / "releng/bare-workbench/target/products/bare/linux/gtk/x86_64"


class ProductWorkbench(ProductCheck):
    def test_goes_from_an_empty_workspace_to_a_plot(self):
        run(END_TO_END, self.launcher, env={"JAVA_OPTS": f"-Duser.home={new_folder().parent}"})


class BareWorkbench(unittest.TestCase):
    def test_opens_and_solves_a_problem_once_the_feature_is_installed(self):
        folder = new_folder()
        eclipse = shutil.copytree(BARE, folder / "eclipse")
        self.assertEqual(list(eclipse.glob("plugins/org.flatlim*")), [])
        launcher = next(eclipse.glob("plugins/org.eclipse.equinox.launcher_*.jar"))
        java = [f"-Duser.home={folder}", "-jar", str(launcher)]
        run("java", *java, *DIRECTOR, "-data", "@none", "-repository", SITE.as_uri(),
            "-installIU", "org.flatlim.feature.feature.group")

        # Stands in for 'flatlim workbench FILE ...'.
        script = folder / "start"
        script.write_text(
            f'#!/bin/sh\nfile=$2\nshift 2\nexec java "-Dflatlim.open=$file" {shlex.join(java)} "$@"\n')
        script.chmod(0o755)
        run(END_TO_END, script, shutil.copy(PROBLEM, folder))
