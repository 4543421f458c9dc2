package org.flatlim.plot;

import java.util.List;
import java.util.function.Consumer;

/**
 * Draws in one output format. Coordinates are points from the top left corner, in arrays {@code x0,
 * y0, x1, y1, ...}; colours are {@code 0xAARRGGBB}.
 */
public sealed interface Pen permits SvgPen, RasterPen {
  /** Which part of a text stands at its position. Vertically, it is always the middle. */
  enum Anchor {
    /** The beginning. */
    START,
    /** The middle. */
    MIDDLE,
    /** The end. */
    END,
    /** The middle of a text that reads upwards. */
    UPWARDS
  }

  /** What is drawn on. */
  Sheet sheet();

  /** Fills what an odd number of the rings enclose. */
  void fill(List<double[]> rings, int color);

  /** Draws open lines. */
  void stroke(List<double[]> lines, int color, double width, boolean dashed);

  /** Draws a disc at each point. */
  void dots(double[] points, int color, double radius);

  /** Writes one line of plain text. */
  void text(String text, double x, double y, Anchor anchor, int color, double size);

  /** Stretches rows of pixels over the whole sheet. */
  void image(int[] pixels, int columns);

  /** Lets a drawing show only where an odd number of the rings enclose it. */
  void clipped(List<double[]> rings, Runnable drawing);

  /** Draws something without text; a vector format embeds it as an image if it has many points. */
  void layer(int points, Consumer<Pen> drawing);
}
