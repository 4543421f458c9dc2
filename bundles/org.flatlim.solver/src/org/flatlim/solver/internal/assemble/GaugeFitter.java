package org.flatlim.solver.internal.assemble;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.flatlim.core.problem.Analysis;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.spi.Scheme;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.corner.CornerValues;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.local.LocalFit;
import org.flatlim.solver.internal.local.Monomials;
import org.flatlim.solver.internal.local.WeightedSystem;

/** Makes the gauges of one body, on stencil after stencil. Work space for one thread. */
public final class GaugeFitter {
  /** Up to this degree, rows bear a flux edge whose spacing changes by that factor within them. */
  public static final int STABLE_DEGREE = 8;

  private static final double GRADED = 2;

  private final BodyProblem problem;
  private final int degree;
  private final boolean inTime;
  private final NodeStencil stencil;
  private final Fits fits;
  private final CornerValues cornerValues = new CornerValues();
  private LocalFit fit;
  private boolean sound;
  private int wall;

  /**
   * Fits of all polynomials.
   *
   * @param usual that of most stencils
   * @param cautious that of a lower degree, for stencils in which errors would grow from node to
   *     node along a wall
   */
  public record Fits(LocalFit usual, LocalFit cautious) {}

  /** For the degree and the corner functions of a scheme. */
  public GaugeFitter(BodyProblem problem, Scheme scheme, Fits fits) {
    this.problem = problem;
    this.fits = fits;
    fit = fits.usual();
    degree = scheme.degree();
    stencil =
        new NodeStencil(
            problem, BoundaryStencil.HERMITE, true, scheme.usesCornerFunctions() ? degree : 0);
    inTime = problem.space().form().problem().analysis() instanceof Analysis.Transient;
    if (inTime) {
      // The rates of such values would feed back, and make modes grow at short steps.
      stencil.skipBorrowedValues();
    }
  }

  /** Fits about an interior node. */
  public void about(int node) {
    wall = -1;
    stencil.gather(node, Monomials.nodesFor(degree));
    factor();
  }

  /** Fits about a point of an edge. */
  public void about(int edge, double s) {
    wall = edge;
    stencil.gatherAt(edge, s, Monomials.nodesFor(degree));
    factor();
  }

  /** Whether the weights of the fit are sound. */
  public boolean isSound() {
    return sound;
  }

  /** The distance between the nodes of the fit. */
  public double spacing() {
    return WeightedSystem.spacing(stencil) * stencil.scale();
  }

  /** The gauge of the fit's centre, up to an order of derivatives. */
  public Gauge atCentre(int order) {
    return at(stencil.centreX(), stencil.centreY(), order);
  }

  /** That of a point near it. Only the centre can have second derivatives. */
  public Gauge at(double x, double y, int order) {
    int[] slots = new int[fit.size() - 1];
    Arrays.setAll(slots, k -> stencil.slot(k + 1));
    double[][] weights = new double[Jet.size(order)][slots.length];
    double scale = stencil.scale();
    Monomials monomials = new Monomials(fit.extent());
    for (int entry = 0; entry < weights.length; entry++) {
      double[] operator = new double[Jet.SIZE];
      operator[entry] = 1;
      double[] ofMonomials = new double[Monomials.upTo(fit.extent())];
      monomials.addOperator(
          (x - stencil.centreX()) / scale,
          (y - stencil.centreY()) / scale,
          operator[Jet.U],
          operator[Jet.X] / scale,
          operator[Jet.Y] / scale,
          0,
          ofMonomials);
      if (entry >= Jet.XX) {
        ofMonomials[entry] = (entry == Jet.XY ? 1 : 2) / (scale * scale);
      }
      double[] ofCorners = new double[stencil.cornerFunctions()];
      stencil.enrichment().apply(cornerValues.at(x, y), wall, operator, order, ofCorners);
      fit.aimAt(ofMonomials, ofCorners);
      for (int k = 0; k < slots.length; k++) {
        weights[entry][k] = fit.weights()[k + 1] * stencil.factor(k + 1);
      }
    }
    return new Gauge(problem.cloud().body().index(), slots, weights);
  }

  private void factor() {
    boolean graded = degree > STABLE_DEGREE && wallGrading() > GRADED;
    fit = graded || inTime && holdsBorrowedValue() ? fits.cautious() : fits.usual();
    sound = fit.factor(stencil);
  }

  private boolean holdsBorrowedValue() {
    return wallData().anyMatch(j -> problem.borrowsValue(stencil.node(j)));
  }

  /** The ratio of the widest spacing to the narrowest among the stencil's nodes on flux edges. */
  private double wallGrading() {
    DoubleSummaryStatistics spacings =
        wallData()
            .filter(j -> stencil.kind(j) == Stencil.Kind.FLUX)
            .mapToDouble(j -> problem.cloud().spacingAt(stencil.node(j)))
            .summaryStatistics();
    return spacings.getCount() == 0 ? 1 : spacings.getMax() / spacings.getMin();
  }

  /** The data of the stencil's boundary nodes. */
  private IntStream wallData() {
    return IntStream.range(1, stencil.nodeCount())
        .filter(
            j ->
                stencil.kind(j) != Stencil.Kind.UNKNOWN
                    && stencil.node(j) < problem.cloud().nodes().size());
  }
}
