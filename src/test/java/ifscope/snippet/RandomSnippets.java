package ifscope.snippet;

import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/**
 * Seeded snippets of 3 to 10 lines that split awkward text and print the fields, for comparison
 * with a real shell. They are deterministic, read no stdin and write no file.
 */
final class RandomSnippets {
  /** What the working directory must hold. Lower-case names sort alike in the usual locales. */
  static final Map<String, String> FILES =
      Map.of(
          "a", "one two  three\n  lead:trail: \n\n\tx\\ y,*\\\njoined\n",
          "ab", "a:b::c:\n,x, y ,\nno newline ",
          "b c", " é\t\tb \\\\ *\r\n: :\n",
          "empty", "");

  private static final int MAX_LINES = 10;

  // No slash or dot, so that a glob cannot leave the working directory.
  private static final String[] PIECES = {
    "a", "b", "c", "ab", "x1", " ", " ", " ", "  ", "\t", "\n", ":", ":", "::", ",", ", ", " : ",
    "\\", "*"
  };
  private static final String[] SEPARATORS = {
    "", "", " ", "\t", "\n", " \t\n", "\t\n", ":", ":", ",", ":,", ": ", " :", ", ", ":\n", ",\t ",
    "\\", "*", "b", "1 "
  };

  private final Random random;
  private final boolean bash;
  private int forksLeft;

  RandomSnippets(long seed, boolean posixOnly) {
    this.random = new Random(seed);
    this.bash = !posixOnly;
  }

  String next() {
    // Here-documents and quoted newlines make the length hard to plan, so long ones are redrawn.
    String snippet;
    do {
      forksLeft = 1;
      snippet = snippet();
    } while (snippet.lines().count() > MAX_LINES);
    return snippet;
  }

  private String snippet() {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    String array = bash ? " a=(" + some(0, 3, this::value) + ")" : "";
    lines.add("v=" + value() + " w=" + value() + array);
    lines.add("set -- " + some(0, 3, this::value) + (oneIn(4) ? "" : "; " + changeIfs()));
    if (oneIn(3)) {
      lines.add("set " + pick("-f", "-f", "-f", "-e", "-u"));
    }
    lines.add(repeat(1, 4, "\n", this::statement));
    // The last line shows an IFS that leaked out of its scope, or failed to.
    lines.add(show("\"$?\" \"${IFS-unset}\" " + word()) + (oneIn(8) ? "; " + condition() : ""));
    return lines.toString();
  }

  private String statement() {
    return switch (random.nextInt(14)) {
      case 0, 1, 2 -> read();
      case 3 -> whileRead();
      case 4 -> bash ? mapfile() : read();
      case 5 -> function();
      case 6 -> mayFork() ? "(" + changeIfs() + "; " + command() + "); echo $?" : command();
      case 7 -> "if " + condition() + "; then " + command() + "; else " + command() + "; fi";
      case 8 -> condition() + " && { " + command() + "; } || echo \"no $?\"";
      case 9 -> changeIfs() + "; " + command();
      case 10 -> mayFork() ? feed(pick("cat", "cat", "tr ' :' '_,'"), "echo") : command();
      default -> command();
    };
  }

  /** A command that may be followed by a semicolon, which rules out here-documents. */
  private String command() {
    return switch (random.nextInt(9)) {
      case 0 -> "for i in " + words() + "; do printf '[%s]' \"$i\"; done; echo";
      case 1 -> "set -- " + words() + "; " + show("\"$#\" \"$@\"");
      case 2 -> bash ? "a" + pick("=(", "+=(") + words() + "); " + showArray() : show(words());
      case 3 -> "w" + (bash && oneIn(4) ? "+=" : "=") + word() + "; " + show("\"$w\"");
      case 4 ->
          "case %s in %s) echo first;; %s) echo second;; *) echo other;; esac"
              .formatted(word(), oneIn(2) ? word() : pattern(), pattern());
      case 5 -> ifsPrefix() + show(words());
      case 6 -> "echo " + words();
      default -> show(words());
    };
  }

  private String function() {
    String scope = oneIn(2) ? pick("local IFS; ", "local IFS=" + separators() + "; ") : "";
    String leak = oneIn(5) ? changeIfs() + "; " : "";
    String end = oneIn(4) ? "return $#; " : "";
    return "f() { " + scope + leak + command() + "; " + end + "}; " + ifsPrefix() + "f " + words();
  }

  private String condition() {
    return switch (random.nextInt(bash ? 5 : 4)) {
      case 0 -> "[ " + pick("-n", "-z") + " \"" + expansion() + "\" ]";
      case 1 -> "[ \"$#\" -gt " + random.nextInt(3) + " ]";
      case 2 -> "[ \"$*\" " + pick("=", "!=") + " \"$v\" ]";
      case 3 -> pick("true", "false", "! true");
      default -> "[[ " + word() + " == " + pattern() + " ]]";
    };
  }

  private String read() {
    String read = ifsPrefix() + "read " + readFlags();
    if (bash && oneIn(3)) {
      return feed(read + "-a a", showArray());
    }
    if (bash && oneIn(8)) {
      return feed(read.strip(), show("\"$?\" \"${REPLY-unset}\""));
    }
    return feed(read + names(), show("\"$?\" \"$x\" \"${y-unset}\" \"${z-unset}\""));
  }

  private String whileRead() {
    String test = ifsPrefix() + "read " + readFlags() + names();
    String lastLine = oneIn(3) ? " || [ -n \"$x\" ]" : "";
    String body = show(pick("\"$x\"", "$x") + " \"${y-unset}\" \"${z-unset}\"");
    return feed("while " + test + lastLine + "; do " + body + "; done", show("\"${x-unset}\""));
  }

  private String readFlags() {
    String raw = oneIn(3) ? "" : "-r ";
    String delimiter = bash && oneIn(4) ? delimiter() : "";
    // Never zero: a loop that reads nothing would not end.
    String count = bash && oneIn(6) ? pick("-n ", "-N ") + between(1, 6) + " " : "";
    return raw + delimiter + count;
  }

  private String mapfile() {
    String flags =
        (oneIn(3) ? "" : "-t ")
            + (oneIn(2) ? delimiter() : "")
            + (oneIn(3) ? pick("-n ", "-s ", "-O ") + random.nextInt(3) + " " : "");
    return feed(ifsPrefix() + pick("mapfile ", "readarray ") + flags + "a", showArray());
  }

  /** Gives the reader some input, then runs the report. */
  private String feed(String reader, String report) {
    if (oneIn(4) && mayFork()) {
      return switch (random.nextInt(bash ? 4 : 2)) {
        case 0 -> producer() + " | { " + reader + "; " + report + "; }";
        case 1 -> producer() + " | " + reader + "; " + report;
        default -> reader + " < <(" + producer() + "); " + report;
      };
    }
    if (oneIn(4)) {
      return reader + " < " + pick("a", "a", "ab", "ab", "'b c'", "empty") + "; " + report;
    }
    if (bash && !oneIn(4)) {
      return reader + " <<< " + (oneIn(3) ? value() : word()) + "; " + report;
    }
    // The closing comma keeps a backslash from joining the body to its end marker.
    String body = repeat(1, 3, pick("", " ", ":"), () -> oneIn(3) ? text() + "," : expansion());
    return reader + " <<" + pick("E", "E", "'E'", "-E") + "; " + report + "\n" + body + "\nE";
  }

  private String producer() {
    return "printf " + pick("%s", "'%s\\n'", "'%s:'", "'%s\\n\\n'") + " " + some(1, 2, this::word);
  }

  private String names() {
    return pick("x", "x y", "x y", "x y z");
  }

  private String delimiter() {
    return "-d " + pick("''", ":", ",", "' '") + " ";
  }

  private String changeIfs() {
    return oneIn(6) ? "unset IFS" : "IFS=" + separators();
  }

  private String ifsPrefix() {
    return oneIn(2) ? "IFS=" + separators() + " " : "";
  }

  private String separators() {
    return quote(pick(SEPARATORS));
  }

  private String words() {
    return some(1, 3, this::word);
  }

  private String word() {
    return repeat(1, oneIn(2) ? 1 : 3, "", this::part);
  }

  private String part() {
    return switch (random.nextInt(10)) {
      case 0 -> pick("\"\"", "\"\"", "''");
      // None starts with a letter, which would lengthen the name of a variable before it.
      case 1 -> oneIn(2) ? value() : pick(":", ",b", "\\ ", "*", "\\*");
      case 2, 3, 4 -> "\"" + expansion() + "\"";
      default -> expansion();
    };
  }

  private String expansion() {
    String name = pick("v", "w");
    String subject = bash && oneIn(5) ? pick("@", "*", "a[@]", "a[*]") : name;
    return switch (random.nextInt(16)) {
      case 0, 1, 2 -> pick("$@", "$@", "$*", "$*", "$1");
      case 3, 4 -> bash ? pick("${a[@]}", "${a[*]}") : pick("$@", "$*");
      case 5, 6 -> "${" + pick(subject, "u") + pick(":-", ":+", "-", "+") + operand() + "}";
      case 7 -> "${" + subject + pick("#", "##", "%", "%%") + pattern() + "}";
      case 8 -> bash ? "${" + subject + pick("/", "//") + pattern() + "/" + operand() + "}" : "$v";
      // Offsets start at one because ${@:0} would show the name of the shell.
      case 9 -> bash ? "${" + subject + pick(":1:2", ":1", ":2:1", ": -1") + "}" : "$w";
      case 10 -> pick("${#" + name + "}", "$((${#" + name + "} * 101))", "$(($# + 210))");
      case 11 -> mayFork() ? "$(" + producer() + ")" : "$" + name;
      default -> "$" + name;
    };
  }

  private String operand() {
    return pick("", " ", "a b", ":", "b:c, ", "\"a b\"", "\"\"", "$w", "\"$w\"", "$*", "\"$@\"");
  }

  private String pattern() {
    return pick("*:", ":*", ":", "?", "a*", "*b*", "*\\ ", "\\ ", "[:,]", "*[!a]", "\\*", "\"$w\"");
  }

  private String value() {
    return quote(text());
  }

  private String text() {
    return oneIn(8) ? "" : repeat(1, 7, "", () -> oneIn(50) ? "é" : pick(PIECES));
  }

  private String quote(String text) {
    if (bash && (text.contains("\n") || text.contains("\t"))) {
      return "$'" + text.replace("\\", "\\\\").replace("\n", "\\n").replace("\t", "\\t") + "'";
    }
    return "'" + text + "'";
  }

  /** The leading dash tells no field from one empty field, which printf alone prints alike. */
  private static String show(String words) {
    return "printf '<%s>' - " + words + "; echo";
  }

  private static String showArray() {
    return show("\"$?\" \"${#a[@]}\" \"${a[@]}\"");
  }

  /** Forks dominate the time a real shell takes, so each snippet gets one construct that forks. */
  private boolean mayFork() {
    return forksLeft-- > 0;
  }

  private String some(int min, int max, Supplier<String> item) {
    return repeat(min, max, " ", item);
  }

  private String repeat(int min, int max, String separator, Supplier<String> item) {
    StringJoiner joined = new StringJoiner(separator);
    for (int left = between(min, max); left > 0; left--) {
      joined.add(item.get());
    }
    return joined.toString();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private int between(int min, int max) {
    return min + random.nextInt(max - min + 1);
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }
}
