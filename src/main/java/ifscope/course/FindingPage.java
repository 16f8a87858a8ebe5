package ifscope.course;

import ifscope.advice.Trap;
import ifscope.snippet.Snippet;
import ifscope.split.Scenario;
import ifscope.split.Shell;
import ifscope.text.Bytes;
import ifscope.wire.JsonObject;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a finding's page teaches. Its example is either a scenario or a snippet. */
public record FindingPage(
    Trap trap, String title, String html, @Nullable Scenario example, @Nullable Snippet snippet) {
  public static List<FindingPage> loadAll() {
    return Arrays.stream(Trap.values()).map(FindingPage::load).toList();
  }

  private static FindingPage load(Trap trap) {
    Document document = Document.packed("web/findings/" + trap.id() + ".md");
    JsonObject header = new JsonObject(document.header());
    return document.read(
        0,
        () -> {
          Bytes script = header.bytes("script");
          return new FindingPage(
              trap,
              Document.requiredText(header, "title"),
              document.html(document.body()),
              script == null
                  ? Document.scenario("example", document.header().path("example"))
                  : null,
              script == null ? null : Snippet.of(script, Shell.BASH));
        });
  }
}
