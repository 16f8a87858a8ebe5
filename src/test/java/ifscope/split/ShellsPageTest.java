package ifscope.split;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Keeps docs/shells.md true to the code. On a failure, paste in the table that it prints. */
class ShellsPageTest {
  @Test
  void listsTheVersionsAndOptions() throws IOException {
    assertHasTable(
        "",
        row("version", Shell::version)
            + row("`read` into an array", Shell::arrayFlag)
            + feature("`read` without a name", Feature.REPLY)
            + feature("`read -d`", Feature.DELIMITER)
            + feature("`read -n`", Feature.MAX_CHARS)
            + feature("`read -N`", Feature.EXACT_CHARS)
            + feature("here-strings", Feature.HERE_STRINGS)
            + feature("`mapfile`", Feature.MAPFILE));
  }

  @Test
  void listsEveryTrait() throws IOException {
    assertHasTable(
        "trait",
        Arrays.stream(Trait.values())
            .map(trait -> ticks(trait.statement(), trait.shells()::contains))
            .collect(joining()));
  }

  @Test
  void listsEveryBug() throws IOException {
    assertThat(page())
        .contains(
            "|---|---|\n"
                + Arrays.stream(Bug.values())
                    .map(
                        bug ->
                            "| " + Comparison.list(bug.shells()) + " | " + bug.symptom() + " |\n")
                    .collect(joining())
                + "\n");
  }

  private static void assertHasTable(String corner, String rows) throws IOException {
    String rule = "|---".repeat(Shell.values().length + 1) + "|\n";
    assertThat(page()).contains(row(corner, Shell::id) + rule + rows + "\n");
  }

  private static String page() throws IOException {
    return Files.readString(Path.of("docs/shells.md")).replace("\r\n", "\n");
  }

  private static String feature(String label, Feature feature) {
    return ticks(label, shell -> shell.has(feature));
  }

  private static String ticks(String label, Predicate<Shell> has) {
    return row(label, shell -> has.test(shell) ? "yes" : "");
  }

  private static String row(String label, Function<Shell, String> cell) {
    return Arrays.stream(Shell.values())
        .map(cell)
        .collect(joining(" | ", "| " + label + " | ", " |\n"));
  }
}
