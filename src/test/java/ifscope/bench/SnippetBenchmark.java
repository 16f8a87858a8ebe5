package ifscope.bench;

import ifscope.oracle.RealShell;
import ifscope.snippet.Run;
import ifscope.snippet.Snippet;
import ifscope.split.Shell;
import ifscope.text.Bytes;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A ten-line snippet, in the interpreter and in a new bash. It makes bash fork nothing. */
@State(Scope.Benchmark)
public class SnippetBenchmark {
  private static final String SCRIPT =
      """
      rows=$'lamp,red,12\\nrug,,30\\nchair,dark oak,45'
      total=0
      while IFS=, read -r item colour price; do
        total=$((total + price))
        printf '%-8s %s\\n' "$item" "${colour:-none}"
      done <<< "$rows"
      dirs=/bin:/usr/bin:
      IFS=:
      for d in $dirs; do echo "[${d##*/}]"; done
      echo "total: $total"
      """;

  @Setup
  public void requireBash() {
    RealShell.require(Shell.BASH);
  }

  @Benchmark
  public Run snippet() {
    return Snippet.of(Bytes.utf8(SCRIPT), Shell.BASH).run();
  }

  @Benchmark
  public int snippetInBash() throws IOException, InterruptedException {
    return new ProcessBuilder("bash", "-c", SCRIPT)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }
}
