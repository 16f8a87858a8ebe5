package ifscope.split;

/** The conditions of bugs that backslashes set off. */
record EscapeBugs(Evidence trace) {
  boolean escapedFieldRunsOn() {
    return !trace.scenario().raw()
        && trace.scenario().uses(Option.NAMES)
        && trace.anyByte(at -> trace.isSeparator(at) && endsEscapedField(at));
  }

  private boolean endsEscapedField(int separator) {
    int before = separator - 1;
    boolean escaped = false;
    while (before >= 0
        && (trace.isEscaped(before)
            || trace.roleAt(before) == Role.ESCAPE
            || trace.roleAt(before) == Role.DROPPED)
        && !(escaped && trace.marks().startsRecord(before + 1))) {
      escaped |= trace.isEscaped(before--);
    }
    boolean first = before < 0 || trace.marks().startsRecord(before + 1);
    if (!escaped || !(first || trace.roleAt(before) != Role.KEPT)) {
      return false;
    }
    if (Separators.isSpace(trace.byteAt(separator))) {
      return !trace.endsRecord(separator) || holdsIfs(before + 1, separator);
    }
    // Any other delimiter is swallowed only where whitespace ended the field before.
    return !first && Separators.isSpace(trace.byteAt(before));
  }

  private boolean holdsIfs(int start, int end) {
    for (int at = start; at < end; at++) {
      if (trace.isEscaped(at) && trace.separators().hasByte(trace.byteAt(at))) {
        return true;
      }
    }
    return false;
  }

  boolean continuationBreaks() {
    if (trace.scenario().raw() || !trace.reads()) {
      return false;
    }
    int terminator = trace.scenario().terminator();
    int lastTerminator = trace.input().toLatin1().lastIndexOf(terminator);
    return trace.anyByte(
        at ->
            trace.ruleAt(at) == Rule.LINE_CONTINUATION
                && trace.byteAt(at) == terminator
                && (terminator == 0
                    || ((at + 1 == trace.end() || trace.roleAt(at + 1) == Role.TERMINATOR)
                        ? trace.scenario().uses(Option.ARRAY) && followsSeparator(at)
                        : trace.isSeparator(at + 1) || at == lastTerminator)));
  }

  private boolean followsSeparator(int continuation) {
    int before = continuation;
    while (before >= 0
        && (trace.ruleAt(before) == Rule.LINE_CONTINUATION
            || trace.roleAt(before) == Role.DROPPED)) {
      before--;
    }
    return before >= 0 && trace.isSeparator(before);
  }

  boolean escapesNul() {
    return trace.reads()
        && trace.scenario().source() == Source.BYTES
        && trace.applies(Rule.CUT_AT_NUL);
  }
}
