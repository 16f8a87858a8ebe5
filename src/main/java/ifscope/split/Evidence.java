package ifscope.split;

import ifscope.text.Bytes;
import java.util.function.IntPredicate;

/** Questions about a finished trace, from which the conditions of bugs are built. */
record Evidence(Scenario scenario, Separators separators, Marks marks) {
  Bytes input() {
    return marks.input();
  }

  /** The end of the last record. Nothing after it can set off a bug. */
  int end() {
    return marks.recordEnd(marks.recordCount() - 1);
  }

  int byteAt(int at) {
    return input().at(at);
  }

  Rule ruleAt(int at) {
    return marks.ruleAt(at);
  }

  Role roleAt(int at) {
    return marks.ruleAt(at).role();
  }

  boolean reads() {
    return scenario.command() == Command.READ;
  }

  boolean splitsSubstitution() {
    return scenario.command() == Command.EXPAND && scenario.source() == Source.SUBSTITUTION;
  }

  /** The argument of -n or -N, or -1. */
  int count() {
    Integer count = scenario.maxChars() != null ? scenario.maxChars() : scenario.exactChars();
    return count == null ? -1 : count;
  }

  boolean isEscaped(int at) {
    return at > 0 && ruleAt(at - 1) == Rule.BACKSLASH_ESCAPE;
  }

  /** Whether the byte is in IFS and free to split, though a remainder may have kept it. */
  boolean isSeparator(int at) {
    return separators.hasByte(byteAt(at))
        && !isEscaped(at)
        && roleAt(at) != Role.TERMINATOR
        && roleAt(at) != Role.ESCAPE;
  }

  /** Whether a delimiter at {@code at} joins the whitespace before it. */
  boolean joinsWhitespace(int at) {
    if (roleAt(at) != Role.DELIMITER) {
      return false;
    }
    int before = at - 1;
    while (before > 0 && ruleAt(before) == Rule.LINE_CONTINUATION) {
      before--;
    }
    return before >= 0 && ruleAt(before) == Rule.WHITESPACE_BESIDE_DELIMITER;
  }

  /** Whether nothing is kept between {@code from} and the end of its record. */
  boolean endsRecord(int from) {
    int at = from;
    while (at < end()
        && (roleAt(at) == Role.STRIPPED
            || roleAt(at) == Role.DROPPED
            || roleAt(at) == Role.ESCAPE)) {
      at++;
    }
    return at >= end() || roleAt(at) == Role.TERMINATOR || marks.startsRecord(at);
  }

  boolean isText(int at) {
    return scenario.locale().validLength(input(), at) > 0;
  }

  int characterLength(int at) {
    return Math.max(1, scenario.locale().validLength(input(), at));
  }

  boolean applies(Rule rule) {
    return anyByte(at -> ruleAt(at) == rule);
  }

  boolean anyByte(IntPredicate test) {
    return any(end(), test);
  }

  boolean anyRecord(IntPredicate test) {
    return any(marks.recordCount(), test);
  }

  /** Tests each byte that is no part of a character. */
  boolean anyStrayByte(IntPredicate test) {
    for (int at = 0; at < end(); at += characterLength(at)) {
      if (!isText(at) && test.test(at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean any(int limit, IntPredicate test) {
    for (int i = 0; i < limit; i++) {
      if (test.test(i)) {
        return true;
      }
    }
    return false;
  }
}
