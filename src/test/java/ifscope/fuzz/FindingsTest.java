package ifscope.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import ifscope.text.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays the fuzzer's seeds, and every input with which it has found a fault. */
class FindingsTest {
  @ParameterizedTest
  @EnumSource
  @Timeout(60)
  void nothingCrashes(Target target) throws IOException {
    List<Bytes> inputs = new ArrayList<>(target.seeds());
    Path found = Fuzz.FINDINGS.resolve(target.id());
    try (Stream<Path> files = Files.isDirectory(found) ? Files.list(found) : Stream.empty()) {
      for (Path file : files.toList()) {
        inputs.add(Bytes.copyOf(Files.readAllBytes(file)));
      }
    }
    for (Bytes input : inputs) {
      assertThatCode(() -> target.accept(input.toArray()))
          .as("%s", input)
          .doesNotThrowAnyException();
    }
  }
}
