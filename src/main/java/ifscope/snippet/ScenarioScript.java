package ifscope.snippet;

import static java.util.stream.Collectors.joining;

import ifscope.split.Command;
import ifscope.split.Engine;
import ifscope.split.Feature;
import ifscope.split.Ifs;
import ifscope.split.Scenario;
import ifscope.split.Source;
import ifscope.split.Spelling;
import ifscope.split.Trace;
import ifscope.split.Trait;
import ifscope.text.Bytes;
import ifscope.text.Quoting;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A scenario written as a script for its shell, in plain ASCII, and what that script prints.
 *
 * @param data what the script starts from
 * @param filter a command that turns {@code data} into the scenario's input, or empty
 * @param rescues whether a loop also runs its body for an unterminated last record
 */
public record ScenarioScript(Scenario scenario, Bytes data, String filter, boolean rescues) {
  /** Well below the longest argument that a program can be given, as mksh's printf is one. */
  private static final int CHUNK_BYTES = 20_000;

  public static ScenarioScript of(Scenario scenario) {
    return new ScenarioScript(scenario, scenario.input(), "", false);
  }

  /** A command that prints the bytes. */
  public static String printing(Bytes data) {
    if (data.length() <= CHUNK_BYTES) {
      return "printf " + Quoting.printfFormat(data);
    }
    StringBuilder commands = new StringBuilder("{\n");
    for (int start = 0; start < data.length(); start += CHUNK_BYTES) {
      commands
          .append(printing(data.slice(start, Math.min(data.length(), start + CHUNK_BYTES))))
          .append('\n');
    }
    return commands.append('}').toString();
  }

  /** The names whose values can be printed: a shell overwrites {@code _} after each command. */
  public static List<String> shownNames(Scenario scenario) {
    return scenario.names().isEmpty()
        ? List.of("REPLY")
        : scenario.names().stream().filter(name -> !name.equals("_")).toList();
  }

  public Bytes text() {
    return Bytes.latin1(scenario.command() == Command.EXPAND ? expansion() : fed(body()));
  }

  private String source() {
    return printing(data) + (filter.isEmpty() ? "" : " | " + filter);
  }

  private String assignment() {
    boolean holdsNul = scenario.shell().dialect().has(Trait.NUL_IS_DATA);
    return "text="
        + new Spelling(scenario)
            .word(holdsNul ? data : Bytes.latin1(data.toLatin1().replace("\0", "")))
        + "\n";
  }

  private String expansion() {
    Spelling spelling = new Spelling(scenario);
    boolean variable = scenario.source() == Source.BYTES;
    String split =
        spelling.expansion(
            variable ? "$text" : "$(" + source() + ")",
            print("[%s]\\n", List.of(String.valueOf(scenario.forName()))));
    String start =
        (variable ? assignment() : "")
            + "set -o noglob\n"
            + spelling.ifsStatement("\n")
            + split
            + "\n";
    if (scenario.forName() != null) {
      return start;
    }
    // Under an odd IFS even a quoted list can come apart.
    return start
        + (scenario.ifs() instanceof Ifs.Assigned ? "unset IFS\n" : "")
        + each("[%s]\\n")
        + "\n";
  }

  private String fed(List<String> body) {
    String group = "{\n" + body.stream().map(line -> "  " + line + "\n").collect(joining()) + "}";
    return switch (scenario.source()) {
      case BYTES -> source() + " | " + group + "\n";
      case HERE_STRING -> assignment() + group + " <<< \"$text\"\n";
      case SUBSTITUTION -> group + " <<< \"$(" + source() + ")\"\n";
    };
  }

  private List<String> body() {
    Spelling spelling = new Spelling(scenario);
    List<String> lines =
        new ArrayList<>(scenario.ifs().equals(Ifs.UNSET) ? List.of("unset IFS") : List.of());
    if (scenario.command() == Command.MAPFILE) {
      lines.addAll(List.of(spelling.call(), each("[%s]\\n")));
    } else if (scenario.loop()) {
      String values =
          scenario.array() != null
              ? "${" + scenario.array() + "[*]}"
              : shownNames(scenario).stream().map(name -> "$" + name).collect(joining());
      lines.add(
          "while " + spelling.call() + (rescues ? " || [ -n \"" + values + "\" ]" : "") + "; do");
      lines.addAll(
          List.of(
              "  " + report("record:", List.of()), "done", report("after the loop:", List.of())));
    } else {
      lines.addAll(List.of(spelling.call(), report("status %s:", List.of("?"))));
    }
    return lines;
  }

  private String report(String label, List<String> first) {
    if (scenario.array() != null) {
      return print(label, first) + "; " + each(" [%s]") + "; echo";
    }
    List<String> names = shownNames(scenario);
    String format =
        label + names.stream().map(name -> " " + name + "=[%s]").collect(joining()) + "\\n";
    return print(format, Stream.concat(first.stream(), names.stream()).toList());
  }

  private String each(String format) {
    boolean positional = scenario.array() == null && scenario.command() == Command.EXPAND;
    String list =
        positional ? "$@" : "${" + Objects.requireNonNullElse(scenario.array(), "MAPFILE") + "[@]}";
    return "for field in \"" + list + "\"; do " + print(format, List.of("field")) + "; done";
  }

  private String print(String format, List<String> names) {
    if (scenario.shell().has(Feature.PRINTF) || data.length() <= CHUNK_BYTES) {
      return "printf '"
          + format
          + "'"
          + names.stream().map(name -> " \"$" + name + "\"").collect(joining());
    }
    String text =
        format.replace("\\n", "").formatted(names.stream().map(name -> "$" + name).toArray());
    return "print -r" + (format.endsWith("\\n") ? "" : "n") + " -- \"" + text + "\"";
  }

  /** The values that the loop's body sees, or that the one call gives. */
  public List<List<Bytes>> seen(Trace trace) {
    return trace.records().stream()
        .filter(call -> !scenario.loop() || isSeenByBody(call))
        .map(call -> shown(call).map(Trace.Field::value).toList())
        .toList();
  }

  private boolean isSeenByBody(Trace.Call call) {
    boolean joinsToSomething = scenario.array() != null && call.fields().size() > 1;
    return call.status() == 0
        || (rescues
            && (joinsToSomething || shown(call).anyMatch(field -> !field.value().isEmpty())));
  }

  private static Stream<Trace.Field> shown(Trace.Call call) {
    return call.fields().stream().filter(field -> !field.name().equals("_"));
  }

  /** What the script prints, read off the trace of its scenario. */
  public Bytes stdout(Trace trace) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    stdoutPieces(trace).forEach(piece -> out.writeBytes(piece.toArray()));
    return Bytes.of(out);
  }

  /** The same in pieces, none of which cuts a value, for output too large to hold. */
  public Stream<Bytes> stdoutPieces(Trace trace) {
    return trace.records().stream().mapMulti(this::printRecord);
  }

  private void printRecord(Trace.Call call, Consumer<Bytes> out) {
    if (scenario.command() != Command.READ) {
      call.fields()
          .forEach(field -> out.accept(Bytes.latin1("[" + field.value().toLatin1() + "]\n")));
    } else if (!scenario.loop()) {
      printValues("status " + call.status() + ":", call, out);
    } else if (isSeenByBody(call)) {
      printValues("record:", call, out);
      if (call.status() != 0) {
        Scenario atEnd = scenario.toBuilder().input(Bytes.EMPTY).source(Source.BYTES).unchecked();
        printValues("after the loop:", Engine.trace(atEnd).records().get(0), out);
      }
    } else {
      printValues("after the loop:", call, out);
    }
  }

  private void printValues(String label, Trace.Call call, Consumer<Bytes> out) {
    StringBuilder line = new StringBuilder(label);
    for (Trace.Field field : call.fields()) {
      if (!field.name().equals("_")) {
        line.append(' ')
            .append(scenario.array() != null ? "" : field.name() + "=")
            .append('[')
            .append(field.value().toLatin1())
            .append(']');
      }
    }
    out.accept(Bytes.latin1(line.append('\n').toString()));
  }
}
