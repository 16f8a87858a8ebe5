package ifscope.split;

import ifscope.text.Bytes;
import ifscope.text.ShellLocale;
import ifscope.text.Utf8;

/** The first half of {@code read}: takes one record from the input, and removes its escapes. */
final class RecordReader {
  /** The bytes with which bash marks protected characters and empty strings inside its text. */
  static final int MARKER = 0x01;

  static final int EMPTY_MARKER = 0x7f;
  private static final int END = -1;

  private final Marks marks;
  private final Bytes input;
  private final Line line;
  private final Separators separators;
  private final boolean raw;
  private final boolean multibyte;
  private final int terminator;
  private final int limit;

  private int position;
  private int cutAt;

  RecordReader(Scenario scenario, Separators separators, Marks marks, Line line) {
    this.marks = marks;
    this.input = marks.input();
    this.line = line;
    this.separators = separators;
    this.raw = scenario.raw();
    this.multibyte = scenario.locale() == ShellLocale.UTF_8;
    Integer exact = scenario.exactChars();
    Integer count = exact != null ? exact : scenario.maxChars();
    this.terminator = exact != null ? END : scenario.terminator();
    this.limit = count == null ? Integer.MAX_VALUE : count;
  }

  /** The offset of the first byte that has not been read. */
  int position() {
    return position;
  }

  /** Fills the line with the next record, and returns the exit status of {@code read}. */
  int read() {
    line.clear();
    cutAt = END;
    int status = fill();
    if (cutAt != END) {
      marks.markSurvivors(cutAt, position, Rule.CUT_AT_NUL);
    }
    return status;
  }

  private int fill() {
    for (int count = 0; count < limit; ) {
      int b = next();
      if (b == END) {
        return stop(position, 1);
      } else if (b == '\\' && !raw) {
        count += escape();
      } else if (b == terminator) {
        marks.mark(position - 1, Rule.END_OF_RECORD);
        return stop(position - 1, 0);
      } else if (b == 0) {
        marks.mark(position - 1, Rule.NUL_DROPPED);
      } else {
        add(b);
        finishCharacter(b);
        count++;
      }
    }
    return stop(position, 0);
  }

  private int stop(int textEnd, int status) {
    line.endAt(textEnd);
    return status;
  }

  /** Handles what follows a backslash, and returns how many characters that gave. */
  private int escape() {
    int backslash = position - 1;
    int b = next();
    if (b == '\n') {
      marks.mark(backslash, Rule.LINE_CONTINUATION);
      marks.mark(position - 1, Rule.LINE_CONTINUATION);
      return 0;
    }
    if (separators.hasByte(MARKER)) {
      marks.meet(Bug.MARKER_BYTES);
    }
    if (b == END || b == 0) {
      marks.mark(backslash, Rule.DANGLING_BACKSLASH);
      if (cutAt == END) {
        line.addPlaceholder(backslash);
      }
      if (b == 0) {
        add(b);
      }
      return b == 0 ? 1 : 0;
    }
    marks.mark(backslash, Rule.BACKSLASH_ESCAPE);
    int start = position - 1;
    if (cutAt == END) {
      line.addProtected(start, b);
    }
    int end = finishCharacter(b);
    marks.markSurvivors(start, end, Rule.ESCAPED_CHARACTER);
    return 1;
  }

  /**
   * Reads the bytes that a lead byte announces, up to and including one that does not fit. Returns
   * the offset after the last that does.
   */
  private int finishCharacter(int lead) {
    for (int missing = multibyte ? Utf8.announcedLength(lead) - 1 : 0; missing > 0; missing--) {
      int b = next();
      if (b == END) {
        break;
      }
      add(b);
      if (!Utf8.isContinuation(b)) {
        marks.mark(position - 1, Rule.SWALLOWED_BYTE);
        if (b == MARKER || b == EMPTY_MARKER) {
          marks.meet(Bug.MARKER_BYTES);
        }
        return position - 1;
      }
    }
    return position;
  }

  private void add(int b) {
    if (cutAt != END) {
      return;
    }
    if (b == 0) {
      cutAt = position - 1;
      return;
    }
    line.add(position - 1, b);
    if (b == '\\') {
      marks.mark(position - 1, Rule.RAW_BACKSLASH);
    } else if (Separators.isSpace(b) && !separators.hasByte(b)) {
      marks.mark(position - 1, Rule.BLANK_NOT_IN_IFS);
    } else if (b == EMPTY_MARKER && separators.hasByte(MARKER)) {
      marks.meet(Bug.MARKER_BYTES);
    }
  }

  /** Takes the next byte that the source delivers. */
  private int next() {
    while (position < input.length() && !marks.isUnmarked(position)) {
      position++;
    }
    return position < input.length() ? input.at(position++) : END;
  }
}
