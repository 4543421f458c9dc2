package org.flatlim.core.expression;

import static org.flatlim.core.expression.Formulas.ORIGIN;
import static org.flatlim.core.expression.Formulas.PLANE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;
import org.flatlim.core.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeTest {
  private static List<Scope.Definition> definitions(String... assignments) {
    List<Scope.Definition> definitions = new ArrayList<>();
    for (String assignment : assignments) {
      String[] sides = assignment.split("=");
      definitions.add(
          new Scope.Definition(
              sides[0], sides[1], new Origin("a.flatlim", definitions.size() + 1, "parameter")));
    }
    return definitions;
  }

  @Test
  void parametersComeInAnyOrderAndFold() {
    Scope scope = Scope.of(definitions("f=k*x+off*y", "k=2*ε", "ε=3", "off=0"));
    Expression f = scope.parse("f", ORIGIN, PLANE);
    assertEquals(12, f.at(2, 5));
    assertFalse(f.uses(Variable.Y));
    assertTrue(scope.parse("off*sin(x)", ORIGIN, PLANE).isZero());
    assertEquals(6, scope.number("k", ORIGIN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          z=a;a=b+1;b=c;c=a | a.flatlim:2: parameter: The parameters are cyclic: a -> b -> c -> a.
          a=a | a -> a
          a=1;a=2 | a.flatlim:2: parameter: The parameter 'a' is defined twice, first on line 1.
          x=1 | reserved
          pi=3 | reserved
          sin=3 | reserved
          2a=1 | cannot be the name
          a=kapa;kappa=1 | Did you mean 'kappa'?
          """)
  void namesTheCause(String assignments, String expected) {
    String message =
        assertThrows(InputException.class, () -> Scope.of(definitions(assignments.split(";"))))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void numbersAreConstantAndFinite() {
    Scope scope = Scope.of(definitions("f=x"));
    assertTrue(
        assertThrows(InputException.class, () -> scope.number("2*f", ORIGIN))
            .reason()
            .contains("'f' at column 3 depends on x"));
    assertThrows(InputException.class, () -> scope.number("1/0", ORIGIN));
    assertThrows(InputException.class, () -> scope.number("0*sqrt(-1)", ORIGIN));
  }

  @Test
  void aLenientScopeListsEachFaultOnceAndKeepsTheRest() {
    Scope scope = Scope.lenient(definitions("a=b", "b=(", "c=c", "d=4"));
    assertEquals(2, scope.faults().size());
    assertEquals(4, scope.number("d", ORIGIN));
    assertSame(
        scope.faults().get(0), assertThrows(InputException.class, () -> scope.number("a", ORIGIN)));
  }

  @Test
  void doublingParametersCostOnlyTheirNumber() {
    Scope scope = Scope.of(chain(Limits.NESTING));
    Expression slope = scope.parse("p" + Limits.NESTING, ORIGIN, PLANE).derivative(Variable.X);
    assertEquals(Math.pow(2, Limits.NESTING - 1), slope.at(1, 0));
  }

  @Test
  void longChainsAreRefusedInEitherOrder() {
    List<Scope.Definition> chain = chain(20_000);
    for (int order = 0; order < 2; order++) {
      assertTrue(
          assertThrows(InputException.class, () -> Scope.of(chain)).reason().contains("limit"));
      Collections.reverse(chain);
    }
  }

  private static List<Scope.Definition> chain(int length) {
    return definitions(
        IntStream.rangeClosed(1, length)
            .mapToObj(i -> i == 1 ? "p1=x" : "p" + i + "=p" + (i - 1) + "+p" + (i - 1))
            .toArray(String[]::new));
  }
}
