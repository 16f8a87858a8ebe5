package ifscope.advice;

import ifscope.snippet.Run;
import ifscope.snippet.ScenarioScript;
import ifscope.snippet.Snippet;
import ifscope.split.Shell;
import ifscope.text.Bytes;
import ifscope.text.Quoting;
import java.util.Map;

/** Writes a snippet so that it brings its own files, commands and input. */
final class Standalone {
  private Standalone() {}

  static Bytes script(Snippet snippet, Run run) {
    StringBuilder setUp = new StringBuilder();
    String script = snippet.script().toLatin1();
    if (run.usedFiles()) {
      setUp.append("cd \"$(mktemp -d)\" || exit\n");
    }
    for (Map.Entry<String, Bytes> file :
        run.usedFiles() ? snippet.files().entrySet() : Map.<String, Bytes>of().entrySet()) {
      // Nothing outside the new directory may be written, so other paths are moved into it.
      String name = Bytes.utf8(file.getKey()).toLatin1();
      String inside =
          name.startsWith("/") || name.contains("..")
              ? "./" + name.replace("..", "up").replaceFirst("^/+", "")
              : name;
      script = script.replace(name, inside);
      if (inside.contains("/")) {
        setUp
            .append("mkdir -p -- ")
            .append(word(inside.substring(0, inside.lastIndexOf('/'))))
            .append('\n');
      }
      setUp
          .append(ScenarioScript.printing(file.getValue()))
          .append(" > ")
          .append(word(inside))
          .append('\n');
    }
    snippet
        .commands()
        .forEach(
            (name, output) -> {
              if (name.matches(
                  snippet.shell() == Shell.BASH ? "[\\w./][\\w./+-]*" : "[A-Za-z_]\\w*")) {
                setUp
                    .append(name)
                    .append("() { ")
                    .append(ScenarioScript.printing(output))
                    .append("; }\n");
              }
            });
    if (!snippet.stdin().isEmpty()) {
      setUp
          .append("stdin_copy=$(mktemp); ")
          .append(ScenarioScript.printing(snippet.stdin()))
          .append(" > \"$stdin_copy\"; exec < \"$stdin_copy\"; rm \"$stdin_copy\"\n");
    }
    return Bytes.latin1(setUp + script);
  }

  private static String word(String bytes) {
    return Quoting.posixWord(Bytes.latin1(bytes));
  }
}
