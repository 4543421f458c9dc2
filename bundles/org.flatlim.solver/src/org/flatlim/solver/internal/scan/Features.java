package org.flatlim.solver.internal.scan;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.Equation;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.space.Cloud;
import org.flatlim.solver.internal.space.LocalSpacing;

/** The narrow features of a form's data, each with the spacing that would see it. */
public final class Features {
  /** Nodes this many times wider apart than a feature asks for miss it. */
  private static final double BLIND = 4;

  private Features() {}

  /**
   * Those of the sources and reactions that could change a solution of some size by a share of it.
   *
   * @param thorough whether to search for long
   */
  public static List<Demand> inside(
      Cloud cloud, State state, double size, double share, boolean thorough) {
    NodeSet nodes = cloud.nodes();
    Equation equation = cloud.body().law().equation();
    double[] jet = state.at(cloud.body().index(), nodes.x(0), nodes.y(0));
    double effect = share * equation.diffusion().at(Jet.variables(nodes.x(0), nodes.y(0), jet));
    List<Demand> demands =
        new FeatureScan(equation.source(), cloud.domain(), effect * size).scan(thorough);
    demands.addAll(new FeatureScan(equation.reaction(), cloud.domain(), effect).scan(thorough));
    return demands;
  }

  /** Those of a body's initial values that hold more than a share of a solution of some size. */
  public static List<Demand> atStart(Body body, double size, double share) {
    return new FeatureScan(
            body.material().initial().orElseThrow(),
            body.domain(),
            share * size * body.domain().area())
        .scan(true);
  }

  /** Those of a body's boundary data. */
  public static List<Demand> along(Body body, State state) {
    return BoundaryScan.demands(body, state);
  }

  /** The demands of features that the nodes miss altogether. */
  public static List<Demand> missed(List<Demand> demands, LocalSpacing spacing) {
    return unseen(demands, spacing, BLIND);
  }

  /** The demands that are finer than the nodes by more than a factor. */
  public static List<Demand> unseen(List<Demand> demands, LocalSpacing spacing, double factor) {
    List<Demand> unseen = new ArrayList<>();
    for (Demand demand : demands) {
      if (factor * demand.spacing() < spacing.at(demand.x(), demand.y())) {
        unseen.add(demand);
      }
    }
    return unseen;
  }
}
