package ifscope.advice;

import ifscope.split.Command;
import ifscope.split.Ifs;
import ifscope.split.Role;
import ifscope.split.Span;
import ifscope.text.Bytes;
import ifscope.text.Glyph;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Traps in how IFS was written. */
record IfsTraps(Scene scene) {
  private static final Pattern ESCAPE = Pattern.compile("\\\\[tnr]");

  /** IFS as its author meant it. */
  static String decoded(String ifs) {
    return ifs.replace("\\t", "\t").replace("\\n", "\n").replace("\\r", "\r");
  }

  void look() {
    if (!(scene.scenario.ifs() instanceof Ifs.Assigned)
        || scene.scenario.command() == Command.MAPFILE) {
      return;
    }
    Matcher escape = ESCAPE.matcher(scene.ifs);
    if (escape.find()) {
      literalEscape(escape.group());
    } else if (scene.makesFields()) {
      wholeString();
    }
  }

  private void literalEscape(String written) {
    String meant = decoded(scene.ifs);
    int at =
        scene.first(
            offset ->
                (scene.roleAt(offset) == Role.DELIMITER && meant.indexOf(scene.byteAt(offset)) < 0)
                    || (scene.isKept(offset)
                        && meant.indexOf(scene.byteAt(offset)) >= 0
                        && scene.ifs.indexOf(scene.byteAt(offset)) < 0));
    String name = Glyph.of(Bytes.latin1(decoded(written))).name();
    scene.report(
        Trap.LITERAL_ESCAPE_IN_IFS,
        at,
        1,
        "IFS holds a backslash and the letter "
            + written.charAt(1)
            + ", not a "
            + name
            + ". Ordinary quotes do not decode escapes.");
  }

  /** IFS stands in the input as a whole, and yet the cuts fall elsewhere too. */
  private void wholeString() {
    String text = scene.input.toLatin1();
    int found = text.indexOf(scene.ifs);
    if (scene.ifs.isBlank()
        || scene.scenario.locale().characters(Bytes.latin1(scene.ifs)).size() < 2
        || found < 0) {
      return;
    }
    boolean cutInside = false;
    for (Span span : scene.trace.spans()) {
      if (span.rule().role() != Role.DELIMITER) {
        continue;
      }
      while (found >= 0 && found + scene.ifs.length() <= span.start()) {
        found = text.indexOf(scene.ifs, found + scene.ifs.length());
        cutInside = false;
      }
      if (found < 0 || span.start() < found || cutInside) {
        scene.report(
            Trap.IFS_IS_A_SET,
            span.start(),
            span.end() - span.start(),
            "IFS is a set of characters, not one separator: each of them splits on its own.");
        return;
      }
      cutInside = true;
    }
  }
}
