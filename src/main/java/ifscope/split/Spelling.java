package ifscope.split;

import ifscope.text.Bytes;
import ifscope.text.Quoting;
import java.util.ArrayList;
import java.util.List;

/** A scenario's command, as a person would write it in its shell. */
public final class Spelling {
  private final Scenario scenario;

  public Spelling(Scenario scenario) {
    this.scenario = scenario;
  }

  /** One line, with {@code file}, {@code $var} or {@code cmd} standing for the input. */
  public String summary() {
    if (scenario.command() == Command.EXPAND) {
      String word = scenario.source() == Source.BYTES ? "$var" : "$(cmd)";
      return "set -o noglob; " + ifsStatement("; ") + expansion(word, "…");
    }
    String redirection =
        switch (scenario.source()) {
          case BYTES -> " < file";
          case HERE_STRING -> " <<< \"$var\"";
          case SUBSTITUTION -> " <<< \"$(cmd)\"";
        };
    String unset = scenario.ifs().equals(Ifs.UNSET) ? ifsStatement("; ") : "";
    return unset + (scenario.loop() ? "while " + call() + "; do …; done" : call()) + redirection;
  }

  /** The call of {@code read} or {@code mapfile}, with IFS assigned before it. */
  public String call() {
    List<String> words = new ArrayList<>();
    if (scenario.ifs() instanceof Ifs.Assigned) {
      words.add(ifsStatement(""));
    }
    words.add(scenario.command().id());
    if (scenario.raw()) {
      words.add("-r");
    }
    if (scenario.trim()) {
      words.add("-t");
    }
    if (scenario.delimiter() != null) {
      words.add("-d " + word(scenario.delimiter()));
    }
    if (scenario.maxChars() != null) {
      words.add("-n " + scenario.maxChars());
    }
    if (scenario.exactChars() != null) {
      words.add("-N " + scenario.exactChars());
    }
    if (scenario.array() != null) {
      words.add(
          scenario.command() == Command.READ
              ? scenario.shell().arrayFlag() + " " + scenario.array()
              : scenario.array());
    }
    words.addAll(scenario.names());
    return String.join(" ", words);
  }

  /** The statement that sets or unsets IFS, followed by {@code end}; nothing for the default. */
  public String ifsStatement(String end) {
    if (scenario.ifs() instanceof Ifs.Assigned ifs) {
      return "IFS=" + (ifs.value().isEmpty() ? "" : word(ifs.value())) + end;
    }
    return scenario.ifs().equals(Ifs.UNSET) ? "unset IFS" + end : "";
  }

  /** The statement that splits {@code word}; a {@code for} loop gets {@code body}. */
  public String expansion(String word, String body) {
    if (scenario.array() != null) {
      return scenario.array() + "=(" + word + ")";
    }
    if (scenario.forName() != null) {
      return "for " + scenario.forName() + " in " + word + "; do " + body + "; done";
    }
    return "set -- " + word;
  }

  /** The bytes as one word of this shell. */
  public String word(Bytes value) {
    return scenario.shell().has(Feature.DOLLAR_QUOTES)
        ? Quoting.word(value)
        : Quoting.posixWord(value);
  }
}
