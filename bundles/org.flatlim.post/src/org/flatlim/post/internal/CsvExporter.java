package org.flatlim.post.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.spi.ExportOptions;
import org.flatlim.core.spi.Exporter;
import org.osgi.service.component.annotations.Component;

/**
 * A row of numbers for each node or grid point, with the digits that read back to the same bits. No
 * field holds a user's text, so none needs quoting.
 */
@Component(service = Exporter.class)
public final class CsvExporter implements Exporter {
  @Override
  public String id() {
    return "csv";
  }

  @Override
  public String description() {
    return "Table of values and gradients, at the nodes or on a grid";
  }

  @Override
  public void write(Solution solution, ExportOptions options, OutputStream out) throws IOException {
    PointTable table =
        options.grid().isPresent()
            ? PointTable.onGrid(
                solution,
                new ResamplingGrid(solution.problem().domain(), options.grid().getAsInt()))
            : PointTable.atNodes(solution);
    List<double[]> columns =
        new ArrayList<>(List.of(table.x(), table.y(), table.u(), table.ux(), table.uy()));
    columns.addAll(table.extras().values());
    StringBuilder text = new StringBuilder("x,y,u,ux,uy");
    table.extras().keySet().forEach(name -> text.append(',').append(name));
    text.append('\n');
    for (int point = 0; point < table.size(); point++) {
      for (double[] column : columns) {
        text.append(column[point]).append(',');
      }
      text.setCharAt(text.length() - 1, '\n');
      if (text.length() > 1 << 15 || point == table.size() - 1) {
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
        text.setLength(0);
      }
    }
  }
}
