package ifscope.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** The notation in which people type any byte: {@code \t}, {@code \0}, {@code \xFF} and so on. */
public final class Escapes {
  private static final String LETTERS = "\\tnr0abefv";
  private static final String MEANINGS = "\\\t\n\r\0\007\b\033\f\013";
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** Text that is not in this notation. The message says where, and what would be right. */
  public static final class BadEscape extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private BadEscape(String text, int start, int end, String problem) {
      super(text.substring(start, end) + " at " + position(text, start) + " " + problem);
    }

    private static String position(String text, int index) {
      int lineStart = text.lastIndexOf('\n', index) + 1;
      long line = text.chars().limit(index).filter(c -> c == '\n').count() + 1;
      return "line " + line + ", column " + (text.codePointCount(lineStart, index) + 1);
    }
  }

  private Escapes() {}

  /**
   * The bytes that {@code text} spells.
   *
   * @throws BadEscape if a backslash starts no escape
   */
  public static Bytes parse(String text) {
    return parse(text, Bytes.NEWLINE);
  }

  /** Like {@link #parse(String)}, with each real line break standing for {@code lineEnd}. */
  public static Bytes parse(String text, Bytes lineEnd) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int at = 0; at < text.length(); ) {
      int backslash = text.indexOf('\\', at);
      int end = backslash < 0 ? text.length() : backslash;
      out.writeBytes(text.substring(at, end).replace("\n", lineEnd.toLatin1()).getBytes(UTF_8));
      at = backslash < 0 ? end : parseEscape(text, backslash, out);
    }
    return Bytes.of(out);
  }

  private static int parseEscape(String text, int start, ByteArrayOutputStream out) {
    if (start + 1 == text.length() || text.charAt(start + 1) == '\n') {
      throw new BadEscape(text, start, start + 1, "escapes nothing. Write \\\\ for a backslash.");
    }
    int letter = text.codePointAt(start + 1);
    if (letter == 'x') {
      out.write(hex(text, start, 2));
      return start + 4;
    }
    if (letter == 'u' || letter == 'U') {
      int end = start + (letter == 'u' ? 6 : 10);
      int value = hex(text, start, end - start - 2);
      if (!Character.isValidCodePoint(value) || Character.getType(value) == Character.SURROGATE) {
        throw new BadEscape(text, start, end, "is no Unicode character. Write bytes as \\xHH.");
      }
      out.writeBytes(Character.toString(value).getBytes(UTF_8));
      return end;
    }
    if (startsOctal(text, start + 1)) {
      throw new BadEscape(text, start, start + 3, "looks like octal. Write a byte as \\xHH.");
    }
    int known = LETTERS.indexOf(letter);
    if (known < 0) {
      throw new BadEscape(
          text,
          start,
          start + 1 + Character.charCount(letter),
          "is not an escape. Write \\\\ for a backslash, or use \\t \\n \\r \\0 \\xHH \\uHHHH.");
    }
    out.write(MEANINGS.charAt(known));
    return start + 2;
  }

  // A shell reads \037 as one byte. Taking it for NUL and "37" would be silently wrong.
  private static boolean startsOctal(String text, int at) {
    return at + 1 < text.length() && isOctal(text.charAt(at)) && isOctal(text.charAt(at + 1));
  }

  private static boolean isOctal(int c) {
    return c >= '0' && c <= '7';
  }

  private static int hex(String text, int start, int digits) {
    int end = start + 2 + digits;
    if (end > text.length()
        || !text.substring(start + 2, end).chars().allMatch(HexFormat::isHexDigit)) {
      throw new BadEscape(text, start, start + 2, "needs " + digits + " hex digits after it.");
    }
    return HexFormat.fromHexDigits(text, start + 2, end);
  }

  /** The bytes on one line, with everything invisible spelled out. */
  public static String format(Bytes bytes) {
    return format(bytes, "");
  }

  /** Like {@link #format(Bytes)}, but the ASCII characters in {@code verbatim} stay as they are. */
  public static String format(Bytes bytes, String verbatim) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < bytes.length(); ) {
      int length = bytes.unicodeLengthAt(at);
      int value = length == 0 ? bytes.at(at) : bytes.codePointAt(at);
      boolean beforeDigit = at + 1 < bytes.length() && isOctal(bytes.at(at + 1));
      if (verbatim.indexOf(value) >= 0) {
        out.append((char) value);
      } else if (MEANINGS.indexOf(value) >= 0 && !(value == 0 && beforeDigit)) {
        out.append('\\').append(LETTERS.charAt(MEANINGS.indexOf(value)));
      } else if (length > 0 && (value == ' ' || Glyph.isVisible(value))) {
        out.appendCodePoint(value);
      } else if (length <= 1) {
        out.append("\\x").append(HEX.toHexDigits((byte) value));
      } else if (Character.isBmpCodePoint(value)) {
        out.append("\\u").append(HEX.toHexDigits((char) value));
      } else {
        out.append("\\U").append(HEX.toHexDigits(value));
      }
      at += Math.max(1, length);
    }
    return out.toString();
  }
}
