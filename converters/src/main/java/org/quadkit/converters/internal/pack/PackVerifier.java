package org.quadkit.converters.internal.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.StoredColors;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.content.PackSettings;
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
    public int all() throws FormatException {
        List<Entry> files = pack.zip().entries();
        files.parallelStream()
                .forEach(file -> attempt(file.location(), () -> file.copyTo(OutputStream.nullOutputStream())));
        pack.maps().forEach(this::map);
        for (Node asset : pack.assets()) {
            asset(asset);
        }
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
        attempt(map.name(), () -> looks(map.name(), pack.input().json(map)));
    }

    private void asset(Node asset) throws FormatException {
        String name = asset.text("name");
        attempt(name, () -> {
            for (Node skin : pack.input().json(asset.at("file")).list("skins", skin -> skin)) {
                looks(name, skin);
            }
        });
    }

    private void looks(String name, Node owner) throws FormatException {
        Warnings lost = (file, message) -> faults.warnOfLoss(name, message);
        Set<String> seen = new HashSet<>();
        for (PackSettings.Look look : PackSettings.Look.values()) {
            if (seen.add(owner.text(look.key))) {
                Pack.Opened scene = pack.scene(owner, look, true, lost);
                if (decodes) {
                    scene.world().textures().parallel().forEach(texture -> decode(texture, scene.colors()));
                }
            }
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
