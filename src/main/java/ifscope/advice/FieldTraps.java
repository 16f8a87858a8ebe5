package ifscope.advice;

import ifscope.split.Command;
import ifscope.split.Option;
import ifscope.split.Role;
import ifscope.split.Rule;
import ifscope.split.Trace;
import java.util.stream.IntStream;

/** Traps in how a record is cut into fields. */
record FieldTraps(Scene scene) {
  void look() {
    if (scene.makesFields()) {
      collapsed();
      trailingDelimiter();
      quotes();
    } else if (scene.reads()) {
      scene.report(
          Trap.EDGE_WHITESPACE_STRIPPED,
          scene.first(Rule.LEADING_WHITESPACE, Rule.TRAILING_WHITESPACE),
          1,
          "read trims IFS whitespace from both ends, even when one variable gets the whole line.");
    }
    if (scene.reads() && !scene.scenario.raw()) {
      scene.report(
          Trap.BACKSLASH_REMOVED,
          scene.first(at -> scene.roleAt(at) == Role.ESCAPE),
          1,
          "read removed a backslash. Without -r it takes each one as an escape.");
    }
    if (scene.scenario.command() == Command.EXPAND && scene.makesFields()) {
      scene.report(
          Trap.GLOB_CHARACTER,
          firstWildcard(),
          1,
          "A field holds a glob character. Unless globbing is off, the shell replaces that field"
              + " with the file names that it matches.");
    }
  }

  private void collapsed() {
    if (!scene.has(Rule.WHITESPACE_COLLAPSED) && !scene.has(Rule.LEADING_WHITESPACE)) {
      return;
    }
    int column =
        scene.first(
            at -> isLostColumn(at, '\t') || (scene.ifs.equals(" ") && isLostColumn(at, ' ')));
    if (column >= 0) {
      String name = scene.byteAt(column) == '\t' ? "tab" : "space";
      scene.report(
          Trap.EMPTY_FIELD_COLLAPSED,
          column,
          1,
          "An empty column vanished and the later ones moved left, because "
              + name
              + " is IFS whitespace: a run of them counts as one.");
    }
    if (!scene.ifs.contains(" ")) {
      scene.report(
          Trap.BLANK_LINES_SKIPPED,
          scene.first(at -> isLostColumn(at, '\n')),
          1,
          "A blank line vanished, because newline is IFS whitespace: a run of them counts as one.");
    }
  }

  private boolean isLostColumn(int at, char delimiter) {
    Rule rule = scene.trace.ruleAt(at);
    return scene.byteAt(at) == delimiter
        && (rule == Rule.WHITESPACE_COLLAPSED
            ? scene.byteAt(at - 1) == delimiter
            : (rule == Rule.LEADING_WHITESPACE && (delimiter == ' ' || !scene.ifs.contains(" "))));
  }

  /** A record ends in a delimiter, and no field stands for the nothing after it. */
  private void trailingDelimiter() {
    if (!scene.has(Rule.TRAILING_DELIMITER) && !scene.has(Rule.EMPTY_FIELD_DELIMITER)) {
      return;
    }
    for (Trace.Call call : scene.trace.records()) {
      int last = call.end() - 1;
      while (last >= call.start() && scene.roleAt(last) != Role.DELIMITER && !scene.isKept(last)) {
        last--;
      }
      boolean lost =
          last >= call.start()
              && (scene.trace.ruleAt(last) == Rule.TRAILING_DELIMITER
                  || scene.trace.ruleAt(last) == Rule.EMPTY_FIELD_DELIMITER);
      if (lost
          && (call.fields().isEmpty()
              || call.fields().get(call.fields().size() - 1).start() <= last)) {
        String effect =
            scene.scenario.uses(Option.NAMES)
                ? "the last variable does not get it"
                : "no empty field follows it";
        scene.report(
            Trap.TRAILING_DELIMITER_DROPPED,
            last,
            1,
            "A delimiter ends a field and does not start one, so this last one is gone and "
                + effect
                + ".");
        return;
      }
    }
  }

  /** A field starts with a quote, and is cut before the quote closes or keeps both quotes. */
  private void quotes() {
    if (!scene.input.contains('"') && !scene.input.contains('\'')) {
      return;
    }
    for (Trace.Call call : scene.trace.records()) {
      int open = -1;
      boolean cut = false;
      for (int at = call.start(); at < call.end(); at++) {
        int c = scene.isKept(at) ? scene.byteAt(at) : -1;
        cut |= scene.roleAt(at) == Role.DELIMITER;
        if (open >= 0
            && c == scene.byteAt(open)
            && (cut ? endsWord(at + 1) : isQuotedField(open, at))) {
          scene.report(
              Trap.QUOTES_NOT_SPECIAL,
              open,
              at + 1 - open,
              "Quotes in data mean nothing to a shell: they do not protect a delimiter, and they"
                  + " stay in the values. For real CSV this is the wrong tool; use a CSV parser.");
          return;
        }
        if (open >= 0 && c == scene.byteAt(open)) {
          open = -1;
        } else if (open < 0
            && (c == '"' || c == '\'')
            && (at == call.start() || !scene.isKept(at - 1))) {
          open = at;
          cut = false;
        }
      }
    }
  }

  /** A remainder is left alone: there the quotes may be part of what was wanted. */
  private boolean isQuotedField(int open, int close) {
    return scene.byteAt(open) == '"'
        && (close + 1 == scene.input.length() || !scene.isKept(close + 1))
        && IntStream.range(open, close).noneMatch(at -> scene.trace.ruleAt(at) == Rule.REMAINDER);
  }

  private boolean endsWord(int at) {
    return !Character.isLetterOrDigit(scene.byteAt(at));
  }

  private int firstWildcard() {
    int bracket = -1;
    for (int at = 0; at < scene.input.length(); at++) {
      int c = scene.trace.ruleAt(at) == Rule.FIELD_TEXT ? scene.byteAt(at) : -1;
      if (c == '*' || c == '?' || (c == ']' && bracket >= 0 && at > bracket + 1)) {
        return c == ']' ? bracket : at;
      }
      bracket = c == '[' ? at : scene.isKept(at) ? bracket : -1;
    }
    return -1;
  }
}
