package org.quadkit.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.samskivert.mustache.MustacheException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HtmlTemplateTest {
    @Test
    void scriptsAndQuotesStayTextInElementsAndAttributes() throws IOException {
        assertThat(fill(Map.of("name", "a'b\"c", "items", List.of("<script>x&y</script>", "{{name}}"))))
                .isEqualTo("<p title='a&#39;b&quot;c' lang=\"a&#39;b&quot;c\">"
                        + "&lt;script&gt;x&amp;y&lt;/script&gt;{{name}}</p>");
    }

    @Test
    void controlCharactersAreSpelledOut() throws IOException {
        assertThat(fill(Map.of("name", "", "items", List.of("a\033b")))).endsWith(">a\\u001bb</p>");
    }

    @Test
    void aMissingValueIsAnError() {
        assertThatThrownBy(() -> fill(Map.of("items", List.of())))
                .isInstanceOf(MustacheException.class)
                .hasMessageContaining("'name'");
    }

    private static String fill(Map<String, ?> values) throws IOException {
        return HtmlTemplate.fill(HtmlTemplateTest.class, "escaping.mustache", values)
                .strip();
    }
}
