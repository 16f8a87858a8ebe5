package ifscope.advice;

import static java.util.stream.Collectors.joining;

import ifscope.snippet.Run;
import ifscope.snippet.ScenarioScript;
import ifscope.snippet.Snippet;
import ifscope.split.Shell;
import ifscope.text.Bytes;
import ifscope.text.Quoting;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a snippet so that it brings its own files, commands and input. */
final class Standalone {
  private Standalone() {}

  /**
   * The snippet with each file moved into the working directory, so that none is written elsewhere.
   */
  static Snippet confined(Snippet snippet) {
    Map<String, Bytes> files = new LinkedHashMap<>();
    snippet.files().forEach((name, content) -> files.put(inside(name), content));
    String outside =
        snippet.files().keySet().stream()
            .filter(name -> !inside(name).equals(name))
            .sorted(Comparator.comparing(String::length).reversed())
            .map(name -> Pattern.quote(Bytes.utf8(name).toLatin1()))
            .collect(joining("|"));
    if (outside.isEmpty()) {
      return snippet;
    }
    String script =
        Pattern.compile(outside)
            .matcher(snippet.script().toLatin1())
            .replaceAll(name -> Matcher.quoteReplacement(inside(name.group())));
    return new Snippet(
        Bytes.latin1(script), snippet.shell(), snippet.stdin(), files, snippet.commands());
  }

  private static String inside(String name) {
    return name.startsWith("/") || name.contains("..")
        ? "./" + name.replace("..", "up").replaceFirst("^/+", "")
        : name;
  }

  /**
   * The script of a {@link #confined} snippet; empty if a command's name cannot be a function's.
   */
  static Optional<Bytes> script(Snippet snippet, Run run) {
    StringBuilder setUp = new StringBuilder();
    if (!snippet.stdin().isEmpty()) {
      setUp
          .append("stdin_copy=$(mktemp) || exit\n")
          .append(ScenarioScript.printing(snippet.stdin()));
      setUp.append(" > \"$stdin_copy\"; exec < \"$stdin_copy\"; rm \"$stdin_copy\"\n");
    }
    if (run.usedFiles()) {
      setUp.append("work_dir=$(mktemp -d) && cd \"$work_dir\" || exit\n");
      snippet.files().forEach((name, content) -> setUp.append(creating(name, content)));
    }
    // The stand-ins come last, so that none of them can replace a command of the set-up.
    for (String name : run.usedCommands()) {
      if (!name.matches(snippet.shell() == Shell.BASH ? "[\\w./][\\w./+-]*" : "[A-Za-z_]\\w*")) {
        return Optional.empty();
      }
      setUp
          .append(name)
          .append("() { ")
          .append(ScenarioScript.printing(snippet.commands().getOrDefault(name, Bytes.EMPTY)))
          .append("; }\n");
    }
    return Optional.of(Bytes.latin1(setUp.toString()).concat(snippet.script()));
  }

  private static String creating(String name, Bytes content) {
    String directory = name.substring(0, name.lastIndexOf('/') + 1);
    return (directory.isEmpty()
            ? ""
            : "mkdir -p -- " + Quoting.posixWord(Bytes.utf8(directory)) + "\n")
        + ScenarioScript.printing(content)
        + " > "
        + Quoting.posixWord(Bytes.utf8(name))
        + "\n";
  }
}
