package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.NOTE;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quadkit.formats.shader.Problem;
import org.quadkit.formats.shader.Shader;
import org.quadkit.formats.shader.ShaderLibrary;
import org.quadkit.formats.shader.ShaderScript;
import org.quadkit.formats.shader.ShaderStage;

/** Follows Quake III's shader names to scripts and pictures. Thread-safe. */
final class ShaderCheck {
    private final AssetLookup assets;
    private final Findings findings;
    private final Supplier<ShaderLibrary> library;

    ShaderCheck(AssetLookup assets) {
        this.assets = assets;
        this.findings = assets.findings();
        this.library = Suppliers.memoize(() -> ShaderLibrary.load(assets.files(), findings));
    }

    /** Whether there is a shader or a picture of this name. */
    boolean exists(String name) {
        return library.get().find(name).isPresent() || assets.findPicture(name).isPresent();
    }

    /** Needs a shader of this name, or else a picture. */
    void need(Need need, Finding.Kind ifMissing, String name) {
        Optional<Shader> shader = library.get().find(name);
        if (shader.isEmpty()) {
            assets.picture(need, ifMissing, name);
            return;
        }
        // The engine falls back on a picture of the shader's name when it has dropped the script.
        Need ofScript = assets.findPicture(name).isPresent() ? need.atMost(WARNING) : need;
        scriptsIn(shader.get().file()::equals).forEach(script -> refusal(ofScript.through("shader " + name), script));
        follow(need, shader.get());
    }

    /** Checks every definition in the chosen scripts, whether a map uses it or not. */
    void scripts(Predicate<String> chosen, Finding.Severity severity) {
        for (ShaderScript script : scriptsIn(chosen).toList()) {
            refusal(Need.nobody(severity == NOTE ? WARNING : severity), script);
            for (Shader shader : script.shaders()) {
                Shader winner = library.get().find(shader.name() + ".tga").orElse(shader);
                if (winner.equals(shader)) {
                    follow(Need.nobody(severity), shader);
                } else {
                    findings.add(
                            Need.nobody(NOTE),
                            Finding.Kind.SHADOWED_SHADER,
                            shader.name(),
                            place(shader, shader.line()) + " loses to " + place(winner, winner.line()));
                }
            }
        }
    }

    private Stream<ShaderScript> scriptsIn(Predicate<String> chosen) {
        return library.get().scripts().stream().filter(script -> chosen.test(script.file()));
    }

    private void refusal(Need need, ShaderScript script) {
        Problem refusal = script.refusal().orElse(null);
        if (refusal != null) {
            findings.add(
                    need,
                    Finding.Kind.REJECTED_SHADER,
                    script.file(),
                    "line " + refusal.line() + ": " + refusal.describe());
        }
    }

    private void follow(Need need, Shader shader) {
        for (Problem problem : shader.problems()) {
            boolean tolerated = problem.effect() == Problem.Effect.TOLERATED;
            findings.add(
                    tolerated ? need.atMost(NOTE) : need,
                    tolerated ? Finding.Kind.SHADER_FAULT : Finding.Kind.REJECTED_SHADER,
                    shader.name(),
                    place(shader, problem.line()) + ": " + problem.describe());
        }
        Need byShader = need.through("shader " + shader.name());
        for (ShaderStage stage : shader.stages()) {
            if (stage.source() instanceof ShaderStage.Source.Images images) {
                images.names().forEach(name -> stageImage(byShader, name));
            } else if (stage.source() instanceof ShaderStage.Source.Video video) {
                String file = video.name().equals(AssetLookup.fileName(video.name()))
                        ? "video/" + video.name()
                        : video.name();
                if (assets.files().find(file).isEmpty()) {
                    findings.missing(byShader.atMost(WARNING), Finding.Kind.MISSING_TEXTURE, file);
                }
            }
        }
        String box = shader.sky().flatMap(Shader.SkyParms::outerBox).orElse(null);
        if (box != null) {
            // Without its first side the engine draws no box, which leaves a hole only if there are no clouds.
            boolean cloudsAlone = !shader.stages().isEmpty()
                    && assets.findPicture(box + "_rt").isEmpty();
            assets.skyBox(cloudsAlone ? byShader.atMost(NOTE) : byShader, box + "_");
        }
    }

    /** Names that begin with a star are the engine's own pictures. */
    private void stageImage(Need need, String name) {
        if (!name.startsWith("*")) {
            assets.picture(need, Finding.Kind.MISSING_TEXTURE, name);
        }
    }

    private static String place(Shader shader, int line) {
        return AssetLookup.fileName(shader.file()) + " line " + line;
    }
}
