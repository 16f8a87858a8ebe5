package ifscope.snippet;

import static org.assertj.core.api.Assertions.assertThat;

import ifscope.oracle.RealShell;
import ifscope.split.Shell;
import ifscope.text.Bytes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The interpreter against the real shells. */
class SnippetTableTest {
  @ParameterizedTest
  @MethodSource("ifscope.snippet.RecordedSnippet#all")
  void theInterpreterGivesTheRecordedResult(RecordedSnippet row) {
    Run run = row.snippet().run();
    assertThat(run.stop()).isNull();
    assertThat(run.missing()).isEmpty();
    assertThat(run.caveat()).isNull();
    assertThat(run.stdout()).isEqualTo(row.stdout());
    assertThat(run.status()).isEqualTo(row.status());
  }

  @ParameterizedTest
  @EnumSource(names = {"BASH", "DASH"})
  void theRealShellGivesItToo(Shell shell) {
    RealShell real = RealShell.require(shell);
    assertThat(
            RecordedSnippet.all().parallelStream()
                .filter(row -> row.snippet().shell() == shell)
                .filter(row -> !matches(real.run(row.snippet()), row.stdout(), row.status())))
        .isEmpty();
  }

  @Test
  void theTableIsLarge() {
    assertThat(RecordedSnippet.all().stream().filter(row -> row.snippet().shell() == Shell.BASH))
        .hasSizeGreaterThanOrEqualTo(300);
  }

  @ParameterizedTest
  @EnumSource(names = {"BASH", "DASH"})
  void generatedSnippetsRunAsInTheRealShell(Shell shell) {
    RealShell real = RealShell.require(shell);
    Map<String, Bytes> files = new HashMap<>();
    RandomSnippets.FILES.forEach((name, content) -> files.put(name, Bytes.utf8(content)));
    List<Snippet> certain =
        Stream.generate(new RandomSnippets(1, shell == Shell.DASH)::next)
            .limit(800)
            .map(script -> new Snippet(Bytes.utf8(script), shell, Bytes.EMPTY, files, Map.of()))
            .filter(snippet -> snippet.run().isComplete() && snippet.run().caveat() == null)
            .toList();
    assertThat(certain).as("snippets with neither a caveat nor a refusal").hasSizeGreaterThan(736);
    assertThat(
            certain.parallelStream()
                .filter(it -> !matches(real.run(it), it.run().stdout(), it.run().status()))
                .map(Snippet::script))
        .isEmpty();
  }

  private static boolean matches(RealShell.Output output, Bytes stdout, int status) {
    return output.stdout().equals(stdout) && output.status() == status;
  }
}
