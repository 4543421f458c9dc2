"""The archives, and the Linux one at work outside the checkout."""

import gzip
import io
import os
import shutil
import sys
import tarfile
import unittest
import zipfile

from product import ARCHIVES, PROBLEM, ROOT, ProductCheck, new_folder, run


def files_in(name, content):
    """The name and bytes of a file and, if it is compressed, of all that it holds."""
    if name.endswith(".tar.gz"):
        with tarfile.open(fileobj=io.BytesIO(content)) as archive:
            for entry in filter(tarfile.TarInfo.isfile, archive):
                yield from files_in(entry.name, archive.extractfile(entry).read())
    elif name.endswith(".gz"):
        yield name, gzip.decompress(content)
    elif name.endswith(".zip") or (name.endswith(".jar") and "flatlim" in os.path.basename(name)):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            for entry in archive.namelist():
                yield from files_in(entry, archive.read(entry))
    else:
        yield name, content


class Archives(unittest.TestCase):
    def contents(self, archive):
        files = list(files_in(archive.name, archive.read_bytes()))
        for path in (f"{ROOT}/", "/.m2/repository"):
            self.assertEqual([name for name, content in files if path.encode() in content], [])
        return [name for name, _ in files]

    def test_each_system_has_its_own_and_no_build_path(self):
        for name, swt, script in [
            ("linux.gtk.x86_64.tar.gz", "gtk.linux", "flatlim"),
            ("macosx.cocoa.aarch64.tar.gz", "cocoa.macosx", "flatlim"),
            ("win32.win32.x86_64.zip", "win32.win32", "flatlim.cmd"),
        ]:
            with self.subTest(name):
                names = self.contents(ARCHIVES / f"flatlim-{name}")
                self.assertIn(f"flatlim/{script}", names)
                self.assertIn("org/flatlim/launcher/Launcher.class", names)
                self.assertTrue(any(f"org.eclipse.swt.{swt}" in each for each in names))

    def test_the_update_site_has_no_build_path(self):
        self.assertIn("content.jar", self.contents(ROOT / "releng/site/target/flatlim-site.zip"))


class UnpackedProduct(ProductCheck):
    def test_solves_and_prints_nothing_but_the_summary(self):
        self.assertLess(self.solve()["error"]["relativeL2"], 1e-4)

    def test_takes_relative_and_non_ascii_names_in_a_plain_locale(self):
        shutil.copy(PROBLEM, self.folder / "wärme 熱.flatlim")
        self.solve("--out", "lösung.csv", problem="wärme 熱.flatlim", env={"LC_ALL": "C"})
        self.assertTrue((self.folder / "lösung.csv").read_text().startswith("x,y,u"))

    def test_passes_on_the_exit_code(self):
        for command in ("solve", "workbench"):
            result = self.flatlim(command, "absent.flatlim", code=2)
            self.assertEqual(result.stdout, "")
            self.assertIn("absent.flatlim", result.stderr)

    def test_keeps_to_a_small_heap_when_told_to(self):
        small = {"JAVA_OPTS": "-Xmx64m"}
        self.assertEqual(self.solve(env=small), self.solve())

    def test_refuses_a_run_that_cannot_fit_before_placing_its_nodes(self):
        refused = self.flatlim("solve", PROBLEM, "--nodes", "15000000", env={"JAVA_OPTS": "-Xmx256m"}, code=1)
        self.assertIn("15000000 nodes need at least", refused.stderr)

    def test_a_long_run_moves_to_a_process_with_the_vector_api_unnoticed(self):
        flags = ("--nodes", "200000", "--generator", "hexagonal", "--degree", "4")
        log = self.folder / "process-%p.log"
        self.assertLess(self.solve(*flags, env={"JAVA_OPTS": "-Xlog:gc:file=" + log.name})["error"]["relativeL2"], 1e-4)
        self.assertEqual(len(list(self.folder.glob("process-*.log"))), 2)

    def test_only_a_short_kind_of_solve_stays_with_the_quick_compiler(self):
        def quick(*flags):
            shown = self.flatlim("solve", PROBLEM, *flags, env={"JAVA_OPTS": "-XX:+PrintCommandLineFlags"})
            return ["TieredStopAtLevel=1" in line for line in shown.stderr.splitlines()]

        self.assertEqual(quick("--nodes", "500"), [True])
        self.assertEqual(quick("--nodes", "20000", "--degree", "4"), [True, False])

    def test_completes_in_bash(self):
        script = self.folder / "completion.sh"
        script.write_text(self.flatlim("completion").stdout)
        typed = 'COMP_LINE="flatlim solve --method lim-w"; COMP_WORDS=($COMP_LINE); COMP_CWORD=3'
        shown = run("bash", "-c", f'. "$0"; {typed}; _complete_flatlim; echo "${{COMPREPLY[@]}}"', script)
        self.assertEqual(shown.stdout.split(), ["lim-wls"])

    def test_runs_through_a_link(self):
        link = new_folder() / "link"
        link.symlink_to(os.path.relpath(self.launcher, link.parent))
        self.assertIn("gaussian", run(link, "list").stdout)

    def test_says_when_java_or_a_display_is_missing(self):
        no_java = {"PATH": str(self.folder), "JAVA_HOME": ""}
        self.assertIn("needs Java 17", self.flatlim("list", env=no_java, code=1).stderr)
        no_display = {"DISPLAY": "", "WAYLAND_DISPLAY": ""}
        self.assertIn("needs a display", self.flatlim("workbench", env=no_display, code=1).stderr)

    def test_renews_its_class_archive_when_moved(self):
        self.flatlim("list")
        # Java 17 archives only its own classes if the path has a space.
        moved = shutil.copytree(self.home, self.folder.parent / "moved")
        log = run(moved / "flatlim", "list", env={"JAVA_OPTS": "-Xlog:class+load"}).stdout
        self.assertIn("org.flatlim.cli.Main source: shared objects file", log)

    def test_writes_vtu_that_meshio_reads(self):
        summary = self.solve("--out", "u.vtu")
        # Debian's meshio belongs to the system's Python.
        python = "/usr/bin/python3" if os.path.exists("/usr/bin/python3") else sys.executable
        script = "import meshio; m = meshio.read('u.vtu'); print(len(m.points), m.point_data['u'].max())"
        points, largest = run(python, "-c", script, cwd=self.folder).stdout.split()
        self.assertEqual(int(points), summary["interiorNodes"] + summary["boundaryNodes"])
        self.assertGreaterEqual(float(largest), summary["max"])
