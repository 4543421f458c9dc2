package org.flatlim.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.flatlim.core.Workers;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.geometry.Edge;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.Law;
import org.flatlim.solver.internal.scan.Demand;
import org.flatlim.solver.internal.scan.SizeField;

/**
 * What flows through a field's edges, and how that balances the equation's other terms. Immutable.
 */
public final class Flows {
  /** Fluxes carry about this share of the solution's size, times the conductance, in rounding. */
  private static final double ROUNDING = 3e-14;

  private static final double STILL = 0.1;

  private final List<WallPanel> panels;
  private final Map<String, Double> fluxes = new LinkedHashMap<>();
  private final double net;
  private final double turnover;
  private final double noise;

  /** What a unit rise of u everywhere would drive out of the domain. */
  private final double grounding;

  /**
   * Integrates.
   *
   * @param degree that of the rules
   * @param features where sources are narrower than the nodes see
   */
  public Flows(Field field, int degree, List<Demand> features, Workers workers) {
    panels = WallPanel.of(field, degree, workers);
    Form form = field.space().form();
    for (Edge edge : form.problem().domain().edges()) {
      for (String name : edge.names()) {
        fluxes.put(name, 0.0);
      }
    }
    double sum = 0;
    double gross = 0;
    double conductance = 0;
    double grounded = 0;
    List<WallPanel> parts = new ArrayList<>(panels);
    for (BodyField body : field.followsCorners() ? List.<BodyField>of() : field.bodies()) {
      parts.addAll(CornerFlux.missed(body, field.size(), workers));
    }
    for (WallPanel panel : parts) {
      for (String name : new LinkedHashSet<>(form.constraint(panel.site()).edge().names())) {
        fluxes.put(name, fluxes.getOrDefault(name, 0.0) + panel.flux());
      }
      sum += panel.flux();
      grounded += panel.grounding();
      gross += Math.abs(panel.flux());
      conductance += panel.flux() == 0 ? 0 : panel.conductance();
    }
    SizeField narrow = new SizeField((x, y) -> Double.POSITIVE_INFINITY).with(features);
    // Where u changes, flows that are tiny beside what its size could drive need no digits of their
    // own.
    gross +=
        form.isSteady()
            ? 0
            : STILL
                * field.size()
                * panels.stream().mapToDouble(WallPanel::conductance).average().orElse(0);
    for (BodyField body : form.isSteady() ? field.bodies() : List.<BodyField>of()) {
      Law law = body.cloud().body().law();
      Quadrature quadrature = new Quadrature(body, degree, workers);
      Expression source = law.equation().source();
      boolean plain = !source.usesSolution();
      if (plain && !source.isZero()) {
        double made =
            source.isConstant() && !law.axisymmetric()
                ? source.at(0, 0) * body.cloud().domain().area()
                : quadrature.of(source::at, -1, narrow);
        sum += made;
        gross +=
            Math.max(Math.abs(made), source.isConstant() ? 0 : quadrature.sizeOfData(source::at));
      }
      if (!plain || law.equation().hasConvection() || !law.equation().reaction().isZero()) {
        DoubleBinaryOperator sink =
            (x, y) -> {
              double[] at = Jet.variables(x, y, body.patchAt(x, y, true).jet(x, y, 1));
              return plain ? law.transport(at) : law.sink(at);
            };
        double lost = quadrature.of(sink, law.equation().hasConvection() ? 1 : 0, narrow);
        sum -= lost;
        grounded +=
            plain && !law.equation().hasConvection()
                ? quadrature.roughSize(law.equation().reaction()::at)
                : Double.POSITIVE_INFINITY;
        gross += Math.max(Math.abs(lost), quadrature.roughSize(sink));
      }
    }
    net = form.isSteady() ? sum : 0;
    turnover = gross / 2;
    grounding = grounded;
    noise = ROUNDING * field.size() * conductance;
  }

  /** The stretches of all edges, interfaces included. */
  public List<WallPanel> panels() {
    return panels;
  }

  /** The flux by name, in the domain's order. */
  public Map<String, Double> fluxes() {
    return Collections.unmodifiableMap(fluxes);
  }

  /**
   * The imbalance of a field that is not steady. What it stores and loses at a point is what its
   * fits' fluxes leave there.
   */
  public double imbalanceWithStorage(Field field, Workers workers) {
    double sum = 0;
    double gross = 2 * turnover;
    for (WallPanel panel : panels) {
      sum += panel.flux();
    }
    for (BodyField body : field.bodies()) {
      Law law = body.cloud().body().law();
      DoubleBinaryOperator left =
          (x, y) -> {
            double[] jet = body.patchAt(x, y).jet(x, y, 2);
            return law.divergence(Jet.variables(x, y, jet), jet);
          };
      Quadrature quadrature = new Quadrature(body, field.degree(), workers);
      double taken = quadrature.of(left, 0);
      sum -= taken;
      gross += Math.max(Math.abs(taken), quadrature.roughSize(left));
    }
    return Math.abs(sum) > noise ? 2 * Math.abs(sum) / gross : 0;
  }

  /**
   * What the fluxes and the other terms of a steady field fail to sum to, over all that flows;
   * otherwise zero.
   */
  public double imbalance() {
    return share(net);
  }

  /**
   * The least error in u that the imbalance proves. Where only weak films or reactions hold the
   * level of u, a small leak moves it far.
   */
  public double offset() {
    return grounding > 0 ? Math.max(0, Math.abs(net) - noise) / grounding : 0;
  }

  /**
   * For each body, how many times its conductance exceeds that of the whole for a range of u; at
   * least 1.
   */
  public double[] leverage(int bodies, double range) {
    double[] leverage = new double[bodies];
    Arrays.fill(leverage, 1);
    for (WallPanel panel : bodies > 1 && turnover > noise ? panels : List.<WallPanel>of()) {
      leverage[panel.site().body()] =
          Math.max(leverage[panel.site().body()], panel.conductance() * range / turnover);
    }
    return leverage;
  }

  /** An error of a flux, less what rounding explains, over all that flows. */
  public double share(double error) {
    return Math.abs(error) > noise
        ? (Math.abs(error) - noise) / Math.max(turnover, Math.abs(error) / 2)
        : 0;
  }
}
