package org.flatlim.solver.internal.unsteady;

import java.util.List;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.form.Law;

/**
 * What a form's terms depend on, which decides how much work each instant takes.
 *
 * @param time whether anything uses t
 * @param nonlinear whether anything uses the solution
 * @param fixedMatrix whether what multiplies u and its derivatives uses neither
 * @param order the highest derivative of u whose factor can change; above 0 it is read at every
 *     node
 */
public record Dependence(boolean time, boolean nonlinear, boolean fixedMatrix, int order) {
  /** That of a form in which t is still free. */
  public static Dependence of(Form form) {
    boolean time = false;
    boolean fixed = true;
    int order = 0;
    for (Body body : form.bodies()) {
      for (Expression part : body.material().data()) {
        time |= part.uses(Variable.T);
        order = Math.max(order, part.usesGradient() ? 1 : 0);
      }
      for (Expression part : body.material().coefficients()) {
        fixed &= !part.uses(Variable.T);
      }
      Law law = body.law();
      boolean potential = Potential.suits(law);
      for (Expression entry : potential ? List.<Expression>of() : law.diffusion()) {
        order = Math.max(order, !varies(entry) ? 0 : law.isAnisotropic() ? 2 : 1);
      }
      if (potential && law.equation().hasConvection()
          || varies(law.equation().velocityX())
          || varies(law.equation().velocityY())) {
        order = Math.max(order, 1);
      }
    }
    boolean nonlinear = form.problem().isNonlinear();
    return new Dependence(time, nonlinear, fixed && !nonlinear, order);
  }

  private static boolean varies(Expression part) {
    return part.uses(Variable.T) || part.usesSolution();
  }
}
