package org.quadkit.formats.map;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.stream.Stream;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.image.Miptex;
import org.quadkit.formats.internal.Failures;

/** A compiled map of any of the four games. Each of the three cases has its game's full data. */
public sealed interface GameMap {
    /** Reads the map that a game knows by a name such as {@code e1m1} or {@code maps/e1m1.bsp}. */
    static GameMap load(SearchPath game, String name, Warnings warnings) throws FormatException {
        String usual = "maps/" + name + (Ascii.toLowerCase(name).endsWith(".bsp") ? "" : ".bsp");
        Entry map = game.find(usual)
                .or(() -> game.find(name))
                .orElseThrow(() -> new FormatException(usual, "no such map in " + game.archives()));
        return read(map.location(), map.read(), warnings);
    }

    /** Reads a map, choosing the parser by content. {@code file} names it in messages. */
    static GameMap read(String file, byte[] content, Warnings warnings) throws FormatException {
        return switch (FileKind.of(content)) {
            case QUAKE_MAP, HALF_LIFE_MAP -> new Quake(QuakeBsp.read(file, content, warnings));
            case QUAKE2_MAP -> new Quake2(Quake2Bsp.read(file, content, warnings));
            case QUAKE3_MAP -> new Quake3(Quake3Bsp.read(file, content, warnings));
            default -> throw Failures.unexpected(file, content, "a map");
        };
    }

    /** The game that the map is for. */
    FileKind kind();

    /** The file's layout, such as {@code BSP29} or {@code IBSP46}. */
    String format();

    /** The names of its textures or shaders, once each, as the file spells and orders them. */
    List<String> textures();

    /** The entities; the first is the worldspawn. */
    List<Entity> entities();

    /** The number of faces, or in Quake III of surfaces. */
    int faceCount();

    /** The number of models: the world, and one for each brush entity. */
    int modelCount();

    /** Whether it holds baked light. */
    boolean hasLight();

    /** Whether it has visibility data (a PVS). */
    boolean hasVis();

    /** The first entity, or one without keys if there is none. */
    default Entity worldspawn() {
        return entities().isEmpty() ? new Entity(List.of()) : entities().get(0);
    }

    private static List<String> named(Stream<String> names) {
        return names.filter(name -> !name.isEmpty()).distinct().toList();
    }

    /** A map of Quake, Half-Life or Quake II, which are laid out much alike. */
    sealed interface Classic extends GameMap {
        /** Its lumps. */
        ClassicBsp bsp();

        @Override
        default List<Entity> entities() {
            return bsp().entities();
        }

        @Override
        default int faceCount() {
            return bsp().geometry().faces().size();
        }

        @Override
        default int modelCount() {
            return bsp().models().size();
        }
    }

    /** A map of Quake or Half-Life. */
    record Quake(QuakeBsp bsp) implements Classic {
        @Override
        public FileKind kind() {
            return bsp.format().isHalfLife() ? FileKind.HALF_LIFE_MAP : FileKind.QUAKE_MAP;
        }

        @Override
        public String format() {
            return bsp.format() == QuakeBsp.Format.BSP2_RMQ
                    ? "2PSB"
                    : bsp.format().name();
        }

        @Override
        public List<String> textures() {
            return named(bsp.textures().stream().map(Miptex::name));
        }

        @Override
        public boolean hasLight() {
            return bsp.lighting().grey().count() > 0;
        }

        @Override
        public boolean hasVis() {
            return bsp.visibility().length() > 0;
        }
    }

    /** A map of Quake II. */
    record Quake2(Quake2Bsp bsp) implements Classic {
        @Override
        public FileKind kind() {
            return FileKind.QUAKE2_MAP;
        }

        @Override
        public String format() {
            return bsp.format().name();
        }

        @Override
        public List<String> textures() {
            return named(bsp.texInfos().stream().map(Quake2Bsp.TexInfo::texture));
        }

        @Override
        public boolean hasLight() {
            return bsp.light().count() > 0;
        }

        @Override
        public boolean hasVis() {
            return !bsp.visRows().isEmpty();
        }
    }

    /** A map of Quake III. */
    record Quake3(Quake3Bsp bsp) implements GameMap {
        @Override
        public List<Entity> entities() {
            return bsp.entities();
        }

        @Override
        public FileKind kind() {
            return FileKind.QUAKE3_MAP;
        }

        @Override
        public String format() {
            return "IBSP46";
        }

        @Override
        public List<String> textures() {
            return named(bsp.shaders().stream().map(Quake3Bsp.Shader::name));
        }

        @Override
        public int faceCount() {
            return bsp.surfaces().size();
        }

        @Override
        public int modelCount() {
            return bsp.models().size();
        }

        @Override
        public boolean hasLight() {
            return bsp.lightmaps().hasRemaining() || bsp.lightGrid().hasRemaining();
        }

        @Override
        public boolean hasVis() {
            return bsp.clusters().count() > 0;
        }
    }
}
