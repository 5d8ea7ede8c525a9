package org.quadkit.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.quadkit.converters.internal.tool.archive.ControlCharacters;

/** Fills in Mustache templates. Every value is escaped, and its control characters are spelled out. */
public final class HtmlTemplate {
    private static final Mustache.Compiler COMPILER = Mustache.compiler()
            .withCollector(new MapsOnly())
            .withEscaper(text -> HtmlEscapers.htmlEscaper().escape(ControlCharacters.spelledOut(text)));

    private HtmlTemplate() {}

    /**
     * Fills in the resource {@code name}, which lies beside the class {@code owner}.
     *
     * @param values strings, numbers, lists and further maps; a name that the template uses and they lack is an error
     */
    public static String fill(Class<?> owner, String name, Map<String, ?> values) throws IOException {
        return COMPILER.compile(Resources.toString(Resources.getResource(owner, name), UTF_8))
                .execute(values);
    }

    /** JMustache's default collector would also read private members by reflection. */
    private static final class MapsOnly extends BasicCollector {
        @Override
        public <K, V> Map<K, V> createFetcherCache() {
            return new ConcurrentHashMap<>();
        }
    }
}
