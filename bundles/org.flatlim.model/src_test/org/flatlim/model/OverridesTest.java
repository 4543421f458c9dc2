package org.flatlim.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.flatlim.core.InputException;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Overrides;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.problem.Setting;
import org.flatlim.core.spi.Method;
import org.flatlim.core.spi.Scheme;
import org.flatlim.core.spi.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverridesTest {
  private static final ProblemFile SQUARE = Samples.parse(Samples.SQUARE);

  @Test
  void parameterReachesShapesAndEquation() {
    Problem problem = SQUARE.toProblem(Overrides.NONE.withParameter("k", "1 + 2"));
    assertEquals(3, problem.domain().area(), 1e-14);
    assertEquals(6, problem.equation().source().at(2, 0));
  }

  @Test
  void faultsNameTheFlag() {
    assertEquals("--set K", subject(Overrides.NONE.withParameter("K", "1")));
    assertEquals("--set k", subject(Overrides.NONE.withParameter("k", "1 +")));
    assertEquals("--nodes", subject(Overrides.NONE.with(Setting.NODES, "many")));
    assertEquals("--shape", subject(Overrides.NONE.with(Setting.SHAPE, "")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"spacing=\"0.1\"", "file=\"n.csv\""})
  void countReplacesSpacingOrFile(String attribute) {
    ProblemFile file = Samples.parse(Samples.SQUARE.replace("interior=\"100\"", attribute));
    NodeSettings nodes = file.toProblem(Overrides.NONE.with(Setting.NODES, "1e3")).nodes();
    assertEquals(OptionalInt.of(1000), nodes.interior());
    assertTrue(nodes.spacing().isEmpty() && nodes.file().isEmpty());
  }

  @Test
  void shapeMayBeAutomatic() {
    MethodSettings method = SQUARE.toProblem(Overrides.NONE.with(Setting.SHAPE, "auto")).method();
    assertTrue(method.autoShape() && method.shape().isEmpty());
  }

  @Test
  void newMethodGetsOnlyTheSettingsThatItReads() {
    Method plain =
        new Method() {
          @Override
          public String id() {
            return "plain";
          }

          @Override
          public String description() {
            return "Reads the degree alone.";
          }

          @Override
          public Set<Setting> settings() {
            return Set.of(Setting.DEGREE);
          }

          @Override
          public Scheme configure(MethodSettings settings, double length, Services services) {
            throw new AssertionError("Reading a file configures no method.");
          }
        };
    Overrides flags = Overrides.NONE.with(Setting.METHOD, "plain").with(Setting.STENCIL, "12");
    MethodSettings method =
        Samples.parse(Samples.formatOne())
            .toProblem(flags, new Services(List.of(plain), List.of()))
            .method();
    assertTrue(method.rbf().isEmpty() && method.shape().isEmpty() && method.boundary().isEmpty());
    assertEquals(OptionalInt.of(3), method.degree());
    assertEquals(OptionalInt.of(12), method.stencil());
    assertEquals(OptionalDouble.of(1e-6), method.tolerance());
  }

  private static String subject(Overrides overrides) {
    return assertThrows(InputException.class, () -> SQUARE.toProblem(overrides)).origin().subject();
  }
}
