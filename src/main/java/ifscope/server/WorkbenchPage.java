package ifscope.server;

import ifscope.split.Refusal;
import ifscope.split.Scenario;
import ifscope.split.Shell;
import ifscope.wire.Query;
import ifscope.wire.ScenarioParameters;
import io.javalin.http.Context;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The playground, or the comparison. */
final class WorkbenchPage extends LivePage<Workbench> {
  private final Tool tool;
  private final List<Examples.Theme> examples;

  WorkbenchPage(Tool tool) {
    super("workbench", "input");
    this.tool = tool;
    this.examples = Examples.load(tool);
  }

  @Override
  Workbench example() {
    return Workbench.of(examples.get(0).examples().get(0).scenario(), new Query());
  }

  @Override
  Workbench opened(Query link) {
    return Workbench.of(ScenarioParameters.read(link).unchecked(), link);
  }

  @Override
  Workbench submitted(Query fields) {
    return Workbench.submitted(fields);
  }

  @Override
  Map<String, Object> model(Context ctx, Workbench workbench) {
    Map<String, Object> model = new HashMap<>();
    Messages messages =
        new Messages(tool == Tool.PLAYGROUND ? workbench.controls().shell() : Shell.BASH);
    if (workbench.boxProblem() != null) {
      ctx.status(Problem.of(workbench.boxProblem()).status());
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

    model.put("examples", examples);
    return model;
  }
}
