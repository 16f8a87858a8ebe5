package ifscope.oracle;

import static java.util.stream.Collectors.groupingBy;

import ifscope.split.Engine;
import ifscope.split.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How the engine fared against a real shell.
 *
 * @param caveats answers that carried a caveat; the shell is not asked about those, as some hang it
 * @param wrong answers without a caveat that differ from the shell's, the shortest input first
 */
public record Agreement(int total, int caveats, List<Mismatch> wrong) {
  private static final int BATCH = 1000;
  private static final int MAX_CONFIRMED = 50;

  public record Mismatch(Scenario scenario, List<Result> engine, List<Result> shell) {
    @Override
    public String toString() {
      return "%n%s%n  engine %s%n  shell  %s".formatted(scenario, engine, shell);
    }
  }

  /** The scenarios must share their shell. */
  public static Agreement measure(List<Scenario> scenarios, Habit habit) {
    RealShell.require(scenarios.get(0).shell());
    List<Scenario> certain =
        scenarios.stream().filter(it -> Engine.trace(it).caveat().isEmpty()).toList();
    List<List<Scenario>> batches = new ArrayList<>();
    for (List<Scenario> group : certain.stream().collect(groupingBy(Scenario::locale)).values()) {
      for (int start = 0; start < group.size(); start += BATCH) {
        batches.add(group.subList(start, Math.min(group.size(), start + BATCH)));
      }
    }
    return new Agreement(
        scenarios.size(),
        scenarios.size() - certain.size(),
        batches.parallelStream()
            .flatMap(batch -> mismatches(batch, habit).stream())
            .sorted(Comparator.comparingInt(mismatch -> mismatch.scenario().input().length()))
            .toList());
  }

  private static List<Mismatch> mismatches(List<Scenario> batch, Habit habit) {
    List<List<Result>> answers = Oracle.ask(batch, habit);
    List<Mismatch> mismatches = new ArrayList<>();

    for (int i = 0; i < batch.size(); i++) {
      List<Result> engine = Result.of(Engine.trace(batch.get(i)));
      List<Result> answer = answers.get(i);
      if (!answer.equals(engine) && mismatches.size() < MAX_CONFIRMED) {
        // An earlier scenario can leave a shell in a broken state, so a fresh one has the last
        // word.
        answer = Oracle.ask(List.of(batch.get(i)), habit).get(0);
      }
      if (!answer.equals(engine)) {
        mismatches.add(new Mismatch(batch.get(i), engine, answer));
      }
    }
    return mismatches;
  }

  public double caveatPercent() {
    return 100.0 * caveats / total;
  }
}
