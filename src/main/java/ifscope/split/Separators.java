package ifscope.split;

import ifscope.text.Bytes;
import ifscope.text.ShellLocale;
import ifscope.text.Utf8;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The set of characters that IFS stands for in a scenario, and which of them are whitespace. */
public final class Separators {
  private static final Bytes BLANKS = Bytes.utf8(" \t\n");

  private final Bytes value;
  private final boolean multibyte;
  private final boolean[] bytes = new boolean[256];
  private final Set<Integer> wideCharacters = new HashSet<>();
  private boolean hasInvalidBytes;

  /** One character of IFS. */
  public record Member(Bytes character, boolean isWhitespace) {}

  public Separators(Scenario scenario) {
    value = scenario.ifs() instanceof Ifs.Assigned assigned ? assigned.value() : BLANKS;
    multibyte = scenario.locale() == ShellLocale.UTF_8;
    byte[] array = value.toArray();
    for (byte b : array) {
      bytes[b & 0xff] = true;
    }
    for (int i = 0; multibyte && i < array.length; ) {
      int length = Utf8.length(array, i, array.length);
      if (length > 1) {
        wideCharacters.add(Utf8.decode(array, i, length));
      }
      hasInvalidBytes |= length == 0;
      i += Math.max(1, length);
    }
  }

  /** Each character once, in the order of IFS. */
  public List<Member> members() {
    ShellLocale locale = multibyte ? ShellLocale.UTF_8 : ShellLocale.C;
    List<Member> members = new ArrayList<>();
    for (Bytes character : new LinkedHashSet<>(locale.characters(value))) {
      members.add(new Member(character, isWhitespace(character.at(0))));
    }
    return members;
  }

  /** Space, tab or newline: the whitespace that every shell agrees on. */
  static boolean isBlank(int b) {
    return b == ' ' || b == '\t' || b == '\n';
  }

  /** What C's {@code isspace} accepts: the blanks, and CR, VT and FF. */
  static boolean isSpace(int b) {
    return b == ' ' || (b >= '\t' && b <= '\r');
  }

  boolean hasByte(int b) {
    return bytes[b];
  }

  boolean isWhitespace(int b) {
    return bytes[b] && isSpace(b);
  }

  /** Whether IFS holds more than ASCII, in a locale where that matters. */
  boolean isBeyondAscii() {
    return hasInvalidBytes || !wideCharacters.isEmpty();
  }

  boolean hasInvalidBytes() {
    return hasInvalidBytes;
  }

  /** How many bytes the character at {@code index} has; a stray byte counts as one. */
  int characterLength(Line line, int index) {
    return multibyte && line.at(index) >= 0x80 && line.isPlain(index)
        ? Math.max(1, line.utf8Length(index))
        : 1;
  }

  /** Whether the character of {@code length} bytes at {@code index} splits. */
  boolean matches(Line line, int index, int length) {
    if (!bytes[line.at(index)] || !line.isPlain(index)) {
      return false;
    }
    return length == 1 || wideCharacters.contains(line.codePoint(index, length));
  }

  /** Whether a one-byte match at {@code index} is only a piece of a character of IFS. */
  boolean isPartial(Line line, int index) {
    return line.at(index) >= 0x80 && !wideCharacters.isEmpty() && !hasInvalidBytes;
  }
}
