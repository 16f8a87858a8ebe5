package ifscope.server;

import ifscope.split.Command;
import ifscope.split.Ifs;
import ifscope.split.Scenario;
import ifscope.split.Separators;
import ifscope.split.Spelling;
import ifscope.split.Trace;
import ifscope.text.Glyph;
import ifscope.text.Oddity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the playground shows for a valid scenario.
 *
 * @param link for the address bar
 * @param linkIsWhole false if the input is too long and the link holds only the settings
 */
public record ResultView(
    String command,
    TraceView trace,
    List<IfsCharacter> ifs,
    String ifsNote,
    List<String> notes,
    @Nullable String caveat,
    String link,
    boolean linkIsWhole) {

  /** One member of the IFS set. */
  public record IfsCharacter(Glyph glyph, boolean whitespace) {}

  static ResultView of(Trace trace, Workbench workbench) {
    Scenario scenario = trace.scenario();
    Optional<String> link = workbench.link("/", scenario);
    return new ResultView(
        new Spelling(scenario).summary(),
        TraceView.of(trace, workbench.page()),
        new Separators(scenario)
            .members().stream()
                .map(it -> new IfsCharacter(Glyph.of(it.character()), it.isWhitespace()))
                .toList(),
        ifsNote(scenario),
        notes(scenario),
        trace.caveat().orElse(null),
        link.orElseGet(() -> workbench.linkWithoutInput("/", scenario)),
        link.isPresent());
  }

  private static String ifsNote(Scenario scenario) {
    if (scenario.command() == Command.MAPFILE) {
      return "mapfile does not use IFS.";
    }
    if (scenario.ifs().equals(Ifs.EMPTY)) {
      return "No characters: nothing is split or trimmed.";
    }
    return scenario.ifs().equals(Ifs.UNSET) ? "Unset acts like the default." : "";
  }

  private static List<String> notes(Scenario scenario) {
    List<String> notes = new ArrayList<>();
    Oddity.in(scenario.input()).forEach(oddity -> notes.add(oddity.kind().message()));
    if (scenario.delimiter() != null && scenario.delimiter().length() > 1) {
      notes.add("Only the first byte of the -d argument counts.");
    }
    return notes;
  }
}
