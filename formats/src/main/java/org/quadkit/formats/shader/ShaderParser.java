package org.quadkit.formats.shader;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.shader.Problem.Effect;
import org.quadkit.formats.shader.Shader.Cull;
import org.quadkit.formats.shader.Shader.Directive;
import org.quadkit.formats.shader.Shader.Flag;
import org.quadkit.formats.shader.Shader.FogParms;
import org.quadkit.formats.shader.Shader.SkyParms;

/** Reads one definition, from after its opening brace. */
final class ShaderParser {
    private static final int MAX_STAGES = 8;
    private static final int MAX_DEFORMATIONS = 3;
    private static final float DEFAULT_CLOUD_HEIGHT = 512;

    private final TokenCursor in;
    private final List<ShaderStage> stages = new ArrayList<>();
    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
    private final List<Deformation> deformations = new ArrayList<>();
    private final Set<String> surfaceParms = new LinkedHashSet<>();
    private final List<Directive> toolDirectives = new ArrayList<>();
    private Cull cull = Cull.FRONT;
    private float sort;
    private float clampTime;
    private @Nullable SkyParms sky;
    private @Nullable FogParms fog;

    ShaderParser(TokenCursor in) {
        this.in = in;
    }

    Shader parse(String file, Token name) {
        while (!in.atEnd() && !in.peek().closes() && !in.atDefinition()) {
            directive(in.next());
        }
        if (!in.atEnd() && in.peek().closes()) {
            in.next();
        } else {
            in.report(name.line(), "it has no closing brace", Effect.IGNORES_FILE);
        }
        if (stages.isEmpty() && sky == null && !surfaceParms.contains("fog")) {
            in.report(name.line(), "it has no stages", Effect.REJECTS_SHADER);
        }
        return new Shader(
                name.text(),
                file,
                name.line(),
                stages,
                cull,
                sort,
                flags,
                clampTime,
                deformations,
                Optional.ofNullable(sky),
                Optional.ofNullable(fog),
                surfaceParms,
                toolDirectives,
                in.takeProblems());
    }

    private void directive(Token token) {
        switch (token.keyword()) {
            case "{" ->
                in.addWithin(
                        stages, new StageParser(in).parse(token.line()), MAX_STAGES, "stages", Effect.REJECTS_SHADER);
            case "surfaceparm" -> surfaceParm();
            case "cull" -> cull();
            case "sort" -> sort();
            case "portal" -> sort = Sort.PORTAL.value;
            case "clamptime" -> clampTime = in.number();
            case "deformvertexes" -> deformation();
            case "skyparms" -> sky();
            case "fogparms" -> {
                fog = new FogParms(in.vector(), in.number());
                in.wholeLine();
            }
            case "light" -> toolDirectives.add(new Directive(token.line(), token.keyword(), in.rest()));
            default -> other(token);
        }
    }

    private void other(Token token) {
        String keyword = token.keyword();
        if (keyword.startsWith("q3map") || keyword.startsWith("qer") || keyword.equals("tesssize")) {
            toolDirectives.add(new Directive(token.line(), keyword, in.wholeLine()));
        } else {
            TokenCursor.named(keyword, Flag.values()).ifPresentOrElse(flags::add, in::skipUnknownDirective);
        }
    }

    private void surfaceParm() {
        String name = in.keyword();
        if (in.isComplete()) {
            surfaceParms.add(name);
        }
    }

    private void cull() {
        String word = in.keyword();
        switch (word) {
            case "none", "twosided", "disable" -> cull = Cull.NONE;
            case "back", "backside", "backsided" -> cull = Cull.BACK;
            // The manual's word for the default, which changes nothing in the engine.
            case "front" -> {}
            default -> in.unknownArgument(word);
        }
    }

    private void sort() {
        String word = in.keyword();
        sort = TokenCursor.named(word, Sort.values()).map(named -> named.value).orElse(TokenCursor.number(word));
    }

    private void sky() {
        String outer = in.word(Effect.TOLERATED);
        float height = in.number();
        String inner = in.word(Effect.TOLERATED);
        if (in.isComplete()) {
            sky = new SkyParms(box(outer), height == 0 ? DEFAULT_CLOUD_HEIGHT : height, box(inner));
        }
    }

    private static Optional<String> box(String name) {
        return name.equals("-") ? Optional.empty() : Optional.of(name);
    }

    private void deformation() {
        String kind = in.keyword();
        Deformation deformation = switch (kind) {
            case "wave" -> new Deformation.Wave(in.number(), in.periodicWave());
            case "move" -> new Deformation.Move(new Vec3(in.number(), in.number(), in.number()), in.periodicWave());
            case "bulge" -> new Deformation.Bulge(in.number(), in.number(), in.number());
            case "normal" -> new Deformation.Normal(in.number(), in.number());
            case "text0", "text1", "text2", "text3", "text4", "text5", "text6", "text7" ->
                new Deformation.Text(kind.charAt(kind.length() - 1) - '0');
            default -> in.choice(kind, Deformation.Named.values()).orElse(null);
        };
        // A wave that is cut short counts, with zeros for the rest.
        boolean hasWave = deformation instanceof Deformation.Wave || deformation instanceof Deformation.Move;
        if (deformation != null && (hasWave || in.isComplete())) {
            in.addWithin(deformations, deformation, MAX_DEFORMATIONS, "deforms", Effect.REJECTS_SHADER);
        }
    }
}
