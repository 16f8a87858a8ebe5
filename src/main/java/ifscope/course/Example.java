package ifscope.course;

import com.fasterxml.jackson.databind.JsonNode;
import ifscope.snippet.Run;
import ifscope.snippet.Snippet;
import ifscope.split.Engine;
import ifscope.split.Refusal;
import ifscope.split.Scenario;
import ifscope.split.Shell;
import ifscope.text.Bytes;
import ifscope.wire.JsonObject;

/** Something to show or to predict: a request, or a snippet. */
public sealed interface Example {
  /** One request. */
  record Split(Scenario scenario) implements Example {}

  /** A snippet that runs to its end with no caveat. */
  record Script(Snippet snippet) implements Example {}

  /** Reads {@code script} if there is one, and else the request under {@code key}. */
  static Example of(JsonNode holder, String key) {
    Bytes script = new JsonObject(holder).bytes("script");
    if (script == null) {
      return new Split(certain(key, Document.scenario(key, holder.path(key))));
    }
    Snippet snippet = Snippet.of(script, Shell.BASH);
    Run run = snippet.run();
    if (!run.isComplete() || run.caveat() != null) {
      String why =
          run.stop() != null
              ? run.stop().reason()
              : !run.missing().isEmpty()
                  ? "it needs " + run.missing().get(0).name() + ", which a lesson cannot give."
                  : run.caveat();
      throw Refusal.invalid("script", String.valueOf(why));
    }
    return new Script(snippet);
  }

  /** A lesson must not teach a result that the real shell may not give. */
  static Scenario certain(String key, Scenario scenario) {
    Engine.trace(scenario)
        .caveat()
        .ifPresent(
            caveat -> {
              throw Refusal.invalid(key, caveat);
            });
    return scenario;
  }
}
