package ifscope.advice;

import ifscope.split.Option;
import ifscope.split.Role;
import ifscope.split.Rule;
import ifscope.text.Glyph;
import ifscope.text.Oddity;
import ifscope.text.ShellLocale;

/** Traps that come from how a file was saved. */
record EncodingTraps(Scene scene) {
  boolean utf16() {
    boolean found = Oddity.isUtf16(scene.scenario.input()) && scene.scenario.terminator() != 0;
    scene.report(
        Trap.UTF_16_INPUT,
        found ? 0 : -1,
        2,
        "The input is UTF-16. A shell does not decode it, so it sees a NUL beside each ASCII"
            + " character.");
    return found;
  }

  void look() {
    boolean hasNewline = scene.input.contains('\n');
    boolean marked = scene.byteAt(0) == 0xef && scene.byteAt(1) == 0xbb && scene.byteAt(2) == 0xbf;
    scene.report(
        Trap.BYTE_ORDER_MARK,
        marked && (scene.isKept(0) || scene.trace.ruleAt(0) == Rule.NOT_TEXT) ? 0 : -1,
        3,
        "The input starts with a byte order mark: three invisible bytes that a shell takes as part"
            + " of the first value.");
    scene.report(
        Trap.CARRIAGE_RETURN_KEPT,
        scene.first(
            at -> scene.byteAt(at) == '\r' && scene.isKept(at) && endsLine(at + 1, hasNewline)),
        1,
        "A carriage return stayed at the end of a value. A shell ends a line at LF only, so the CR"
            + " of a CRLF file is ordinary text.");
    scene.report(
        Trap.NUL_DROPPED,
        scene.first(at -> scene.byteAt(at) == 0 && scene.roleAt(at) == Role.DROPPED),
        1,
        "A NUL byte was lost, because "
            + scene.scenario.shell().id()
            + " cannot hold one in a variable.");
    if (!scene.input.isAscii()) {
      invalidBytes();
      lookalikeSpace();
    }
  }

  private boolean endsLine(int at, boolean hasNewline) {
    return scene.byteAt(at) == '\n'
        || at == scene.input.length()
        || scene.roleAt(at) == Role.TERMINATOR
        || !hasNewline;
  }

  private void invalidBytes() {
    for (int at = 0;
        scene.scenario.locale() == ShellLocale.UTF_8 && at < scene.lastRecord().end(); ) {
      int length = scene.input.unicodeLengthAt(at);
      if (length == 0 && (scene.isKept(at) || scene.trace.ruleAt(at) == Rule.NOT_TEXT)) {
        String effect =
            scene.has(Rule.SWALLOWED_BYTE)
                ? " read also swallowed the byte after such a one, whatever it was."
                : "";
        scene.report(
            Trap.INVALID_UTF_8,
            at,
            1,
            "Byte 0x%02X is not valid UTF-8; the text may be Latin-1.%s"
                .formatted(scene.byteAt(at), effect));
        return;
      }
      at += Math.max(1, length);
    }
  }

  private void lookalikeSpace() {
    boolean splitsAtSpaces =
        scene.ifs.contains(" ") && (scene.makesFields() || scene.scenario.uses(Option.NAMES));
    int at = splitsAtSpaces ? scene.first(this::isKeptLookalike) : -1;
    if (at >= 0) {
      int length = scene.input.unicodeLengthAt(at);
      String name = Glyph.of(scene.input.slice(at, at + length)).name();
      scene.report(
          Trap.LOOKALIKE_SPACE,
          at,
          length,
          "This is a "
              + name
              + ". It looks like a space, but is not in IFS, so it neither splits nor is trimmed.");
    }
  }

  private boolean isKeptLookalike(int at) {
    return scene.input.unicodeLengthAt(at) > 1
        && scene.trace.ruleAt(at) == Rule.FIELD_TEXT
        && Character.getType(scene.input.codePointAt(at)) == Character.SPACE_SEPARATOR;
  }
}
