package ifscope.oracle;

import static java.util.stream.Collectors.groupingBy;

import ifscope.split.Engine;
import ifscope.split.Scenario;
import ifscope.split.Trace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How the engine fared against a real shell.
 *
 * @param caveats answers that carried a caveat
 * @param caveatsThatDiffer those of them in which the shell really gave something else
 * @param wrong answers without a caveat that differ from the shell's, the shortest input first
 */
public record Agreement(int total, int caveats, int caveatsThatDiffer, List<Mismatch> wrong) {
  private static final int BATCH = 1000;
  private static final int MAX_RETRIES = 200;

  public record Mismatch(Scenario scenario, List<Result> engine, List<Result> shell) {
    @Override
    public String toString() {
      return "%n%s%n  engine %s%n  shell  %s".formatted(scenario, engine, shell);
    }
  }

  private record Verdict(Mismatch results, boolean caveat) {
    boolean differs() {
      return !results.engine().equals(results.shell());
    }
  }

  /** The scenarios must share their shell. */
  public static Agreement measure(List<Scenario> scenarios, Habit habit) {
    RealShell.require(scenarios.get(0).shell());
    List<List<Scenario>> batches = new ArrayList<>();
    for (List<Scenario> group : scenarios.stream().collect(groupingBy(Scenario::locale)).values()) {
      for (int start = 0; start < group.size(); start += BATCH) {
        batches.add(group.subList(start, Math.min(group.size(), start + BATCH)));
      }
    }
    List<Verdict> verdicts =
        batches.parallelStream().flatMap(batch -> judge(batch, habit).stream()).toList();
    return new Agreement(
        verdicts.size(),
        (int) verdicts.stream().filter(Verdict::caveat).count(),
        (int) verdicts.stream().filter(verdict -> verdict.caveat() && verdict.differs()).count(),
        verdicts.stream()
            .filter(verdict -> !verdict.caveat() && verdict.differs())
            .map(Verdict::results)
            .sorted(Comparator.comparingInt(mismatch -> mismatch.scenario().input().length()))
            .toList());
  }

  private static List<Verdict> judge(List<Scenario> batch, Habit habit) {
    List<List<Result>> answers = Oracle.ask(batch, habit);
    List<Verdict> verdicts = new ArrayList<>();
    int retries = 0;
    for (int i = 0; i < batch.size(); i++) {
      Trace trace = Engine.trace(batch.get(i));
      List<Result> answer = answers.get(i);
      if (trace.caveat().isEmpty() && !answer.equals(Result.of(trace)) && retries++ < MAX_RETRIES) {
        // An earlier scenario can leave a shell in a broken state, so a fresh one has the last
        // word.
        answer = Oracle.ask(List.of(batch.get(i)), habit).get(0);
      }
      Mismatch results = new Mismatch(batch.get(i), Result.of(trace), answer);
      verdicts.add(new Verdict(results, trace.caveat().isPresent()));
    }
    return verdicts;
  }

  public double caveatPercent() {
    return 100.0 * caveats / total;
  }
}
