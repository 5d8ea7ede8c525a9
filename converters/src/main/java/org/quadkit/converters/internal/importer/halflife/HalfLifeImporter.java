package org.quadkit.converters.internal.importer.halflife;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.quadkit.converters.internal.importer.bsp.BrushEntities;
import org.quadkit.converters.internal.importer.bsp.HullCollision;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.bsp.Replacements;
import org.quadkit.converters.internal.importer.bsp.SlotTextures;
import org.quadkit.converters.internal.importer.bsp.SpawnPoints;
import org.quadkit.converters.internal.importer.bsp.Surfaces;
import org.quadkit.converters.internal.importer.bsp.WorldTree;
import org.quadkit.converters.internal.importer.common.GameRules;
import org.quadkit.converters.internal.importer.common.ParticleSources;
import org.quadkit.converters.internal.importer.common.PictureLoader;
import org.quadkit.converters.internal.importer.spawn.StylePatterns;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.image.Palette;

/** Makes a world of a Half-Life map, to look as it does in Xash3D FWGS. */
public final class HalfLifeImporter {
    private static final GameRules RULES = GameRules.HALF_LIFE;
    private static final float VALUE_PER_LETTER = 22;
    /** What a full light sample makes of a texture. The material doubles it, so the styles carry half of this. */
    private static final float OVERBRIGHT = 4 / 3f;
    /** Textures are painted for a gamma of 2, and shown for one of 2.5. */
    private static final double TEXTURE_GAMMA = 2 / 2.5;

    /** All up to this need a pattern, to be scaled with the others. */
    private static final int LAST_STYLE = 254;

    private static final int UNDERWATER_STYLE = 12;
    private static final String UNDERWATER = "mmnnmmnnnmmnn";

    private HalfLifeImporter() {}

    /** Reads {@code map}, and from {@code path} its WADs and sky. Plain, a wall is just texture times lightmap. */
    public static World load(String name, Entry map, SearchPath path, ImportOptions options, Warnings warnings)
            throws FormatException {
        QuakeBsp bsp = QuakeBsp.read(map.location(), map.read(), warnings);
        var assets = new MapAssets(map, path, warnings);
        boolean plain = options.plain();
        var textures = new SlotTextures(
                bsp,
                assets,
                Palette.quake(),
                plain ? IntUnaryOperator.identity() : HalfLifeImporter::brightened,
                new Replacements(assets, plain, PictureLoader.USUAL_TEXEL_BUDGET));
        List<BrushEntities.Placed> drawn =
                BrushEntities.drawn(bsp, entity -> BrushClassRules.isDrawn(entity, plain), assets);
        var surfaces = new Surfaces<>(bsp, drawn, new Materials(bsp, textures, assets), assets);
        textures.warnOfPlaceholders();
        LightStyles styles = new StylePatterns()
                .with(UNDERWATER_STYLE, UNDERWATER)
                .with(LAST_STYLE, "m")
                .patternedBy(bsp.entities())
                .switchedBy(bsp.entities())
                .at(VALUE_PER_LETTER * (plain ? 1 : OVERBRIGHT) / 2);
        CollisionWorld solids =
                HullCollision.of(bsp, RULES, drawn, BrushClassRules::isSolid, BrushClassRules::isPit, assets);
        Visibility visibility = WorldTree.of(bsp);
        World world = surfaces.world(name, visibility)
                .lightStyles(styles)
                .solids(solids)
                .spawns(SpawnPoints.of(bsp, visibility, RULES.eyeHeight(), assets))
                .emission(Emission.of(Emission.Game.HALF_LIFE))
                .build();
        return ParticleSources.addedTo(world, RULES);
    }

    private static int brightened(int channel) {
        return (int) (255 * StrictMath.pow(channel / 255.0, TEXTURE_GAMMA));
    }
}
