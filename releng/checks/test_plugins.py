"""The example plug-in, installed in both ways, and plug-ins that are broken."""

import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor

from product import DIRECTOR, PROBLEM, ROOT, ProductCheck, example_plugin, new_folder, run


def example_jar():
    return example_plugin() / "org.example.bases/target/org.example.bases-1.0.0-SNAPSHOT.jar"


class PluginCheck(ProductCheck):
    def assert_example_solves(self):
        listing = self.flatlim("list").stdout
        self.assertIn("Inverse multiquadric", listing)
        self.assertIn("r^7", listing)
        for method, basis in [("lim", "imq"), ("lrdrm", "imq"), ("lim", "r7"), ("lrdrm", "r7")]:
            shape = ["--shape", "1.5"] if basis == "imq" else []
            with self.subTest(method=method, basis=basis):
                summary = self.solve("--method", method, "--rbf", basis, "--nodes", "400",
                                     "--stencil", "25", *shape)
                self.assertLess(summary["error"]["relativeL2"], 1e-2)

    def assert_example_is_missing(self):
        result = self.flatlim("solve", PROBLEM, "--method", "lim", "--rbf", "imq", code=2)
        self.assertIn("No radial basis 'imq' is installed", result.stderr)


class Dropins(PluginCheck):
    def test_adds_bases_until_removed_and_changes_nothing_else(self):
        flags = ["--nodes", "20000", "--degree", "4"]
        without = self.solve(*flags)
        self.assert_example_is_missing()
        shutil.copy(example_jar(), self.home / "dropins/bases.jar")
        with ThreadPoolExecutor() as job_array:
            for result in job_array.map(self.flatlim, ["list"] * 3):
                self.assertIn("imq", result.stdout)
                self.assertEqual(result.stderr, "")
        self.assert_example_solves()
        self.assertEqual(self.solve(*flags, "--out", "u.png"), without)
        (self.home / "dropins/bases.jar").unlink()
        self.assert_example_is_missing()


class UpdateSite(PluginCheck):
    def test_adds_bases_until_uninstalled(self):
        site = example_plugin() / "site/target/repository"
        self.flatlim(*DIRECTOR, "-repository", site.as_uri(), "-installIU", "org.example.bases")
        self.assert_example_solves()
        self.flatlim(*DIRECTOR, "-uninstallIU", "org.example.bases")
        self.assert_example_is_missing()


class BrokenPlugins(ProductCheck):
    def drop(self, name, edits=(), classes=None):
        """Drops in a variant of the example under another name, with its text edited."""
        with zipfile.ZipFile(example_jar()) as example, \
                zipfile.ZipFile(self.home / f"dropins/{name}.jar", "w") as variant:
            for entry in example.namelist():
                content = (classes or {}).get(entry) or example.read(entry)
                if entry.endswith("MANIFEST.MF"):
                    for old, new in [("Name: org.example.bases", f"Name: {name}"), *edits]:
                        content = content.replace(old.encode(), new.encode())
                variant.writestr(entry, content)

    def throwing_seventh_power(self):
        folder = new_folder()
        name = "org/example/bases/SeventhPower"
        source = (ROOT / f"examples/plugin/org.example.bases/src/{name}.java").read_text()
        lines = [line for line in source.splitlines() if "Component" not in line]
        lines[-1] = 'public SeventhPower() { throw new IllegalStateException("no licence file"); } }'
        (folder / "SeventhPower.java").write_text("\n".join(lines))
        run("javac", "-encoding", "UTF-8", "--release", "17", "-cp", self.home / "lib/flatlim.jar",
            "-d", folder, folder / "SeventhPower.java")
        return {f"{name}.class": (folder / f"{name}.class").read_bytes()}

    def test_each_is_named_and_the_rest_keeps_working(self):
        self.drop("sound")
        self.drop("throwing", classes=self.throwing_seventh_power())
        self.drop("needy", edits=[("org.flatlim.core.spi", "org.example.absentee")])
        (self.home / "dropins/torn.jar").write_bytes(example_jar().read_bytes()[:500])

        result = self.flatlim("list")
        report = " ".join((result.stdout + result.stderr).split())
        self.assertRegex(report, "SeventhPower of the plug-in throwing is left out: .*no licence file")
        self.assertIn("dropins/needy.jar is left out: it needs org.example.absentee", report)
        self.assertIn("dropins/torn.jar is left out: it cannot be read", report)
        self.assertNotIn("\tat ", result.stderr)

        lim = ["solve", PROBLEM, "--method", "lim", "--rbf"]
        self.assertIn("'imq' is contributed more than once", self.flatlim(*lim, "imq", code=2).stderr)
        self.assertIn("interiorNodes", self.flatlim(*lim, "r7", "--json").stdout)
