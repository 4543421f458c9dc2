package org.flatlim.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.flatlim.core.AtomicFiles;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;

/** Writes figures to files, whole or not at all, in the format that the extension names. */
public final class FigureFiles {
  private FigureFiles() {}

  /** Whether a file's name ends in {@code .png} or {@code .svg}, in either case. */
  public static boolean isPicture(Path file) {
    return endsWith(file, ".png") || endsWith(file, ".svg");
  }

  /**
   * Writes a picture of a size in pixels.
   *
   * @throws InputException if the format is neither, or the file cannot be written
   */
  public static void write(Figure figure, Path file, int width, int height) {
    if (!isPicture(file)) {
      throw new InputException(
          new Origin(file.toString(), 0, ""),
          "The name does not tell a format.",
          "End that of a picture with .png or .svg.");
    }
    try {
      AtomicFiles.write(
          file,
          out -> {
            if (endsWith(file, ".png")) {
              Figures.writePng(figure, width, height, out);
            } else {
              Figures.writeSvg(figure, width, height, out);
            }
          });
    } catch (IOException failure) {
      throw AtomicFiles.refusal(file, failure);
    }
  }

  private static boolean endsWith(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
