package org.flatlim.solver.internal.assemble;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.corner.CornerTable;
import org.flatlim.solver.internal.corner.Enrichment;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.space.CornerPoints;

/**
 * What a stencil's data give for its corner functions, computed on first use. Work space for one
 * thread.
 */
final class CornerData {
  private final CornerPoints points;
  private final CornerTable.Cursor table;
  private final int interior;

  private final double[] operator = new double[Jet.SIZE];
  private final List<double[]> data = new ArrayList<>();
  private Enrichment enrichment = Enrichment.NONE;
  private int known;

  CornerData(BodyProblem problem) {
    points = problem.walls().points();
    table = problem.walls().table().cursor();
    interior = problem.cloud().nodes().interiorCount();
  }

  /** Starts on a new stencil. */
  void use(Enrichment functions) {
    enrichment = functions;
    known = 0;
  }

  Enrichment enrichment() {
    return enrichment;
  }

  /** A datum of each function. */
  double[] of(NodeStencil stencil, int datum) {
    while (known <= datum) {
      compute(stencil, known++);
    }
    return data.get(datum);
  }

  private void compute(NodeStencil stencil, int j) {
    if (data.size() == j) {
      data.add(new double[0]);
    }
    if (data.get(j).length < enrichment.size()) {
      data.set(j, new double[2 * enrichment.size()]);
    }
    double scale = stencil.scale();
    operator[Jet.U] = stencil.valueFactor(j);
    operator[Jet.X] = scale * stencil.dxFactor(j);
    operator[Jet.Y] = scale * stencil.dyFactor(j);
    operator[Jet.XX] = scale * scale * (1 + stencil.stretchFactor(j));
    operator[Jet.XY] = scale * scale * 2 * stencil.shearFactor(j);
    operator[Jet.YY] = scale * scale * (1 - stencil.stretchFactor(j));
    int order = j >= stencil.nodeCount() ? 2 : stencil.kind(j) == Stencil.Kind.FLUX ? 1 : 0;
    int node = stencil.node(j);
    double x = node < 0 ? stencil.centreX() : stencil.side(j) * points.x(node);
    double y = node < 0 ? stencil.centreY() : points.y(node);
    enrichment.apply(
        table.at(stencil.side(j) < 0 ? -1 : node, x, y),
        node < interior ? -1 : points.edge(node),
        operator,
        order,
        data.get(j));
  }
}
