package ifscope.oracle;

import ifscope.split.Command;
import ifscope.split.Ifs;
import ifscope.split.Refusal;
import ifscope.split.Scenario;
import ifscope.split.Shell;
import ifscope.split.Source;
import ifscope.text.Bytes;
import ifscope.text.Escapes;
import ifscope.text.ShellLocale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded random scenarios over every option that a shell has. */
public final class RandomScenarios {
  /** What the text is made of, in escape notation. A repeated piece is likelier. */
  public enum Mix {
    ORDINARY(
        "a a a b b c n 1 \\x20 \\x20 \\x20 \\x20 \\t \\t \\n"
            + " \\n"
            + " \\n"
            + " : : : , , \\\\ \\\\ \\r"
            + " é * \" ' \\x1f \\v - [",
        "\\x20 \\x20 \\x20 \\t \\t \\n \\n : : : : , , \\r \\\\ a \\x1f \\v \\f *",
        "\\0 \\0 : : , \\x20 \\t \\n a \\\\ \\r :,"),
    /** So few characters that every way in which they can meet comes up. */
    TIGHT("a a \\x20 : \\\\ \\n", "\\x20 \\x20 \\x20 : : : \\\\ \\n \\r", "\\0 : \\x20 \\\\ a"),
    /** Dense in NUL, invalid bytes and multibyte IFS. */
    DENSE(
        "a a b \\x20 \\x20 \\x20 \\t \\n"
            + " \\n"
            + " \\n"
            + " : : \\\\ \\\\ \\r"
            + " \\0 \\0 \\0 é é × × € → 😀 \\u00a0 \\u2003 \\xff \\xe9 \\xc3 \\x97 \\xa9 \\xe2\\x82"
            + " \\x80 \\x83 \\x85 \\xa0 \\xf0\\x9f \\xed\\xa0\\x80 \\xf4\\x90\\x80\\x80 \\x01"
            + " \\x7f",
        "\\x20 \\x20 \\x20 \\t \\n"
            + " \\n"
            + " : : : × × × é é € € → 😀 \\u00a0 \\u2003 \\xff \\xc3 \\xa9 \\x83 \\r"
            + " \\\\ \\x01 \\x7f \\0",
        "\\0 \\0 \\0 : : \\n \\x20 × é \\xff \\xa9 \\x83 \\x01 \\x7f");

    private final String text;
    private final String ifs;
    private final String delimiters;

    Mix(String text, String ifs, String delimiters) {
      this.text = text;
      this.ifs = ifs;
      this.delimiters = delimiters;
    }

    private static List<Bytes> pieces(String list) {
      return Arrays.stream(list.split(" ")).map(Escapes::parse).toList();
    }
  }

  private static final List<String> NAMES = List.of("w", "x", "y", "z");

  private final Random random;
  private final List<Bytes> textPieces;
  private final List<Bytes> ifsPieces;
  private final List<Bytes> delimiters;

  public RandomScenarios(long seed, Mix mix) {
    this.random = new Random(seed);
    this.textPieces = Mix.pieces(mix.text);
    this.ifsPieces = Mix.pieces(mix.ifs);
    this.delimiters = Mix.pieces(mix.delimiters);
  }

  public List<Scenario> take(int count, Shell shell) {
    List<Scenario> scenarios = new ArrayList<>();
    while (scenarios.size() < count) {
      try {
        scenarios.add(draw().shell(shell).build());
      } catch (Refusal refusal) {
        if (refusal.kind() != Refusal.Kind.UNSUPPORTED) {
          throw refusal;
        }
      }
    }
    return scenarios;
  }

  private Scenario.Builder draw() {
    Ifs ifs = ifs();
    Scenario.Builder scenario =
        Scenario.of(input(ifs)).ifs(ifs).locale(chance(30) ? ShellLocale.C : ShellLocale.UTF_8);
    Source source =
        chance(70) ? Source.BYTES : pick(List.of(Source.HERE_STRING, Source.SUBSTITUTION));
    int kind = random.nextInt(100);
    if (kind < 20) {
      scenario.command(Command.EXPAND).source(chance(50) ? Source.BYTES : Source.SUBSTITUTION);
      return chance(50) ? scenario : chance(50) ? scenario.array("list") : scenario.forName("word");
    }
    scenario.source(source).delimiter(chance(25) ? pick(delimiters) : null);
    return kind < 28 ? scenario.command(Command.MAPFILE).trim(chance(50)) : read(scenario);
  }

  private Scenario.Builder read(Scenario.Builder scenario) {
    boolean loop = chance(35);
    int count = loop ? 1 + random.nextInt(6) : random.nextInt(9);
    if (chance(25)) {
      scenario = chance(50) ? scenario.maxChars(count) : scenario.exactChars(count);
    }
    scenario.raw(chance(50)).loop(loop);
    return chance(20)
        ? scenario.array("list")
        : scenario.names(NAMES.subList(0, random.nextInt(5)));
  }

  private Ifs ifs() {
    int kind = random.nextInt(100);
    if (kind < 25) {
      return kind < 13 ? Ifs.DEFAULT : kind < 18 ? Ifs.UNSET : Ifs.EMPTY;
    }
    Bytes value = Bytes.EMPTY;
    for (int i = random.nextInt(3); i >= 0; i--) {
      value = value.concat(pick(ifsPieces));
    }
    return new Ifs.Assigned(value);
  }

  private Bytes input(Ifs ifs) {
    // Characters of IFS are made likelier, or most inputs would not split at all.
    List<Bytes> members =
        ifs instanceof Ifs.Assigned assigned
            ? ShellLocale.UTF_8.characters(assigned.value())
            : List.of();
    Bytes input = Bytes.EMPTY;
    for (int i = random.nextInt(chance(5) ? 80 : 14); i > 0; i--) {
      input = input.concat(pick(!members.isEmpty() && chance(30) ? members : textPieces));
    }
    return chance(60) ? input.concat(Bytes.NEWLINE) : input;
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
