package org.quadkit.converters.internal.pack.v1;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import org.quadkit.converters.internal.color.QuantizerMethod;
import org.quadkit.converters.internal.geometry.collision.ClipTree;
import org.quadkit.converters.internal.pack.content.AssetKind;
import org.quadkit.converters.internal.pack.content.Variant;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ParticleSource;
import org.quadkit.converters.internal.scene.Surface;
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

    /** With the id of each game's profile. */
    public static final ImmutableBiMap<String, String> GAMES =
            ImmutableBiMap.of("quake", "quake", "quake2", "quake2", "quake3", "quake3", "halfLife", "halfLife");

    /** Version 1 has no word for a world of no game, and stores this one. */
    public static final String FOR_NO_GAME = "quake";

    public static final ImmutableBiMap<String, Variant> VARIANTS =
            ImmutableBiMap.of("full", Variant.FULL, "noModels", Variant.NO_MODELS, "plain", Variant.PLAIN);
    public static final ImmutableBiMap<String, AssetKind> ASSET_KINDS =
            ImmutableBiMap.of("model", AssetKind.MODEL, "player", AssetKind.PLAYER, "picture", AssetKind.PICTURE);
    static final ImmutableBiMap<String, QuantizerMethod> QUANTIZERS = ImmutableBiMap.of(
            "default", QuantizerMethod.BY_SOURCE,
            "fwq", QuantizerMethod.FOUR_WAY,
            "refined", QuantizerMethod.REFINED,
            "floyd-steinberg", QuantizerMethod.FLOYD_STEINBERG,
            "nearest", QuantizerMethod.NEAREST);

    /** By the code in a lightmap's record. */
    public static final ImmutableList<Lightmap.Overflow> OVERFLOWS =
            ImmutableList.of(Lightmap.Overflow.CLAMP, Lightmap.Overflow.KEEP_HUE);

    /** In the order of a sky box's textures: +x, -x, +y, -y, +z, -z. */
    public static final ImmutableList<CubeFace> SKY_FACES =
            ImmutableList.of(CubeFace.RIGHT, CubeFace.LEFT, CubeFace.BACK, CubeFace.FRONT, CubeFace.UP, CubeFace.DOWN);

    public static final Sentinel NO_FOG = new Sentinel(-1, Surface.NO_FOG);
    public static final Sentinel NO_STYLE = new Sentinel(Integer.MAX_VALUE, LightStyles.NO_STYLE);

    /** The codes that a collider's record begins with. */
    public static final int BRUSH = 0;

    public static final int HULL = 1;
    public static final int TRIANGLE = 2;

    private static final Sentinel EMPTY_CHILD = new Sentinel(-1, ClipTree.EMPTY);
    private static final Sentinel SOLID_CHILD = new Sentinel(-2, ClipTree.SOLID);

    /** From version 2. The usual mode has no word. */
    public static final ImmutableBiMap<String, Match.Mode> MODES = ImmutableBiMap.of(
            "single", Match.Mode.SINGLE, "coop", Match.Mode.COOP, "deathmatch", Match.Mode.DEATHMATCH);

    private Words() {}

    /** The child of a clip node, or a hull's root, as it is stored. */
    public static int storedClipChild(int child) {
        return child == SOLID_CHILD.scene() ? SOLID_CHILD.stored() : EMPTY_CHILD.toStored(child);
    }

    static int clipChild(int stored) {
        return stored == SOLID_CHILD.stored() ? SOLID_CHILD.scene() : EMPTY_CHILD.toScene(stored);
    }

    /** The stored word for {@code meaning}. What the scene has gained since version 1 is an error, not a missing key. */
    public static <T> String of(ImmutableBiMap<String, T> words, T meaning) {
        String word = words.inverse().get(meaning);
        if (word == null) {
            throw new IllegalArgumentException("a pack cannot hold " + meaning);
        }
        return word;
    }
}
