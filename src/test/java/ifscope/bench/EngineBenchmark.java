package ifscope.bench;

import ifscope.oracle.RealShell;
import ifscope.oracle.Scratch;
import ifscope.split.Engine;
import ifscope.split.Scenario;
import ifscope.split.Shell;
import ifscope.split.Spelling;
import ifscope.split.Trace;
import ifscope.text.Bytes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** 1 MiB of passwd-like lines, in the engine and in a real shell's own loop. */
@State(Scope.Benchmark)
public class EngineBenchmark {
  private final Scenario scenario = Samples.passwd(1 << 20);
  private final Scratch scratch = new Scratch();

  @Setup
  public void writeFile() {
    scratch.write("file", scenario.input());
  }

  @TearDown
  public void removeFile() {
    scratch.close();
  }

  @Benchmark
  public Trace trace() {
    return Engine.trace(scenario);
  }

  /** Spans and values are read off the trace on demand; this reads them all. */
  @Benchmark
  public void traceAndReadOut(Blackhole sink) {
    Trace trace = Engine.trace(scenario);
    trace.spans().forEach(sink::consume);
    trace.records().forEach(call -> call.fields().forEach(sink::consume));
  }

  @Benchmark
  public int bash() {
    return loop(Shell.BASH);
  }

  @Benchmark
  public int ksh() {
    return loop(Shell.KSH);
  }

  private int loop(Shell shell) {
    Bytes script = Bytes.utf8("while " + new Spelling(scenario).call() + "; do :; done < file");
    return RealShell.require(shell)
        .run(script, scenario.locale(), scratch.directory(), Bytes.EMPTY)
        .status();
  }
}
