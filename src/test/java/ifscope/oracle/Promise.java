package ifscope.oracle;

import static java.util.stream.Collectors.joining;

import ifscope.split.Shell;
import ifscope.text.Bytes;
import ifscope.text.ShellLocale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A script, and what ifscope says that it prints. */
public record Promise(Bytes script, Bytes stdout, ShellLocale locale) {
  private static final String END = "@END@";

  /** Runs many in one shell, each in a subshell, and returns those that print something else. */
  public static List<String> broken(List<Promise> promises, Shell shell) {
    RealShell real = RealShell.require(shell);
    return Arrays.stream(ShellLocale.values())
        .parallel()
        .flatMap(
            locale ->
                broken(promises.stream().filter(it -> it.locale == locale).toList(), real, locale)
                    .stream())
        .toList();
  }

  private static List<String> broken(List<Promise> promises, RealShell real, ShellLocale locale) {
    String script =
        promises.stream()
            .map(it -> "(\n" + it.script.toLatin1() + "\n); echo " + END + "\n")
            .collect(joining());
    String[] printed =
        real.run(Bytes.latin1(script), locale).stdout().toLatin1().split(END + "\n", -1);
    List<String> broken = new ArrayList<>();
    for (int i = 0; i < promises.size() && broken.size() < 5; i++) {
      Promise promise = promises.get(i);
      if (i >= printed.length || !Bytes.latin1(printed[i]).equals(promise.stdout)) {
        // An earlier script can spoil the shell, so a fresh one has the last word.
        Bytes alone = real.run(promise.script, locale).stdout();
        if (!alone.equals(promise.stdout)) {
          broken.add(
              "%n%s%s%n  promised %s%n  printed  %s"
                  .formatted(promise.script.toLatin1(), locale, promise.stdout, alone));
        }
      }
    }
    return broken;
  }
}
