package ifscope.advice;

import ifscope.snippet.Extent;
import ifscope.snippet.Run;
import ifscope.snippet.Step;
import ifscope.split.Command;
import ifscope.split.Engine;
import ifscope.split.Ifs;
import ifscope.split.Role;
import ifscope.split.Scenario;
import ifscope.split.Trace;
import ifscope.text.Bytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Traps in a snippet's code that show only when its steps are held against each other. */
final class StepTraps {
  private static final Pattern PLAIN_VARIABLE = Pattern.compile("\\$\\{?(\\w+)(\\[[^]]*])?}?");
  private static final Pattern SPLITS_ON_PURPOSE =
      Pattern.compile("(for|set)\\s|(\\w+ (-\\w )?)?\\w+\\+?=\\(");

  private final Run run;
  private final SourceText source;
  private final List<CodeEdit> edits = new ArrayList<>();

  private StepTraps(Run run) {
    this.run = run;
    this.source = SourceText.of(run);
  }

  static List<CodeEdit> in(Run run) {
    StepTraps traps = new StepTraps(run);
    traps.leakedIfs();
    traps.secondSplits();
    return traps.edits;
  }

  /** An IFS that was set for one split is still in force at another that it does not fit. */
  private void leakedIfs() {
    Map<Extent, Step> firstUsers = new HashMap<>();
    Set<Extent> examined = new HashSet<>();
    for (int i = 0; i < run.steps().size(); i++) {
      Step step = run.steps().get(i);
      Scenario scenario = step.trace().scenario();
      if (step.ifsSetAt() == null
          || !step.ifsIsGlobal()
          || !(scenario.ifs() instanceof Ifs.Assigned)
          || scenario.ifs().equals(Ifs.of("\n\t"))
          || scenario.ifs().equals(Ifs.EMPTY)) {
        continue;
      }
      Step first = firstUsers.putIfAbsent(step.ifsSetAt(), step);
      boolean elsewhere = first != null && !first.command().equals(step.command());
      if (first != null
          && elsewhere
          && !step.mixed()
          && examined.add(step.extent())
          && misfits(step.trace(), first)) {
        String code = source.text(step.command());
        String message =
            "IFS was set for good on line "
                + run.paste().line(step.ifsSetAt().start())
                + ", and is still in force here.";
        String rewritten =
            source.replace(
                step.command(),
                code.startsWith("for") ? "unset IFS; " + code : "{ unset IFS; " + code + "; }");
        edits.add(
            new CodeEdit(
                Trap.IFS_LEAKS,
                message,
                step.extent(),
                i,
                Map.of("Restore the default first: unset IFS", rewritten)));
        return;
      }
    }
  }

  private static boolean misfits(Trace trace, Step first) {
    boolean cuts = trace.rules().stream().anyMatch(rule -> rule.role() == Role.DELIMITER);
    boolean meantForRead =
        first.trace().scenario().command() == Command.READ
            && trace.scenario().command() == Command.EXPAND;
    return (!cuts || meantForRead)
        && !trace.hasSameResult(
            Engine.trace(trace.scenario().toBuilder().ifs(Ifs.DEFAULT).unchecked()));
  }

  /** A value that came out of one split is expanded without quotes. */
  private void secondSplits() {
    Set<Bytes> produced = new HashSet<>();
    Set<String> arrays = new HashSet<>();
    Set<Extent> reported = new HashSet<>();
    for (int i = 0; i < run.steps().size(); i++) {
      Step step = run.steps().get(i);
      Trace trace = step.trace();
      Matcher variable =
          PLAIN_VARIABLE.matcher(
              trace.scenario().command() == Command.EXPAND ? source.text(step.extent()) : "");
      boolean splitsAgain =
          variable.matches()
              && ("[@]".equals(variable.group(2))
                  ? arrays.contains(variable.group(1))
                  : (produced.contains(trace.input())
                      && !SPLITS_ON_PURPOSE.matcher(source.text(step.command())).lookingAt()))
              && trace.rules().stream().anyMatch(rule -> rule.role() != Role.KEPT);
      if (splitsAgain
          && reported.size() < SnippetAdvice.MAX_FINDINGS
          && reported.add(step.extent())) {
        Map<String, String> rewrite =
            Map.of(
                "Quote the expansion",
                source.replace(step.extent(), "\"" + source.text(step.extent()) + "\""));
        edits.add(
            new CodeEdit(
                Trap.SPLIT_TWICE,
                "This value has been split out once already. Without quotes it is split again, and"
                    + " loses its whitespace.",
                step.extent(),
                i,
                rewrite));
      }
      if (trace.scenario().array() != null) {
        arrays.add(trace.scenario().array());
      }
      if (trace.scenario().command() != Command.EXPAND
          || source.script().startsWith("for", step.command().start())) {
        trace.records().get(0).fields().stream()
            .limit(20)
            .forEach(field -> produced.add(field.value()));
      }
    }
  }
}
