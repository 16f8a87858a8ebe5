package ifscope.fuzz;

import com.code_intelligence.jazzer.Jazzer;
import ifscope.text.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Fuzzes one {@link Target} with Jazzer. Arguments: its name, and a number of seconds. */
public final class Fuzz {
  /** What Jazzer finds lands here, where {@link FindingsTest} replays it. */
  static final Path FINDINGS = Path.of("src/test/resources/fuzz");

  private static Target target;

  private Fuzz() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Target chosen = Target.valueOf(args[0].toUpperCase(Locale.ROOT));
    Path corpus = Files.createDirectories(Path.of("target/fuzz", chosen.id()));
    for (Bytes seed : chosen.seeds()) {
      Files.write(corpus.resolve("seed" + seed.hashCode()), seed.toArray());
    }
    // Jazzer must load the code itself to instrument it, so it gets a new JVM.
    ProcessBuilder jazzer =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-cp",
            System.getProperty("java.class.path"),
            Jazzer.class.getName(),
            "--target_class=" + Fuzz.class.getName(),
            "--target_args=" + chosen.name(),
            "--instrumentation_includes=ifscope.**",
            // Shell patterns are data that a user is meant to supply.
            "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexInjection",
            "--reproducer_path=target/fuzz",
            "-artifact_prefix=" + Files.createDirectories(FINDINGS.resolve(chosen.id())) + "/",
            "-max_total_time=" + (args.length > 1 ? args[1] : "60"),
            "-timeout=20",
            "-report_slow_units=20",
            "-max_len=1500",
            corpus.toString());
    System.exit(jazzer.inheritIO().start().waitFor());
  }

  public static void fuzzerInitialize(String[] args) {
    target = Target.valueOf(args[0]);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    target.accept(data);
  }
}
