package ifscope.advice;

import static org.assertj.core.api.Assertions.assertThat;

import ifscope.oracle.Promise;
import ifscope.oracle.RandomScenarios;
import ifscope.oracle.RandomScenarios.Mix;
import ifscope.snippet.ScenarioScript;
import ifscope.split.Command;
import ifscope.split.Engine;
import ifscope.split.Scenario;
import ifscope.split.Shell;
import ifscope.split.Source;
import ifscope.text.Bytes;
import ifscope.text.Escapes;
import ifscope.text.ShellLocale;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          a b c\\n              => a/b c     => read -r field1 field2
          a:b::c\\n             => a/b//c    => IFS=: read -r field1 field2 field3 field4
          § a \\n§              => § a §     => IFS= read -r line
          root:x:0:0\\n         => root/x    => IFS=: read -r field1 field2 _
          a,b\\nc,d             => a/b;c/d   => while IFS=, read -r field1 field2 || [ -n … ]
          a,b\\nc\\n            => a/b;c     => while IFS=, read -r -a fields
          a b\\0c\\nd\\0        => a b;c\\nd => while read -r -d '' line
          lamp\\t\\t12\\n       => lamp//12  => tr '\\t' '|' | IFS='|' read -r field1 field2 field3
          a:b::c\\n             => a:b/c     => Cut with parameter expansion
          f:7:default:\\n       => f/7/default: => Cut with parameter expansion
          k,"a,b",3\\n          => k/a,b/3   => Cut by hand, minding quotes
          \\uFEFFa,b\\n         => a/b       => tail -c +4 | IFS=, read -r field1 field2
          """)
  void findsTheSimplestCommand(String input, String want, String title) {
    List<List<Bytes>> records =
        Arrays.stream(want.split(";", -1))
            .map(record -> Arrays.stream(record.split("/", -1)).map(Escapes::parse).toList())
            .toList();
    List<Fix> solutions = Solver.solve(Scenario.of(Escapes.parse(input)).build(), records);
    assertThat(solutions.get(0).title()).isEqualTo(title);
    assertThat(
            Promise.broken(
                solutions.stream()
                    .map(fix -> new Promise(fix.script(), fix.stdout(), ShellLocale.UTF_8))
                    .toList(),
                Shell.BASH))
        .isEmpty();
  }

  @Test
  void findsNothingWhereSplittingCannotHelp() {
    assertThat(
            Solver.solve(
                Scenario.of(Bytes.utf8("a b\n")).build(),
                List.of(List.of(Bytes.utf8("b"), Bytes.utf8("a")))))
        .isEmpty();
  }

  @Test
  void findsAWayToWhatAPlainReadGives() {
    for (Scenario scenario : new RandomScenarios(10, Mix.TIGHT).take(600, Shell.DASH)) {
      Scenario raw =
          scenario.toBuilder()
              .command(Command.READ)
              .source(Source.BYTES)
              .forName(null)
              .names(List.of("x", "y"))
              .raw(true)
              .loop(false)
              .build();
      List<List<Bytes>> want = ScenarioScript.of(raw).seen(Engine.trace(raw));
      assertThat(Solver.solve(raw, want)).as("%s", raw).isNotEmpty();
    }
  }
}
