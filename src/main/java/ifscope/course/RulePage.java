package ifscope.course;

import ifscope.snippet.Step;
import ifscope.split.Engine;
import ifscope.split.Rule;
import ifscope.split.Trace;
import ifscope.split.Trait;
import ifscope.wire.JsonObject;
import ifscope.wire.Query;
import java.util.Arrays;
import java.util.List;

/**
 * What a rule's page teaches.
 *
 * @param html what POSIX says
 * @param traits the differences between shells that bear on it
 */
public record RulePage(Rule rule, String title, String html, Example example, List<Trait> traits) {
  public static List<RulePage> loadAll() {
    return Arrays.stream(Rule.values()).map(RulePage::load).toList();
  }

  private static RulePage load(Rule rule) {
    Document document = Document.packed("web/rules/" + rule.id() + ".md");
    JsonObject header = new JsonObject(document.header());
    return document.read(
        0,
        () ->
            new RulePage(
                rule,
                Document.requiredText(header, "title"),
                document.html(document.body()),
                Example.of(document.header(), "example"),
                header.words("traits").stream()
                    .map(
                        id ->
                            new Query()
                                .putText("traits", id)
                                .choice("traits", List.of(Trait.values()), Trait::id))
                    .toList()));
  }

  /** The example's trace; of a snippet, the first step in which the rule applies. */
  public Trace trace() {
    return example instanceof Example.Script script
        ? script.snippet().run().steps().stream()
            .map(Step::trace)
            .filter(trace -> trace.rules().contains(rule))
            .findFirst()
            .orElseThrow()
        : Engine.trace(((Example.Split) example).scenario());
  }
}
