package ifscope.server;

import ifscope.split.Comparison;
import ifscope.split.Engine;
import ifscope.split.Refusal;
import ifscope.split.Scenario;
import ifscope.split.Shell;
import ifscope.split.Trace;
import io.javalin.http.Context;
import java.io.IOException;

/** {@code POST /api/split} and {@code /api/compare}. */
final class SplitApi {
  private SplitApi() {}

  static void split(Context ctx) throws IOException {
    JsonObject request = new JsonObject(JsonBody.read(ctx));
    request.allowOnly(ScenarioParameters.KEYS);
    Trace trace = Engine.trace(ScenarioParameters.read(request).build());
    try (JsonReply json = new JsonReply(ctx)) {
      new TraceJson(json).writeResponse(trace);
    }
  }

  static void compare(Context ctx) throws IOException {
    JsonObject request = new JsonObject(JsonBody.read(ctx));
    request.allowOnly(
        ScenarioParameters.KEYS.stream().filter(key -> !key.equals("shell")).toList());
    Scenario.Builder options = ScenarioParameters.read(request);
    Comparison comparison = Comparison.of(options);
    try (JsonReply json = new JsonReply(ctx)) {
      json.object("shells", comparison, unused -> writeShells(json, comparison, options));
      json.text("verdict", comparison.verdict());
      json.objects(
          "groups",
          comparison.groups(),
          group -> {
            json.texts("shells", group.shells().stream().map(Shell::id).toList());
            json.text("why", comparison.why(group));
          });
    }
  }

  // Each trace is made again as it is written, so that seven are never held at once.
  private static void writeShells(JsonReply json, Comparison comparison, Scenario.Builder options)
      throws IOException {
    for (Shell shell : Shell.values()) {
      Refusal refusal = comparison.unsupported().get(shell);
      if (refusal != null) {
        json.object(shell.id(), refusal, it -> json.text("unsupported", it.cause()));
      } else {
        json.object(
            shell.id(),
            Engine.trace(options.shell(shell).build()),
            new TraceJson(json)::writeResponse);
      }
    }
  }
}
