package ifscope.snippet;

/** A stretch of the script, in byte offsets. */
public record Extent(int start, int end) {
  public boolean contains(Extent other) {
    return start <= other.start && other.end <= end;
  }
}
