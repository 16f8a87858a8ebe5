package ifscope.text;

import java.util.ArrayList;
import java.util.List;

/**
 * A sign of how a file was saved that an editor hides and a shell does not.
 *
 * @param start where it first shows, as a byte offset
 */
public record Oddity(Kind kind, int start, int end) {
  private static final int SNIFFED_PAIRS = 64;

  /** The oddities that are recognised. */
  public enum Kind {
    UTF_16(
        "utf-16",
        "This looks like UTF-16. A shell does not decode it: it sees a NUL byte beside each ASCII"
            + " character."),
    BYTE_ORDER_MARK(
        "byte-order-mark",
        "The input starts with a byte order mark (BOM). To a shell that is three more bytes of"
            + " text."),
    CRLF(
        "crlf",
        "Lines end in CRLF, as on Windows. To a shell only the LF ends a line; the CR is one more"
            + " character."),
    CR_ONLY(
        "cr-only",
        "The input has carriage returns that no newline follows. A shell does not end a line at a"
            + " CR."),
    NOT_UTF_8(
        "not-utf-8",
        "Some bytes are not valid UTF-8. The text may have been saved as Latin-1 or Windows-1252.");

    private final String id;
    private final String message;

    Kind(String id, String message) {
      this.id = id;
      this.message = message;
    }

    public String id() {
      return id;
    }

    public String message() {
      return message;
    }
  }

  public static List<Oddity> in(Bytes input) {
    String text = input.toLatin1();
    if (isUtf16(input)) {
      return List.of(new Oddity(Kind.UTF_16, 0, 2));
    }
    List<Oddity> found = new ArrayList<>();
    if (text.startsWith("\u00ef\u00bb\u00bf")) {
      found.add(new Oddity(Kind.BYTE_ORDER_MARK, 0, 3));
    }
    int crlf = text.indexOf("\r\n");
    int cr = text.indexOf('\r');
    if (crlf >= 0) {
      found.add(new Oddity(Kind.CRLF, crlf, crlf + 2));
    } else if (cr >= 0) {
      found.add(new Oddity(Kind.CR_ONLY, cr, cr + 1));
    }
    int invalid = input.firstInvalidUtf8();
    if (invalid >= 0) {
      found.add(new Oddity(Kind.NOT_UTF_8, invalid, invalid + 1));
    }
    return found;
  }

  /** Either a mark says so, or most of the first bytes on one side of each pair are NUL. */
  public static boolean isUtf16(Bytes input) {
    String text = input.slice(0, Math.min(input.length(), 2 * SNIFFED_PAIRS)).toLatin1();
    if (text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff")) {
      return true;
    }
    int pairs = Math.min(text.length() / 2, SNIFFED_PAIRS);
    int[] nuls = new int[2];
    for (int i = 0; i < pairs * 2; i++) {
      nuls[i % 2] += text.charAt(i) == 0 ? 1 : 0;
    }
    return pairs >= 4
        && Math.min(nuls[0], nuls[1]) == 0
        && Math.max(nuls[0], nuls[1]) * 4 >= pairs * 3;
  }
}
