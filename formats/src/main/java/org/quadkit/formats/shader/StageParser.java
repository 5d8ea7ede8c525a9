package org.quadkit.formats.shader;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.shader.Problem.Effect;
import org.quadkit.formats.shader.ShaderStage.Alpha;
import org.quadkit.formats.shader.ShaderStage.AlphaFunc;
import org.quadkit.formats.shader.ShaderStage.Color;
import org.quadkit.formats.shader.ShaderStage.Coordinates;
import org.quadkit.formats.shader.ShaderStage.Factor;
import org.quadkit.formats.shader.ShaderStage.Modifier;
import org.quadkit.formats.shader.ShaderStage.Source;

/** Reads one stage, from after its opening brace. */
final class StageParser {
    private static final int MAX_MODIFIERS = 4;
    private static final int MAX_FRAMES = 8;
    private static final float DEFAULT_PORTAL_RANGE = 256;
    private static final Set<Factor> SOURCE_FACTORS =
            EnumSet.complementOf(EnumSet.of(Factor.SRC_COLOR, Factor.ONE_MINUS_SRC_COLOR));
    private static final Set<Factor> DESTINATION_FACTORS =
            EnumSet.complementOf(EnumSet.of(Factor.DST_COLOR, Factor.ONE_MINUS_DST_COLOR, Factor.SRC_ALPHA_SATURATE));

    private final TokenCursor in;
    private final List<Modifier> modifiers = new ArrayList<>();
    private Source source = Source.Named.NONE;
    private Factor sourceFactor = Factor.ONE;
    private Factor destinationFactor = Factor.ZERO;
    private @Nullable Color color;
    private Alpha alpha = Alpha.Named.IDENTITY;
    private @Nullable Coordinates coordinates;
    private AlphaFunc alphaFunc = AlphaFunc.NONE;
    private boolean modifiersEnded;
    private boolean depthEqual;
    private boolean depthWrite;
    private boolean detail;

    StageParser(TokenCursor in) {
        this.in = in;
    }

    ShaderStage parse(int line) {
        while (!in.atEnd() && !in.peek().isBrace() && !in.atDefinition()) {
            directive(in.next().keyword());
        }
        if (!in.atEnd() && in.peek().closes()) {
            in.next();
        } else {
            in.report(line, "the stage has no closing brace", Effect.REJECTS_SHADER);
        }
        if (source == Source.Named.NONE) {
            in.report(line, "the stage has no image, so it and those after it are not drawn", Effect.TOLERATED);
        }
        boolean dimmed = sourceFactor == Factor.ONE || sourceFactor == Factor.SRC_ALPHA;
        Color defaultColor = dimmed ? Color.Named.IDENTITY_LIGHTING : Color.Named.IDENTITY;
        Coordinates defaultCoordinates =
                source == Source.Named.LIGHTMAP ? Coordinates.Named.LIGHTMAP : Coordinates.Named.BASE;
        return new ShaderStage(
                line,
                source,
                sourceFactor,
                destinationFactor,
                color == null ? defaultColor : color,
                alpha,
                coordinates == null ? defaultCoordinates : coordinates,
                modifiers,
                alphaFunc,
                depthEqual,
                depthWrite || (sourceFactor == Factor.ONE && destinationFactor == Factor.ZERO),
                detail);
    }

    private void directive(String keyword) {
        switch (keyword) {
            case "map" -> map(false);
            case "clampmap" -> map(true);
            case "animmap" -> animation();
            case "videomap" -> source = new Source.Video(in.word(Effect.REJECTS_SHADER));
            case "blendfunc" -> blend();
            case "rgbgen" -> color();
            case "alphagen" -> alpha();
            case "tcgen", "texgen" -> coordinates();
            case "tcmod" -> modifier();
            case "alphafunc" ->
                alphaFunc = in.choice(in.word(Effect.REJECTS_SHADER), AlphaFunc.values())
                        .orElse(AlphaFunc.NONE);
            case "depthfunc" -> depthFunc();
            case "depthwrite" -> depthWrite = true;
            case "detail" -> detail = true;
            default -> in.skipUnknownDirective();
        }
    }

    private void map(boolean clamped) {
        String name = in.word(Effect.REJECTS_SHADER);
        source = switch (Ascii.toLowerCase(name)) {
            case "" -> Source.Named.NONE;
            case "$lightmap" -> Source.Named.LIGHTMAP;
            // The second is the engine's own name for that image.
            case "$whiteimage", "*white" -> Source.Named.WHITE;
            default -> new Source.Images(List.of(name), 0, clamped);
        };
        if (clamped && name.startsWith("$")) {
            in.report("clampMap takes only files", Effect.REJECTS_SHADER);
        }
    }

    private void animation() {
        float perSecond = TokenCursor.number(in.word(Effect.REJECTS_SHADER));
        List<String> names = new ArrayList<>();
        in.wholeLine().forEach(name -> in.addWithin(names, name, MAX_FRAMES, "frames", Effect.TOLERATED));
        if (!names.isEmpty()) {
            source = new Source.Images(names, perSecond, false);
        }
    }

    private void blend() {
        String first = in.keyword();
        switch (first) {
            case "" -> {}
            case "add" -> blend(Factor.ONE, Factor.ONE);
            case "filter" -> blend(Factor.DST_COLOR, Factor.ZERO);
            case "blend" -> blend(Factor.SRC_ALPHA, Factor.ONE_MINUS_SRC_ALPHA);
            default -> blend(factor(first, SOURCE_FACTORS), factor(in.word(Effect.ABORTS_MAP), DESTINATION_FACTORS));
        }
    }

    private void blend(Factor newSource, Factor newDestination) {
        sourceFactor = newSource;
        destinationFactor = newDestination;
    }

    private Factor factor(String word, Set<Factor> allowed) {
        for (Factor factor : allowed) {
            if (Ascii.equalsIgnoreCase(word, "GL_" + factor)) {
                return factor;
            }
        }
        in.unknownArgument(word);
        return Factor.ONE;
    }

    private void color() {
        String kind = in.keyword();
        switch (kind) {
            case "wave" -> color = new Color.Wave(in.wave());
            case "const" -> color = new Color.Constant(in.vector());
            default -> in.choice(kind, Color.Named.values()).ifPresent(named -> color = named);
        }
        if (kind.equals("vertex") && alpha == Alpha.Named.IDENTITY) {
            alpha = Alpha.Named.VERTEX;
        }
    }

    private void alpha() {
        String kind = in.keyword();
        switch (kind) {
            case "wave" -> alpha = new Alpha.Wave(in.periodicWave());
            case "const" -> alpha = new Alpha.Constant(in.number());
            case "portal" -> alpha = new Alpha.Portal(in.hasArgument() ? in.number() : DEFAULT_PORTAL_RANGE);
            default -> in.choice(kind, Alpha.Named.values()).ifPresent(named -> alpha = named);
        }
    }

    private void coordinates() {
        String kind = in.keyword();
        switch (kind) {
            case "vector" -> coordinates = new Coordinates.Vectors(in.vector(), in.vector());
            case "texture" -> coordinates = Coordinates.Named.BASE;
            default -> in.choice(kind, Coordinates.Named.values()).ifPresent(named -> coordinates = named);
        }
    }

    private void modifier() {
        String kind = in.keyword();
        Modifier modifier = switch (kind) {
            case "scroll" -> new Modifier.Scroll(in.number(), in.number());
            case "scale" -> new Modifier.Scale(in.number(), in.number());
            case "rotate" -> new Modifier.Rotate(in.number());
            case "stretch" -> new Modifier.Stretch(in.periodicWave());
            case "turb" -> new Modifier.Turb(in.number(), in.number(), in.number(), in.number());
            case "transform" ->
                new Modifier.Transform(in.number(), in.number(), in.number(), in.number(), in.number(), in.number());
            case "entitytranslate" -> new Modifier.EntityTranslate();
            default -> {
                in.unknownArgument(kind);
                yield null;
            }
        };
        // The engine applies none after one that it could not read.
        modifiersEnded |= modifier == null || !in.isComplete();
        if (modifier != null && !modifiersEnded) {
            in.addWithin(modifiers, modifier, MAX_MODIFIERS, "tcMods", Effect.ABORTS_MAP);
        }
        in.wholeLine();
    }

    private void depthFunc() {
        String word = in.word(Effect.REJECTS_SHADER);
        switch (Ascii.toLowerCase(word)) {
            case "equal" -> depthEqual = true;
            case "lequal" -> depthEqual = false;
            default -> in.unknownArgument(word);
        }
    }
}
