package org.flatlim.solver.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flatlim.core.InputException;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.problem.Equation;
import org.flatlim.core.problem.Tensor;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.MessageText;

/**
 * The equation in one body: {@code -div(D grad u) + sink = 0}, with {@code sink = v . grad u + c u
 * - f}. Any part may depend on the solution. Immutable.
 *
 * @param equation the coefficients; with a tensor, its diffusion is the first entry
 * @param tensor the diffusion, if it depends on the direction
 * @param axisymmetric whether x is a radius
 */
public record Law(Equation equation, Optional<Tensor> tensor, boolean axisymmetric) {
  /** The entries xx, xy and yy of the diffusion, or its one value. */
  public List<Expression> diffusion() {
    return tensor.isPresent()
        ? List.of(tensor.get().xx(), tensor.get().xy(), tensor.get().yy())
        : List.of(equation.diffusion());
  }

  /** The diffusion's entries, then the velocity, the reaction and the source. */
  public List<Expression> parts() {
    List<Expression> parts = new ArrayList<>(diffusion());
    parts.addAll(
        List.of(
            equation.velocityX(), equation.velocityY(), equation.reaction(), equation.source()));
    return parts;
  }

  /** Whether any part depends on the solution. */
  public boolean isNonlinear() {
    for (Expression part : parts()) {
      if (part.usesSolution()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the diffusion depends on the gradient. */
  public boolean followsGradient() {
    return diffusion().stream().anyMatch(Expression::usesGradient);
  }

  /** Whether the flux, or its tangent, has a direction other than the gradient's. */
  public boolean isAnisotropic() {
    return tensor.isPresent() || equation.diffusion().usesGradient();
  }

  /** The weight of a point in integrals: 1, or the length of its circle about the axis. */
  public double measure(double x) {
    return axisymmetric ? 2 * Math.PI * x : 1;
  }

  /** The convection and the reaction, {@code v . grad u + c u}, for {@link Jet#variables}. */
  public double transport(double[] at) {
    return equation.velocityX().at(at) * at[Variable.UX.ordinal()]
        + equation.velocityY().at(at) * at[Variable.UY.ordinal()]
        + equation.reaction().at(at) * at[Variable.U.ordinal()];
  }

  /** The sink for {@link Jet#variables}. */
  public double sink(double[] at) {
    return transport(at) - equation.source().at(at);
  }

  /** The diffusion's entries xx, xy and yy for {@link Jet#variables}. */
  public double[] diffusionAt(double[] at) {
    double first = equation.diffusion().at(at);
    return tensor.isPresent()
        ? new double[] {first, tensor.get().xy().at(at), tensor.get().yy().at(at)}
        : new double[] {first, 0, first};
  }

  /** By how much the flux grows with the gradient, in the mean over all directions. */
  public double meanDiffusion(double[] at) {
    if (equation.diffusion().usesGradient()
        || tensor.isPresent() && tensor.get().yy().usesGradient()) {
      return (fluxTangent(at, 1, 0).dx() + fluxTangent(at, 0, 1).dy()) / 2;
    }
    double first = equation.diffusion().at(at);
    return tensor.isPresent() ? (first + tensor.get().yy().at(at)) / 2 : first;
  }

  /** The product {@code n . D grad u} for {@link Jet#variables}. */
  public double flux(double[] at, double nx, double ny) {
    return product(diffusionAt(at), nx, ny, at[Variable.UX.ordinal()], at[Variable.UY.ordinal()]);
  }

  /** The term {@code div(D grad u)} of a function with a {@link Jet}, for its variables. */
  public double divergence(double[] at, double[] jet) {
    double[] xx = along(equation.diffusion(), at, jet);
    double[] xy = tensor.isPresent() ? along(tensor.get().xy(), at, jet) : new double[3];
    double[] yy = tensor.isPresent() ? along(tensor.get().yy(), at, jet) : xx;
    double curvature = axisymmetric ? 1 / at[Variable.X.ordinal()] : 0;
    return (xx[1] + xy[2] + curvature * xx[0]) * jet[Jet.X]
        + (xy[1] + yy[2] + curvature * xy[0]) * jet[Jet.Y]
        + xx[0] * jet[Jet.XX]
        + 2 * xy[0] * jet[Jet.XY]
        + yy[0] * jet[Jet.YY];
  }

  /** An expression's value and gradient along a function with a {@link Jet}. */
  static double[] along(Expression expression, double[] at, double[] jet) {
    double byU = slope(expression, Variable.U, at);
    double byX = slope(expression, Variable.UX, at);
    double byY = slope(expression, Variable.UY, at);
    return new double[] {
      expression.at(at),
      slope(expression, Variable.X, at) + byU * jet[Jet.X] + byX * jet[Jet.XX] + byY * jet[Jet.XY],
      slope(expression, Variable.Y, at) + byU * jet[Jet.Y] + byX * jet[Jet.XY] + byY * jet[Jet.YY]
    };
  }

  /** The tangent of {@link #flux}: the flux is what the datum misses by. */
  public Datum fluxTangent(double[] at, double nx, double ny) {
    double[] d = diffusionAt(at);
    double ux = at[Variable.UX.ordinal()];
    double uy = at[Variable.UY.ordinal()];
    double byU = product(diffusionSlope(Variable.U, at), nx, ny, ux, uy);
    double byX = product(diffusionSlope(Variable.UX, at), nx, ny, ux, uy);
    double byY = product(diffusionSlope(Variable.UY, at), nx, ny, ux, uy);
    return new Datum(
        Stencil.Kind.FLUX,
        byU,
        product(d, nx, ny, 1, 0) + byX,
        product(d, nx, ny, 0, 1) + byY,
        byU * at[Variable.U.ordinal()] + byX * ux + byY * uy);
  }

  /** The linear equation that is tangent to this one at a state, with a share of the source. */
  public Terms terms(int body, State state, double load) {
    return isNonlinear() || tensor.isPresent() || load != 1
        ? new TangentTerms(this, body, state, load)
        : new ScalarTerms(this);
  }

  /** Refuses a diffusion, given by its three entries, that is not positive in every direction. */
  void requirePositive(double[] d, double x, double y) {
    if (isPositive(d)) {
      return;
    }
    String place = " at " + MessageText.point(x, y) + ".";
    if (tensor.isPresent()) {
      throw new InputException(
          tensor.get().xy().origin(),
          "The diffusion tensor is not positive definite: its entries are X = "
              + MessageText.number(d[0])
              + ", XY = "
              + MessageText.number(d[1])
              + " and Y = "
              + MessageText.number(d[2])
              + place,
          "Make X and Y positive, and the square of XY less than their product.");
    }
    throw new InputException(
        equation.diffusion().origin(),
        "The diffusion is " + MessageText.number(d[0]) + place,
        "Make it positive throughout the domain.");
  }

  static boolean isPositive(double[] d) {
    return d[0] > 0 && d[2] > d[1] / d[0] * d[1] && d[0] + d[2] < Double.POSITIVE_INFINITY;
  }

  /** The refusal of an entry of the diffusion that jumps within one material. */
  public static InputException jumps(Expression diffusion, double x, double y) {
    return new InputException(
        diffusion.origin(),
        "The diffusion jumps at " + MessageText.point(x, y) + ", where no region ends.",
        "Draw one material as a <region> that gives the diffusion's parameter another value.");
  }

  /** The refusal of a value that is not finite. */
  public static InputException undefined(Expression expression, double value, double x, double y) {
    return new InputException(
        expression.origin(),
        "The value is " + MessageText.number(value) + " at " + MessageText.point(x, y) + ".",
        "Look for a division by zero, or a root or logarithm of a negative number.");
  }

  /**
   * A derivative. Where there is none, as of a root at zero, a level tangent has the right value.
   */
  static double slope(Expression expression, Variable variable, double[] at) {
    double value = expression.uses(variable) ? expression.derivative(variable).at(at) : 0;
    return Double.isFinite(value) || variable == Variable.X || variable == Variable.Y ? value : 0;
  }

  /** The form {@code a . D b} of a symmetric matrix. */
  public static double product(double[] d, double ax, double ay, double bx, double by) {
    return ax * (d[0] * bx + d[1] * by) + ay * (d[1] * bx + d[2] * by);
  }

  private double[] diffusionSlope(Variable variable, double[] at) {
    double first = slope(equation.diffusion(), variable, at);
    return tensor.isPresent()
        ? new double[] {
          first, slope(tensor.get().xy(), variable, at), slope(tensor.get().yy(), variable, at)
        }
        : new double[] {first, 0, first};
  }
}
