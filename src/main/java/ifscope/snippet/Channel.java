package ifscope.snippet;

/** An open file or pipe. Commands that share one share its position. */
final class Channel {
  enum Mode {
    READ,
    HERE_STRING,
    WRITE,
    APPEND,
    /** {@code /dev/null}. */
    DISCARD
  }

  private final StringBuilder content;
  private final Mode mode;
  private int position;

  Channel(StringBuilder content, Mode mode) {
    this.content = content;
    this.mode = mode;
  }

  static Channel reading(String text) {
    return new Channel(new StringBuilder(text), Mode.READ);
  }

  static Channel collecting() {
    return new Channel(new StringBuilder(), Mode.APPEND);
  }

  Mode mode() {
    return mode;
  }

  boolean canRead() {
    return mode != Mode.WRITE && mode != Mode.APPEND;
  }

  boolean canWrite() {
    return mode != Mode.READ && mode != Mode.HERE_STRING;
  }

  int position() {
    return position;
  }

  int remaining() {
    return Math.max(0, content.length() - position);
  }

  /** Up to {@code count} bytes, which stay unread. */
  String peek(int count) {
    return remaining() == 0
        ? ""
        : content.substring(position, position + Math.min(count, remaining()));
  }

  void skip(int count) {
    position += count;
  }

  String readAll() {
    String rest = peek(remaining());
    skip(rest.length());
    return rest;
  }

  void write(String text, Budget budget) {
    budget.spend(text.length());
    if (mode != Mode.DISCARD) {
      position = mode == Mode.APPEND ? content.length() : position;
      budget.checkSize((long) position + text.length());
      content.setLength(Math.max(position, content.length()));
      content.replace(position, position + text.length(), text);
      position += text.length();
    }
  }

  String written() {
    return content.toString();
  }
}
