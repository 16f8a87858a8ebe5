package ifscope.fuzz;

import ifscope.snippet.RecordedSnippet;
import ifscope.snippet.Snippet;
import ifscope.split.Refusal;
import ifscope.text.Bytes;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Code that takes untrusted bytes. It may refuse them, and must not throw anything else or hang.
 */
public enum Target {
  SNIPPET {
    @Override
    void feed(Bytes data) {
      for (var shell : Snippet.SHELLS) {
        var run =
            new Snippet(
                    data,
                    shell,
                    Bytes.utf8("a b\nc:d\\\n"),
                    Map.of("f", data),
                    Map.of("c", Bytes.NEWLINE))
                .run();
        run.steps().stream().limit(20).forEach(step -> run.paste().place(step.extent().start()));
        if (run.stop() != null) {
          run.paste().place(run.stop().offset());
        }
      }
    }

    @Override
    List<Bytes> seeds() {
      return RecordedSnippet.all().stream().map(row -> row.snippet().script()).distinct().toList();
    }
  };

  abstract void feed(Bytes data);

  abstract List<Bytes> seeds();

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  void accept(byte[] data) {
    try {
      feed(Bytes.copyOf(data));
    } catch (Refusal expected) {
      // A clear refusal is a right answer.
    }
  }
}
