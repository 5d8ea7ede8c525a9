package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quadkit.converters.internal.importer.bsp.Wads;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.Face;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.image.Miptex;
import org.quadkit.formats.map.GameMap;

/** Checks the textures of one Quake or Half-Life map: in the map, in its WADs, or as pictures. */
record QuakeTextures(Entry file, GameMap.Quake map, Need need, AssetLookup assets) {
    private static final Pattern FRAME = Pattern.compile("\\+[0-9a-j].*");

    /** {@code seen} are the faces that a player can see. */
    void run(List<Face> seen) {
        QuakeBsp bsp = map.bsp();
        ListMultimap<Integer, Face> uses = Multimaps.index(
                Iterables.filter(seen, face -> face.edgeCount() > 0),
                face -> bsp.texInfos().get(face.texInfo()).texture());
        List<Face> blank = new ArrayList<>(uses.get(-1));
        var slivers = new Slivers();
        Map<String, Need> external = new LinkedHashMap<>();
        for (int slot = 0; slot < bsp.textures().size(); slot++) {
            Miptex texture = bsp.textures().get(slot);
            if (texture.name().isEmpty() && texture.width() == 0) {
                blank.addAll(uses.get(slot));
            } else if (texture.indices().isEmpty()) {
                boolean shows = uses.containsKey(slot) || texture.name().startsWith("+");
                uses.get(slot).forEach(face -> slivers.add(texture.name(), outline(face)));
                external.put(texture.name(), shows ? need : need.atMost(WARNING));
            }
        }
        Map<Boolean, List<FaceExtent>> bySliver =
                blank.stream().map(this::outline).collect(Collectors.partitioningBy(FaceExtent::isSliver));
        bySliver.forEach(this::blank);
        if (!external.isEmpty()) {
            external(external, slivers);
        }
        animations();
    }

    private FaceExtent outline(Face face) {
        return FaceExtent.of(map.bsp().geometry().corners(face));
    }

    private void blank(boolean slivers, List<FaceExtent> faces) {
        String what = slivers ? "sliver" : "face";
        String subject = faces.size() == 1 ? "1 " + what + " has" : faces.size() + " " + what + "s have";
        faces.stream()
                .max(Comparator.comparingDouble(FaceExtent::area))
                .ifPresent(largest -> assets.findings()
                        .add(
                                Need.nobody(slivers ? WARNING : ERROR),
                                Finding.Kind.MISSING_TEXTURE,
                                file.name(),
                                subject + " a texture that the compiler did not find; its name is lost",
                                largest.center()));
    }

    private void external(Map<String, Need> textures, Slivers slivers) {
        List<String> absentWads = new ArrayList<>();
        for (String name : Wads.namedBy(map.worldspawn())) {
            Wads.locate(assets.files(), name)
                    .ifPresentOrElse(wad -> removeThoseIn(wad, textures), () -> absentWads.add(name));
        }
        textures.keySet().removeIf(this::hasPicture);
        for (String name : List.copyOf(textures.keySet())) {
            if (slivers.aloneHave(name)) {
                slivers.reportMissing(name, name, need, assets.findings());
                textures.remove(name);
            }
        }
        absentWads.forEach(wad -> assets.findings()
                .missing(textures.isEmpty() ? need.atMost(WARNING) : need, Finding.Kind.MISSING_WAD, wad));
        textures.forEach((name, ofTexture) -> assets.findings().missing(ofTexture, Finding.Kind.MISSING_TEXTURE, name));
    }

    private void removeThoseIn(Entry wad, Map<String, Need> textures) {
        Optional<Archive> opened = assets.parse(need, wad, (file, content) -> Archive.open(wad, assets.findings()));
        if (opened.isEmpty()) {
            return;
        }
        try (Archive archive = opened.get()) {
            for (String name : List.copyOf(textures.keySet())) {
                archive.find(name).ifPresent(texture -> {
                    assets.verifyPicture(need, texture);
                    textures.remove(name);
                });
            }
        }
    }

    private boolean hasPicture(String texture) {
        String name = texture.replace('*', '#');
        Optional<Entry> picture = assets.findPicture("textures/" + MapNames.shortName(file) + "/" + name)
                .or(() -> assets.findPicture("textures/" + name));
        picture.ifPresent(found -> assets.verifyPicture(need, found));
        return picture.isPresent();
    }

    /** The engines stop loading at a gap in an animation. */
    private void animations() {
        Set<String> names = map.textures().stream().map(Ascii::toLowerCase).collect(Collectors.toSet());
        for (String name : names) {
            if (FRAME.matcher(name).matches() && name.charAt(1) != '0' && name.charAt(1) != 'a') {
                String previous = "+" + (char) (name.charAt(1) - 1) + name.substring(2);
                if (!names.contains(previous)) {
                    assets.findings()
                            .add(
                                    need,
                                    Finding.Kind.MISSING_TEXTURE,
                                    previous,
                                    "the map lacks this frame of an animation");
                }
            }
        }
    }
}
