package org.flatlim.core.expression;

import static org.flatlim.core.expression.Formulas.ORIGIN;
import static org.flatlim.core.expression.Formulas.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1+2*3-4/8 | 6.5
          8/4/2 - 3-2 | -4
          -x^2 | -9
          2^3^2 | 512
          2^-y^2 | 0.0625
          2*-x + --y | -4
          −.5 × y ÷ 4 | -0.25
          1.25E0 * 2**2 | 5
          5. + 1e−1·10 | 6
          cos(π) | -1
          x² + y⁻¹ | 9.5
          x\u00a0+\u202fy\u200b | 5
          (x<y) + 2*(x>y) + 4*(x≤3) + 8*(x>=4) + 16*(x==3) + 32*(x≠3) | 22
          1 + 1 < 3 | 1
          if(x>y, 1, sqrt(-x)) | 1
          min(x, y, 7) + max(0,5) + abs(-1) | 8
          atan2(0, -x)/pi | 1
          erf(x-y) | 0.8427007929497149
          dx(x^2*y) + dy(dx(x*y)) | 13
          """)
  void readsWhatPeopleType(String text, double value) {
    assertEquals(value, parse(text).at(3, 2), 1e-15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          " " | empty
          1+kappa | 'kappa' at column 3 is unknown
          sqr(x) | Did you mean 'sqrt'
          Sin(x) | Did you mean 'sin'
          arctan(x) | Did you mean 'atan'
          ln(x) | Did you mean 'log'
          PI | Did you mean 'pi'
          xy | Did you mean 'x*y'
          e^x | exp(1)
          2*sin(x | '(' at column 6 is never closed
          x) | ')' at column 2 was never opened
          0,5 | decimal comma
          sin(0,5*x) | decimal comma
          max(0,5,x) | decimal comma
          x, y | comma at column 2
          2x | missing before 'x' at column 2
          x(1+y) | '*'
          1 000 | without spaces
          1.000.000 | stray decimal point
          1e999 | too large
          x+ | ends after '+'
          x+*y | missing before '*'
          sin x | no bracket
          atan2(x) | takes 2 arguments, not 1
          0<x<1 | (a < b)*(b < c)
          x=1 | ==
          [x] | round brackets
          x*u | 'u' at column 3 is not allowed here. Use only x, y
          java.lang.System.exit(0) | no meaning
          """)
  void namesTheCause(String text, String expected) {
    InputException fault = assertThrows(InputException.class, () -> parse(text));
    assertTrue(fault.getMessage().contains(expected), fault.getMessage());
    assertEquals(ORIGIN, fault.origin());
  }

  @Test
  void refusesDeepAndLongTextButNotLongSums() {
    assertEquals(3, parse("(".repeat(Limits.NESTING) + "x" + ")".repeat(Limits.NESTING)).at(3, 0));
    for (String text :
        List.of(
            "(".repeat(9000), "2^".repeat(9000) + "x", "sin(".repeat(9000), "1".repeat(100_001))) {
      assertTrue(assertThrows(InputException.class, () -> parse(text)).reason().contains("limit"));
    }
    assertEquals(3, parse("-".repeat(50_000) + "x").at(3, 0));
    Expression sum = parse("x*y+".repeat(24_000) + "1");
    assertEquals(48_001, sum.at(1, 2));
    assertEquals(48_000, sum.derivative(Variable.X).at(1, 2));
  }

  @Test
  void anyTextParsesOrIsRefusedAsInput() {
    String[] words =
        "x y u 1 .5 e E 1e . , ( ) ( ) + - * / ^ ** < = ! sin( if( dx( max( π ² ⁻ − \0 \ud83d _"
            .split(" ");
    Random random = new Random(1);
    int parsed = 0;
    for (int run = 0; run < 30_000; run++) {
      StringBuilder text = new StringBuilder(run % 2 == 0 ? "" : Formulas.wild(random, 2));
      for (int i = random.nextInt(run % 2 == 0 ? 8 : 3); i > 0; i--) {
        text.insert(random.nextInt(text.length() + 1), words[random.nextInt(words.length)]);
      }
      try {
        parse(text.toString()).derivative(Variable.X).at(0.3, 0.4);
        parsed++;
      } catch (InputException refused) {
        assertFalse(refused.remedy().isBlank(), text.toString());
      }
    }
    assertTrue(parsed > 3000 && parsed < 27_000, "parsed " + parsed);
  }
}
