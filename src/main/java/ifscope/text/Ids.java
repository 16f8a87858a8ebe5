package ifscope.text;

import java.util.Locale;

/** How an enum constant is spelled in JSON, links and pages. */
public final class Ids {
  private Ids() {}

  /** {@code END_OF_RECORD} becomes {@code end-of-record}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
