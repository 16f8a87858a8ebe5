package ifscope.split;

/** Cuts a line into fields at the characters of IFS, and marks what it cuts away. */
final class FieldSplitter {
  private final Separators separators;
  private final Marks marks;
  private final Line line;

  FieldSplitter(Separators separators, Marks marks, Line line) {
    this.separators = separators;
    this.marks = marks;
    this.line = line;
  }

  /** Makes as many fields as there are. With {@code IFS=:}, {@code a::b:} has three. */
  void intoList() {
    int at = skipWhitespace(0, false);
    line.mark(0, at, Rule.LEADING_WHITESPACE);
    while (at < line.length()) {
      at = cutField(at, false);
    }
  }

  /**
   * Makes exactly {@code count} fields, the last of which takes what is left. With {@code IFS=:}
   * and two variables, {@code a:b:} leaves {@code b}, but {@code a:b::} leaves {@code b::}.
   */
  void intoVariables(int count) {
    int at = skipWhitespace(0, true);
    line.mark(0, at, Rule.LEADING_WHITESPACE);
    for (int i = 1; i < count; i++) {
      at = cutField(stripBeforeField(at), true);
    }
    int first = skipWhitespace(at, false);
    if (separatorEnd(fieldEnd(first), true) == line.length()) {
      cutField(stripBeforeField(at), true);
    } else {
      takeRemainder(at);
    }
  }

  /** Makes the whole line one field, and gives {@code rule} as the reason. */
  void unsplit(Rule rule) {
    keep(0, line.length(), rule);
  }

  private int stripBeforeField(int start) {
    int end = skipWhitespace(start, false);
    Rule rule = end == line.length() ? Rule.TRAILING_WHITESPACE : Rule.WHITESPACE_COLLAPSED;
    line.mark(start, end, skipWhitespace(0, false) > start ? Rule.LEADING_WHITESPACE : rule);
    return end;
  }

  /** Takes one field and what ends it, and returns where the next starts. */
  private int cutField(int start, boolean blanksOnly) {
    int end = fieldEnd(start);
    addField(start, end);
    int next = separatorEnd(end, blanksOnly);
    markSeparator(start == end, end, next);
    return next;
  }

  private int fieldEnd(int start) {
    int at = start;
    while (at < line.length()) {
      int length = separators.characterLength(line, at);
      if (length == 1 && separators.isBeyondAscii() && line.isUnfinished(at)) {
        marks.meet(Bug.UNFINISHED_CHARACTER);
      }
      if (separators.matches(line, at, length)) {
        if (length > 1 && separators.hasInvalidBytes()) {
          marks.meet(Bug.INVALID_IFS);
        }
        break;
      }
      at += length;
    }
    return at;
  }

  /** Where the separator at {@code start} ends: whitespace around at most one other character. */
  private int separatorEnd(int start, boolean blanksOnly) {
    if (start == line.length()) {
      return start;
    }
    int at = skipWhitespace(start + separators.characterLength(line, start), blanksOnly);
    // After whitespace bash looks at one byte, even where that splits a character.
    if (isWhitespace(start)
        && at < line.length()
        && separators.matches(line, at, 1)
        && !isWhitespace(at)) {
      return skipWhitespace(at + 1, false);
    }
    return at;
  }

  private void markSeparator(boolean afterEmptyField, int start, int end) {
    if (start == end) {
      return;
    }
    int delimiter = skipWhitespace(start, false);
    if (delimiter >= end) {
      boolean trailing = delimiter == line.length();
      line.mark(start, end, trailing ? Rule.TRAILING_WHITESPACE : Rule.WHITESPACE_COLLAPSED);
      if (!trailing) {
        line.mark(start, start + 1, Rule.WHITESPACE_DELIMITER);
      }
      return;
    }
    int after = Math.min(end, delimiter + separators.characterLength(line, delimiter));
    Rule rule;
    if (after == delimiter + 1 && separators.isPartial(line, delimiter)) {
      rule = Rule.PARTIAL_CHARACTER_DELIMITER;
    } else if (afterEmptyField) {
      rule = Rule.EMPTY_FIELD_DELIMITER;
    } else {
      rule = end == line.length() ? Rule.TRAILING_DELIMITER : Rule.FIELD_DELIMITER;
    }
    line.mark(start, end, Rule.WHITESPACE_BESIDE_DELIMITER);
    line.mark(delimiter, after, rule);
  }

  private void takeRemainder(int start) {
    int end = line.length();
    while (end > start + 1 && isBlank(end - 1)) {
      end--;
      boolean escaped = !line.isPlain(end);
      line.mark(
          end, end + 1, escaped ? Rule.ESCAPED_TRAILING_WHITESPACE : Rule.TRAILING_WHITESPACE);
    }
    if (end == start + 1 && !line.isPlain(start) && isBlank(start)) {
      marks.meet(Bug.LEAKED_MARKER);
    }
    if (end < line.length() && line.at(end - 1) == RecordReader.MARKER) {
      marks.meet(Bug.MARKER_BYTES);
    }
    keep(start, end, Rule.REMAINDER);
  }

  private void keep(int start, int end, Rule forSeparators) {
    for (int at = start; at < end; ) {
      int length = separators.characterLength(line, at);
      if (separators.matches(line, at, length)) {
        line.mark(at, at + length, forSeparators);
      }
      at += length;
    }
    addField(start, end);
  }

  private void addField(int start, int end) {
    if (end == start + 1 && line.isPlaceholder(start)) {
      marks.meet(Bug.LEAKED_MARKER);
    }
    line.addField(start, end);
  }

  private int skipWhitespace(int start, boolean blanksOnly) {
    int at = start;
    while (at < line.length() && isWhitespace(at) && (!blanksOnly || isBlank(at))) {
      at++;
    }
    return at;
  }

  private boolean isWhitespace(int index) {
    return separators.isWhitespace(line.at(index)) && line.isPlain(index);
  }

  /** A space, tab or newline of IFS, escaped or not. */
  private boolean isBlank(int index) {
    return Separators.isBlank(line.at(index)) && separators.hasByte(line.at(index));
  }
}
