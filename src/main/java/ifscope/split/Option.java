package ifscope.split;

/** One setting of a scenario. Its key names it in JSON, in forms and in error messages. */
public enum Option {
  INPUT("input"),
  IFS("ifs"),
  SHELL("shell"),
  LOCALE("locale"),
  COMMAND("command"),
  SOURCE("source"),
  NAMES("names"),
  ARRAY("array"),
  FOR_NAME("forName"),
  RAW("raw"),
  DELIMITER("delimiter"),
  MAX_CHARS("maxChars"),
  EXACT_CHARS("exactChars"),
  TRIM("trim"),
  LOOP("loop");

  private final String key;

  Option(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }
}
