package org.quadkit.converters.internal.pack.write;

import static org.quadkit.converters.internal.pack.container.Json.kind;

import com.google.gson.JsonObject;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.v1.Words;
import org.quadkit.converters.internal.scene.Deform;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Wave;

/** Writes a material's deforms, and the tcGen and tcMods of its stages. */
final class MotionWriter {
    private MotionWriter() {}

    static JsonObject write(Wave wave) {
        return Json.object()
                .put("shape", Words.of(Words.SHAPES, wave.shape()))
                .put("base", wave.base())
                .put("amplitude", wave.amplitude())
                .put("phase", wave.phase())
                .put("frequency", wave.frequency())
                .build();
    }

    static JsonObject write(Deform deform) {
        if (deform instanceof Deform.Swell swell) {
            return kind("swell")
                    .put("wave", write(swell.wave()))
                    .put("turnsPerUnit", swell.turnsPerUnit())
                    .build();
        }
        if (deform instanceof Deform.Move move) {
            return kind("move")
                    .put("direction", move.direction())
                    .put("wave", write(move.wave()))
                    .build();
        }
        if (deform instanceof Deform.Bulge bulge) {
            return kind("bulge")
                    .put("width", bulge.width())
                    .put("height", bulge.height())
                    .put("speed", bulge.speed())
                    .build();
        }
        if (deform instanceof Deform.Normals normals) {
            return kind("normals")
                    .put("amplitude", normals.amplitude())
                    .put("frequency", normals.frequency())
                    .build();
        }
        return deform instanceof Deform.Sprite ? kind("sprite").build() : Json.last(deform, Deform.Beam.class, "beam");
    }

    static JsonObject write(TcGen tcGen) {
        if (tcGen instanceof TcGen.Projected projected) {
            return kind("projected")
                    .put("s", projected.s())
                    .put("t", projected.t())
                    .build();
        }
        if (tcGen instanceof TcGen.Dome dome) {
            return kind("dome").put("flattening", dome.flattening()).build();
        }
        if (tcGen instanceof TcGen.Environment) {
            return kind("environment").build();
        }
        return tcGen instanceof TcGen.Light ? kind("light").build() : Json.last(tcGen, TcGen.Base.class, "base");
    }

    static JsonObject write(TcMod tcMod) {
        if (tcMod instanceof TcMod.Transform m) {
            return kind("transform")
                    .put("ss", m.ss())
                    .put("st", m.st())
                    .put("ts", m.ts())
                    .put("tt", m.tt())
                    .put("s0", m.s0())
                    .put("t0", m.t0())
                    .build();
        }
        if (tcMod instanceof TcMod.Scroll scroll) {
            return kind("scroll")
                    .put("sPerSecond", scroll.sPerSecond())
                    .put("tPerSecond", scroll.tPerSecond())
                    .build();
        }
        if (tcMod instanceof TcMod.Rotate rotate) {
            return kind("rotate")
                    .put("degreesPerSecond", rotate.degreesPerSecond())
                    .build();
        }
        if (tcMod instanceof TcMod.Stretch stretch) {
            return kind("stretch").put("wave", write(stretch.wave())).build();
        }
        if (tcMod instanceof TcMod.Turbulence turbulence) {
            return kind("turbulence")
                    .put("amplitude", turbulence.amplitude())
                    .put("phase", turbulence.phase())
                    .put("frequency", turbulence.frequency())
                    .build();
        }
        var ripple = (TcMod.Ripple) tcMod;
        return kind("ripple")
                .put("amplitudeS", ripple.amplitudeS())
                .put("amplitudeT", ripple.amplitudeT())
                .put("turnsPerS", ripple.turnsPerS())
                .put("turnsPerT", ripple.turnsPerT())
                .put("turnsPerSecond", ripple.turnsPerSecond())
                .put("atVertices", ripple.atVertices() ? Boolean.TRUE : null)
                .build();
    }
}
