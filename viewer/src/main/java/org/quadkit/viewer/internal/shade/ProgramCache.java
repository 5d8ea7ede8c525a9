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
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.PaletteSwap;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.internal.geometry.Shape;

/** Each shape's program and light, made when the shape is first seen. Safe to share between threads. */
public final class ProgramCache {
    /** Everything needed to shade a shape. */
    record ShapeShading(Program program, @Nullable SurfaceLight light) {}

    private final World world;
    private final SceneColors colors;
    private final ShadingOptions options;
    private final @Nullable AccumulationBuffer accumulation;
    private final List<FogFunction> volumes;
    private final Supplier<List<FogFunction>> skyVolumes;
    private final @Nullable FogFunction globalFog;
    private final @Nullable FogFunction skyFog;
    private final FullbrightStage fullbrights = new FullbrightStage();
    private final Map<ProgramKey, Supplier<Program>> programs = new ConcurrentHashMap<>();

    /** Any number of surfaces may share one large lightmap. */
    private final Map<Lightmap, LightCache> caches = new ConcurrentHashMap<>();

    private final AtomicReferenceArray<@Nullable ShapeShading> byShape;

    /** For the shapes that states add. */
    private final Map<Integer, ShapeShading> byLaterShape = new ConcurrentHashMap<>();

    public ProgramCache(
            World world,
            SceneColors colors,
            ShadingOptions options,
            @Nullable AccumulationBuffer accumulation,
            int shapeCount) {
        this.accumulation = accumulation;
        this.world = world;
        this.colors = colors;
        this.options = options;
        volumes = world.fogVolumes().stream().map(FogFunction::of).toList();
        skyVolumes = Suppliers.memoize(() -> {
            Bounds all = world.staticSurfaces()
                    .map(placed -> placed.surface().mesh().bounds())
                    .reduce(Bounds.EMPTY, Bounds::union);
            return world.fogVolumes().stream()
                    .map(volume -> FogFunction.overSky(volume, all))
                    .toList();
        });
        GlobalFog worldFog = world.globalFog();
        globalFog = worldFog == null ? null : FogFunction.of(worldFog);
        skyFog = worldFog == null
                        || worldFog.skyOpacity() == 0
                        || options.effects().horizon()
                ? null
                : FogFunction.overSky(worldFog);
        byShape = new AtomicReferenceArray<>(shapeCount);
    }

    /** Takes over the lighting caches of one for the same world in another fog. */
    public void keepLightOf(ProgramCache other) {
        caches.putAll(other.caches);
    }

    /** Builds the blend tables that the effects will ask for. */
    public void prepareTables() {
        if (options.indexed() && options.effects().anisotropic()) {
            colors.maps().half();
        }
    }

    /**
     * Compiles the shape's program and converts its textures ahead of drawing. Its lixels are still built on demand.
     */
    public void prepare(Shape shape) {
        if (shape.material().sky() == null) {
            of(shape);
        }
    }

    DeferredColorBuffer newDeferredColors() {
        return new DeferredColorBuffer(colors, world.frameGain());
    }

    int black() {
        return options.indexed() ? colors.maps().black() : 0;
    }

    ShapeShading of(Shape shape) {
        if (shape.id() >= byShape.length()) {
            ShapeShading later = byLaterShape.get(shape.id());
            return later != null ? later : byLaterShape.computeIfAbsent(shape.id(), id -> makeOnMiss(shape));
        }
        ShapeShading known = byShape.get(shape.id());
        if (known != null) {
            return known;
        }
        ShapeShading made = makeOnMiss(shape);
        ShapeShading earlier = byShape.compareAndExchange(shape.id(), null, made);
        return earlier != null ? earlier : made;
    }

    private ShapeShading makeOnMiss(Shape shape) {
        Surface surface = shape.surface();
        Lightmap lightmap = surface.lightmap();
        SurfaceLight light = lightmap == null
                ? null
                : new SurfaceLight(lightmap, surface.mesh(), caches.computeIfAbsent(lightmap, this::newCache));
        ProgramKey.Light unmapped = shape.modelLight() == null ? ProgramKey.Light.NONE : ProgramKey.Light.AT_VERTICES;
        ProgramKey.Light kind =
                light == null ? unmapped : light.isColored() ? ProgramKey.Light.COLORED : ProgramKey.Light.GREY;
        boolean traced = accumulation != null && shape.material().takesLight();
        var key = new ProgramKey(
                shape.material(), traced ? ProgramKey.Light.TRACED : kind, fog(surface), !shape.isOpaque());
        Supplier<Program> program = programs.computeIfAbsent(key, absent -> Suppliers.memoize(() -> compile(absent)));
        return new ShapeShading(program.get(), light);
    }

    private LightCache newCache(Lightmap lightmap) {
        var cache = new LightCache(lightmap, colors::tints);
        if (options.indexed()) {
            colors.storedLight(lightmap).ifPresent(stored -> cache.restore(stored, world.lightStyles()));
        }
        return cache;
    }

    private @Nullable FogFunction fog(Surface surface) {
        if (surface.material() < world.materials().size()
                && world.materials().get(surface.material()).sky() != null) {
            return surface.fogVolume() == Surface.NO_FOG
                    ? skyFog
                    : skyVolumes.get().get(surface.fogVolume());
        }
        return surface.fogVolume() == Surface.NO_FOG ? globalFog : volumes.get(surface.fogVolume());
    }

    private Program compile(ProgramKey key) {
        Supplier<ProgramKey> separated = () -> new ProgramKey(
                fullbrights.separate(PaletteSwap.unrolled(key.material())), key.light(), key.fog(), key.overlay());
        Optional<Program> tables = Optional.empty();
        if (options.indexed() && key.light() != ProgramKey.Light.TRACED) {
            boolean paletteHasFullbrights = colors.palette().unlit().length > 0
                    || key.material().textures().noneMatch(Texture::hasUnlit);
            tables = TableChain.compile(
                    paletteHasFullbrights ? key : separated.get(), colors, options, world.frameGain());
        }
        return tables.orElseGet(() -> {
            Program chain = ColorChain.compile(key, separated, colors, options, accumulation);
            return new Program(
                    List.of(UnlitQuadricolors.orElse(chain::run, key, colors, options, world.frameGain())),
                    colorFastPath(key));
        });
    }

    private SpanPainter.@Nullable Plan colorFastPath(ProgramKey key) {
        var plan = new TablePlan(key, options.effects(), world.frameGain());
        boolean isMapped = key.light() == ProgramKey.Light.GREY || key.light() == ProgramKey.Light.COLORED;
        FogFunction fog = key.coveringFog();
        if (options.indexed()
                || !options.dithers()
                || !isMapped
                || !plan.isOpaqueTwoStage()
                || !plan.startsWithTextureTimesLight()
                || !plan.fades.isEmpty()
                || (fog != null && !fog.isExponential())) {
            return null;
        }
        Stage base = plan.stages.get(0);
        Paint.Frames frames = (Paint.Frames) base.paint();
        if (base.tcGen() instanceof TcGen.Dome
                || base.tcMods().stream().anyMatch(mod -> mod instanceof TcMod.Ripple ripple && !ripple.atVertices())
                || (options.effects().frameBlend() && frames.textures().size() > 1)
                || !frames.textures().stream().allMatch(Texture::tiles)
                || !key.material().deforms().isEmpty()) {
            return null;
        }
        return new ColorSpanPainter.Setup(
                base,
                frames.textures().stream()
                        .map(texture -> colors.textureToLight(texture, options.dims()))
                        .toList(),
                plan.stages.get(1).blend().equals(Blend.MULTIPLY_TWICE) ? 2 : 1,
                options.effects(),
                fog);
    }
}
