package ifscope.split;

import ifscope.text.Bytes;
import ifscope.text.ShellLocale;

/** The first stage: marks what a variable or {@code $(…)} loses before the command sees it. */
final class Delivery {
  private final Scenario scenario;
  private final Dialect dialect;
  private final Marks marks;
  private final Bytes text;

  Delivery(Scenario scenario, Dialect dialect, Marks marks) {
    this.scenario = scenario;
    this.dialect = dialect;
    this.marks = marks;
    this.text = scenario.input();
  }

  /** What is traced: the input, and the newline that a here-string adds. */
  static Bytes traced(Scenario scenario) {
    boolean hereString = scenario.source() != Source.BYTES && scenario.command() != Command.EXPAND;
    return hereString ? scenario.input().concat(Bytes.NEWLINE) : scenario.input();
  }

  /** Where the first byte is at which this dialect gives up on a value, or its length. */
  static int holdableLength(Bytes value, ShellLocale locale, Dialect dialect) {
    int at = 0;
    while (at < value.length()
        && !(value.at(at) == 0 && dialect.has(Trait.NUL_ENDS_SUBSTITUTION))) {
      int length = dialect.has(Trait.VALID_TEXT_ONLY) ? locale.validLength(value, at) : 1;
      if (length == 0) {
        break;
      }
      at += length;
    }
    return at;
  }

  void run() {
    if (scenario.source() == Source.BYTES && scenario.command() != Command.EXPAND) {
      return;
    }
    int end = holdableLength(text, scenario.locale(), dialect);
    if (end < text.length()) {
      marks.markSurvivors(end, text.length(), text.at(end) == 0 ? Rule.CUT_AT_NUL : Rule.NOT_TEXT);
    }
    for (int offset = 0; offset < end && !dialect.has(Trait.NUL_IS_DATA); offset++) {
      if (text.at(offset) == 0) {
        marks.mark(offset, Rule.NUL_DROPPED);
      }
    }
    // A NUL hides the newlines before it; an invalid byte just ends the output.
    if (scenario.source() == Source.SUBSTITUTION && (end == text.length() || text.at(end) != 0)) {
      int start = end;
      while (start > 0 && (text.at(start - 1) == '\n' || !marks.isUnmarked(start - 1))) {
        start--;
      }
      marks.markSurvivors(start, end, Rule.SUBSTITUTION_NEWLINE);
    }
  }
}
