package org.flatlim.solver.internal.local;

import java.util.Arrays;
import org.flatlim.core.SolveException;
import org.flatlim.core.geometry.Plane;
import org.flatlim.core.spi.Row;
import org.flatlim.core.spi.RowRule;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.corner.Enrichment;

/**
 * Predicts a stencil's first datum from the others, on the best basis that the stencil carries. The
 * same factorisation then gives any other functional, or the fitted function. Work space for one
 * thread.
 *
 * <p>The basis is that of {@link LocalSolutions} where the equation's terms allow, and otherwise
 * all polynomials, with the equation among the data. The stencil's corner functions join either. If
 * the weights come out large the stencil grows once, and then the degree falls.
 */
public final class LocalFit {
  /** Nodes for each local solution: inside, and beside an edge that states a flux. */
  private static final double INSIDE = 1.7;

  private static final double BESIDE_FLUX = 2.1;
  private static final double A_CORNER_FUNCTION = 1.5;
  private static final int ATTEMPTS = 3;

  /** The same for weights on fluxes, over the spacing. */
  private static final double FLUX_SHARE = 0.5;

  /** The fewest data for each function, where a stencil cannot grow as far as it should. */
  private static final double LEAST_SURPLUS = 1.3;

  private static final double WIDE_MARGIN = 1.15;
  private static final double GROWTH = 1.3;
  private static final double WIDER = 2;

  /** The most that the sizes of the values' weights may sum to; they sum to 1 at best. */
  private static final double LARGEST_SUM = 4;

  /** Weights on the boundary data harm no stability, and count by this share. */
  private static final double KNOWN_SHARE = 0.02;

  /** The same for a point on a wall, whose neighbours all lie to one side. */
  private static final double LARGEST_WALL_SUM = 12;

  /** The same for a fit there that no row depends on. */
  private static final double LARGEST_WIDE_WALL_SUM = 100;

  /** The same for a tensor, whose rows are heavy by nature and are harmed by a lower degree. */
  private static final double LARGEST_TENSOR_SUM = 100;

  private final int degree;
  private final int polynomialDegree;
  private final double margin;
  private final LocalSolutions solutions;
  private final Monomials monomials;
  private final Emphasis emphasis;
  private final WeightedSystem system;
  private Basis basis;
  private double[] weights = new double[0];
  private double constant;
  private double plateau;

  /**
   * For local solutions of a degree.
   *
   * @param polynomialDegree the degree where all polynomials are needed
   * @param wide whether the fit must hold away from the centre, which takes more nodes, and more of
   *     the source
   */
  public LocalFit(int degree, int polynomialDegree, boolean wide) {
    this(degree, polynomialDegree, wide, Emphasis.STEADY);
  }

  /** The same, with another treatment of the equation among the data. */
  public LocalFit(int degree, int polynomialDegree, boolean wide, Emphasis emphasis) {
    this.emphasis = emphasis;
    system = new WeightedSystem(emphasis);
    this.degree = degree;
    this.polynomialDegree = polynomialDegree;
    margin = wide ? WIDE_MARGIN : 1;
    // Odd powers all but cancel about a row's centre, so a highest one is not worth its samples.
    solutions = new LocalSolutions(degree, wide ? degree + 2 : degree - degree % 2);
    monomials = new Monomials(polynomialDegree);
    basis = monomials;
  }

  /** The fewest nodes that a stencil should start with. */
  public static int nodesFor(int degree) {
    return (int) Math.ceil(INSIDE * (2 * degree + 1)) + (degree < 8 ? 1 : 0);
  }

  /**
   * The degree of all polynomials that stands in for a degree of local solutions. Beyond 14 they
   * lose to rounding.
   */
  public static int polynomialDegree(int degree) {
    return degree <= 14 ? degree : degree - 4;
  }

  /** Grows the stencil as needed and factors; says whether the weights are sound. */
  public boolean factor(Stencil stencil) {
    return factorUpTo(stencil, degree);
  }

  /** The same, at no more than a degree. */
  public boolean factorUpTo(Stencil stencil, int highest) {
    int lower = emphasis.limit(stencil, stencil.limit(highest));
    if (lower < degree) {
      stencil.restart(nodesFor(lower), lower);
    }
    for (; !factor(stencil, lower); stencil.restart(nodesFor(lower), lower)) {
      lower = Math.min(lower, basis == solutions ? degree : polynomialDegree);
      if (lower <= 2) {
        return lastResort(stencil);
      }
      lower -= lower > 6 ? 2 : 1;
    }

    return true;
  }

  /** The rule whose rows are this fit's predictions. */
  public RowRule asRule() {
    return (stencil, row) -> {
      boolean sound = factor(stencil);
      write(stencil, row);
      row.setConditioning(condition(), !sound);
    };
  }

  /** The number of data that have weights. */
  public int size() {
    return system.size();
  }

  /** The weights that predict the first datum. They are overwritten by the next call. */
  public double[] weights() {
    return weights;
  }

  /** What must be added to the weighted sum of the data. */
  public double constant() {
    return constant;
  }

  /**
   * Hands a row the prediction. One that congruent stencils will share gets the source's weights in
   * place of a constant.
   */
  private void write(Stencil stencil, Row row) {
    for (int j = 0; j < size(); j++) {
      row.setWeight(j, weights[j]);
    }
    if (basis != solutions) {
      return;
    }
    if (!stencil.isRepeated() || stencil.hasUniformSource()) {
      row.addConstant(constant);
      return;
    }
    double[] ignored = new double[solutions.count(degree)];
    for (int point = 0; point < solutions.disk().x.length; point++) {
      solutions.useUnitSource(point);
      double weight = 0;
      for (int j = 0; j < size(); j++) {
        weight += (j == 0 ? 1 : -weights[j]) * solutions.datum(stencil, j, 1, ignored);
      }
      row.addSource(solutions.disk().x[point], solutions.disk().y[point], weight);
    }
  }

  /** An estimate of the local problem's condition number. */
  public double condition() {
    return system.condition();
  }

  /** The highest degree of a monomial in the fit. */
  public int extent() {
    return basis.extent();
  }

  /**
   * Makes {@link #weights()} and {@link #constant()} those of a functional, given by what it makes
   * of the monomials and the corner functions.
   */
  public void aimAt(double[] ofMonomials, double[] ofCorners) {
    double[] targets = new double[basis.count(basis.extent()) + system.corners()];
    double known = basis.apply(ofMonomials, targets);
    System.arraycopy(ofCorners, 0, targets, system.terms(), system.corners());
    constant = known - system.leastWeights(targets, weights);
  }

  /** The function that fits the data's values, on a stencil about a point. */
  public Patch patch(double[] values, double x, double y, double scale, Enrichment enrichment) {
    double[] coefficients = system.fit(values);
    return new Patch(
        x,
        y,
        scale,
        basis.extent(),
        basis.expand(coefficients, system.terms()),
        enrichment,
        Arrays.copyOfRange(coefficients, system.terms(), system.terms() + enrichment.size()));
  }

  /** Tries one degree, on more nodes and with flatter weights each time. */
  private boolean factor(Stencil stencil, int highest) {
    int corners = stencil.cornerFunctions();
    int extra = (int) Math.ceil(A_CORNER_FUNCTION * corners);
    int polynomial = Math.min(highest, polynomialDegree);
    boolean solving = corners == 0 || !stencil.hasLowerTerms();
    double growth = 1;
    plateau = WeightedSystem.PLATEAU;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++, growth *= GROWTH, plateau *= WIDER) {
      if (solving) {
        double share = holds(stencil, Stencil.Kind.FLUX) ? BESIDE_FLUX : INSIDE;
        stencil.grow((int) Math.ceil(margin * growth * share * (2 * highest + 1)) + extra);
        solving =
            solutions.adapt(
                stencil,
                holds(stencil, Stencil.Kind.FLUX) || holds(stencil, Stencil.Kind.DIRICHLET));
      }
      if (!solving) {
        stencil.grow(
            (int) (growth * emphasis.nodes(stencil) * Monomials.nodesFor(polynomial)) + extra);
      }
      basis = solving ? solutions : monomials;
      if (attempt(stencil, solving ? highest : polynomial, corners)) {
        return true;
      }
    }
    return false;
  }

  /** Even a plane, or a mean, is better than no row. */
  private boolean lastResort(Stencil stencil) {
    if (basis.data(stencil) < 2) {
      throw new SolveException(
          "A node sees no other node.",
          "Use more nodes, or a smaller spacing where the domain is narrow.");
    }

    int lower = 2;
    while (!attempt(stencil, lower, 0) && lower > 0) {
      lower--;
    }

    return lower == 2;
  }

  private boolean attempt(Stencil stencil, int highest, int corners) {
    int size = basis.data(stencil);
    if (size <= (highest > 2 ? LEAST_SURPLUS : 1) * (basis.count(highest) + corners)) {
      return false;
    }
    if (weights.length < size) {
      weights = new double[2 * size];
    }
    boolean determined = system.factor(stencil, basis, highest, corners, plateau);
    constant = system.predict(stencil, basis, weights);
    double sum = 0;
    double spacing = WeightedSystem.spacing(stencil);
    for (int j = 1; j < stencil.nodeCount(); j++) {
      Stencil.Kind kind = stencil.kind(j);
      double share =
          kind == Stencil.Kind.UNKNOWN ? 1 : KNOWN_SHARE * Math.abs(stencil.valueFactor(j));
      sum +=
          Math.abs(weights[j]) * (kind == Stencil.Kind.FLUX ? share + FLUX_SHARE / spacing : share);
    }

    boolean tensor =
        size > stencil.nodeCount()
            && Plane.norm(stencil.stretchFactor(size - 1), stencil.shearFactor(size - 1)) > 0.5;
    return determined
        && sum
            <= Math.scalb(1.0, Math.max(0, Math.min(degree, 6) - highest))
                * (tensor
                    ? LARGEST_TENSOR_SUM
                    : stencil.kind(0) == Stencil.Kind.UNKNOWN
                        ? LARGEST_SUM
                        : margin > 1 ? LARGEST_WIDE_WALL_SUM : LARGEST_WALL_SUM);
  }

  static boolean holds(Stencil stencil, Stencil.Kind kind) {
    for (int j = 0; j < stencil.nodeCount(); j++) {
      if (stencil.kind(j) == kind) {
        return true;
      }
    }
    return false;
  }
}
