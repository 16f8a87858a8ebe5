package ifscope.split;

import java.util.Locale;

/** A shell that the engine models, in the version against which it is tested. */
public enum Shell {
  BASH("5.2");

  private final String version;

  Shell(String version) {
    this.version = version;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String version() {
    return version;
  }

  /** Whether the shell gives the name a meaning, so that it does not simply hold a value. */
  public boolean reserves(String name) {
    return SpecialVariables.of(this).contains(name);
  }
}
