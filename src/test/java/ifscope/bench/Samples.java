package ifscope.bench;

import ifscope.split.Ifs;
import ifscope.split.Scenario;
import ifscope.text.Bytes;
import java.util.List;

/** Inputs for the benchmarks. */
public final class Samples {
  private Samples() {}

  /** Whole passwd-like lines, up to {@code bytes} of them, read into seven variables. */
  public static Scenario passwd(int bytes) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; text.length() <= bytes; i++) {
      text.append(
          "user%1$d:x:%2$d:100:User %1$d,,,:/home/user%1$d:/bin/bash\n".formatted(i, 1000 + i));
    }
    text.setLength(text.lastIndexOf("\n", bytes - 1) + 1);
    return Scenario.of(Bytes.utf8(text.toString()))
        .ifs(Ifs.of(":"))
        .names(List.of("name", "password", "uid", "gid", "comment", "home", "shell"))
        .raw(true)
        .loop(true)
        .build();
  }
}
