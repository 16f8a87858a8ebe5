package ifscope.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How to show one character. Whatever is invisible gets a label in plain ASCII, which needs no
 * special font.
 *
 * @param text the character itself, or its label
 * @param name the character in words
 */
public record Glyph(String text, String name, boolean isLabel) {
  private static final List<String> CONTROLS =
      List.of(
          "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "TAB", "LF", "VT", "FF",
          "CR", "SO", "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM",
          "SUB", "ESC", "FS", "GS", "RS", "US");

  private static final Map<Integer, Glyph> FAMILIAR =
      Map.ofEntries(
          label(0x00, "NUL", "NUL"),
          label(0x09, "TAB", "tab"),
          label(0x0a, "LF", "newline"),
          label(0x0b, "VT", "vertical tab"),
          label(0x0c, "FF", "form feed"),
          label(0x0d, "CR", "carriage return"),
          label(0x20, "SP", "space"),
          label(0x7f, "DEL", "delete"),
          label(0xa0, "NBSP", "no-break space"),
          label(0x200b, "ZWSP", "zero-width space"),
          label(0xfeff, "BOM", "byte order mark"));

  // Unicode files these under letters and symbols, yet they print as blanks.
  private static final String BLANK_LETTERS = "\u115f\u1160\u2800\u3164\uffa0";

  private static final List<Glyph> SINGLE_BYTES =
      IntStream.range(0, 256)
          .mapToObj(b -> describe(Bytes.latin1(String.valueOf((char) b))))
          .toList();

  private static Map.Entry<Integer, Glyph> label(int codePoint, String text, String name) {
    return Map.entry(codePoint, new Glyph(text, name, true));
  }

  /** The glyph for one character, as {@link ShellLocale#characters} cuts them. */
  public static Glyph of(Bytes character) {
    return character.length() == 1 ? SINGLE_BYTES.get(character.at(0)) : describe(character);
  }

  private static Glyph describe(Bytes character) {
    if (character.unicodeLengthAt(0) == 0) {
      String hex = String.format("%02X", character.at(0));
      return new Glyph("x" + hex, "byte 0x" + hex, true);
    }
    int codePoint = character.codePointAt(0);
    Glyph familiar = FAMILIAR.get(codePoint);
    if (familiar != null) {
      return familiar;
    }
    if (codePoint < CONTROLS.size()) {
      String control = CONTROLS.get(codePoint);
      return new Glyph(control, "control character " + control, true);
    }
    String text = Character.toString(codePoint);
    if (codePoint < 0x80) {
      return new Glyph(text, codePoint == '\\' ? "backslash" : "“" + text + "”", false);
    }
    String number = String.format("U+%04X", codePoint);
    String unicodeName = Character.getName(codePoint);
    String name =
        unicodeName == null ? number : number + " " + unicodeName.toLowerCase(Locale.ROOT);
    return isVisible(codePoint) ? new Glyph(text, name, false) : new Glyph(number, name, true);
  }

  public static List<Glyph> all(Bytes text) {
    return ShellLocale.UTF_8.characters(text).stream().map(Glyph::of).toList();
  }

  /** Whether the character leaves a mark of its own on the screen. */
  static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK ->
          false;
      default -> BLANK_LETTERS.indexOf(codePoint) < 0;
    };
  }
}
