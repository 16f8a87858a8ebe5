package ifscope.bench;

import ifscope.split.Engine;
import ifscope.split.Ifs;
import ifscope.split.Scenario;
import ifscope.split.Trace;
import ifscope.text.Bytes;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The engine on ten times the input, in the shapes that are hardest for it. */
@State(Scope.Benchmark)
public class ScalingBenchmark {
  static final List<String> SHAPES = List.of("passwd", "delimiters", "backslashes", "line");

  @Param({"passwd", "delimiters", "backslashes", "line"})
  public String shape;

  @Param({"100000", "1000000"})
  public int size;

  private Scenario scenario;

  @Setup
  public void makeInput() {
    String unit = Map.of("delimiters", ":", "backslashes", "\\", "line", "word:").get(shape);
    scenario =
        unit == null
            ? Samples.passwd(size)
            : Scenario.of(Bytes.utf8(unit.repeat(size / unit.length())))
                .ifs(Ifs.of(":"))
                .array("fields")
                .build();
  }

  @Benchmark
  public Trace scale() {
    return Engine.trace(scenario);
  }
}
