package org.quadkit.converters.internal.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.StoredColors;
import org.quadkit.converters.internal.pack.content.PackedAsset;
import org.quadkit.converters.internal.pack.content.PackedScene;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.Failures;

/** Opens what a pack holds, to find out whether it is whole. Each fault is told as the loss of a file. */
public final class PackVerifier {
    private final Pack pack;
    private final boolean decodes;
    private final Warnings faults;

    /** With {@code decodes}, every picture is unpacked too. */
    public PackVerifier(Pack pack, boolean decodes, Warnings faults) {
        this.pack = pack;
        this.decodes = decodes;
        this.faults = faults;
    }

    /** Every file against its checksum, and every scene. Returns the number of files. */
    public int all() {
        List<Entry> files = pack.zip().entries();
        files.parallelStream()
                .forEach(file -> attempt(file.location(), () -> file.copyTo(OutputStream.nullOutputStream())));
        pack.maps().forEach(this::map);
        pack.assets().forEach(this::asset);
        return files.size();
    }

    /** The scenes of one map or asset. Returns whether it is a map. */
    public boolean one(String name) throws FormatException {
        Optional<Entry> map = MapNames.find(pack.maps(), name);
        if (map.isPresent()) {
            map(map.get());
        } else {
            asset(pack.findAsset(name).orElseThrow(() -> pack.nothingNamed(name)));
        }
        return map.isPresent();
    }

    private interface Step {
        void run() throws IOException;
    }

    private void map(Entry map) {
        attempt(map.name(), () -> pack.reader().forEachScene(map, lossOf(map.name()), this::verify));
    }

    private void asset(PackedAsset asset) {
        attempt(asset.name(), () -> asset.forEachScene(lossOf(asset.name()), this::verify));
    }

    private Warnings lossOf(String name) {
        return (file, message) -> faults.warnOfLoss(name, message);
    }

    private void verify(PackedScene scene) {
        if (decodes) {
            scene.world().textures().parallel().forEach(texture -> decode(texture, scene.colors()));
        }
    }

    private static void decode(Texture texture, @Nullable StoredColors colors) {
        // Each warns if it is damaged.
        texture.argb();
        for (AlphaTest test : AlphaTest.values()) {
            if (colors != null) {
                var unused = colors.textures().apply(texture, test);
            }
        }
    }

    private void attempt(String what, Step step) {
        try {
            step.run();
        } catch (IOException e) {
            faults.warnOfLoss(what, Failures.without(what, Failures.of(what, "cannot be read", e)));
        }
    }
}
