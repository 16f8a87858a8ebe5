package ifscope.course;

/** A teaching file that cannot be used. The message gives its name, the line and the cause. */
public final class BrokenFile extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BrokenFile(String file, int line, String cause) {
    super(file + ", line " + line + ": " + cause);
  }
}
