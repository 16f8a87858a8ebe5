package ifscope.advice;

import ifscope.snippet.Extent;
import java.util.Map;

/** A trap in a snippet's code, and the rewritten scripts to try against it. */
record CodeEdit(Trap trap, String message, Extent at, int step, Map<String, String> rewrites) {
  /** These are worth a word only if the rewrite changes what is printed. */
  boolean needsVisibleEffect() {
    return trap == Trap.IFS_LEAKS || trap == Trap.SPLIT_TWICE || trap == Trap.PREFIX_HAS_NO_EFFECT;
  }
}
