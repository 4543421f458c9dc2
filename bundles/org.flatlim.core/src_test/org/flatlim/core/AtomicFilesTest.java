package org.flatlim.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @Test
  void aFailureLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    AtomicFiles.Body failing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };
    assertThrows(IOException.class, () -> AtomicFiles.write(file, failing));
    AtomicFiles.checkWritable(folder.resolve("b.txt"));
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"a.txt"}, folder.toFile().list());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsSurvive(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.txt");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a.txt"));
    AtomicFiles.write(link, out -> out.write('1'));
    assertEquals(
        Files.getPosixFilePermissions(Files.createFile(folder.resolve("new"))),
        Files.getPosixFilePermissions(file));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    AtomicFiles.write(
        link,
        out -> {
          out.write('2');
          out.close();
        });
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("2", Files.readString(file));
    assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void refusalsNameTheirCause(@TempDir Path folder) {
    assertTrue(refusal(folder).contains("it is a folder"));
    assertTrue(refusal(folder.resolve("missing/a.txt")).contains("missing does not exist"));
  }

  private static String refusal(Path file) {
    return AtomicFiles.refusal(
            file, assertThrows(IOException.class, () -> AtomicFiles.checkWritable(file)))
        .getMessage();
  }
}
