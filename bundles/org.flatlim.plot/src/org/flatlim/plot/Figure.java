package org.flatlim.plot;

/** A picture that can be drawn at any size, by any thread. {@link Figures} makes files of it. */
@FunctionalInterface
public interface Figure {
  /** Draws on the whole of the pen's sheet, which is white. */
  void draw(Pen pen);
}
