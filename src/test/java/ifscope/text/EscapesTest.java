package ifscope.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EscapesTest {
  @Property
  void anyBytesComeBack(@ForAll byte[] array) {
    assertThat(Escapes.parse(Escapes.format(Bytes.copyOf(array)))).isEqualTo(Bytes.copyOf(array));
  }

  @Property
  void anyTextComesBack(@ForAll String text) {
    assertThat(Escapes.parse(Escapes.format(Bytes.utf8(text)))).isEqualTo(Bytes.utf8(text));
  }

  @Test
  void spellsOutWhatIsInvisible() {
    assertThat(
            Escapes.format(Bytes.utf8("é \t\r\0a\0" + "1\u00a0\\").concat(Bytes.latin1("\u00ff"))))
        .isEqualTo("é \\t\\r\\0a\\x001\\u00A0\\\\\\xFF");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ab\\q     | \\q at line 1, column 3 is not an escape
          a\\       | \\ at line 1, column 2 escapes nothing
          \\xG1     | needs 2 hex digits
          \\u12     | needs 4 hex digits
          \\uD800   | is no Unicode character
          \\UFFFFFFFF | is no Unicode character
          \\037     | looks like octal
          """)
  void namesTheMistake(String text, String message) {
    assertThatThrownBy(() -> Escapes.parse(text)).hasMessageContaining(message);
  }
}
