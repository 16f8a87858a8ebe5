package ifscope.split;

import java.util.Set;

/** Names that are read-only, numeric or computed, or that change how the shell splits. */
final class SpecialVariables {
  private static final String EVERYWHERE = "IFS LANG LC_ALL LC_CTYPE LINENO OPTIND ";

  private static final Set<String> BASH =
      names(
          """
          BASHOPTS BASHPID BASH_ALIASES BASH_ARGC BASH_ARGV BASH_ARGV0 BASH_CMDS BASH_COMMAND
          BASH_COMPAT BASH_LINENO BASH_SOURCE BASH_SUBSHELL BASH_VERSINFO BASH_XTRACEFD
          COMP_WORDBREAKS DIRSTACK EPOCHREALTIME EPOCHSECONDS EUID FUNCNAME GROUPS HISTCMD
          PIPESTATUS POSIXLY_CORRECT PPID RANDOM SECONDS SHELLOPTS SRANDOM TMOUT UID
          """);

  private SpecialVariables() {}

  static Set<String> of(Shell shell) {
    return switch (shell) {
      case BASH -> BASH;
    };
  }

  private static Set<String> names(String list) {
    return Set.of((EVERYWHERE + list).split("\\s+"));
  }
}
