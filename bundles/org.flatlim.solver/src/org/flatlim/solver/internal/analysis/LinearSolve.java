package org.flatlim.solver.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.algebra.SparseSolver;
import org.flatlim.algebra.sparse.RowLayout;
import org.flatlim.algebra.sparse.SparseRows;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.assemble.Assembly;
import org.flatlim.solver.internal.assemble.GlobalSystem;
import org.flatlim.solver.internal.assemble.LinearProblem;
import org.flatlim.solver.internal.field.Field;
import org.flatlim.solver.internal.field.Integrals;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.Law;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.run.Contributions;
import org.flatlim.solver.internal.run.MemoryCheck;
import org.flatlim.solver.internal.run.Meter;
import org.flatlim.solver.internal.space.Cloud;
import org.flatlim.solver.internal.space.Space;

/** Assembles a linear problem and solves it. */
final class LinearSolve {
  /** How near the reaction may come to an eigenvalue, as a share of it, without a warning. */
  private static final double RESONANCE = 1e-3;

  private static final double HIGH_CONTRAST = 1e4;

  private final Context context;
  private final LinearProblem problem;
  private final Space space;
  private final Assembly assembly;
  private final GlobalSystem system;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable SparseSolver similar;

  /** The share of the start's residual that may be left. */
  private double slack;

  /** Assembles. */
  LinearSolve(Context context, LinearProblem problem, Scheme scheme) {
    this.context = context;
    this.problem = problem;
    space = problem.space();
    String method = Contributions.describe(scheme.settings());
    Assembly prepared = Contributions.guarded(method, () -> new Assembly(problem, scheme));
    MemoryCheck.require(space.size(), scheme.stencilSize(), prepared.sharesRows());
    assembly = prepared;
    system =
        context
            .meter()
            .time(
                Meter.Stage.WEIGHTS,
                () -> Contributions.guarded(method, () -> prepared.run(context.workers())));
  }

  GlobalSystem system() {
    return system;
  }

  /**
   * Solves, with what was set up for a system on the same unknowns.
   *
   * @param share how much of that solution's residual may be left; 0 for none
   */
  Approximation solveLike(Approximation other, double share) {
    similar = other.solver();
    slack = problem.fixesLevel() ? share : 0;
    return solve(other.values());
  }

  /** Solves, iterating from the given unknowns. */
  Approximation solve(double[] start) {
    if (!problem.fixesLevel()) {
      return solveUpToConstant();
    }
    SparseSolver solver = solver(system.rows());
    double[] values = solveClosely(solver, system, start);
    checkResonance(solver);
    return approximation(solver, values);
  }

  private double[] solveClosely(SparseSolver solver, GlobalSystem equations, double[] start) {
    double[] values = solve(solver, equations.rightSide(), start);
    if (contrast() <= HIGH_CONTRAST) {
      return values;
    }
    // A good conductor's level rests on a flux balance that rounding in its rows would swamp.
    double[] residual = equations.residualOfDifferences(values, space::isValue);
    return Norms.combine(values, 1, solve(solver, residual, new double[values.length]));
  }

  /**
   * With flux on every edge the matrix is singular. Stiffening one row makes it regular, and a
   * second solve finds the uniform source that must be removed for that row to stay unloaded.
   */
  private Approximation solveUpToConstant() {
    Solvability solvability = new Solvability(space, system.layout().spacing(), context.workers());
    solvability.checkByQuadrature();
    int count = space.size();
    int pin = space.clouds().get(0).nodes().interiorCount() / 2;
    double[][] entries = system.rows().values().clone();
    entries[pin] = entries[pin].clone();
    entries[pin][0] += 1;
    SparseRows stiffened = new SparseRows(system.rows().columns(), entries);
    SparseSolver solver = solver(stiffened);
    double[] loaded =
        solveClosely(solver, system.with(stiffened, system.rightSide()), new double[count]);
    double[] response =
        solveClosely(solver, system.with(stiffened, load((law, at) -> 1)), new double[count]);
    double removed = loaded[pin] / response[pin];
    double[] values = Norms.combine(loaded, -removed, response);
    Integrals integrals =
        new Integrals(approximation(solver, values.clone()).field(), context.workers());
    double volume = integrals.volume();
    warnings.add(solvability.judge(removed, volume));
    double mean = integrals.ofSolution() / volume;
    for (int unknown = 0; unknown < count; unknown++) {
      values[unknown] -= space.isValue(unknown) ? mean : 0;
    }
    return approximation(solver, values);
  }

  /** The ratio of the largest diffusion to the least, at one node of each body. */
  private double contrast() {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (Cloud cloud : space.clouds()) {
      double diffusion =
          cloud
              .body()
              .law()
              .diffusionAt(
                  Jet.variables(
                      cloud.nodes().x(0), cloud.nodes().y(0), space.form().start().at(0, 0, 0)))[0];
      least = Math.min(least, diffusion);
      most = Math.max(most, diffusion);
    }
    return most / least;
  }

  /** Inverse iteration tells how near a negative reaction is to an eigenvalue. */
  private void checkResonance(SparseSolver solver) {
    boolean reacts = false;
    for (Body body : space.form().bodies()) {
      reacts |= !body.law().equation().reaction().isZero();
    }
    if (!reacts || space.form().isNonlinear()) {
      return;
    }
    double[] gain = load((law, at) -> Math.max(0, -law.equation().reaction().at(at)));
    double growth = Norms.max(gain);
    double[] mode = growth > 0 ? new SplittableRandom(1).doubles(gain.length).toArray() : gain;
    for (int step = 0; step < 2 && growth > 0; step++) {
      double size = Norms.max(mode);
      for (int node = 0; node < mode.length; node++) {
        mode[node] *= gain[node] / size;
      }
      mode = solve(solver, mode, new double[mode.length]);
      growth = Norms.max(mode);
    }
    if (growth * RESONANCE > 1) {
      warnings.add(
          "The reaction is within a share of "
              + MessageText.number(1 / growth)
              + " of a resonance, where the problem has no unique solution, so errors are much amplified. Estimate the error, or change the reaction.");
    }
  }

  /**
   * About the right side that a source would give, which is a function of the variables at a node.
   */
  private double[] load(ToDoubleBiFunction<Law, double[]> source) {
    RowLayout layout = system.layout();
    double[] load = new double[space.size()];
    double[] jet = space.form().start().at(0, 0, 0);
    for (int node = 0; node < space.interiorCount(); node++) {
      Law law = space.form().bodies().get(space.bodyOf(node)).law();
      double[] at = Jet.variables(layout.x()[node], layout.y()[node], jet);
      double strength = source.applyAsDouble(law, at);
      if (strength != 0) {
        double[] diffusion = law.diffusionAt(at);
        load[node] =
            strength
                * layout.spacing()[node]
                * layout.spacing()[node]
                / (2 * (diffusion[0] + diffusion[2]));
      }
    }
    return load;
  }

  private SparseSolver solver(SparseRows rows) {
    SparseSolver other = similar;
    return context
        .meter()
        .time(
            Meter.Stage.SOLVE,
            () ->
                other != null
                    ? other.forSimilar(rows, system.layout())
                    : new SparseSolver(rows, system.layout(), context.workers()));
  }

  private double[] solve(SparseSolver solver, double[] rightSide, double[] start) {
    SparseSolver.Result result =
        context.meter().time(Meter.Stage.SOLVE, () -> solver.solve(rightSide, start, slack));
    context.meter().addIterations(result.iterations());
    return result.x();
  }

  private Approximation approximation(SparseSolver solver, double[] values) {
    Field field = new Field(problem, values, system.layout().spacing(), assembly.scheme());
    return new Approximation(assembly, system, solver, values, field, List.copyOf(warnings));
  }
}
