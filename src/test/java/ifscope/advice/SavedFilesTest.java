package ifscope.advice;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import ifscope.oracle.Agreement;
import ifscope.oracle.Habit;
import ifscope.snippet.ScenarioScript;
import ifscope.split.Command;
import ifscope.split.Engine;
import ifscope.split.Ifs;
import ifscope.split.Scenario;
import ifscope.text.Bytes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One table, saved in the ways in which people really save it. */
class SavedFilesTest {
  private static final String TABLE = "lamp\tcafé\t12\nrug\tred\t30\n";

  static Stream<Saved> files() {
    return Stream.of(
        new Saved(Bytes.utf8(TABLE.replace("\n", "\r\n")), Trap.CARRIAGE_RETURN_KEPT),
        new Saved(Bytes.utf8("\ufeff" + TABLE), Trap.BYTE_ORDER_MARK),
        new Saved(Bytes.copyOf(TABLE.getBytes(UTF_16)), Trap.UTF_16_INPUT),
        new Saved(Bytes.copyOf(("\ufeff" + TABLE).getBytes(UTF_16LE)), Trap.UTF_16_INPUT),
        new Saved(Bytes.copyOf(TABLE.getBytes(UTF_16LE)), Trap.UTF_16_INPUT),
        new Saved(Bytes.copyOf(TABLE.getBytes(ISO_8859_1)), Trap.INVALID_UTF_8),
        new Saved(Bytes.utf8(TABLE.strip()), Trap.LAST_LINE_LOST));
  }

  record Saved(Bytes bytes, Trap cause) {}

  @ParameterizedTest
  @MethodSource("files")
  void theCauseIsNamedAndItsFixGivesTheCleanValues(Saved file) {
    List<Finding> findings = Advice.on(Engine.trace(read(file.bytes())));
    assertThat(findings).extracting(Finding::trap).containsExactly(file.cause());
    Scenario clean = read(Bytes.utf8(TABLE));
    assertThat(findings.get(0).fixes().get(0).stdout())
        .isEqualTo(ScenarioScript.of(clean).stdout(Engine.trace(clean)));
  }

  @Test
  void eachIsTracedAsBashReadsIt() {
    List<Scenario> scenarios =
        Stream.concat(files().map(Saved::bytes), Stream.of(Bytes.utf8("\n" + TABLE + "\n\n")))
            .map(SavedFilesTest::read)
            .toList();
    assertThat(Agreement.measure(scenarios, Habit.FILE_AND_GLOBAL))
        .isEqualTo(new Agreement(8, 0, List.of()));
  }

  @Test
  void blankRowsAreAFindingOnlyWhereTheyAreLost() {
    Bytes spaced = Bytes.utf8(TABLE.replace("12\n", "12\n\n"));
    assertThat(Advice.on(Engine.trace(read(spaced)))).isEmpty();
    assertThat(
            Advice.on(
                Engine.trace(
                    Scenario.of(spaced).command(Command.EXPAND).ifs(Ifs.of("\n")).build())))
        .extracting(Finding::trap)
        .containsExactly(Trap.BLANK_LINES_SKIPPED);
  }

  @Test
  void aLongFileGetsItsFixOnTheLinesAroundTheFinding() {
    Finding finding =
        Advice.on(Engine.trace(read(Bytes.utf8(TABLE.repeat(5000) + "vase\t\t7\n")))).get(0);
    assertThat(finding.fixes().get(0).stdout().toUtf8())
        .startsWith("record: item=[vase] colour=[] price=[7]\n");
  }

  private static Scenario read(Bytes file) {
    return Scenario.of(file)
        .ifs(Ifs.of("\t"))
        .raw(true)
        .loop(true)
        .names(List.of("item", "colour", "price"))
        .build();
  }
}
