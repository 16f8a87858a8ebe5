package ifscope.split;

import ifscope.text.Ids;

/** What does the splitting. */
public enum Command {
  READ,
  /** An unquoted expansion, with globbing off. */
  EXPAND,
  MAPFILE;

  /** Whether the option means anything to this command. */
  public boolean takes(Option option) {
    return switch (option) {
      case INPUT, IFS, SHELL, LOCALE, COMMAND, SOURCE, ARRAY -> true;
      case NAMES, RAW, MAX_CHARS, EXACT_CHARS, LOOP -> this == READ;
      case DELIMITER -> this != EXPAND;
      case FOR_NAME -> this == EXPAND;
      case TRIM -> this == MAPFILE;
    };
  }

  public String id() {
    return Ids.of(this);
  }
}
