package ifscope.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable string of bytes. Any byte is data, NUL included. */
public final class Bytes {
  public static final Bytes EMPTY = new Bytes(new byte[0]);
  public static final Bytes NEWLINE = utf8("\n");

  private final byte[] bytes;

  private Bytes(byte[] bytes) {
    this.bytes = bytes;
  }

  public static Bytes copyOf(byte[] bytes) {
    return new Bytes(bytes.clone());
  }

  public static Bytes copyOf(byte[] bytes, int start, int end) {
    return new Bytes(Arrays.copyOfRange(bytes, start, end));
  }

  public static Bytes of(ByteArrayOutputStream written) {
    return new Bytes(written.toByteArray());
  }

  public static Bytes utf8(String text) {
    return new Bytes(text.getBytes(UTF_8));
  }

  /** One byte for each char, so {@code latin1("\u00ff")} is the single byte 0xFF. */
  public static Bytes latin1(String text) {
    return new Bytes(text.getBytes(ISO_8859_1));
  }

  public int length() {
    return bytes.length;
  }

  public boolean isEmpty() {
    return bytes.length == 0;
  }

  /** The byte at {@code index}, from 0 to 255. */
  public int at(int index) {
    return bytes[index] & 0xff;
  }

  public Bytes slice(int start, int end) {
    return copyOf(bytes, start, end);
  }

  public Bytes concat(Bytes tail) {
    byte[] joined = Arrays.copyOf(bytes, bytes.length + tail.bytes.length);
    System.arraycopy(tail.bytes, 0, joined, bytes.length, tail.bytes.length);
    return new Bytes(joined);
  }

  /** The first place at or after {@code from} that holds {@code value}, or -1. */
  public int indexOf(int value, int from) {
    for (int i = from; i < bytes.length; i++) {
      if (at(i) == value) {
        return i;
      }
    }
    return -1;
  }

  public boolean contains(int value) {
    return indexOf(value, 0) >= 0;
  }

  public boolean endsWith(int value) {
    return bytes.length > 0 && at(bytes.length - 1) == value;
  }

  int utf8LengthAt(int index) {
    return Utf8.length(bytes, index, bytes.length);
  }

  /** The length of the Unicode character that starts at {@code index}, or 0 if none does. */
  public int unicodeLengthAt(int index) {
    return Utf8.unicodeLength(bytes, index, bytes.length);
  }

  /** The code point at {@code index}, where {@link #unicodeLengthAt} is not 0. */
  public int codePointAt(int index) {
    return Utf8.decode(bytes, index, unicodeLengthAt(index));
  }

  /** Where the first byte that belongs to no Unicode character is, or -1. */
  public int firstInvalidUtf8() {
    for (int i = 0; i < bytes.length; ) {
      int length = unicodeLengthAt(i);
      if (length == 0) {
        return i;
      }
      i += length;
    }
    return -1;
  }

  public boolean isUtf8() {
    return firstInvalidUtf8() < 0;
  }

  public boolean isAscii() {
    for (byte b : bytes) {
      if (b < 0) {
        return false;
      }
    }
    return true;
  }

  public byte[] toArray() {
    return bytes.clone();
  }

  /** The text that these bytes spell, with U+FFFD wherever they are not UTF-8. */
  public String toUtf8() {
    return new String(bytes, UTF_8);
  }

  /** One char for each byte: the inverse of {@link #latin1}. */
  public String toLatin1() {
    return new String(bytes, ISO_8859_1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bytes that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /** The bytes in escape notation. */
  @Override
  public String toString() {
    return Escapes.format(this);
  }
}
