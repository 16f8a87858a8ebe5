package ifscope.server;

import ifscope.text.Bytes;

/**
 * What the address bar should hold.
 *
 * @param isWhole false if the input is too long, and the link holds only the settings
 */
public record Address(String link, boolean isWhole) {
  /** The link to {@code state}, without the values under {@code bulkyKeys} if they do not fit. */
  static Address of(String path, Query state, String... bulkyKeys) {
    return Link.to(path, state)
        .map(link -> new Address(link, true))
        .orElseGet(
            () -> {
              for (String key : bulkyKeys) {
                state.put(key, Bytes.EMPTY);
              }
              return new Address(Link.to(path, state.putFlag("omitted", true)).orElse(path), false);
            });
  }
}
