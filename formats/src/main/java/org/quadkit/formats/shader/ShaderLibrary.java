package org.quadkit.formats.shader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.Heap;
import org.quadkit.formats.internal.SavedText;
import org.quadkit.formats.internal.TextLimit;

/** A game's shader scripts, with each name resolved to the definition that the engine would use. Immutable. */
public final class ShaderLibrary {
    // Estimates in bytes, by which a great many scripts are kept from filling the heap.
    private static final int HEAP_BYTES_PER_CHAR = 6;
    private static final int PARSING_HEAP_BYTES_PER_CHAR = 48;
    private static final int HEAP_BYTES_PER_SHADER = 256;

    private final List<ShaderScript> scripts;
    private final Map<String, Shader> winners = new LinkedHashMap<>();
    private final Map<String, Problem> refusals = new HashMap<>();

    private ShaderLibrary(List<ShaderScript> scripts) {
        this.scripts = List.copyOf(scripts);
        List<ShaderScript> strongestFirst = new ArrayList<>(Lists.reverse(this.scripts));
        strongestFirst.sort(Comparator.comparing(script -> script.refusal().isPresent()));
        for (ShaderScript script : strongestFirst) {
            script.shaders().forEach(shader -> winners.putIfAbsent(key(shader.name()), shader));
            script.refusal().ifPresent(refusal -> refusals.put(script.file(), refusal));
        }
    }

    /**
     * From scripts in the order in which the engine lists them. The last file that defines a name wins, and within it
     * the first definition. A file that the engine would ignore supplies only names that no other file defines.
     */
    public static ShaderLibrary of(List<ShaderScript> scripts) {
        return new ShaderLibrary(scripts);
    }

    /** Reads {@code scripts/*.shader}. It warns only of files that cannot be read; see {@link #warnAbout}. */
    public static ShaderLibrary load(SearchPath path, Warnings warnings) {
        List<ShaderScript> scripts = new ArrayList<>();
        long heap = 0;
        for (Entry entry : path.entries("scripts", ".shader")) {
            try {
                TextLimit.check(entry.location(), entry.size());
                Heap.require(
                        entry.location(),
                        "with those before it, the script",
                        heap + PARSING_HEAP_BYTES_PER_CHAR * entry.size());
                ShaderScript script = ShaderScript.read(entry.location(), entry.read());
                scripts.add(script);
                heap += HEAP_BYTES_PER_CHAR * entry.size()
                        + (long) HEAP_BYTES_PER_SHADER * script.shaders().size();
            } catch (FormatException e) {
                warnings.warn(entry.location(), Failures.without(entry.location(), e) + "; its shaders are left out");
            }
        }
        return of(scripts);
    }

    /** The files, in the engine's order. */
    public List<ShaderScript> scripts() {
        return scripts;
    }

    /** The winning definition of every name. */
    public List<Shader> shaders() {
        return List.copyOf(winners.values());
    }

    /** The shader for a name in a map or model, which may have an extension. */
    public Optional<Shader> find(String name) {
        String key = key(name);
        int dot = key.lastIndexOf('.');
        return Optional.ofNullable(winners.get(dot > key.lastIndexOf('/') ? key.substring(0, dot) : key));
    }

    /** Reports the faults of the shaders that something uses, and once each those of their files. */
    public void warnAbout(List<Shader> used, Warnings warnings) {
        Map<String, Problem> unreported = new HashMap<>(refusals);
        for (Shader shader : used.stream().distinct().toList()) {
            Problem refusal = unreported.remove(shader.file());
            if (refusal != null) {
                warnings.warn(shader.file(), "line " + refusal.line() + ": " + refusal.describe());
            }
            shader.problems().forEach(problem -> shader.warn(problem, warnings));
        }
    }

    private static String key(String name) {
        // Names from a map are raw, with one byte per char.
        boolean undecoded = CharMatcher.inRange('\u0001', '\u00ff').matchesAllOf(name);
        String decoded = undecoded ? SavedText.decode(name.getBytes(ISO_8859_1)) : name;
        return Ascii.toLowerCase(decoded).replace('\\', '/');
    }
}
