package ifscope.advice;

import ifscope.snippet.Snippet;
import ifscope.split.Scenario;
import ifscope.split.Shell;
import ifscope.text.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A script that does better, and what running it gave.
 *
 * @param shells those in which the same fix, in their own spelling, prints the same
 * @param scenario the fix as settings for the playground, if it is no more than that
 * @param snippet the fix as something that the snippet page can open
 */
public record Fix(
    String title,
    Bytes script,
    Bytes stdout,
    List<Shell> shells,
    @Nullable Scenario scenario,
    Snippet snippet) {}
