package ifscope.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks in one go, and prints the ratios that the docs quote. */
public final class Benchmarks {
  private final Map<String, Double> millis = new HashMap<>();

  private Benchmarks() {}

  public static void main(String[] args) throws RunnerException {
    Benchmarks run = new Benchmarks();
    run.measure();
    run.printRatio("bash", "trace");
    run.printRatio("bash", "traceAndReadOut");
    run.printRatio("snippetInBash", "snippet");
  }

  private void measure() throws RunnerException {
    var options =
        new OptionsBuilder()
            .include("ifscope\\.bench\\.")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(4)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(5)
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true);
    for (RunResult result : new Runner(options.build()).run()) {
      millis.put(result.getPrimaryResult().getLabel(), result.getPrimaryResult().getScore());
    }
  }

  private void printRatio(String slow, String fast) {
    System.out.printf(
        "%s is %.1f times as fast as %s%n", fast, millis.get(slow) / millis.get(fast), slow);
  }
}
