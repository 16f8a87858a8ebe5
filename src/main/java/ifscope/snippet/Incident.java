package ifscope.snippet;

import org.jspecify.annotations.Nullable;

/**
 * Something that a run did which is seldom meant. Advice decides whether to mention it.
 *
 * @param at the command or assignment that would have to change
 * @param subject the variable or command concerned, if the kind has one
 * @param feeder for a lost variable, the stages of the pipeline before {@code at}
 * @param step the index of the latest step at the time, or -1
 */
public record Incident(Kind kind, Extent at, String subject, @Nullable Extent feeder, int step) {
  /** What happened. */
  public enum Kind {
    /** A variable was read after the subshell at {@code at} had lost it. */
    LOST_VARIABLE_USED,
    IFS_EMPTIED_BY_SUBSTITUTION,
    IFS_EMPTIED_BY_VARIABLE,
    /** A prefix, whose length is the subject, set IFS for a command that splits nothing itself. */
    IDLE_PREFIX,
    /** A command in a loop's body read the loop's input. */
    LOOP_INPUT_TAKEN,
    EXIT_ON_READ,
    /** A loop ended on a read that had set its variables. */
    LAST_RECORD_MISSED,
    /** The only read of some input left lines unread. */
    REST_NEVER_READ,
    /** A field was a pattern while globbing was on. */
    GLOBBED,
    UNQUOTED_HERE_STRING
  }
}
