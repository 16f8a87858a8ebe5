package ifscope.advice;

import ifscope.snippet.Extent;
import ifscope.snippet.Incident;
import ifscope.snippet.Run;
import ifscope.snippet.Step;
import ifscope.split.Command;
import ifscope.split.Shell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Traps that the interpreter noticed in a snippet's code. Each comes with rewrites of that code.
 */
final class CodeTraps {
  private static final String ASSIGNMENT =
      "IFS=(?:'[^']*+'|\"[^\"]*+\"|\\\\.|[^\\s;'\"\\\\]){0,40}+";
  private static final Pattern PREFIX_ON_KEYWORD =
      Pattern.compile("(?m)^[ \\t]*+(" + ASSIGNMENT + ")[ \\t]++(for|while|until|if|case)\\b");

  private final Run run;
  private final boolean bash;
  private final SourceText source;
  private final String script;
  private final List<CodeEdit> edits = new ArrayList<>();

  private CodeTraps(Run run, Shell shell) {
    this.run = run;
    this.bash = shell == Shell.BASH;
    this.source = SourceText.of(run);
    this.script = source.script();
  }

  static List<CodeEdit> in(Run run, Shell shell) {
    CodeTraps traps = new CodeTraps(run, shell);
    run.incidents().forEach(traps::incident);
    traps.edits.addAll(StepTraps.in(run));
    traps.prefixOnKeyword();
    return traps.edits;
  }

  private void incident(Incident incident) {
    Extent at = incident.at();
    String code = source.text(at);
    String subject = incident.subject();
    switch (incident.kind()) {
      case LOST_VARIABLE_USED -> lostVariable(incident);
      case IFS_EMPTIED_BY_SUBSTITUTION ->
          add(
              Trap.IFS_EMPTIED,
              incident,
              "IFS became empty, because $(…) removes trailing newlines. Nothing is split from here"
                  + " on.",
              "Write the newline itself",
              source.replace(at, bash ? "IFS=$'\\n'" : "IFS='\n'"));
      case IFS_EMPTIED_BY_VARIABLE ->
          add(
              Trap.IFS_EMPTIED,
              incident,
              "IFS became empty, which is not the same as unset or default: the variable that it"
                  + " came from holds nothing.",
              "Give IFS its default value",
              source.replace(at, bash ? "IFS=$' \\t\\n'" : "IFS=' \t\n'"));
      case IDLE_PREFIX -> idlePrefix(incident);
      case LOOP_INPUT_TAKEN ->
          add(
              Trap.STDIN_CONSUMED,
              incident,
              "This command shares its standard input with the loop, and so takes lines that were"
                  + " meant for the loop's read.",
              "Give it an input of its own",
              source.replace(at, code + " < /dev/null"));
      case EXIT_ON_READ ->
          add(
              Trap.ERREXIT_ON_READ,
              incident,
              "read reached the end of its input and returned 1, so set -e ended the script here.",
              "Accept that status: || true",
              source.replace(at, code + " || true"));
      case LAST_RECORD_MISSED ->
          add(
              Trap.LAST_LINE_LOST,
              incident,
              RecordTraps.LAST_LINE,
              "Run the body once more if a value is left",
              source.replace(at, code + " || [ -n \"${" + subject + "}\" ]"));
      case GLOBBED ->
          add(
              Trap.GLOB_CHARACTER,
              incident,
              "A field of this expansion holds a glob character, so the shell replaces it with the"
                  + " file names that it matches.",
              "Turn globbing off: set -f",
              "set -f\n" + script);
      case REST_NEVER_READ, UNQUOTED_HERE_STRING -> {}
    }
  }

  private void idlePrefix(Incident incident) {
    Extent at = incident.at();
    String prefix = source.text(at).substring(0, Integer.parseInt(incident.subject()));
    String rest = source.text(at).substring(prefix.length());
    Step next =
        incident.step() + 1 < run.steps().size() ? run.steps().get(incident.step() + 1) : null;
    Extent feeder = next == null || next.subshell() == null ? null : next.subshell().feeder();
    Trap trap = Trap.PREFIX_HAS_NO_EFFECT;
    String message =
        "A command's words are expanded before its prefix takes effect, so this IFS does not split"
            + " them.";
    if (next != null
        && feeder != null
        && feeder.contains(at)
        && next.command().start() >= at.end()
        && next.trace().scenario().command() == Command.READ) {
      String between = script.substring(at.end(), next.command().start());
      add(
          trap,
          incident,
          "A prefix holds for its own command only, so the read further down the pipe does not see"
              + " this IFS.",
          "Put it before the read",
          source.replace(
              new Extent(at.start(), next.command().start()),
              rest.stripLeading() + between + prefix + " "));
    } else if (rest.stripLeading().startsWith("set ")) {
      add(
          trap,
          incident,
          message,
          "Set IFS first, and unset it afterwards",
          source.replace(at, "{ " + prefix + ";" + rest + "; unset IFS; }"));
    } else if (rest.stripLeading().matches("(?s)(mapfile|readarray)\\b.*")) {
      edits.add(
          new CodeEdit(
              trap,
              "mapfile does not use IFS: it cuts only at its -d character.",
              at,
              incident.step(),
              Map.of(
                  "Use read -a, which does",
                  source.replace(
                      at,
                      prefix + rest.replaceFirst("(mapfile|readarray)( +-t)?", "read -r -a")))));
    } else {
      add(
          trap,
          incident,
          message,
          "Set IFS first, in a subshell",
          source.replace(at, "(" + prefix + ";" + rest + ")"));
    }
  }

  private void lostVariable(Incident incident) {
    Extent at = incident.at();
    Extent feeder = incident.feeder();
    String code = source.text(at).stripTrailing();
    Map<String, String> rewrites = new LinkedHashMap<>();
    if (feeder == null) {
      rewrites.put(
          "Use braces, which start no subshell",
          source.replace(
              at, "{ " + code.substring(1, code.length() - 1).replaceFirst(";\\s*$", "") + "\n}"));
    } else if (bash) {
      rewrites.put(
          "Feed it with < <(…) in place of a pipe",
          source.replace(
              new Extent(feeder.start(), at.end()),
              code + " < <(" + source.text(feeder).strip() + ") "));
      rewrites.put(
          "Run a pipeline's last stage in this shell: shopt -s lastpipe",
          "shopt -s lastpipe\n" + script);
    } else {
      int lineEnd = (script + "\n").indexOf('\n', at.end());
      String document =
          code
              + " <<END_OF_INPUT "
              + script.substring(at.end(), lineEnd)
              + "\n$("
              + source.text(feeder).strip()
              + ")\nEND_OF_INPUT";
      rewrites.put(
          "Feed it with a here-document in place of a pipe",
          source.replace(new Extent(feeder.start(), lineEnd), document));
    }
    String message =
        "The variable "
            + incident.subject()
            + " is set in a subshell and used after it, but a subshell's changes end with it.";
    edits.add(new CodeEdit(Trap.SUBSHELL_LOSES_VARIABLE, message, at, incident.step(), rewrites));
  }

  private void prefixOnKeyword() {
    Matcher found = PREFIX_ON_KEYWORD.matcher(script);
    if (run.status() == 2 && found.find()) {
      Extent at = new Extent(found.start(1), found.end(1));
      Map<String, String> rewrite =
          Map.of("Make it a statement of its own", source.replace(at, found.group(1) + ";"));
      edits.add(
          new CodeEdit(
              Trap.PREFIX_HAS_NO_EFFECT,
              "Only a simple command can have a prefix. Before "
                  + found.group(2)
                  + " it is a syntax error.",
              at,
              -1,
              rewrite));
    }
  }

  private void add(Trap trap, Incident incident, String message, String title, String rewritten) {
    edits.add(
        new CodeEdit(trap, message, incident.at(), incident.step(), Map.of(title, rewritten)));
  }
}
