package ifscope.text;

/**
 * UTF-8 as the GNU C library decodes it, which is what the shells see. Unlike Unicode it accepts
 * five- and six-byte forms and values past U+10FFFF.
 */
public final class Utf8 {
  private static final int[] SMALLEST = {0, 0, 0x80, 0x800, 0x10000, 0x200000, 0x4000000};

  private Utf8() {}

  /** How many bytes a character that starts with {@code lead} has; 1 if it cannot start one. */
  public static int announcedLength(int lead) {
    return lead < 0xc2 || lead > 0xfd ? 1 : Integer.numberOfLeadingZeros(~(lead << 24));
  }

  public static boolean isContinuation(int value) {
    return (value & 0xc0) == 0x80;
  }

  /**
   * The length of the character at {@code start}, or 0 if the bytes before {@code end} hold none.
   */
  public static int length(byte[] bytes, int start, int end) {
    if (bytes[start] >= 0) {
      return 1;
    }
    int length = announcedLength(bytes[start] & 0xff);
    if (length == 1 || start + length > end) {
      return 0;
    }
    for (int i = 1; i < length; i++) {
      if (!isContinuation(bytes[start + i])) {
        return 0;
      }
    }
    int value = decode(bytes, start, length);
    boolean surrogate = value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE;
    return value < SMALLEST[length] || surrogate ? 0 : length;
  }

  /** Like {@link #length}, but only for what Unicode allows. */
  static int unicodeLength(byte[] bytes, int start, int end) {
    int length = length(bytes, start, end);
    return length > 3 && decode(bytes, start, length) > Character.MAX_CODE_POINT ? 0 : length;
  }

  /** The value of the whole character of {@code length} bytes at {@code start}. */
  public static int decode(byte[] bytes, int start, int length) {
    int value = length == 1 ? bytes[start] & 0xff : bytes[start] & (0x7f >> length);
    for (int i = 1; i < length; i++) {
      value = value << 6 | (bytes[start + i] & 0x3f);
    }
    return value;
  }
}
