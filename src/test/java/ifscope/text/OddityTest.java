package ifscope.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class OddityTest {
  private static final String TABLE = "café\t3\nthé\t4\n";

  @Test
  void namesHowAFileWasSaved() {
    assertThat(ids(TABLE.replace("\n", "\r\n"), UTF_8)).containsExactly("crlf");
    assertThat(ids(TABLE.replace("\n", "\r"), UTF_8)).containsExactly("cr-only");
    assertThat(ids("\ufeff" + TABLE, UTF_8)).containsExactly("byte-order-mark");
    assertThat(ids(TABLE, ISO_8859_1)).containsExactly("not-utf-8");
    assertThat(ids(TABLE, UTF_16)).containsExactly("utf-16");
    assertThat(ids(TABLE, UTF_16LE)).containsExactly("utf-16");
  }

  @Test
  void leavesOrdinaryInputAlone() {
    assertThat(ids(TABLE, UTF_8)).isEmpty();
    assertThat(ids("./one\0./three\0", UTF_8)).isEmpty();
    assertThat(ids("", UTF_8)).isEmpty();
  }

  private static List<String> ids(String text, Charset charset) {
    return Oddity.in(Bytes.copyOf(text.getBytes(charset))).stream()
        .map(it -> it.kind().id())
        .toList();
  }
}
