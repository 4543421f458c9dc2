package org.flatlim.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;

/**
 * Turns figures into files and pixels. Sizes are in pixels; past 800 by 640 the lettering grows
 * with the picture.
 */
public final class Figures {
  private Figures() {}

  /** An SVG document, which may also be placed inside HTML as it is. */
  public static String svg(Figure figure, int width, int height) {
    SvgPen pen = new SvgPen(sheet(width, height));
    figure.draw(pen);
    return pen.document(width, height);
  }

  /** Writes an SVG file and leaves the stream open. */
  public static void writeSvg(Figure figure, int width, int height, OutputStream out)
      throws IOException {
    out.write(svg(figure, width, height).getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Writes a PNG file and leaves the stream open.
   *
   * @throws SolveException if the machine has no fonts
   */
  public static void writePng(Figure figure, int width, int height, OutputStream out)
      throws IOException {
    out.write(raster(figure, sheet(width, height)).png());
  }

  /**
   * Opaque pixels {@code 0xAARRGGBB}, row after row from the top.
   *
   * @throws SolveException if the machine has no fonts
   */
  public static int[] pixels(Figure figure, Sheet sheet) {
    return raster(figure, sheet).pixels();
  }

  private static RasterPen raster(Figure figure, Sheet sheet) {
    RasterPen pen = RasterPen.on(sheet);
    Arrays.fill(pen.pixels(), Colors.WHITE);
    figure.draw(pen);
    return pen;
  }

  private static Sheet sheet(int width, int height) {
    double scale = Math.max(1, Math.min(width / 800.0, height / 640.0));
    return new Sheet(width / scale, height / scale, scale, false, Workers.allCores(Progress.NONE));
  }
}
