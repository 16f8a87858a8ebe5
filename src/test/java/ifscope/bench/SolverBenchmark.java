package ifscope.bench;

import ifscope.advice.Fix;
import ifscope.advice.Solver;
import ifscope.split.Scenario;
import ifscope.text.Bytes;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A typical line, with a wish that needs an idiom and with one that nothing grants. */
@State(Scope.Benchmark)
public class SolverBenchmark {
  private final Scenario row =
      Scenario.of(Bytes.utf8("desk lamp\t\t12.50\tin stock, aisle 4\n")).build();

  @Benchmark
  public List<Fix> solve() {
    return Solver.solve(row, want("desk lamp", "", "12.50", "in stock, aisle 4"));
  }

  @Benchmark
  public List<Fix> solveInVain() {
    return Solver.solve(row, want("12.50", "lamp"));
  }

  private static List<List<Bytes>> want(String... values) {
    return List.of(Arrays.stream(values).map(Bytes::utf8).toList());
  }
}
