package ifscope.advice;

import ifscope.snippet.ScenarioScript;
import ifscope.snippet.Snippet;
import ifscope.split.Refusal;
import ifscope.split.Scenario;
import ifscope.split.Shell;
import ifscope.split.Spelling;
import ifscope.text.Bytes;
import java.util.Optional;
import java.util.function.Function;

/** Code that only the interpreter can vouch for, and so is offered only for its shells. */
record Idiom(String title, Scenario base, Function<Scenario, String> script) implements Recipe {
  /** {@code $text""}: the empty quotes are a last field of their own. */
  static Idiom emptyQuotes(Scenario base) {
    return new Idiom(
        "Put empty quotes after the expansion: $text\"\"",
        base,
        scenario ->
            ScenarioScript.of(scenario)
                .text()
                .toLatin1()
                .replaceFirst("(?m)^((set --|\\w+=\\(|for \\w+ in) ?\\$text)", "$1\"\""));
  }

  /** A delimiter is added to each line, so that it is the one that gets lost. */
  static Idiom extraDelimiter(Scenario base, Bytes delimiter) {
    return new Idiom(
        "Add one more delimiter, to be dropped in place of yours",
        base,
        scenario -> {
          Spelling spelling = new Spelling(scenario);
          return "%s | while IFS= read -r line || [ -n \"$line\" ]; do\n  %s <<< \"$line\"%s\n  printf 'record:'; printf ' [%%s]' \"${%s[@]}\"; echo\ndone\n"
              .formatted(
                  ScenarioScript.printing(scenario.input()),
                  spelling.call(),
                  spelling.word(delimiter),
                  scenario.array());
        });
  }

  @Override
  public Optional<Outcome> in(Shell shell) {
    if (!Snippet.SHELLS.contains(shell) || !base.input().isUtf8()) {
      return Optional.empty();
    }
    try {
      String text = script.apply(base.toBuilder().shell(shell).build());
      return Recipe.run(text, shell, base.locale(), Bytes.EMPTY)
          .map(stdout -> new Outcome(Bytes.latin1(text), stdout, null, null));
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }
}
