"""What the checks share: the built files, and a product unpacked as a user would unpack it."""

import functools
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ARCHIVES = ROOT / "releng/product/target/products"
SITE = ROOT / "releng/site/target/repository"
PROBLEM = ROOT / "examples/poisson-mixed.flatlim"
DIRECTOR = ["-application", "org.eclipse.equinox.p2.director"]

_scratch = tempfile.TemporaryDirectory(prefix="flatlim-checks-")
os.chmod(_scratch.name, 0o755)


def new_folder():
    """An empty folder outside the checkout, with spaces in its path."""
    folder = Path(tempfile.mkdtemp(prefix="with spaces ", dir=_scratch.name))
    folder.chmod(0o755)
    return folder


def run(*command, code=0, env=None, **options):
    """Runs a command, with `env` added to the environment, and requires the exit code."""
    result = subprocess.run(
        [str(word) for word in command], env={**os.environ, **(env or {})}, timeout=1200,
        stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", **options)
    if result.returncode != code:
        raise AssertionError(
            f"{command} ended with {result.returncode}, not {code}:\n"
            f"{result.stdout[-4000:]}\n{result.stderr[-4000:]}")
    return result


def build_example(name, *arguments):
    """Builds a copy of an example project, away from the checkout; gives the copy."""
    copy = new_folder() / name
    shutil.copytree(ROOT / "examples" / name, copy, ignore=shutil.ignore_patterns("target"))
    run(ROOT / "mvnw", "-B", "-ntp", *arguments, cwd=copy)
    return copy


@functools.cache
def example_plugin():
    """The example plug-in's project, built and tested against the update site."""
    return build_example("plugin", "verify", f"-Dflatlim.site={SITE.as_uri()}",
                         "-Dtycho.localArtifacts=ignore")


class ProductCheck(unittest.TestCase):
    """Gives each class of checks a Linux product of its own, and a folder to work in."""

    @classmethod
    def setUpClass(cls):
        cls.folder = new_folder()
        run("tar", "xzf", ARCHIVES / "flatlim-linux.gtk.x86_64.tar.gz", cwd=cls.folder)
        cls.home = cls.folder / "flatlim"
        cls.launcher = cls.home / "flatlim"

    def flatlim(self, *arguments, **options):
        return run(self.launcher, *arguments, cwd=self.folder, **options)

    def solve(self, *flags, problem=PROBLEM, **options):
        """The JSON summary, less its times. Nothing else may be printed."""
        result = self.flatlim("solve", problem, "--json", *flags, **options)
        self.assertEqual(result.stderr, "")
        summary = json.loads(result.stdout)
        del summary["seconds"]
        return summary
