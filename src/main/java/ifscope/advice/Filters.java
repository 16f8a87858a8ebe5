package ifscope.advice;

import ifscope.text.Bytes;
import ifscope.text.Quoting;
import java.util.Optional;

/** Commands that mend data before it is split. */
final class Filters {
  /** {@code delimiter} is what to split at afterwards, if the filter changes that. */
  record Filter(String title, String command, String delimiter) {}

  private static final String SPARE_DELIMITERS = "|;~\037\036\035";

  private Filters() {}

  /** The filter that undoes a way of saving a file. */
  static Optional<Filter> mending(Trap trap, Bytes data) {
    return Optional.ofNullable(
        switch (trap) {
          case UTF_16_INPUT ->
              new Filter(
                  "Convert it to UTF-8 with iconv",
                  "iconv -f " + utf16Name(data) + " -t UTF-8",
                  "");
          case BYTE_ORDER_MARK ->
              new Filter("Skip the first three bytes with tail", "tail -c +4", "");
          case INVALID_UTF_8 ->
              new Filter("Convert it from Latin-1 with iconv", "iconv -f ISO-8859-1 -t UTF-8", "");
          case CARRIAGE_RETURN_KEPT ->
              data.contains('\n')
                  ? new Filter("Delete the CRs first, with tr", "tr -d '\\r'", "")
                  : new Filter("Turn the CRs into newlines first, with tr", "tr '\\r' '\\n'", "");
          default -> null;
        });
  }

  private static String utf16Name(Bytes data) {
    return data.at(0) >= 0xfe ? "UTF-16" : data.at(0) == 0 ? "UTF-16BE" : "UTF-16LE";
  }

  /** Swaps a tab or a space for a delimiter that is not whitespace and that the data lacks. */
  static Optional<Filter> swap(Bytes data, int whitespace) {
    return SPARE_DELIMITERS
        .chars()
        .filter(spare -> !data.contains(spare))
        .mapToObj(spare -> String.valueOf((char) spare))
        .findFirst()
        .map(
            spare ->
                new Filter(
                    "Swap each "
                        + (whitespace == '\t' ? "tab" : "space")
                        + " for a delimiter that the data lacks",
                    "tr "
                        + (whitespace == '\t' ? "'\\t' " : "' ' ")
                        + Quoting.printfFormat(Bytes.latin1(spare)),
                    spare));
  }
}
