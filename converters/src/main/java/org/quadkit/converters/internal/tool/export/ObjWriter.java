package org.quadkit.converters.internal.tool.export;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.tool.archive.Output;
import org.quadkit.converters.internal.tool.archive.SafeNames;
import org.quadkit.formats.internal.Endings;

/** Writes a document as Wavefront OBJ, with its MTL and pictures. */
final class ObjWriter {
    /** The formats have no quoting, so a name keeps only these. */
    private static final CharMatcher SAFE = CharMatcher.inRange('a', 'z')
            .or(CharMatcher.inRange('A', 'Z'))
            .or(CharMatcher.inRange('0', '9'))
            .or(CharMatcher.anyOf("_-"));

    private static final int LONGEST_NAME = 100;

    private final String stem;
    private final List<Node> shapes;
    private final Map<ExportMaterial, String> materials = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final List<Output> files = new ArrayList<>();

    private ObjWriter(Document document, String stem) {
        this.stem = stem;
        shapes = document.nodes().stream()
                .flatMap(node -> Stream.concat(Stream.of(node), node.children().stream()))
                .filter(node -> !node.mesh().isEmpty())
                .toList();
    }

    /** The files in the order in which to write them: the OBJ, which names the others, is last. */
    static List<Output> files(Document document, String fileName) {
        String stem = Endings.stem(fileName);
        // Names that differ only in what is replaced must not share their files.
        var writer = new ObjWriter(
                document, safe(stem).equals(stem) ? stem : safe(stem) + "-" + Integer.toHexString(stem.hashCode()));
        String library = writer.library();
        writer.files.add(new Output(
                document.name(),
                writer.stem + ".mtl",
                false,
                out -> out.write(library.getBytes(StandardCharsets.US_ASCII))));
        writer.files.add(new Output(document.name(), fileName, false, writer::geometry));
        return writer.files;
    }

    private String library() {
        var text = new StringBuilder();
        for (Node node : shapes) {
            node.mesh()
                    .forEach(primitive -> materials.computeIfAbsent(
                            primitive.exportMaterial(), exportMaterial -> describe(exportMaterial, text)));
        }
        return text.toString();
    }

    private String describe(ExportMaterial exportMaterial, StringBuilder text) {
        String name = unique(exportMaterial.name());
        text.append("newmtl ").append(name).append("\nKd 1 1 1\nKs 0 0 0\nillum 1\n");
        text.append("map_Kd ").append(picture(name, exportMaterial.color())).append('\n');
        if (exportMaterial.cover() != ExportMaterial.Cover.OPAQUE) {
            // Readers differ in which channel they take, so all four hold the alpha.
            int[] alphas = Arrays.stream(exportMaterial.color().argb())
                    .map(texel -> (texel >>> 24) * 0x01010101)
                    .toArray();
            text.append("map_d ")
                    .append(picture(name + ".alpha", Colors.repainted(exportMaterial.color(), "", alphas)))
                    .append('\n');
        }
        Texture glow = exportMaterial.glow();
        if (glow != null) {
            text.append("Ke 1 1 1\nmap_Ke ")
                    .append(picture(name + ".glow", Colors.opaque(glow)))
                    .append('\n');
        }
        text.append('\n');
        return name;
    }

    private String picture(String name, Texture texture) {
        String file = stem + "_textures/" + SafeNames.ofPath(name + ".png");
        files.add(new Output(texture.name(), file, false, out -> out.write(Colors.png(texture))));
        return file;
    }

    private void geometry(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        text.write("mtllib " + stem + ".mtl\n");
        int first = 1;
        for (int number = 0; number < shapes.size(); number++) {
            Node node = shapes.get(number);
            text.write("o " + safe(node.name()) + "." + number + "\n");
            for (Primitive primitive : node.mesh()) {
                vertices(primitive, node.matrix(), text);
                text.write("usemtl " + materials.get(primitive.exportMaterial()) + "\n");
                for (int at = 0; at < primitive.indices().length; at++) {
                    int index = first + primitive.indices()[at];
                    text.write(
                            (at % 3 == 0 ? "f " : " ") + index + "/" + index + "/" + index + (at % 3 == 2 ? "\n" : ""));
                }
                first += primitive.vertexCount();
            }
        }
        text.flush();
    }

    private static void vertices(Primitive primitive, Matrix4f matrix, Writer text) throws IOException {
        Matrix3f turn = matrix.normal(new Matrix3f());
        for (int vertex = 0; vertex < primitive.vertexCount(); vertex++) {
            Vector3f position = matrix.transformPosition(primitive.vector(vertex, Primitive.POSITION));
            Vector3f normal =
                    turn.transform(primitive.vector(vertex, Primitive.NORMAL)).normalize();
            Vector3f st = primitive.vector(vertex, Primitive.TEXTURE);
            text.write(line("v", position.x, position.y, position.z));
            // OBJ counts rows from the bottom.
            text.write(line("vt", st.x, 1 - st.y));
            text.write(line("vn", normal.x, normal.y, normal.z));
        }
    }

    private static String line(String keyword, float... values) {
        var line = new StringBuilder(keyword);
        for (float value : values) {
            BigDecimal rounded = BigDecimal.valueOf(Math.round(PrimitiveBuilder.finite(value) * 1e6), 6);
            line.append(' ').append(rounded.stripTrailingZeros().toPlainString());
        }
        return line.append('\n').toString();
    }

    private String unique(String name) {
        String unique = safe(name);
        for (int copy = 2; !taken.add(Ascii.toLowerCase(unique)); copy++) {
            unique = safe(name) + "." + copy;
        }
        return unique;
    }

    /** A leading dash would be read as an option. */
    private static String safe(String name) {
        String safe = SAFE.negate().replaceFrom(name.substring(Math.max(0, name.length() - LONGEST_NAME)), '_');
        return safe.isEmpty() || safe.startsWith("-") ? "_" + safe : safe;
    }
}
