package org.quadkit.converters.internal.tool.info;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadkit.converters.internal.color.QuadricolorPng;
import org.quadkit.converters.internal.source.Kinds;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.image.PictureFormat;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.TextLimit;
import org.quadkit.formats.map.GameMap;
import org.quadkit.formats.model.AnimationConfig;
import org.quadkit.formats.model.Md2;
import org.quadkit.formats.model.Md3;
import org.quadkit.formats.model.Mdl;
import org.quadkit.formats.model.Mesh;
import org.quadkit.formats.model.ModelFile;
import org.quadkit.formats.model.Pixels;
import org.quadkit.formats.model.SkinFile;
import org.quadkit.formats.model.Sp2;
import org.quadkit.formats.model.Spr;
import org.quadkit.formats.shader.Shader;
import org.quadkit.formats.shader.ShaderScript;

/** What a file holds, as names and values in the order in which to show them. Counts are the file's own. */
public final class Facts {
    private final Map<String, Object> values = new LinkedHashMap<>();

    private Facts(String format, String description) {
        put("format", format).put("description", description);
    }

    /** Of any file that Quadkit reads; the error for another says what it is. */
    static Facts of(Entry file, Warnings warnings) throws FormatException {
        byte[] start = file.readStart(FileKind.START_SIZE);
        FileKind kind = Kinds.of(file);
        Facts facts = switch (kind.family()) {
            case MAP -> ofMap(GameMap.read(file.location(), file.read(), warnings));
            case MODEL -> ofModel(kind, ModelFile.read(file.location(), file.read(), warnings));
            case ARCHIVE -> {
                try (Archive archive = Archive.open(file, warnings)) {
                    yield ofArchive(kind, archive);
                }
            }
            case LIGHT, SOUND -> new Facts(kind.name(), kind.description());
            case PICTURE, UNKNOWN -> ofPictureOrText(file, start, warnings);
            case RELATIVE ->
                throw Failures.unexpected(file.location(), start, "a file of Quake, Quake II, Quake III or Half-Life");
        };
        return facts.put("bytes", file.size());
    }

    /** Of an archive alone, without the game around it. */
    static Facts ofArchive(FileKind kind, Archive archive) {
        return new Facts(kind == FileKind.SEVEN_ZIP ? "7Z" : kind.name(), kind.description())
                .withEntries(archive.entries());
    }

    /** With the maps that can be opened in an archive, which may lie in archives inside it. */
    Facts withMaps(List<Entry> maps) {
        return put(
                "maps",
                maps.stream()
                        .map(MapNames::shortName)
                        .sorted(String.CASE_INSENSITIVE_ORDER)
                        .toList());
    }

    /** Of a folder, with its archives opened and hidden files left out. */
    static Facts ofFolder(List<Entry> entries, List<Archive> archives) {
        return new Facts("folder", "a game folder")
                .withEntries(entries)
                .put("archives", archives.stream().map(Archive::location).toList());
    }

    /** Of a folder that is no one game, with the games, downloads and loose files that lie in it. */
    Facts withSources(List<Path> sources) {
        return put("description", "a collection")
                .put("sources", sources.stream().map(Path::toString).toList());
    }

    static Facts ofPack(Map<String, Object> values) {
        var facts = new Facts("QPK", "a Quadkit pack");
        values.forEach(facts::put);
        return facts;
    }

    /** Strings, numbers, booleans, lists of strings and maps of counts. */
    public Map<String, Object> values() {
        return Collections.unmodifiableMap(values);
    }

    private Facts put(String name, Object value) {
        values.put(name, value);
        return this;
    }

    private Facts withEntries(List<Entry> entries) {
        return put("entries", entries.size())
                .put("unpackedBytes", entries.stream().mapToLong(Entry::size).sum())
                .put("extensions", counted(entries.stream().map(Facts::extension)))
                .withMaps(entries.stream()
                        .filter(entry -> MapNames.isMap(entry.name()))
                        .toList());
    }

    private static Facts ofMap(GameMap map) {
        Facts facts = new Facts(map.format(), map.kind().description());
        map.worldspawn().get("message").ifPresent(title -> facts.put("title", title));
        facts.put("faces", map.faceCount());
        if (map instanceof GameMap.Quake quake) {
            facts.put("textures", quake.bsp().textures().size())
                    .withGeometry(quake.bsp(), quake.bsp().extensions());
        } else if (map instanceof GameMap.Quake2 quake2) {
            facts.put("textures", map.textures().size())
                    .put("texinfos", quake2.bsp().texInfos().size())
                    .withGeometry(quake2.bsp(), quake2.bsp().extensions());
        } else if (map instanceof GameMap.Quake3 quake3) {
            facts.put("textures", quake3.bsp().shaders().size())
                    .put("vertices", quake3.bsp().vertices().size())
                    .put("leaves", quake3.bsp().leaves().size())
                    .put("lightmaps", quake3.bsp().lightmaps().remaining() / Quake3Bsp.PAGE_BYTES);
        }
        return facts.put("entities", map.entities().size())
                .put("models", map.modelCount())
                .put("light", map.hasLight())
                .put("vis", map.hasVis())
                .put("classes", counted(map.entities().stream().map(Entity::className)))
                .put("textureNames", map.textures());
    }

    private void withGeometry(ClassicBsp bsp, Set<String> extensions) {
        put("vertices", bsp.geometry().vertices().size())
                .put("leaves", bsp.leaves().size())
                .put("bspx", List.copyOf(extensions));
    }

    private static Facts ofModel(FileKind kind, ModelFile model) {
        Facts facts = new Facts(kind.name(), kind.description()).put("frames", model.frameCount());
        if (model instanceof Mdl mdl) {
            Pixels skin = mdl.skin(0).at(0);
            facts.withMeshes(List.of(mdl.mesh()), mdl.skins().size())
                    .withSize(skin.width(), skin.height())
                    .put("poses", mdl.mesh().poseCount())
                    .put("flags", mdl.flags())
                    .put("trailingBytes", mdl.trailingBytes());
        } else if (model instanceof Md2 md2) {
            facts.withMeshes(List.of(md2.mesh()), md2.skins().size())
                    .withSize(md2.skinWidth(), md2.skinHeight())
                    .put("skinNames", md2.skins());
        } else if (model instanceof Md3 md3) {
            facts.withSurfaces(md3.surfaces())
                    .put(
                            "tags",
                            md3.frames().get(0).tags().stream()
                                    .map(Md3.Tag::name)
                                    .toList());
        } else if (model instanceof Spr spr) {
            Pixels first = spr.frame(0).at(0).pixels();
            facts.withSize(first.width(), first.height())
                    .put("orientation", Ascii.toLowerCase(spr.orientation().name()))
                    .put("blend", Ascii.toLowerCase(spr.blend().name()));
        } else if (model instanceof Sp2 sp2) {
            facts.put("pictures", sp2.frames().stream().map(Sp2.Frame::picture).toList());
        }
        return facts;
    }

    private Facts withSurfaces(List<Md3.Surface> surfaces) {
        int skins = surfaces.stream()
                .mapToInt(surface -> surface.shaders().size())
                .max()
                .orElse(0);
        return withMeshes(surfaces.stream().map(Md3.Surface::mesh).toList(), skins)
                .put("surfaces", surfaces.size())
                .put(
                        "skinNames",
                        surfaces.stream()
                                .flatMap(surface -> surface.shaders().stream())
                                .distinct()
                                .toList());
    }

    private Facts withMeshes(List<Mesh> meshes, int skins) {
        return put("vertices", meshes.stream().mapToInt(Mesh::storedVertexCount).sum())
                .put("triangles", meshes.stream().mapToInt(Mesh::triangleCount).sum())
                .put("skins", skins);
    }

    private Facts withSize(int width, int height) {
        return put("width", width).put("height", height);
    }

    private static byte[] script(Entry file) throws FormatException {
        TextLimit.check(file.location(), file.size());
        return file.read();
    }

    private static Facts ofPictureOrText(Entry file, byte[] start, Warnings warnings) throws FormatException {
        Optional<PictureFormat> format = PictureFormat.of(file);
        if (format.isPresent()) {
            Image image = Images.read(file, Palette.quake(), warnings);
            Facts facts = new Facts(format.get().name(), "a picture")
                    .withSize(image.width(), image.height())
                    .put("indexed", image.palette().isPresent())
                    .put("alpha", Arrays.stream(image.argb()).anyMatch(argb -> argb >>> 24 != 0xff));
            if (format.get() == PictureFormat.PNG) {
                QuadricolorPng.mark(file.read()).ifPresent(mark -> facts.put("quadricolor", mark));
            }
            return facts;
        }
        // Text has no signature, so here the name decides.
        if (extension(file).equals("shader")) {
            List<Shader> shaders =
                    ShaderScript.read(file.location(), script(file)).shaders();
            return new Facts("shader", "a Quake III shader script")
                    .put("shaders", shaders.size())
                    .put("shaderNames", shaders.stream().map(Shader::name).toList());
        }
        if (extension(file).equals("skin")) {
            Map<String, String> shaders =
                    SkinFile.read(file.location(), script(file), warnings).shaders();
            return new Facts("skin", "the shaders of a Quake III model")
                    .put("surfaces", shaders.size())
                    .put("surfaceShaders", shaders);
        }
        if (Ascii.toLowerCase(file.name()).endsWith("animation.cfg")) {
            AnimationConfig config = AnimationConfig.read(file.location(), script(file));
            return new Facts("animation.cfg", "the animations of a Quake III player")
                    .put("settings", config.settings())
                    .put(
                            "animations",
                            Maps.transformValues(
                                    config.animations(), run -> run.firstFrame() + "+" + run.frameCount()));
        }
        throw Failures.unexpected(file.location(), start, "a map, model, picture, script or archive");
    }

    private static String extension(Entry entry) {
        return Ascii.toLowerCase(com.google.common.io.Files.getFileExtension(entry.name()));
    }

    private static Map<String, Long> counted(Stream<String> names) {
        return names.collect(
                Collectors.groupingBy(name -> name.isEmpty() ? "(none)" : name, TreeMap::new, Collectors.counting()));
    }
}
