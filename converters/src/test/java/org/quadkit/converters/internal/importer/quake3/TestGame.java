package org.quadkit.converters.internal.importer.quake3;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;

/** A game folder that tests fill, and the warnings of its imports. */
public final class TestGame {
    public final List<String> warnings = new ArrayList<>();
    private final Path folder;

    public TestGame(Path folder) {
        this.folder = folder;
    }

    public TestGame file(String name, String content) throws IOException {
        TestArchives.folder(folder, name, content);
        return this;
    }

    /** Semicolons stand for line ends. */
    public TestGame script(String text) throws IOException {
        return file("scripts/t.shader", text.replace(';', '\n'));
    }

    /** A TGA of one colour. */
    public TestGame picture(String name, int width, int height, int argb) throws IOException {
        ByteBuffer tga = ByteBuffer.allocate(18 + 4 * width * height).order(ByteOrder.LITTLE_ENDIAN);
        tga.put(2, (byte) 2)
                .position(12)
                .putShort((short) width)
                .putShort((short) height)
                .putShort((short) 32);
        while (tga.hasRemaining()) {
            tga.putInt(argb);
        }
        return file(name, new String(tga.array(), ISO_8859_1));
    }

    public World load(Quake3MapBuilder map) throws IOException {
        return load(map.build());
    }

    public World load(byte[] map) throws IOException {
        file("maps/t.bsp", new String(map, ISO_8859_1));
        try (SearchPath path = open()) {
            return Quake3Importer.load(
                            "t",
                            path.find("maps/t.bsp").orElseThrow(),
                            path,
                            ImportOptions.DEFAULT,
                            (file, message) -> warnings.add(message))
                    .world();
        }
    }

    public SearchPath open() throws IOException {
        return SearchPath.open(folder, Warnings.IGNORE);
    }
}
