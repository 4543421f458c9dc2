package org.flatlim.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.flatlim.core.Origin;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.Condition;
import org.flatlim.core.problem.Equation;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Overrides;
import org.flatlim.core.problem.Probe;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.problem.ProblemCheck;
import org.flatlim.model.elements.FlatlimPackage;
import org.flatlim.model.internal.read.Grammar;
import org.junit.jupiter.api.Test;

class FormatTest {
  @Test
  void formatOneKeepsItsMeaning() {
    Problem problem = Samples.parse(Samples.formatOne()).toProblem(Overrides.NONE);
    assertEquals("Format 1 & its layout", problem.name());
    double outer = 8 + Math.PI / 2 + 64.0 / 48;
    assertEquals(outer - 0.5 - Math.PI / 16 - Math.PI / 8, problem.domain().area(), 1e-10);
    Equation equation = problem.equation();
    assertEquals(
        List.of(2.0, 3.0, 4.0, 5.0, 6.0),
        List.of(
            equation.diffusion().at(0, 0),
            equation.diffusion().at(2, 0),
            equation.velocityX().at(0, 0),
            equation.velocityY().at(0, 0),
            equation.reaction().at(0, 0)));
    assertTrue(equation.isNonlinear());
    assertEquals(List.of("outside", "slot.left"), problem.conditions().get(0).on());
    assertEquals("7*nx", ((Condition.Neumann) problem.conditions().get(1)).flux().text());
    Condition.Robin robin = (Condition.Robin) problem.conditions().get(2);
    assertEquals(List.of("8", "9*ny"), List.of(robin.coefficient().text(), robin.flux().text()));
    assertEquals(6, problem.exact().orElseThrow().at(2, 3));
    assertEquals(
        new Probe("p", 2, 0.1, new Origin("a.flatlim", 4, "probe")), problem.probes().get(0));
    assertEquals(
        new NodeSettings(
            "halton",
            OptionalInt.of(1000),
            Optional.empty(),
            7,
            Optional.empty(),
            new Origin("a.flatlim", 32, "nodes")),
        problem.nodes());
    assertEquals(
        new MethodSettings(
            "lim",
            Optional.of("mq1"),
            OptionalDouble.of(0.5),
            false,
            OptionalInt.of(30),
            OptionalInt.of(3),
            Optional.of(BoundaryStencil.HERMITE),
            OptionalDouble.of(1e-6),
            new Origin("a.flatlim", 33, "method")),
        problem.method());
  }

  @Test
  void grammarMirrorsTheEcoreModel() {
    List<EClass> concrete =
        FlatlimPackage.eINSTANCE.getEClassifiers().stream()
            .map(EClass.class::cast)
            .filter(kind -> !kind.isAbstract())
            .toList();
    assertEquals(concrete.size() + 1, Grammar.RULES.size(), "all classes and the description");
    ExtendedMetaData names = ExtendedMetaData.INSTANCE;
    for (EClass kind : concrete) {
      Set<String> required = new HashSet<>();
      Set<String> optional = new HashSet<>();
      Set<String> children = new HashSet<>();
      for (EStructuralFeature feature : kind.getEAllStructuralFeatures()) {
        assertFalse(EcoreUtil.getDocumentation(feature).isBlank());
        if (names.getFeatureKind(feature) == ExtendedMetaData.ATTRIBUTE_FEATURE) {
          (feature.isRequired() ? required : optional).add(feature.getName());
          continue;
        }
        if (feature.getEType() instanceof EClass type) {
          concrete.stream()
              .filter(type::isSuperTypeOf)
              .forEach(c -> children.add(names.getName(c)));
        } else {
          children.add(feature.getName());
        }
        if (kind == FlatlimPackage.Literals.PROBLEM_ELEMENT) {
          assertEquals(!feature.isMany(), Grammar.SINGLE.contains(feature.getName()));
        }
      }
      Grammar.Rule rule = Grammar.RULES.get(names.getName(kind));
      assertEquals(required, Set.copyOf(rule.required()));
      assertEquals(optional, Set.copyOf(rule.optional()));
      assertEquals(children, Set.copyOf(rule.children()));
    }
  }

  @Test
  void nodeFilesLieBesideTheProblem() {
    String text = Samples.SQUARE.replace("interior=\"100\"", "file=\"sub\\n.csv\"");
    assertEquals(
        Optional.of(Path.of("folder", "sub", "n.csv")),
        Samples.parse(text).toProblem(Overrides.NONE).nodes().file());
  }

  @Test
  void bareProblemNeedsNoConditions() {
    ProblemFile file = Samples.parse(Samples.formatOne().replaceAll("<(dirichlet|robin) .*", ""));
    assertFalse(file.faults().isEmpty());
    assertEquals(List.of(), ProblemCheck.faults(file.toBareProblem()));
  }
}
