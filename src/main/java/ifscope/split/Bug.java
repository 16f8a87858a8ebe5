package ifscope.split;

/** A plain bug in a shell whose effect the engine does not predict. Meeting one gives a caveat. */
public enum Bug {
  LEAKED_MARKER(
      "when a backslash is all that is left of a value, it leaks its internal marker, byte 0x01,"
          + " into the value"),
  MARKER_BYTES("it confuses the bytes 0x01 and 0x7F here with its own internal markers"),
  UNFINISHED_CHARACTER(
      "text that ends in the middle of a UTF-8 character upsets how it matches a non-ASCII IFS"),
  INVALID_IFS(
      "it reads past the end of a buffer when IFS mixes multibyte characters with bytes that are"
          + " not UTF-8");

  private final String symptom;

  Bug(String symptom) {
    this.symptom = symptom;
  }

  public String caveat(Shell shell) {
    return "%s %s has a bug on such input (%s), so its real result may differ."
        .formatted(shell.id(), shell.version(), symptom);
  }
}
