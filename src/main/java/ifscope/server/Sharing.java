package ifscope.server;

import ifscope.split.Engine;
import ifscope.split.Scenario;
import ifscope.wire.Link;
import ifscope.wire.Query;
import ifscope.wire.ScenarioParameters;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;

/** The page's ways out: {@code /export/{format}} and {@code /embed}. */
record Sharing(Settings settings) {
  static final String EMBED = "/embed";

  /** The scenario of a link, or of the playground's form. */
  static Scenario scenario(Context ctx) {
    return ctx.req().getMethod().equals("POST")
        ? Workbench.submitted(FormBody.read(ctx)).options().build()
        : ScenarioParameters.read(Link.read(ctx.queryString())).build();
  }

  void export(Context ctx) {
    Format format =
        new Query()
            .putText("format", ctx.pathParam("format"))
            .choice("format", List.of(Format.values()), Format::id);
    format.send(ctx, Engine.trace(scenario(ctx)), settings.base(ctx));
    if (format == Format.SVG) {
      ctx.header("Content-Disposition", "attachment; filename=\"ifscope.svg\"");
    } else {
      // A browser shows plain text, and would offer to save the rest.
      ctx.contentType("text/plain; charset=utf-8");
    }
  }

  void embed(Context ctx) {
    ctx.render("embed", Map.of("demo", Demo.of(scenario(ctx))));
  }
}
