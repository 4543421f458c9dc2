package org.flatlim.solver;

import static org.flatlim.solver.Checks.fails;
import static org.flatlim.solver.Checks.warns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;
import org.flatlim.core.Progress;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.spi.NodeGenerator;
import org.flatlim.core.spi.NodeRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  private static Trial trial() {
    return new Trial(Shapes.square(), "sin(3*x)*y").nodes(500).degree(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"quasi-uniform", "hexagonal"})
  void sameBitsOnAnyNumberOfThreads(String generator) {
    Problem problem = trial().withAllTerms().with("b", "robin").nodes(generator, 6000).problem();
    Solution one = Trial.solver(1, Progress.NONE).solve(problem);
    Solution many = Trial.solver(5, Progress.NONE).solve(problem);
    for (int node = 0; node < one.nodes().size(); node++) {
      assertEquals(one.value(node), many.value(node));
    }
    assertEquals(one.integral(), many.integral());
    assertEquals(one.fluxes(), many.fluxes());
  }

  @Test
  void sameBitsWhereThreadsShareCornerFunctions() {
    Problem problem =
        new Trial(Shapes.letterL(), "sin(3*x)*y").with("b", "robin").tolerance(1e-7).problem();
    Solution one = Trial.solver(1, Progress.NONE).solve(problem);
    Solution many = Trial.solver(5, Progress.NONE).solve(problem);
    assertEquals(one.fluxes(), many.fluxes());
    assertEquals(
        one.estimate().orElseThrow().relativeMax(), many.estimate().orElseThrow().relativeMax());
  }

  @Test
  void stopsWhenCancelledDuringAssembly() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Progress progress =
        new Progress() {
          @Override
          public void report(String stage, double fraction) {
            cancelled.compareAndSet(false, stage.contains("weights") && fraction > 0.2);
          }

          @Override
          public boolean isCancelled() {
            return cancelled.get();
          }
        };
    assertThrows(
        CancellationException.class, () -> Trial.solver(2, progress).solve(trial().problem()));
  }

  @Test
  void refusesBadCoefficientsAndSettings() {
    fails(InputException.class, "diffusion is -", trial().with("D", "x-0.5"));
    fails(InputException.class, "not a number", trial().with("f", "sqrt(x-0.5)"));
    fails(InputException.class, "diffusion jumps", trial().with("D", "if(x<0.5,1,10)"));
    fails(InputException.class, "infinite", trial().with("a", "1/x"));
    fails(InputException.class, "spacing is", trial().spacing("x-0.5"));
    fails(InputException.class, "degree 40", trial().degree(40));
    fails(InputException.class, "tolerance", trial().tolerance(-1));
    fails(InputException.class, "at most", trial().nodes(Limits.NODES + 1));
    fails(InputException.class, "quasi-uniform", trial().nodes("voronoi", 100));
    Problem undefined = trial().with("f", "log(y-0.5)").problem();
    assertThrows(InputException.class, () -> Trial.solver(1, Progress.NONE).check(undefined));
  }

  @Test
  void warnsOfWhatTheNodesCannotResolve() {
    assertEquals(List.of(), trial().solve().warnings());
    warns("convection", trial().with("vx", "1000").with("f", "1000").solve());
    warns("jumps", trial().with("a", "1").with("b", "0").solve());
    warns("narrower", trial().with("extra", "1e7*exp(-1e7*((x-0.3137)^2+(y-0.6421)^2))").solve());
    warns("resonance", trial().with("c", "-2*pi^2").degree(8).solve());
    warns(
        "no use for: rbf, shape",
        trial().method("lim-wls", "mq1", 2, BoundaryStencil.HERMITE).solve());
    assertEquals(
        List.of(),
        new Trial(Shapes.square(), "sin(x+y)")
            .nodes(500)
            .method("lim-rbf-qr", "gaussian", 1, BoundaryStencil.PAPER)
            .solve()
            .warnings());
    warns("too narrow", trial().method("lim", "gaussian", 30, BoundaryStencil.PAPER).solve());
    warns("too steeply", trial().with("D", "2+tanh(2000*(x-0.503))").solve());
    assertEquals(List.of(), trial().with("D", "exp(12*x*y)").solve().warnings());
    warns("fewer than", trial().nodes(9).degree(8).solve());
  }

  @Test
  void acceptsDataThatAreSingularOnlyOnTheBoundary() {
    Trial axisymmetric =
        new Trial(Shapes.square(), "cos(2*x)*exp(y)")
            .with("D", "x")
            .with("b", "neumann")
            .nodes(800);
    Checks.below(1e-6, axisymmetric.error());
  }

  @Test
  void namesAContributionThatThrows() {
    NodeGenerator broken =
        new NodeGenerator() {
          @Override
          public String id() {
            return "broken";
          }

          @Override
          public String description() {
            return "Throws";
          }

          @Override
          public NodeSet generate(Domain domain, NodeRequest request, Workers workers) {
            throw new ArithmeticException("no luck");
          }
        };
    Solver solver = new Solver(Trial.SERVICES.with(broken), new Workers(1, Progress.NONE));
    Problem problem = trial().nodes("broken", 100).problem();
    String message = assertThrows(SolveException.class, () -> solver.solve(problem)).getMessage();
    assertTrue(message.contains("generator 'broken'") && message.contains("no luck"), message);
  }
}
