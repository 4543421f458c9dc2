package org.flatlim.ui.results;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.flatlim.core.InputException;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;
import org.flatlim.plot.Figure;
import org.flatlim.plot.Figures;
import org.flatlim.plot.Sheet;
import org.flatlim.ui.MonitorProgress;

/** Draws one figure at one size in the background. */
final class Rendering extends Job {
  private final Figure figure;
  private final Point size;
  private final int zoom;
  private final boolean draft;
  private volatile Optional<ImageData> pixels = Optional.empty();
  private volatile Optional<String> failure = Optional.empty();

  /** The zoom is the screen's, in per cent. */
  Rendering(Figure figure, Point size, int zoom, boolean draft) {
    super("Drawing a plot");
    this.figure = figure;
    this.size = size;
    this.zoom = zoom;
    this.draft = draft;
    setSystem(true);
  }

  Figure figure() {
    return figure;
  }

  boolean isDraft() {
    return draft;
  }

  boolean isOf(@Nullable Figure wanted, Point wantedSize) {
    return figure == wanted && size.equals(wantedSize);
  }

  /** Why there is no image, unless the drawing was cancelled. */
  Optional<String> failure() {
    return failure;
  }

  /** The finished picture, which the caller disposes. */
  Optional<Image> createImage(Display display) {
    return pixels.map(
        data -> {
          ImageDataProvider provider =
              wanted ->
                  wanted == zoom
                      ? data
                      : data.scaledTo(size.x * wanted / 100, size.y * wanted / 100);
          return new Image(display, provider);
        });
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Sheet sheet =
        new Sheet(
            size.x,
            size.y,
            zoom / 100.0,
            draft,
            Workers.allCores(new MonitorProgress(monitor, getName())));
    try {
      int[] colors = Figures.pixels(figure, sheet);
      ImageData data =
          new ImageData(
              sheet.pixelWidth(), sheet.pixelHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
      data.setPixels(0, 0, colors.length, colors, 0);
      pixels = Optional.of(data);
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    } catch (InputException | SolveException explained) {
      failure = Optional.of(explained.getMessage());
    } catch (RuntimeException | LinkageError | OutOfMemoryError unexpected) {
      failure = Optional.of("The plot could not be drawn: " + unexpected);
      ILog.of(Rendering.class).error("A plot could not be drawn.", unexpected);
    }
    return Status.OK_STATUS;
  }
}
