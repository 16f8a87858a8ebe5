package ifscope.advice;

import ifscope.text.Bytes;
import java.util.List;

/**
 * Something that is likely to have surprised the user, at the first place where it shows.
 *
 * @param start an offset in the traced input; for a finding about a snippet's code, in its script
 * @param before what the script without a fix prints, for the same data as the fixes
 */
public record Finding(
    Trap trap, String message, int start, int end, Bytes before, List<Fix> fixes) {}
