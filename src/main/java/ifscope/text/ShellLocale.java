package ifscope.text;

import java.util.ArrayList;
import java.util.List;

/** What the shell takes a character to be. */
public enum ShellLocale {
  UTF_8("utf-8", "C.UTF-8"),
  C("c", "C");

  private final String id;
  private final String lcAll;

  ShellLocale(String id, String lcAll) {
    this.id = id;
    this.lcAll = lcAll;
  }

  public String id() {
    return id;
  }

  /** The value of {@code LC_ALL} that selects this locale. */
  public String lcAll() {
    return lcAll;
  }

  /** The length of the character at {@code index}. A byte that is not valid stands alone. */
  public int characterLength(Bytes text, int index) {
    return this == C ? 1 : Math.max(1, text.unicodeLengthAt(index));
  }

  /** The length of the character that the C library finds at {@code index}; 0 if it finds none. */
  public int validLength(Bytes text, int index) {
    return this == C ? (text.at(index) < 0x80 ? 1 : 0) : text.utf8LengthAt(index);
  }

  public List<Bytes> characters(Bytes text) {
    List<Bytes> characters = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = start + characterLength(text, start);
      characters.add(text.slice(start, end));
      start = end;
    }
    return characters;
  }
}
