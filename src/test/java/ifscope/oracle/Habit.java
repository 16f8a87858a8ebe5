package ifscope.oracle;

/** Two ways in which people write the same scenario. The engine has to be right for both. */
public enum Habit {
  /** {@code IFS=:; read x < file}. */
  FILE_AND_GLOBAL,
  /** {@code cat file | IFS=: read x}. It forks, so it is much slower. */
  PIPE_AND_PREFIX
}
