package ifscope.advice;

import ifscope.text.Ids;
import org.jspecify.annotations.Nullable;

/** A kind of finding. The ids are public and must not change. */
public enum Trap {
  UTF_16_INPUT,
  BYTE_ORDER_MARK,
  INVALID_UTF_8,
  LITERAL_ESCAPE_IN_IFS("SC2141"),
  IFS_IS_A_SET,
  EMPTY_FIELD_COLLAPSED,
  TRAILING_DELIMITER_DROPPED,
  LAST_LINE_LOST,
  BACKSLASH_REMOVED("SC2162"),
  EDGE_WHITESPACE_STRIPPED,
  CARRIAGE_RETURN_KEPT,
  QUOTES_NOT_SPECIAL,
  LOOKALIKE_SPACE,
  GLOB_CHARACTER("SC2086"),
  NUL_DROPPED,
  BLANK_LINES_SKIPPED("SC2013"),
  ONLY_FIRST_LINE_READ,
  HERE_STRING_NEWLINE,
  SUBSHELL_LOSES_VARIABLE("SC2031"),
  IFS_LEAKS,
  IFS_EMPTIED,
  PREFIX_HAS_NO_EFFECT("SC2097"),
  STDIN_CONSUMED("SC2095"),
  ERREXIT_ON_READ,
  SPLIT_TWICE("SC2086");

  private final @Nullable String shellCheck;

  Trap() {
    this(null);
  }

  Trap(@Nullable String shellCheck) {
    this.shellCheck = shellCheck;
  }

  public String id() {
    return Ids.of(this);
  }

  /** The ShellCheck code for the same trap, where there is one. */
  public @Nullable String shellCheck() {
    return shellCheck;
  }
}
