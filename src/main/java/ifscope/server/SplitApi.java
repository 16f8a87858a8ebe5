package ifscope.server;

import ifscope.split.Engine;
import ifscope.split.Trace;
import io.javalin.http.Context;
import java.io.IOException;

/** {@code POST /api/split}. */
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
}
