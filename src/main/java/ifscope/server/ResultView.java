package ifscope.server;

import ifscope.split.Comparison;
import ifscope.split.Scenario;
import ifscope.split.Shell;
import ifscope.split.Spelling;
import ifscope.split.Trace;
import ifscope.split.Trait;
import ifscope.text.Oddity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the playground shows for a valid scenario.
 *
 * @param verdict how the other shells fare, in a few words
 * @param comparison where to see them
 */
public record ResultView(
    String command,
    TraceView trace,
    List<String> notes,
    @Nullable String caveat,
    String verdict,
    Address comparison) {

  /** Past this size, seven traces on each keystroke would be felt. */
  private static final int MAX_COMPARED_BYTES = 64 * 1024;

  static ResultView of(Trace trace, Workbench workbench) {
    Scenario scenario = trace.scenario();
    return new ResultView(
        new Spelling(scenario).summary(),
        TraceView.of(trace, Window.of(trace, workbench.page()), new BitSet()),
        notes(scenario),
        trace.caveat().orElse(null),
        scenario.input().length() > MAX_COMPARED_BYTES
            ? "compare shells"
            : Comparison.of(scenario.toBuilder()).verdict(),
        workbench.address(Tool.COMPARE, scenario.toBuilder().shell(Shell.BASH).unchecked()));
  }

  private static List<String> notes(Scenario scenario) {
    List<String> notes = new ArrayList<>();
    Oddity.in(scenario.input()).forEach(oddity -> notes.add(oddity.kind().message()));
    if (scenario.delimiter() != null && scenario.delimiter().length() > 1) {
      boolean wide = scenario.shell().dialect().has(Trait.WIDE_TERMINATOR);
      notes.add("Only the first " + (wide ? "character" : "byte") + " of the -d argument counts.");
    }
    return notes;
  }
}
