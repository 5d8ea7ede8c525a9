package org.quadkit.converters.internal.tool.info;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.QuadricolorPng;
import org.quadkit.converters.internal.importer.GameText;
import org.quadkit.converters.internal.importer.bsp.EntityFile;
import org.quadkit.converters.internal.source.Kinds;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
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

/** Summarizes a single file of a game. */
public final class FileSummaries {
    private FileSummaries() {}

    /** Of any file that Quadkit reads; the error for another says what it is. */
    public static Summary of(Entry file, Warnings warnings) throws FormatException {
        return of(file, SearchPath.of(), warnings);
    }

    /** The same for one that lies in {@code game}, where a map may have an entity file. */
    static Summary of(Entry file, SearchPath game, Warnings warnings) throws FormatException {
        byte[] start = file.readStart(FileKind.START_SIZE);
        FileKind kind = Kinds.of(file);
        Summary summary = switch (kind.family()) {
            case MAP -> {
                GameMap map = EntityFile.readMap(file, game, warnings);
                yield new Summary(map.format(), map.kind().description(), bsp(map));
            }
            case MODEL ->
                new Summary(
                        kind.name(), kind.description(), model(ModelFile.read(file.location(), file.read(), warnings)));
            case ARCHIVE -> {
                try (Archive archive = Archive.open(file, warnings)) {
                    yield ofArchive(kind, list(archive.entries()));
                }
            }
            case LIGHT, SOUND -> new Summary(kind.name(), kind.description(), new Contents.None());
            case PICTURE, UNKNOWN -> ofPictureOrText(file, start, warnings);
            case RELATIVE ->
                throw Failures.unexpected(file.location(), start, "a file of Quake, Quake II, Quake III or Half-Life");
        };
        return new Summary(summary.format(), summary.description(), summary.contents(), file.size());
    }

    static Summary ofArchive(FileKind kind, Contents.FileList files) {
        return new Summary(kind == FileKind.SEVEN_ZIP ? "7Z" : kind.name(), kind.description(), files);
    }

    static Contents.FileList list(List<Entry> entries) {
        return list(
                entries,
                entries.stream().filter(entry -> MapNames.isMap(entry.name())).toList());
    }

    static Contents.FileList list(List<Entry> entries, List<Entry> maps) {
        return new Contents.FileList(
                entries.size(),
                entries.stream().mapToLong(Entry::size).sum(),
                counted(entries.stream().map(FileSummaries::extension)),
                maps.stream()
                        .map(MapNames::shortName)
                        .sorted(String.CASE_INSENSITIVE_ORDER)
                        .toList());
    }

    /** The counts that each BSP format keeps in a lump of its own. */
    private record Lumps(
            int textures,
            @Nullable Integer texinfos,
            int vertices,
            int leaves,
            @Nullable List<String> bspx,
            @Nullable Integer lightmaps) {}

    private static Contents bsp(GameMap map) {
        Lumps lumps = lumps(map);
        return new Contents.Bsp(
                GameText.title(map).orElse(null),
                map.faceCount(),
                lumps.textures,
                lumps.texinfos,
                lumps.vertices,
                lumps.leaves,
                lumps.bspx,
                lumps.lightmaps,
                map.entities().size(),
                map.modelCount(),
                map.hasLight(),
                map.hasVis(),
                counted(map.entities().stream().map(Entity::className)),
                map.textures());
    }

    private static Lumps lumps(GameMap map) {
        if (map instanceof GameMap.Quake quake) {
            var bsp = quake.bsp();
            return new Lumps(
                    bsp.textures().size(),
                    null,
                    bsp.geometry().vertices().size(),
                    bsp.leaves().size(),
                    List.copyOf(bsp.extensions()),
                    null);
        }
        if (map instanceof GameMap.Quake2 quake2) {
            var bsp = quake2.bsp();
            return new Lumps(
                    map.textures().size(),
                    bsp.texInfos().size(),
                    bsp.geometry().vertices().size(),
                    bsp.leaves().size(),
                    List.copyOf(bsp.extensions()),
                    null);
        }
        if (map instanceof GameMap.Quake3 quake3) {
            var bsp = quake3.bsp();
            return new Lumps(
                    bsp.shaders().size(),
                    null,
                    bsp.vertices().size(),
                    bsp.leaves().size(),
                    null,
                    bsp.lightmaps().remaining() / Quake3Bsp.PAGE_BYTES);
        }
        throw new IllegalArgumentException("no summary for a map of format " + map.format());
    }

    private static Contents model(ModelFile model) {
        int frames = model.frameCount();
        if (model instanceof Mdl mdl) {
            Mesh mesh = mdl.mesh();
            Pixels skin = mdl.skin(0).at(0);
            return new Contents.QuakeModel(
                    frames,
                    mesh.storedVertexCount(),
                    mesh.triangleCount(),
                    mdl.skins().size(),
                    skin.width(),
                    skin.height(),
                    mesh.poseCount(),
                    mdl.flags(),
                    mdl.trailingBytes());
        }
        if (model instanceof Md2 md2) {
            Mesh mesh = md2.mesh();
            return new Contents.Quake2Model(
                    frames,
                    mesh.storedVertexCount(),
                    mesh.triangleCount(),
                    md2.skins().size(),
                    md2.skinWidth(),
                    md2.skinHeight(),
                    md2.skins());
        }
        if (model instanceof Md3 md3) {
            return md3(md3);
        }
        if (model instanceof Spr spr) {
            Pixels first = spr.frame(0).at(0).pixels();
            return new Contents.Sprite(
                    frames,
                    first.width(),
                    first.height(),
                    Ascii.toLowerCase(spr.orientation().name()),
                    Ascii.toLowerCase(spr.blend().name()));
        }
        if (model instanceof Sp2 sp2) {
            return new Contents.Quake2Sprite(
                    frames, sp2.frames().stream().map(Sp2.Frame::picture).toList());
        }
        throw new IllegalArgumentException("no summary for " + model.getClass());
    }

    private static Contents md3(Md3 md3) {
        List<Mesh> meshes = md3.surfaces().stream().map(Md3.Surface::mesh).toList();
        List<List<String>> shaders =
                md3.surfaces().stream().map(Md3.Surface::shaders).toList();
        return new Contents.Quake3Model(
                md3.frameCount(),
                meshes.stream().mapToInt(Mesh::storedVertexCount).sum(),
                meshes.stream().mapToInt(Mesh::triangleCount).sum(),
                shaders.stream().mapToInt(List::size).max().orElse(0),
                meshes.size(),
                shaders.stream().flatMap(List::stream).distinct().toList(),
                md3.frames().get(0).tags().stream().map(Md3.Tag::name).toList());
    }

    private static Summary ofPictureOrText(Entry file, byte[] start, Warnings warnings) throws FormatException {
        Optional<PictureFormat> format = PictureFormat.of(file);
        if (format.isPresent()) {
            Image image = Images.read(file, Palette.quake(), warnings);
            var picture = new Contents.Picture(
                    image.width(),
                    image.height(),
                    image.palette().isPresent(),
                    Arrays.stream(image.argb()).anyMatch(argb -> argb >>> 24 != 0xff),
                    format.get() == PictureFormat.PNG
                            ? QuadricolorPng.mark(file.read()).orElse(null)
                            : null);
            return new Summary(format.get().name(), "a picture", picture);
        }
        // Text has no signature, so here the name decides.
        if (extension(file).equals("shader")) {
            List<Shader> shaders =
                    ShaderScript.read(file.location(), script(file)).shaders();
            return new Summary(
                    "shader",
                    "a Quake III shader script",
                    new Contents.Shaders(shaders.stream().map(Shader::name).toList()));
        }
        if (extension(file).equals("skin")) {
            SkinFile skin = SkinFile.read(file.location(), script(file), warnings);
            return new Summary("skin", "the shaders of a Quake III model", new Contents.Skin(skin.shaders()));
        }
        if (Ascii.toLowerCase(file.name()).endsWith("animation.cfg")) {
            AnimationConfig config = AnimationConfig.read(file.location(), script(file));
            return new Summary(
                    "animation.cfg", "the animations of a Quake III player", new Contents.Animations(config));
        }
        throw Failures.unexpected(file.location(), start, "a map, model, picture, script or archive");
    }

    private static byte[] script(Entry file) throws FormatException {
        TextLimit.check(file.location(), file.size());
        return file.read();
    }

    private static String extension(Entry entry) {
        return Ascii.toLowerCase(com.google.common.io.Files.getFileExtension(entry.name()));
    }

    private static Map<String, Long> counted(Stream<String> names) {
        return names.collect(
                Collectors.groupingBy(name -> name.isEmpty() ? "(none)" : name, TreeMap::new, Collectors.counting()));
    }
}
