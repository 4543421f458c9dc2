package org.flatlim.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flatlim.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,,false",
    "UTF-8,utf-8,true",
    "UTF-16LE,UTF-16,true",
    "UTF-16BE,UTF-16,true",
    "UTF-16LE,,true",
    "UTF-32LE,UTF-32,true",
    "windows-1252,windows-1252,false"
  })
  void savesTheBytesThatItRead(String actual, String declared, boolean marked) throws IOException {
    Path path = write(actual, declared, marked);
    ProblemFile file = ProblemFile.load(path);
    assertEquals("Café", file.root().getName());
    file.save(folder.resolve("copy"));
    assertArrayEquals(Files.readAllBytes(path), Files.readAllBytes(folder.resolve("copy")));
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE,UTF-8,true", "UTF-16BE,,false", "UTF-8,UTF-16,false", "UTF-8,latin1,true"})
  void bytesOverruleTheDeclaration(String actual, String declared, boolean marked)
      throws IOException {
    Path path = write(actual, declared, marked);
    ProblemFile.load(path).save(path);
    assertEquals("Café", ProblemFile.load(path).root().getName());
  }

  @Test
  void undeclaredCodePageIsNotGuessed() throws IOException {
    Path path = write("windows-1252", "UTF-8", false);
    InputException fault = assertThrows(InputException.class, () -> ProblemFile.load(path));
    assertEquals(2, fault.origin().line());
    assertTrue(fault.remedy().contains("UTF-8"));
  }

  @Test
  void textThatOutgrowsItsCodePageBecomesUtf8() throws IOException {
    Path path = write("ISO-8859-1", "ISO-8859-1", false);
    ProblemFile file = ProblemFile.load(path);
    file.root().setName("π");
    file.save(path);
    assertTrue(Files.readString(path, StandardCharsets.UTF_8).contains("encoding='UTF-8'"));
    assertEquals("π", ProblemFile.load(path).root().getName());
  }

  @Test
  void folderOrMissingFileIsNamed() {
    assertTrue(
        assertThrows(InputException.class, () -> ProblemFile.load(folder))
            .reason()
            .contains("folder"));
    Path missing = folder.resolve("no").resolve("a.flatlim");
    assertTrue(
        assertThrows(InputException.class, () -> ProblemFile.load(missing))
            .reason()
            .contains("no such file"));
    assertThrows(IOException.class, () -> Samples.parse(Samples.SQUARE).save(missing));
  }

  private Path write(String actual, String declared, boolean marked) throws IOException {
    String head = declared == null ? "" : "<?xml version='1.0' encoding='" + declared + "'?>\n";
    String text = (marked ? "\uFEFF" : "") + (head + Samples.SQUARE).replace("\n", "\r\n");
    return Files.write(folder.resolve("a.flatlim"), text.getBytes(Charset.forName(actual)));
  }
}
