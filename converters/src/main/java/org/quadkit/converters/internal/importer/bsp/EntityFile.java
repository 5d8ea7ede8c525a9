package org.quadkit.converters.internal.importer.bsp;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.entity.Entities;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** The {@code .ent} file beside a map of Quake, Quake II or Half-Life, whose entities replace the map's own. */
public final class EntityFile {
    private static final int CCITT_POLYNOMIAL = 0x1021;

    private EntityFile() {}

    /** Reads a map of any game, with the entities that its engine would take. */
    public static GameMap readMap(Entry map, SearchPath path, Warnings warnings) throws FormatException {
        byte[] content = map.read();
        GameMap read = GameMap.read(map.location(), content, warnings);
        var assets = new MapAssets(map, path, warnings);
        if (read instanceof GameMap.Quake quake) {
            return new GameMap.Quake(replaced(quake.bsp(), content, assets));
        }
        return read instanceof GameMap.Quake2 quake2
                ? new GameMap.Quake2(replaced(quake2.bsp(), content, assets))
                : read;
    }

    public static QuakeBsp readQuake(Entry map, SearchPath path, Warnings warnings) throws FormatException {
        byte[] content = map.read();
        return replaced(QuakeBsp.read(map.location(), content, warnings), content, new MapAssets(map, path, warnings));
    }

    public static Quake2Bsp readQuake2(Entry map, SearchPath path, Warnings warnings) throws FormatException {
        byte[] content = map.read();
        return replaced(Quake2Bsp.read(map.location(), content, warnings), content, new MapAssets(map, path, warnings));
    }

    private static QuakeBsp replaced(QuakeBsp bsp, byte[] content, MapAssets assets) {
        Optional<Entry> forThisCompile = bsp.format().isHalfLife() ? Optional.empty() : byChecksum(content, 4, assets);
        return forThisCompile
                .or(() -> byName(assets))
                .filter(assets::belongsToMap)
                .flatMap(file -> entities(file, assets))
                .map(bsp::withEntities)
                .orElse(bsp);
    }

    /** Yamagi takes one from any game directory. */
    private static Quake2Bsp replaced(Quake2Bsp bsp, byte[] content, MapAssets assets) {
        return byChecksum(content, 8, assets)
                .or(() -> byName(assets))
                .flatMap(file -> entities(file, assets))
                .map(bsp::withEntities)
                .orElse(bsp);
    }

    private static Optional<Entry> byName(MapAssets assets) {
        return assets.path().find(assets.mapStem() + ".ent");
    }

    /** {@code NAME@c49d.ent}: the CRC-16 of the entity lump, which is first in the directory, less its closing NUL. */
    private static Optional<Entry> byChecksum(byte[] content, int directory, MapAssets assets) {
        ByteBuffer header = ByteBuffer.wrap(content).order(LITTLE_ENDIAN);
        int start = header.getInt(directory);
        int length = header.getInt(directory + Integer.BYTES);
        int crc = length > 0 ? 0xffff : 0;
        for (int at = start; length > 0 && at < Math.min(content.length, start + length - 1L); at++) {
            crc ^= (content[at] & 0xff) << 8;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = ((crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : CCITT_POLYNOMIAL)) & 0xffff;
            }
        }
        return assets.path().find(String.format(Locale.ROOT, "%s@%04x.ent", assets.mapStem(), crc));
    }

    private static Optional<List<Entity>> entities(Entry file, MapAssets assets) {
        return assets.read(file, (name, text) -> {
            List<Entity> entities = Entities.read(name, text, assets.warnings());
            if (entities.isEmpty()) {
                throw new FormatException(name, "it holds no entity");
            }
            return entities;
        });
    }
}
