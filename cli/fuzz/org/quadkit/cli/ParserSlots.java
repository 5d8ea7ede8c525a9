package org.quadkit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Verify;
import com.google.common.primitives.Floats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.Geometry;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.bsp.quake.LitFile;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.entity.Entities;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.internal.access.ArchiveAccess;
import org.quadkit.formats.map.GameMap;
import org.quadkit.formats.model.AnimationConfig;
import org.quadkit.formats.model.Md2;
import org.quadkit.formats.model.Md3;
import org.quadkit.formats.model.Mdl;
import org.quadkit.formats.model.Mesh;
import org.quadkit.formats.model.ModelFile;
import org.quadkit.formats.model.SkinFile;
import org.quadkit.formats.shader.ShaderLibrary;
import org.quadkit.formats.shader.ShaderScript;

/** Inputs that are only parsed, in memory, and whose values are then used as their documentation allows. */
final class ParserSlots {
    private static final String FILE = "a";

    /** Larger ones are legal, but take the time of thousands of inputs. */
    private static final int MAX_BYTES = 1 << 16;

    private ParserSlots() {}

    static List<Slot> maps() {
        return OwnSpecimens.maps().stream()
                .map(map -> new Slot(
                        map.sound(),
                        map.victim().endsWith(".lit") ? lit -> LitFile.read(FILE, lit, 4) : ParserSlots::map))
                .toList();
    }

    static List<Slot> modelsAndPictures() throws IOException {
        List<Slot> slots = new ArrayList<>();
        OwnSpecimens.models().forEach(model -> slots.add(new Slot(model.sound(), ParserSlots::model)));
        for (Specimen picture : OwnSpecimens.pictures()) {
            slots.add(new Slot(picture.sound(), content -> picture(Entry.of(picture.victim(), content))));
        }
        return slots;
    }

    static List<Slot> texts() {
        List<Slot> slots = new ArrayList<>();
        slots.add(new Slot(Arrays.copyOf(OwnSpecimens.entities(), 160), ParserSlots::entities));
        for (Specimen text : OwnSpecimens.texts()) {
            switch (text.label()) {
                case "skin" -> slots.add(new Slot(text.sound(), skin -> SkinFile.read(FILE, skin, Warnings.IGNORE)));
                case "animation.cfg" -> slots.add(new Slot(text.sound(), config -> AnimationConfig.read(FILE, config)));
                default -> slots.addAll(shortScripts(new String(text.sound(), ISO_8859_1)));
            }
        }
        return slots;
    }

    /** A script for each stage of a long one, and for what lies between its stages. */
    private static List<Slot> shortScripts(String script) {
        return Splitter.on(CharMatcher.anyOf("{}"))
                .trimResults()
                .splitToStream(script)
                .filter(part -> part.contains(" "))
                .map(part -> part.matches("(?is)\\w*map .*") ? "a { { " + part + "\n} }" : "a { " + part + "\n}")
                .map(shader -> new Slot(shader.replaceAll(" +", " ").getBytes(ISO_8859_1), ParserSlots::script))
                .toList();
    }

    /** Each is also tried inside a sound ZIP, where no checksum of the outer file is in the way. */
    static List<Slot> archives(Path scratch) throws IOException {
        List<Specimen> specimens = new ArrayList<>(OwnSpecimens.holding(new byte[] {29}, scratch));
        specimens.addAll(OwnSpecimens.wads(scratch));
        List<Slot> slots = new ArrayList<>();
        for (Specimen specimen : specimens) {
            String name = specimen.victim();
            UnaryOperator<byte[]> mend = name.endsWith(".tar")
                    ? Checksums::ofTar
                    : name.endsWith(".7z") ? Checksums::ofSevenZip : content -> content;
            slots.add(new Slot(specimen.sound(), content -> download(name, mend.apply(content))));
            if (name.matches(".*\\.(pak|pk3|tar)")) {
                slots.add(new Slot(
                        specimen.sound(),
                        content -> download("a.zip", Specimen.zip(Map.of("mod/" + name, mend.apply(content))))));
            }
        }
        return slots;
    }

    private static void map(byte[] content) throws FormatException {
        GameMap map = GameMap.read(FILE, content, Warnings.IGNORE);
        if (map instanceof GameMap.Classic classic) {
            Geometry geometry = classic.bsp().geometry();
            geometry.faces().forEach(geometry::corners);
            LightSamples light = map instanceof GameMap.Quake quake
                    ? quake.bsp().lighting().grey()
                    : ((GameMap.Quake2) map).bsp().light();
            classic.bsp().lightLayouts().forEach(light::samplesOf);
        } else if (map instanceof GameMap.Quake3 quake3) {
            Quake3Bsp bsp = quake3.bsp();
            for (Quake3Bsp.Surface surface : bsp.surfaces()) {
                surface.indices()
                        .of(bsp.indices())
                        .asList()
                        .forEach(surface.vertices().of(bsp.vertices())::get);
            }
        }
    }

    private static void model(byte[] content) throws FormatException {
        ModelFile model = ModelFile.read(FILE, content, Warnings.IGNORE);
        if (model instanceof Mdl mdl) {
            pose(mdl.mesh(), mdl.frame(1).at(0.2).pose());
        } else if (model instanceof Md2 md2) {
            pose(md2.mesh(), md2.frameCount() - 1);
        } else if (model instanceof Md3 md3) {
            md3.surfaces().forEach(surface -> pose(surface.mesh(), md3.frameCount() - 1));
        }
    }

    private static void pose(Mesh mesh, int pose) {
        for (float number : Floats.concat(mesh.positions(pose), mesh.normals(pose), mesh.texCoords())) {
            Verify.verify(Float.isFinite(number), "a model's numbers are finite");
        }
    }

    private static void picture(Entry file) throws FormatException {
        Image image = Images.read(file, Palette.quake(), Warnings.IGNORE);
        image.argb(image.width() - 1, image.height() - 1);
    }

    private static void entities(byte[] text) {
        for (Entity entity : Entities.read(FILE, text, Warnings.IGNORE)) {
            Verify.verify(Float.isFinite(entity.vector("origin")[0]), "an entity's numbers are finite");
        }
    }

    private static void script(byte[] text) {
        ShaderLibrary library = ShaderLibrary.of(List.of(ShaderScript.read(FILE, text)));
        library.warnAbout(library.shaders(), Warnings.IGNORE);
    }

    private static void download(String name, byte[] content) throws FormatException {
        try (SearchPath files = ArchiveAccess.download(Archive.open(name, content), Warnings.IGNORE)) {
            for (Entry entry : files.entries()) {
                Verify.verify(files.find(entry.name()).isPresent(), "what is listed is found");
                entry.readStart(MAX_BYTES);
                if (entry.lumpType().isPresent()) {
                    picture(entry);
                }
            }
        }
    }
}
