package ifscope.split;

import ifscope.text.Bytes;

/** An unquoted expansion, which is split into words. */
final class Expansion {
  private final Scenario scenario;
  private final Dialect dialect;
  private final Marks marks;
  private final Separators separators;
  private final Line line;
  private final FieldSplitter splitter;

  Expansion(Scenario scenario, Dialect dialect, Separators separators, Marks marks) {
    this.scenario = scenario;
    this.dialect = dialect;
    this.marks = marks;
    this.separators = separators;
    line = new Line(marks);
    splitter = new FieldSplitter(scenario, dialect, separators, marks, line);
  }

  void run(Shielding shielding) {
    fillLine(shielding);
    if (dialect.has(Trait.EXPANSIONS_SPLIT_APART)) {
      shielding.seams().stream().forEach(splitter::addSeam);
    }
    if (dialect.has(Trait.FINAL_DELIMITER_STANDS_ALONE)
        && scenario.source() == Source.SUBSTITUTION) {
      splitter.addSeam(Math.max(0, marks.input().length() - 1));
    }
    if (scenario.source() != Source.BYTES || !dialect.has(Trait.VARIABLES_NOT_SPLIT)) {
      split();
    } else if (line.length() > 0) {
      splitter.keep(0, line.length(), Rule.VARIABLE_NOT_SPLIT);
    }
    marks.endRecord(marks.input().length(), 0);
  }

  private void fillLine(Shielding shielding) {
    Bytes input = marks.input();
    for (int offset = 0; offset < input.length(); offset++) {
      int b = input.at(offset);
      if (shielding.emptyQuotes().get(offset)) {
        line.addPlaceholder(offset);
      }
      if (shielding.bytes().get(offset)) {
        line.addProtected(offset, b);
        marks.mark(offset, Rule.QUOTED_TEXT);
      } else if (marks.isUnmarked(offset)) {
        line.add(offset, b);
        if (Separators.isSpace(b) && !separators.hasByte(b)) {
          marks.mark(offset, Rule.BLANK_NOT_IN_IFS);
        }
      }
    }
    if (shielding.emptyQuotes().get(input.length())) {
      line.addPlaceholder(input.length());
    }
    line.endAt(input.length());
  }

  private void split() {
    int start = splitter.start();
    if (start == line.length()) {
      return;
    }
    if (scenario.source() == Source.SUBSTITUTION
        && dialect.has(Trait.LEADING_EMPTY_FIELD_LOST)
        && splitter.fieldEnd(start) == start) {
      int next = splitter.cutSeparator(start, start);
      line.mark(start, start + 1, Rule.LEADING_DELIMITER_LOST);
      start = next;
    }
    splitter.cutAll(start);
    Rule last = line.ruleAt(line.length() - 1);
    if (dialect.has(Trait.TRAILING_DELIMITER_OPENS_FIELD)
        && last.role() != Role.KEPT
        && last != Rule.TRAILING_WHITESPACE) {
      line.addEmptyField();
    }
  }
}
