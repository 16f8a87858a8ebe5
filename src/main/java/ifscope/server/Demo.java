package ifscope.server;

import ifscope.export.TraceView;
import ifscope.export.Window;
import ifscope.split.Engine;
import ifscope.split.Scenario;
import ifscope.split.Spelling;
import ifscope.split.Trace;
import ifscope.wire.Link;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's command and trace, to be shown without controls.
 *
 * @param link opens it in the playground
 */
public record Demo(
    String shell, String command, TraceView trace, @Nullable String caveat, String link) {
  static Demo of(Scenario scenario) {
    return of(Engine.trace(scenario), new BitSet());
  }

  static Demo of(Trace trace, BitSet marked) {
    Scenario scenario = trace.scenario();
    return new Demo(
        scenario.shell().id(),
        new Spelling(scenario).summary(),
        TraceView.of(trace, Window.around(trace, marked.nextSetBit(0)), marked),
        trace.caveat().orElse(null),
        Link.to(scenario).orElse("/"));
  }
}
