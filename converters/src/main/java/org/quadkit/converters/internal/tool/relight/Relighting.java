package org.quadkit.converters.internal.tool.relight;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.access.SourceAccess;
import org.quadkit.converters.internal.assembly.PackWriter;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.MapLights;
import org.quadkit.converters.internal.pack.content.Stamp;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.trace.bake.LightBaker;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/** The baking of traced light for one map. */
public final class Relighting {

    private final GameSource source;
    private final SceneOptions options;
    private final World world;
    private final LightBaker baker;
    private final Warnings warnings;
    private final Illumination lights;
    private final Supplier<LightBaker.Result> result;

    /** Loads the named map, or the source's only one. The source must stay open while this is used. */
    public Relighting(
            GameSource source, @Nullable String name, SceneOptions options, LightBaker baker, Warnings warnings)
            throws FormatException {
        SceneOptions bare = options.withModels(false);
        Scene scene = name == null ? source.load(bare) : source.load(name, bare);
        if (!scene.isMap()) {
            throw new FormatException(scene.name(), "is no map, and only a map can be relit");
        }
        this.source = source;
        this.options = options;
        this.baker = baker;
        this.warnings = warnings;
        world = SceneAccess.world(scene);
        lights = MapLights.of(world);
        MapLights.warnOfLack(world, warnings);
        result = Suppliers.memoize(() -> baker.bake(world, lights, true));
    }

    public Illumination lights() {
        return lights;
    }

    /** Bakes, the first time that it is called. */
    public LightBaker.Result result() {
        return result.get();
    }

    /** The content of a {@code .lit} file, which only a Quake map can have. */
    public byte[] lit() throws FormatException {
        Entry map = job().maps().get(0);
        if (!Games.of(map).engineRules().readsLitFiles()) {
            throw new FormatException(map.location(), "is no Quake map, so it takes no .lit; write a .qpk");
        }
        QuakeBsp bsp = QuakeBsp.read(map.location(), map.read(), Warnings.IGNORE);
        if (bsp.lighting().grey().count() == 0) {
            throw new FormatException(map.location(), "was compiled without light, so it has no samples to fill");
        }
        return LitWriter.of(bsp, result().world());
    }

    /** Writes a pack of the map alone, and leaves {@code out} open. */
    public void writePack(OutputStream out) throws IOException {
        PackWriter.Job job = job();
        Stamp stamp = job.provenance()
                .stamp(job.settings(), List.of(world.name()))
                .withRelit(new Stamp.Relit(baker.samples(), baker.bounces(), baker.seed()));
        PackWriter.Lighting lighting =
                (look, plain) -> (plain ? baker.bake(look, MapLights.of(look), false) : result()).world();
        PackWriter.write(job, lighting, stamp, out, (item, share) -> {}, warnings);
    }

    private PackWriter.Job job() throws FormatException {
        return SourceAccess.packing(source, List.of(world.name()), options);
    }
}
