package ifscope.server;

import ifscope.split.Refusal;
import ifscope.split.Scenario;
import ifscope.split.Shell;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A page of controls and their result: the whole of it for a link or a plain form, and only what
 * changed for htmx.
 */
final class WorkbenchPage {
  private final Tool tool;
  private final List<Examples.Theme> examples;
  private final Scenario opening;

  WorkbenchPage(Tool tool) {
    this.tool = tool;
    this.examples = Examples.load(tool);
    this.opening = examples.get(0).examples().get(0).scenario();
  }

  void open(Context ctx) {
    Workbench workbench = Workbench.of(opening, new Query());
    String notice = "";
    try {
      Query link = Link.read(ctx.queryString());
      if (link.bytes("input") != null) {
        workbench = Workbench.of(ScenarioParameters.read(link).unchecked(), link);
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
    ctx.render("workbench", model(ctx, workbench, notice));
  }

  void submit(Context ctx) {
    Workbench workbench = Workbench.submitted(FormBody.read(ctx));
    Map<String, Object> model = model(ctx, workbench, "");
    if (ctx.header("HX-Request") != null) {
      ctx.render("workbench-update", model);
    } else if (model.containsKey("result")
        && model.get("address") instanceof Address address
        && address.isWhole()
        && workbench.boxProblem() == null) {
      ctx.redirect(Templates.root(ctx) + address.link(), HttpStatus.SEE_OTHER);
    } else {
      ctx.render("workbench", model);
    }
  }

  private Map<String, Object> model(Context ctx, Workbench workbench, String notice) {
    Map<String, Object> model = new HashMap<>();
    Messages messages =
        new Messages(tool == Tool.PLAYGROUND ? workbench.controls().shell() : Shell.BASH);
    if (workbench.boxProblem() != null) {
      messages.add(workbench.boxProblem());
    }
    try {
      // Options that conflict still have a link, so a reload does not lose them.
      Scenario scenario = workbench.options().unchecked();
      model.put("address", workbench.address(tool, scenario));
      model.put("ifs", IfsView.of(scenario));
      model.put("result", tool.result(scenario.toBuilder(), workbench));
    } catch (Refusal refusal) {
      ctx.status(Problem.of(refusal).status());
      messages.add(refusal);
      model.put("refusal", refusal);
    }
    model.put("tool", tool);
    model.put("bench", workbench);
    model.put("messages", messages);
    model.put("notice", notice);
    model.put("examples", examples);
    return model;
  }
}
