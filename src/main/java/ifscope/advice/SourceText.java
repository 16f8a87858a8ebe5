package ifscope.advice;

import ifscope.snippet.Extent;
import ifscope.snippet.Run;

/** A snippet's script, one char for each byte, to quote from and to rewrite. */
record SourceText(String script) {
  static SourceText of(Run run) {
    return new SourceText(run.paste().script().toLatin1());
  }

  String text(Extent extent) {
    return script.substring(extent.start(), extent.end());
  }

  String replace(Extent extent, String replacement) {
    return script.substring(0, extent.start()) + replacement + script.substring(extent.end());
  }
}
