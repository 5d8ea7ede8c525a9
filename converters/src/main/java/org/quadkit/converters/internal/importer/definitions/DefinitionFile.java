package org.quadkit.converters.internal.importer.definitions;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import org.quadkit.formats.Warnings;

/** Gathers what a parser finds in one file. A fault costs no more than one class. */
final class DefinitionFile {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    final String text;
    final List<ClassDefinition> classes = new ArrayList<>();
    final List<String> includes = new ArrayList<>();

    private String firstFault = "";
    private int faults;

    private DefinitionFile(String text) {
        this.text = text;
    }

    /** By the ending of {@code file}: Radiant's {@code .def} or {@code .ent}, or else an FGD. */
    static DefinitionFile read(String file, byte[] content, Warnings warnings) {
        var result = new DefinitionFile(decoded(content).replace("\r\n", "\n").replace('\r', '\n'));
        String name = Ascii.toLowerCase(file);
        if (name.endsWith(".def")) {
            RadiantParser.parseComments(result);
        } else if (name.endsWith(".ent")) {
            RadiantParser.parseXml(result);
        } else {
            FgdParser.parse(result);
        }
        if (result.faults > 0) {
            warnings.warn(
                    file,
                    result.firstFault + "; that definition is not read in full"
                            + (result.faults > 1 ? ", nor are " + (result.faults - 1) + " more" : ""));
        }
        return result;
    }

    /** {@code start} is where in the text the failure's offset counts from. */
    void fault(int start, ParseException failure) {
        if (faults++ == 0) {
            long line = text.chars()
                    .limit(start + (long) failure.getErrorOffset())
                    .filter(letter -> letter == '\n')
                    .count();
            firstFault = "line " + (line + 1) + ": " + failure.getMessage();
        }
    }

    private static String decoded(byte[] content) {
        boolean isWide = content.length > 1 && (content[0] & content[1] & 0xfe) == 0xfe;
        return new String(content, isWide ? UTF_16 : Utf8.isWellFormed(content) ? UTF_8 : WINDOWS)
                // A mark of UTF-8 may head a file that is not.
                .replaceFirst("^(\ufeff|\u00ef\u00bb\u00bf)", "");
    }
}
