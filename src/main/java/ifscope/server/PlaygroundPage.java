package ifscope.server;

import ifscope.split.Engine;
import ifscope.split.Refusal;
import ifscope.split.Scenario;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code /}: the whole page for a link or a plain form, and only what changed for htmx. */
final class PlaygroundPage {
  private final List<Examples.Theme> examples = Examples.load();
  private final Scenario opening = examples.get(0).examples().get(0).scenario();

  void open(Context ctx) {
    Workbench workbench = Workbench.of(opening, new Query());
    String notice = "";
    try {
      Query link = Link.read(ctx.queryString());
      if (link.bytes("input") != null) {
        workbench = Workbench.of(ScenarioParameters.read(link).build(), link);
      } else if (link.bytes("v") != null) {
        throw Refusal.invalid("link", "it holds no input. Was it cut short?");
      }
      if (link.flag("omitted")) {
        notice = "The input was too long for a link, so only the settings came back.";
      }
    } catch (Refusal refusal) {
      Problem problem = Problem.of(refusal);
      ctx.status(problem.status());
      notice = "This link cannot be opened, so an example is shown. " + problem.detail();
    }
    ctx.render("playground", model(ctx, workbench, notice));
  }

  void submit(Context ctx) {
    Workbench workbench = Workbench.submitted(FormBody.read(ctx));
    Map<String, Object> model = model(ctx, workbench, "");
    if (ctx.header("HX-Request") != null) {
      ctx.render("playground-update", model);
    } else if (model.get("result") instanceof ResultView result
        && result.linkIsWhole()
        && workbench.boxProblem() == null) {
      ctx.redirect(Templates.root(ctx) + result.link(), HttpStatus.SEE_OTHER);
    } else {
      ctx.render("playground", model);
    }
  }

  private Map<String, Object> model(Context ctx, Workbench workbench, String notice) {
    Map<String, Object> model = new HashMap<>();
    Messages messages = new Messages();
    if (workbench.boxProblem() != null) {
      messages.add(workbench.boxProblem());
    }
    try {
      model.put("result", ResultView.of(Engine.trace(workbench.options().build()), workbench));
    } catch (Refusal refusal) {
      ctx.status(Problem.of(refusal).status());
      messages.add(refusal);
      model.put("refusal", refusal);
    }
    model.put("bench", workbench);
    model.put("messages", messages);
    model.put("notice", notice);
    model.put("examples", examples);
    return model;
  }
}
