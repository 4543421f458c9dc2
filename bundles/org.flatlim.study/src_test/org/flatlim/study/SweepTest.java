package org.flatlim.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.flatlim.core.InputException;
import org.flatlim.core.problem.Overrides;
import org.flatlim.core.problem.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          method=lim, lrdrm | lim;lrdrm | CATEGORIES
          degree=2..5 | 2;3;4;5 | LINEAR
          shape=0.1..0.4:4 | 0.1;0.2;0.3;0.4 | LINEAR
          k=-0.1..0.2:4 | -0.1;0;0.1;0.2 | LINEAR
          shape=10..1e-2:4:log | 10;1;0.1;0.01 | LOG
          stencil=10..12:9 | 10;11;12 | LINEAR
          nodes=100..1000:3:log | 100;316;1000 | LOG
          k=1,100,1 | 1;100 | LOG
          k=max(1, 2),pi | max(1, 2);pi | LINEAR
          shape=auto,1 | auto;1 | CATEGORIES
          """)
  void readsListsAndRanges(String text, String values, Sweep.Scale scale) {
    Sweep sweep = Sweep.parse(text, Squares.HERE);
    assertEquals(List.of(values.split(";")), sweep.values());
    assertEquals(scale, sweep.scale());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shape",
        "=1",
        "k=",
        "k=1,,2",
        "k=1:5",
        "k=0.5..2",
        "k=1..2:1",
        "k=1..2:2.5",
        "k=0..1:3:log",
        "k=1..2:3:lin",
        "k=1..1e12",
        "k=1...3",
        "k=1..x"
      })
  void refusesWhatIsAmbiguous(String text) {
    assertThrows(InputException.class, () -> Sweep.parse(text, Squares.HERE));
  }

  @Test
  void aPrefixTellsAParameterFromASetting() {
    assertEquals(
        Overrides.NONE.with(Setting.SHAPE, "2"),
        Sweep.parse("shape=2", Squares.HERE).apply(Overrides.NONE, 0));
    assertEquals(
        Overrides.NONE.withParameter("shape", "2"),
        Sweep.parse("set.shape=2", Squares.HERE).apply(Overrides.NONE, 0));
  }

  @Test
  void anyTextIsASweepOrIsRefusedAsInput() {
    String[] words = "1 0 -2 .5 1e300 1e-320 .. .. : : log , ( ) pi x".split(" ");
    Random random = new Random(1);
    for (int run = 0; run < 20_000; run++) {
      String text =
          random
              .ints(random.nextInt(8), 0, words.length)
              .mapToObj(i -> words[i])
              .collect(Collectors.joining("", "k=", ""));
      try {
        Sweep sweep = Sweep.parse(text, Squares.HERE);
        assertEquals(sweep.values().size(), sweep.rising().size(), text);
      } catch (InputException refused) {
        assertEquals(Squares.HERE, refused.origin(), text);
      }
    }
  }
}
