package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;

/** Finds the textures of a map that only slivers have. Lacking one of those is no error. */
final class Slivers {
    private static final Comparator<FaceExtent> PROMINENCE =
            Comparator.comparing((FaceExtent face) -> !face.isSliver()).thenComparingDouble(FaceExtent::area);

    private final Map<String, FaceExtent> mostProminent = new HashMap<>();

    void add(String texture, FaceExtent face) {
        mostProminent.merge(texture, face, BinaryOperator.maxBy(PROMINENCE));
    }

    boolean aloneHave(String texture) {
        FaceExtent face = mostProminent.get(texture);
        return face != null && face.isSliver();
    }

    /** Reports that the {@code file} of a texture is missing, at the largest face that has it. */
    void reportMissing(String texture, String file, Need need, Findings findings) {
        FaceExtent face = mostProminent.get(texture);
        findings.add(
                need.atMost(WARNING),
                Finding.Kind.MISSING_TEXTURE,
                file,
                "not found; only slivers have it",
                face == null ? null : face.center());
    }
}
