package org.flatlim.solver.internal.field;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.flatlim.core.Workers;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.problem.Integral;
import org.flatlim.core.problem.Material;
import org.flatlim.solver.internal.assemble.WallRule;
import org.flatlim.solver.internal.form.Constraint;
import org.flatlim.solver.internal.form.Jet;

/** Integrals of a field. */
public final class Integrals {
  private final Field field;
  private final Workers workers;

  /** By rules that suit the field's degree. */
  public Integrals(Field field, Workers workers) {
    this.field = field;
    this.workers = workers;
  }

  /** That of u over the domain. */
  public double ofSolution() {
    double sum = 0;
    for (BodyField body : field.bodies()) {
      sum += quadrature(body).of((x, y) -> body.patchAt(x, y, true).value(x, y), 0);
    }
    return sum;
  }

  /** That of 1 over the domain. */
  public double volume() {
    if (!field.space().form().bodies().get(0).law().axisymmetric()) {
      return field.space().form().problem().domain().area();
    }
    double sum = 0;
    for (BodyField body : field.bodies()) {
      sum += quadrature(body).roughSize((x, y) -> 1);
    }
    return sum;
  }

  /** One of the problem's integrals. */
  public double stated(int index) {
    return stated(index, integrand -> integrand, false);
  }

  /** About the same integral of the integrand's size. */
  public double roughSize(int index) {
    return stated(index, integrand -> integrand, true);
  }

  /** About how much it changes with a unit change of u across the domain. */
  public double sensitivity(int index) {
    double length = Math.sqrt(field.space().form().problem().domain().area());
    double sum = 0;
    for (Variable variable : List.of(Variable.U, Variable.UX, Variable.UY)) {
      double part = stated(index, integrand -> integrand.derivative(variable), true);
      sum += !Double.isFinite(part) ? 0 : variable == Variable.U ? part : part / length;
    }
    return sum;
  }

  private double stated(int index, UnaryOperator<Expression> change, boolean ofSize) {
    Integral integral = field.space().form().problem().integrals().get(index);
    double sum = 0;
    for (BodyField body : field.bodies()) {
      Material material = body.cloud().body().material();
      Expression integrand = change.apply(material.integrands().get(index));
      if (integral.isOverEdges()) {
        sum += along(body, integral.over(), integrand, ofSize);
      } else if (integral.over().isEmpty() || integral.over().contains(material.name())) {
        int gradients = integrand.usesGradient() ? 2 : integrand.uses(Variable.U) ? 0 : -1;
        DoubleBinaryOperator function =
            gradients < 0
                ? integrand::at
                : (x, y) -> integrand.at(Jet.variables(x, y, body.patchAt(x, y).jet(x, y, 1)));
        sum +=
            ofSize
                ? quadrature(body).roughSize(function)
                : quadrature(body).of(function, gradients);
      }
    }
    return sum;
  }

  private double along(BodyField body, List<String> names, Expression integrand, boolean ofSize) {
    List<Constraint> constraints = body.cloud().body().constraints();
    double sum = 0;
    for (int edge = 0; edge < constraints.size(); edge++) {
      if (!Collections.disjoint(constraints.get(edge).edge().names(), names)) {
        for (WallRule.Panel panel :
            WallRule.of(field.space(), body.cloud().body().index(), edge, field.degree())
                .panels()) {
          for (int i = 0; i < panel.parameters().length; i++) {
            double value =
                integrand.at(
                    constraints
                        .get(edge)
                        .variables(panel.parameters()[i], body.jetOn(edge, panel.parameters()[i])));
            sum += panel.weights()[i] * (ofSize ? Math.abs(value) : value);
          }
        }
      }
    }
    return sum;
  }

  private Quadrature quadrature(BodyField body) {
    return new Quadrature(body, field.degree(), workers);
  }
}
