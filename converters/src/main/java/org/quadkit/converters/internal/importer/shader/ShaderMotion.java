package org.quadkit.converters.internal.importer.shader;

import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Deform;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Wave;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.shader.Deformation;
import org.quadkit.formats.shader.ShaderStage.Modifier;
import org.quadkit.formats.shader.Waveform;

/** A script's waves, texture movements and deformations in the scene's terms. */
final class ShaderMotion {
    /** What the engine takes where a wave's spread is 0. */
    private static final float TURNS_PER_UNIT_WITHOUT_SPREAD = 100;

    private ShaderMotion() {}

    static Vector3fc vector(Vec3 triple) {
        return new Vector3f(triple.x(), triple.y(), triple.z());
    }

    static Wave wave(Waveform wave) {
        Wave.Shape shape = switch (wave.function()) {
            case SIN -> Wave.Shape.SINE;
            case TRIANGLE -> Wave.Shape.TRIANGLE;
            case SQUARE -> Wave.Shape.SQUARE;
            case SAWTOOTH -> Wave.Shape.SAWTOOTH;
            case INVERSE_SAWTOOTH -> Wave.Shape.INVERSE_SAWTOOTH;
            case NOISE -> Wave.Shape.NOISE;
        };
        return new Wave(shape, wave.base(), wave.amplitude(), wave.phase(), wave.frequency());
    }

    /** Nothing for {@code entityTranslate}, which only game code drives. */
    static Optional<TcMod> tcMod(Modifier modifier) {
        if (modifier instanceof Modifier.Scroll scroll) {
            return Optional.of(new TcMod.Scroll(scroll.s(), scroll.t()));
        } else if (modifier instanceof Modifier.Scale scale) {
            return Optional.of(TcMod.Transform.scale(scale.s(), scale.t()));
        } else if (modifier instanceof Modifier.Rotate rotate) {
            return Optional.of(new TcMod.Rotate(rotate.degreesPerSecond()));
        } else if (modifier instanceof Modifier.Stretch stretch) {
            return Optional.of(new TcMod.Stretch(wave(stretch.wave())));
        } else if (modifier instanceof Modifier.Transform map) {
            return Optional.of(new TcMod.Transform(map.ss(), map.st(), map.ts(), map.tt(), map.s0(), map.t0()));
        } else if (modifier instanceof Modifier.Turb turb) {
            return Optional.of(new TcMod.Turbulence(turb.amplitude(), turb.phase(), turb.frequency()));
        }
        return Optional.empty();
    }

    /** Nothing for shadows and text, which only game code drives. */
    static Optional<Deform> deform(Deformation deformation) {
        if (deformation instanceof Deformation.Wave swell) {
            return Optional.of(new Deform.Swell(wave(swell.wave()), turnsPerUnit(swell)));
        } else if (deformation instanceof Deformation.Move move) {
            return Optional.of(new Deform.Move(vector(move.direction()), wave(move.wave())));
        } else if (deformation instanceof Deformation.Bulge bulge) {
            return Optional.of(new Deform.Bulge(bulge.width(), bulge.height(), bulge.speed()));
        } else if (deformation instanceof Deformation.Normal normal) {
            return Optional.of(new Deform.Normals(normal.amplitude(), normal.frequency()));
        } else if (deformation == Deformation.Named.AUTOSPRITE) {
            return Optional.of(new Deform.Sprite());
        } else if (deformation == Deformation.Named.AUTOSPRITE2) {
            return Optional.of(new Deform.Beam());
        }
        return Optional.empty();
    }

    private static float turnsPerUnit(Deformation.Wave swell) {
        if (swell.wave().frequency() == 0) {
            return 0;
        }
        return Float.isFinite(1 / swell.spread()) ? 1 / swell.spread() : TURNS_PER_UNIT_WITHOUT_SPREAD;
    }
}
