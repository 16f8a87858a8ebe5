package ifscope.text;

import java.util.regex.Pattern;

/** Writes bytes as one shell word in plain ASCII. */
public final class Quoting {
  private static final Pattern BARE = Pattern.compile("[A-Za-z0-9_:,./@%+-]+");
  private static final Pattern PRINTABLE = Pattern.compile("[ -~]*");

  private Quoting() {}

  /** Whether {@link #word} can spell the value without {@code $'…'}. */
  private static boolean isPrintable(Bytes value) {
    return PRINTABLE.matcher(value.toLatin1()).matches();
  }

  /** The shortest usual spelling: {@code :}, {@code ', '} or {@code $'\t'}. */
  public static String word(Bytes value) {
    String text = value.toLatin1();
    if (BARE.matcher(text).matches()) {
      return text;
    }
    if (isPrintable(value)) {
      return "'" + text.replace("'", "'\\''") + "'";
    }
    return "$'" + escaped(value, "\\'") + "'";
  }

  /** Like {@link #word}, for a shell without {@code $'…'}. */
  public static String posixWord(Bytes value) {
    if (isPrintable(value)) {
      return word(value);
    }
    // $(…) would drop newlines from the end, so those are written out.
    int end = value.length();
    while (end > 0 && value.at(end - 1) == '\n') {
      end--;
    }
    String start = end == 0 ? "" : "\"$(printf " + printfFormat(value.slice(0, end)) + ")\"";
    return end == value.length() ? start : start + "'" + "\n".repeat(value.length() - end) + "'";
  }

  /** A format for which {@code printf} prints the value, in every shell. */
  public static String printfFormat(Bytes value) {
    String format = escaped(value, "\\047").replace("%", "%%");
    // A leading dash would be taken for an option.
    return "'" + (format.startsWith("-") ? "\\055" + format.substring(1) : format) + "'";
  }

  // Octal, because ksh and mksh let \x take more than two digits.
  private static String escaped(Bytes value, String singleQuote) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      int b = value.at(i);
      switch (b) {
        case '\t' -> out.append("\\t");
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        case '\\' -> out.append("\\\\");
        case '\'' -> out.append(singleQuote);
        default -> {
          if (b >= ' ' && b <= '~') {
            out.append((char) b);
          } else {
            out.append('\\').append(b >> 6).append(b >> 3 & 7).append(b & 7);
          }
        }
      }
    }
    return out.toString();
  }
}
