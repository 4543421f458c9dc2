"""Flatlim as others get it from its sources: a clone, a Maven dependency, and the benchmarks."""

import json
import unittest
from concurrent.futures import ThreadPoolExecutor

from product import PROBLEM, ROOT, build_example, new_folder, run


class Clone(unittest.TestCase):
    @unittest.skipUnless((ROOT / ".git").exists(), "this is not a git checkout")
    def test_builds_once_when_started_twice_and_again_when_stale(self):
        folder = new_folder()
        run("git", "clone", ROOT.as_uri(), "clone", cwd=folder)
        clone = folder / "clone"

        def solve(_=None, **options):
            return run("clone/flatlim", "solve", f"clone/examples/{PROBLEM.name}", "--json",
                       cwd=folder, **options)

        with ThreadPoolExecutor() as pool:
            results = list(pool.map(solve, range(2)))
        self.assertEqual(sum("Building" in result.stderr for result in results), 1)
        for result in results:
            self.assertLess(json.loads(result.stdout)["error"]["relativeL2"], 1e-4)
        self.assertEqual(run("git", "status", "--porcelain", cwd=clone).stdout, "")
        self.assertEqual(solve().stderr, "")

        (clone / "bundles/org.flatlim.core/src/org/flatlim/core/Origin.java").unlink()
        failed = solve(code=1)
        self.assertEqual(failed.stdout, "")
        self.assertIn("The build failed", failed.stderr)


class MavenDependency(unittest.TestCase):
    def test_solves_with_nothing_of_the_eclipse_platform(self):
        project = build_example("library", "compile", "exec:exec", "-Dexec.outputFile=out.txt",
                                "org.apache.maven.plugins:maven-dependency-plugin:3.7.0:list",
                                "-DoutputFile=dependencies.txt")
        # The torsion function of the unit disk is 1/2 at the centre.
        self.assertAlmostEqual(float((project / "out.txt").read_text().split()[-1]), 0.5, places=8)
        self.assertNotRegex((project / "dependencies.txt").read_text(),
                            "org.eclipse.platform|org.osgi|junit|p2")


class Benchmarks(unittest.TestCase):
    def test_the_jar_lists_its_benchmarks(self):
        listed = run("java", "-jar", str(ROOT / "releng/benchmarks/target/benchmarks.jar"), "-l", cwd=ROOT)
        self.assertIn("RbfQrBenchmark", listed.stdout)
