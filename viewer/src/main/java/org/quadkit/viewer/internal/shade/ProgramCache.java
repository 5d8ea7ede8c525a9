package org.quadkit.viewer.internal.shade;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.color.lightcache.LightCache;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.PaletteSwap;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.internal.geometry.Shape;

/** Each shape's program and light, made when the shape is first seen. Safe to share between threads. */
public final class ProgramCache {
    /** All that colours a shape. */
    record Finish(Program program, @Nullable SurfaceLight light) {}

    private final World world;
    private final SceneColors colors;
    private final ShadingOptions look;
    private final @Nullable AccumulationBuffer exposure;
    private final List<FogFunction> volumes;
    private final @Nullable FogFunction haze;
    private final @Nullable FogFunction skyHaze;
    private final FullbrightStage glow = new FullbrightStage();
    private final Map<ProgramKey, Supplier<Program>> programs = new ConcurrentHashMap<>();

    /** Any number of surfaces may share one large lightmap. */
    private final Map<Lightmap, LightCache> caches = new ConcurrentHashMap<>();

    private final AtomicReferenceArray<@Nullable Finish> finishes;

    public ProgramCache(
            World world,
            SceneColors colors,
            ShadingOptions look,
            @Nullable AccumulationBuffer exposure,
            int shapeCount) {
        this.exposure = exposure;
        this.world = world;
        this.colors = colors;
        this.look = look;
        volumes = world.fogVolumes().stream().map(FogFunction::of).toList();
        GlobalFog everywhere = world.haze();
        haze = everywhere == null ? null : FogFunction.of(everywhere);
        skyHaze = everywhere == null
                        || everywhere.skyOpacity() == 0
                        || look.effects().horizon()
                ? null
                : FogFunction.overSky(everywhere);
        finishes = new AtomicReferenceArray<>(shapeCount);
    }

    /** Builds the blend tables that the effects will ask for. */
    public void prepareTables() {
        if (look.indexed() && (look.effects().anisotropic() || look.effects().edgeAa())) {
            colors.maps().half();
        }
        if (look.indexed() && look.effects().edgeAa()) {
            colors.maps().quarter();
        }
    }

    /** Converts all that the shape needs but its lixels. */
    public void prepare(Shape shape) {
        if (shape.material().sky() == null) {
            of(shape);
        }
    }

    DeferredColorBuffer newUnsettled() {
        return new DeferredColorBuffer(colors, world.frameGain());
    }

    LightStyles styles() {
        return world.lightStyles();
    }

    int black() {
        return colors.maps().black();
    }

    Finish of(Shape shape) {
        Finish known = finishes.get(shape.id());
        if (known != null) {
            return known;
        }
        Finish made = make(shape);
        Finish earlier = finishes.compareAndExchange(shape.id(), null, made);
        return earlier != null ? earlier : made;
    }

    private Finish make(Shape shape) {
        Surface surface = shape.surface();
        Lightmap lightmap = surface.lightmap();
        SurfaceLight light = lightmap == null
                ? null
                : new SurfaceLight(lightmap, surface.mesh(), caches.computeIfAbsent(lightmap, this::newCache));
        ProgramKey.Light unmapped = shape.propLight() == null ? ProgramKey.Light.NONE : ProgramKey.Light.AT_VERTICES;
        ProgramKey.Light kind =
                light == null ? unmapped : light.isColored() ? ProgramKey.Light.COLORED : ProgramKey.Light.GREY;
        boolean traced = exposure != null && shape.material().takesLight();
        var recipe = new ProgramKey(
                shape.material(), traced ? ProgramKey.Light.TRACED : kind, mist(surface), !shape.isOpaque());
        Supplier<Program> program = programs.computeIfAbsent(recipe, key -> Suppliers.memoize(() -> compile(key)));
        return new Finish(program.get(), light);
    }

    private LightCache newCache(Lightmap lightmap) {
        var cache = new LightCache(lightmap, world.lightStyles(), colors.tints());
        colors.storedLight(lightmap).ifPresent(cache::restore);
        return cache;
    }

    private @Nullable FogFunction mist(Surface surface) {
        if (world.materials().get(surface.material()).sky() != null) {
            return skyHaze;
        }
        return surface.fogVolume() == Surface.NO_FOG ? haze : volumes.get(surface.fogVolume());
    }

    private Program compile(ProgramKey recipe) {
        Supplier<ProgramKey> separated = () -> new ProgramKey(
                glow.separate(PaletteSwap.unrolled(recipe.material())),
                recipe.light(),
                recipe.mist(),
                recipe.overlay());
        Optional<Program> tables = Optional.empty();
        if (look.indexed() && recipe.light() != ProgramKey.Light.TRACED) {
            boolean paletteKeepsGlow = colors.palette().unlit().length > 0
                    || recipe.material().textures().noneMatch(Texture::hasUnlit);
            tables = TableChain.compile(paletteKeepsGlow ? recipe : separated.get(), colors, look, world.frameGain());
        }
        return tables.orElseGet(() -> ColorChain.compile(separated.get(), colors, look, exposure));
    }
}
