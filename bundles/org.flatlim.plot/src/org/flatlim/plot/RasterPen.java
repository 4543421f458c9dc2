package org.flatlim.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.flatlim.core.SolveException;

/** Draws into pixels, transparent at first, with Java 2D. */
final class RasterPen implements Pen {
  private final Sheet sheet;
  private final BufferedImage image;
  private final Graphics2D graphics;

  private RasterPen(Sheet sheet) {
    this.sheet = sheet;
    image = new BufferedImage(sheet.pixelWidth(), sheet.pixelHeight(), BufferedImage.TYPE_INT_ARGB);
    graphics = image.createGraphics();
    graphics.scale(sheet.scale(), sheet.scale());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
  }

  static RasterPen on(Sheet sheet) {
    // Java 2D would otherwise connect to whatever DISPLAY names, and fail if that is gone. A
    // program that has windows of its own has started AWT already and is not affected.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    return new RasterPen(sheet);
  }

  /** The pixels themselves, row after row. */
  int[] pixels() {
    return pixelsOf(image);
  }

  byte[] png() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  @Override
  public Sheet sheet() {
    return sheet;
  }

  @Override
  public void fill(List<double[]> rings, int color) {
    sheet.workers().progress().checkCancelled();
    graphics.setColor(new Color(color, true));
    graphics.fill(path(rings));
  }

  @Override
  public void stroke(List<double[]> lines, int color, double width, boolean dashed) {
    graphics.setColor(new Color(color, true));
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_ROUND,
            BasicStroke.JOIN_ROUND,
            1,
            dashed ? new float[] {5, 5} : null,
            0));
    graphics.draw(path(lines));
  }

  @Override
  public void dots(double[] points, int color, double radius) {
    graphics.setColor(new Color(color, true));
    for (int i = 0; i < points.length; i += 2) {
      if (i % 8192 == 0) {
        sheet.workers().progress().checkCancelled();
      }
      graphics.fill(
          new Ellipse2D.Double(points[i] - radius, points[i + 1] - radius, 2 * radius, 2 * radius));
    }
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, int color, double size) {
    String line = Lettering.printable(text);
    AffineTransform upright = graphics.getTransform();
    try {
      graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) size));
      double width = graphics.getFontMetrics().getStringBounds(line, graphics).getWidth();
      double before = anchor == Anchor.START ? 0 : anchor == Anchor.END ? width : width / 2;
      graphics.translate(x, y);
      graphics.rotate(anchor == Anchor.UPWARDS ? -Math.PI / 2 : 0);
      graphics.setColor(new Color(color, true));
      graphics.drawString(line, (float) -before, (float) (Lettering.DROP * size));
    } catch (RuntimeException | InternalError | LinkageError noFonts) {
      throw new SolveException(
          "Java cannot use any font on this machine, so the plot cannot be lettered.",
          "Install fontconfig and a font (on Debian: fontconfig, libharfbuzz0b and fonts-dejavu-core),"
              + " or write SVG, which needs none.",
          noFonts);
    } finally {
      graphics.setTransform(upright);
    }
  }

  @Override
  public void image(int[] pixels, int columns) {
    int rows = pixels.length / columns;
    BufferedImage source = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
    System.arraycopy(pixels, 0, pixelsOf(source), 0, pixels.length);
    graphics.drawImage(
        source,
        AffineTransform.getScaleInstance(sheet.width() / columns, sheet.height() / rows),
        null);
  }

  @Override
  public void clipped(List<double[]> rings, Runnable drawing) {
    Shape before = graphics.getClip();
    graphics.clip(path(rings));
    drawing.run();
    graphics.setClip(before);
  }

  @Override
  public void layer(int points, Consumer<Pen> drawing) {
    drawing.accept(this);
  }

  private static int[] pixelsOf(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  private static Path2D path(List<double[]> lines) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (double[] line : lines) {
      for (int i = 0; i < line.length; i += 2) {
        if (i == 0) {
          path.moveTo(line[0], line[1]);
        } else {
          path.lineTo(line[i], line[i + 1]);
        }
      }
    }
    return path;
  }
}
