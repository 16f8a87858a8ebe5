package ifscope.split;

/** Something that only some shells can do. */
public enum Feature {
  REPLY("%s's read needs a variable name"),
  ARRAYS("%s has no arrays"),
  DELIMITER("%s's read has no -d"),
  MAX_CHARS("%s's read has no -n that counts characters"),
  EXACT_CHARS("%s's read has no -N"),
  HERE_STRINGS("%s has no here-strings"),
  MAPFILE("%s has no mapfile"),
  PRINTF("%s has no printf of its own"),
  DOLLAR_QUOTES("%s has no $'…' quoting");

  private final String lack;

  Feature(String lack) {
    this.lack = lack;
  }

  /** Says that the shell lacks this. */
  public String lackIn(Shell shell) {
    return lack.formatted(shell.id());
  }
}
