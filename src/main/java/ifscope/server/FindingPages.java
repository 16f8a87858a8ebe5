package ifscope.server;

import ifscope.advice.Advice;
import ifscope.advice.Finding;
import ifscope.advice.SnippetAdvice;
import ifscope.course.FindingPage;
import ifscope.snippet.Run;
import ifscope.snippet.Snippet;
import ifscope.split.Engine;
import ifscope.split.Scenario;
import ifscope.split.Trace;
import ifscope.wire.Link;
import ifscope.wire.SnippetParameters;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code /findings/{id}}. */
final class FindingPages {
  private final List<FindingPage> pages = FindingPage.loadAll();

  List<FindingPage> all() {
    return pages;
  }

  void show(Context ctx) {
    FindingPage page =
        pages.stream()
            .filter(it -> it.trap().id().equals(ctx.pathParam("id")))
            .findFirst()
            .orElseThrow(NotFoundResponse::new);
    Map<String, Object> model = new HashMap<>(Map.of("page", page));
    Scenario example = page.example();
    Snippet snippet = page.snippet();
    if (example != null) {
      Trace trace = Engine.trace(example);
      List<Finding> findings =
          Advice.on(trace).stream().filter(it -> it.trap() == page.trap()).toList();
      model.put("demo", Demo.of(trace, FindingView.marks(findings)));
      model.put("findings", findings.stream().map(it -> FindingView.of(it, example)).toList());
    } else if (snippet != null) {
      Run run = snippet.run();
      model.put("script", snippet.script().toUtf8().stripTrailing());
      model.put("link", Link.to(SnippetPage.PATH, SnippetParameters.write(snippet)).orElseThrow());
      model.put(
          "findings",
          SnippetAdvice.on(snippet, run).stream()
              .filter(it -> it.finding().trap() == page.trap())
              .map(it -> FindingView.of(it, run))
              .toList());
    }
    ctx.render("finding-page", model);
  }
}
