package ifscope.split;

import static org.assertj.core.api.Assertions.assertThat;

import ifscope.oracle.RandomScenarios;
import ifscope.oracle.RandomScenarios.Mix;
import ifscope.oracle.Result;
import ifscope.text.Bytes;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void namesWhoDiffersWhereAndWhy() {
    Comparison comparison = compare("a:b:\n", ":");
    Comparison.Group zsh = comparison.groups().get(1);
    assertThat(comparison.verdict()).isEqualTo("zsh differs");
    assertThat(comparison.partings(zsh).stream()).containsExactly(3);
    assertThat(comparison.why(zsh))
        .isEqualTo(
            "In zsh, but not in bash, dash, ash, ksh, mksh and yash, the last variable keeps a lone"
                + " trailing delimiter.");
  }

  @Test
  void agreementIsClaimedOnlyWhereItIsCertain() {
    assertThat(compare("a:b\n", ":").verdict()).isEqualTo("all shells agree");
    assertThat(compare("a:\\", ":").verdict()).isEqualTo("bash may differ");
  }

  @Test
  void everyDifferenceIsExplainedByATrait() {
    for (Mix mix : Mix.values()) {
      for (Scenario scenario : new RandomScenarios(7, mix).take(3000, Shell.BASH)) {
        Comparison comparison = Comparison.of(scenario.toBuilder());
        List<Result> first = Result.of(comparison.groups().get(0).trace());
        for (Comparison.Group group : comparison.groups()) {
          assertThat(comparison.why(group).isEmpty())
              .as("%s", scenario)
              .isEqualTo(Result.of(group.trace()).equals(first));
        }
      }
    }
  }

  private static Comparison compare(String input, String ifs) {
    return Comparison.of(Scenario.of(Bytes.utf8(input)).ifs(Ifs.of(ifs)).names(List.of("x", "y")));
  }
}
