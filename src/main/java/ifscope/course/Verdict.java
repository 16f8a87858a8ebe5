package ifscope.course;

import ifscope.split.Rule;
import ifscope.split.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The judgement of an answer.
 *
 * @param trace what to reveal, if anything
 * @param offset the byte of that trace at which the answer went astray, or -1
 */
public record Verdict(boolean correct, String message, @Nullable Trace trace, int offset) {
  public @Nullable Rule rule() {
    return trace == null || offset < 0 ? null : trace.ruleAt(offset);
  }
}
