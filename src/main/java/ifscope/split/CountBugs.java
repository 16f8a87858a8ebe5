package ifscope.split;

/** The conditions of bugs in {@code read -n} and {@code -N}. */
record CountBugs(Evidence trace) {
  boolean countsNul() {
    return trace.count() > 0
        && trace.scenario().source() == Source.BYTES
        && trace.anyByte(at -> trace.byteAt(at) == 0);
  }

  /** Each call spoils one newline, so a call that ends at its count spoils one for a later call. */
  boolean meetsOverwrittenNewline() {
    Marks marks = trace.marks();
    boolean spoiled = false;
    for (int record = 0;
        trace.scenario().uses(Option.MAX_CHARS) && record < marks.recordCount();
        record++) {
      int start = marks.recordStart(record);
      int end = marks.recordEnd(record);
      boolean atNewline = end > start && trace.roleAt(end - 1) == Role.TERMINATOR;
      if (spoiled
          && atNewline
          && end < trace.input().length()
          && characters(start, end) < trace.count()) {
        return true;
      }
      spoiled |= !atNewline;
    }
    return false;
  }

  boolean miscountsCharacters() {
    return trace.scenario().uses(Option.MAX_CHARS) && trace.anyRecord(this::stopsEarly);
  }

  /** It takes as many bytes as it lacks characters, and stops if they end on a whole one. */
  private boolean stopsEarly(int record) {
    int start = trace.marks().recordStart(record);
    int end = trace.marks().recordEnd(record);
    // Going back for more characters, it misses the newline that it overwrote the first time.
    if (end - start > trace.count()
        && trace.roleAt(end - 1) == Role.TERMINATOR
        && end < trace.input().length()
        && characters(start, end) < end - start) {
      return true;
    }
    int taken = start;
    int whole = start;
    for (int lacking = trace.count(); lacking > 0 && taken < end; ) {
      taken = (int) Math.min(end, (long) taken + lacking);
      while (whole < taken && whole + trace.characterLength(whole) <= taken) {
        whole += trace.characterLength(whole);
        lacking--;
      }
      if (whole == taken) {
        return taken < end && whole - start > trace.count() - lacking;
      }
    }
    return false;
  }

  private int characters(int start, int end) {
    int characters = 0;
    for (int at = start; at < end; at += trace.characterLength(at)) {
      characters += trace.roleAt(at) == Role.DROPPED ? 0 : 1;
    }
    return characters;
  }
}
