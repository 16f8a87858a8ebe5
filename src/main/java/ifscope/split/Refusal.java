package ifscope.split;

/** A request that gets no answer. The message says what is wrong and what would be right. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why there is no answer. */
  public enum Kind {
    /** It makes sense in no shell. */
    INVALID,
    /** The chosen shell cannot do it. */
    UNSUPPORTED,
    TOO_LARGE
  }

  private final Kind kind;
  private final String field;
  private final String reason;

  public Refusal(Kind kind, String field, String reason) {
    // Refusals are expected and never logged, so a stack trace would only cost time.
    super(field + ": " + reason, null, false, false);
    this.kind = kind;
    this.field = field;
    this.reason = reason;
  }

  public static Refusal invalid(String field, String reason) {
    return new Refusal(Kind.INVALID, field, reason);
  }

  public static Refusal invalid(Option option, String reason) {
    return invalid(option.key(), reason);
  }

  static Refusal unsupported(Option option, String reason) {
    return new Refusal(Kind.UNSUPPORTED, option.key(), reason);
  }

  public static Refusal tooLarge(Option option, String reason) {
    return new Refusal(Kind.TOO_LARGE, option.key(), reason);
  }

  /** A user's text as it may stand in a reason: quoted, and cut if it is long. */
  public static String quote(String text) {
    boolean tooLong = text.codePointCount(0, text.length()) > 40;
    return "\"" + (tooLong ? text.substring(0, text.offsetByCodePoints(0, 40)) + "…" : text) + "\"";
  }

  public Kind kind() {
    return kind;
  }

  public String field() {
    return field;
  }

  /** The reason without its remedy. */
  public String cause() {
    return reason.split(";", 2)[0];
  }

  public String reason() {
    return reason;
  }
}
