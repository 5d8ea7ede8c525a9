package org.quadkit.converters.internal.pack.v1;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableMap;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ParticleSource;
import org.quadkit.converters.internal.scene.Wave;

/** The words and codes that version 1 stores, with what each stands for in today's scene. The stored side never changes. */
public final class Words {
    public static final ImmutableBiMap<String, ParticleSource.Kind> PARTICLES =
            ImmutableBiMap.of("flame", ParticleSource.Kind.FLAME, "teleporter", ParticleSource.Kind.TELEPORTER);
    public static final ImmutableBiMap<String, Model.Facing> FACINGS = ImmutableBiMap.of(
            "fixed", Model.Facing.FIXED,
            "screen", Model.Facing.SCREEN,
            "uprightToScreen", Model.Facing.UPRIGHT_TO_SCREEN,
            "uprightToEye", Model.Facing.UPRIGHT_TO_EYE);
    public static final ImmutableBiMap<String, AlphaTest> TESTS = ImmutableBiMap.of(
            "none", AlphaTest.NONE,
            "aboveZero", AlphaTest.ABOVE_ZERO,
            "belowHalf", AlphaTest.BELOW_HALF,
            "fromHalf", AlphaTest.FROM_HALF);
    public static final ImmutableBiMap<String, Material.Sides> SIDES =
            ImmutableBiMap.of("front", Material.Sides.FRONT, "back", Material.Sides.BACK, "both", Material.Sides.BOTH);
    public static final ImmutableBiMap<String, Material.FogRule> FOG_RULES =
            ImmutableBiMap.of("cover", Material.FogRule.COVER, "fade", Material.FogRule.FADE);
    public static final ImmutableBiMap<String, Material.Substance> SUBSTANCES = ImmutableBiMap.of(
            "solid",
            Material.Substance.SOLID,
            "water",
            Material.Substance.WATER,
            "lava",
            Material.Substance.LAVA,
            "sprite",
            Material.Substance.SPRITE);
    public static final ImmutableBiMap<String, Blend.Factor> FACTORS = ImmutableBiMap.of(
            "zero", Blend.Factor.ZERO,
            "one", Blend.Factor.ONE,
            "srcColor", Blend.Factor.SRC_COLOR,
            "oneMinusSrcColor", Blend.Factor.ONE_MINUS_SRC_COLOR,
            "dstColor", Blend.Factor.DST_COLOR,
            "oneMinusDstColor", Blend.Factor.ONE_MINUS_DST_COLOR,
            "srcAlpha", Blend.Factor.SRC_ALPHA,
            "oneMinusSrcAlpha", Blend.Factor.ONE_MINUS_SRC_ALPHA);
    public static final ImmutableBiMap<String, Wave.Shape> SHAPES = ImmutableBiMap.of(
            "sine", Wave.Shape.SINE,
            "triangle", Wave.Shape.TRIANGLE,
            "square", Wave.Shape.SQUARE,
            "sawtooth", Wave.Shape.SAWTOOTH,
            "inverseSawtooth", Wave.Shape.INVERSE_SAWTOOTH,
            "noise", Wave.Shape.NOISE);
    public static final ImmutableMap<String, String> GAMES =
            ImmutableMap.of("quake", "quake", "quake2", "quake2", "quake3", "quake3", "halfLife", "halfLife");

    /** Version 1 has no word for a world of no game, and stores this one. */
    public static final String FOR_NO_GAME = "quake";

    /** The codes that a collider's record begins with. */
    public static final int BRUSH = 0;

    public static final int HULL = 1;
    public static final int TRIANGLE = 2;

    private Words() {}
}
