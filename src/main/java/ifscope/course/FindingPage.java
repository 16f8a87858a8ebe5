package ifscope.course;

import ifscope.advice.Trap;
import ifscope.wire.JsonObject;
import java.util.Arrays;
import java.util.List;

/** What a finding's page teaches. */
public record FindingPage(Trap trap, String title, String html, Example example) {
  public static List<FindingPage> loadAll() {
    return Arrays.stream(Trap.values()).map(FindingPage::load).toList();
  }

  private static FindingPage load(Trap trap) {
    Document document = Document.packed("web/findings/" + trap.id() + ".md");
    return document.read(
        0,
        () ->
            new FindingPage(
                trap,
                Document.requiredText(new JsonObject(document.header()), "title"),
                document.html(document.body()),
                Example.of(document.header(), "example")));
  }
}
